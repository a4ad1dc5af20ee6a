package org.gatehold.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.gatehold.files.Failures;
import org.gatehold.files.Log;
import org.gatehold.inputs.Input;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.UnreadableException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The command line: how failures become messages and exit statuses. */
@Command(
        name = "gatehold",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Cli.Version.class,
        sortOptions = false,
        usageHelpAutoWidth = true,
        description = "Plans Ground Delay Programs with passengers in mind. With no command, opens the window.")
public final class Cli implements Runnable {
    public static final int BAD_INPUT = 2;
    static final int NO_FEASIBLE_PLAN = 3;

    private static final Input<Boolean> DEBUG = Input.toggle(
            "debug", "Debug", "Keeps details of this run in the log, and prints the trace of any failure.");

    private final Consumer<Optional<Path>> window;

    private Cli(Consumer<Optional<Path>> window) {
        this.window = window;
    }

    /** The commands and the window are passed in, so that this package knows no feature and needs no JavaFX. */
    public static CommandLine commandLine(List<Class<?>> commands, Consumer<Optional<Path>> window) {
        Cli cli = new Cli(window);
        CommandLine gatehold = new CommandLine(cli);
        Flags.declareThroughout(gatehold, DEBUG);
        commands.forEach(command -> gatehold.addSubcommand(new CommandLine(command)));
        Flags.declare(gatehold);
        return gatehold.setExpandAtFiles(false)
                .setParameterExceptionHandler(Cli::misused)
                .setExecutionStrategy(cli::execute);
    }

    @Override
    public void run() {
        window.accept(Optional.empty());
    }

    @Command(name = "open", description = "Opens the window on a scenario or a project.")
    void open(@Parameters(paramLabel = "PATH", arity = "0..1") @Nullable Path path) {
        window.accept(Optional.ofNullable(path));
    }

    private static int misused(CommandLine.ParameterException misuse, String[] arguments) {
        PrintWriter err = misuse.getCommandLine().getErr();
        err.println("error: " + misuse.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(misuse, err);
        err.println("See '" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private int execute(CommandLine.ParseResult parsed) {
        PrintWriter err = parsed.commandSpec().commandLine().getErr();
        boolean debug = parsed.commandSpec().findOption(DEBUG.flag()).getValue();
        if (debug) {
            Log.debug();
            Log.detail(Failures.platform() + ", started with " + parsed.originalArgs());
            err.println(Log.written().map(file -> "Logging to " + file).orElse("The log cannot be written."));
        }
        int status = statusOf(parsed, err, debug);
        Log.detail("Ended with status " + status);
        return status;
    }

    private int statusOf(CommandLine.ParseResult parsed, PrintWriter err, boolean debug) {
        try {
            return new CommandLine.RunLast().execute(parsed);
        } catch (CommandLine.ExecutionException | VirtualMachineError | LinkageError thrown) {
            Throwable failure = thrown instanceof CommandLine.ExecutionException
                    ? Objects.requireNonNullElse(thrown.getCause(), thrown)
                    : thrown;
            err.println(Failures.of(failure).printed());
            if (debug) {
                failure.printStackTrace(err);
                err.flush();
            }
            return failure instanceof BadInputException || failure instanceof UnreadableException
                    ? BAD_INPUT
                    : failure instanceof NoFeasiblePlanException ? NO_FEASIBLE_PLAN : 1;
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Failures.version()};
        }
    }
}
