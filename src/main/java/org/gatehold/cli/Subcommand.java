package org.gatehold.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.WriteGuard;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.holding.Result;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What commands share. Results go to standard output, progress to standard error, and Ctrl-C is Stop. */
public abstract class Subcommand implements Callable<Integer> {
    private static final int SECONDS_TO_SAVE = 20;
    private static final int MOST_WARNINGS = 3;

    public final StopSignal stop = new StopSignal();

    @Spec
    CommandSpec spec;

    private String lastProgress = "";

    /** Returns the exit status. */
    protected abstract int execute() throws NoFeasiblePlanException;

    @Override
    public final Integer call() throws NoFeasiblePlanException {
        CountDownLatch finished = new CountDownLatch(1);
        Thread onInterrupt = new Thread(() -> {
            stop.stop();
            try {
                finished.await(SECONDS_TO_SAVE, TimeUnit.SECONDS);
            } catch (InterruptedException again) {
                Thread.currentThread().interrupt();
            }
        });
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try {
            return executeGuarded();
        } finally {
            out().flush();
            finished.countDown();
        }
    }

    /** A bad value or destination is refused before any work is done. */
    private int executeGuarded() throws NoFeasiblePlanException {
        try (WriteGuard guard = WriteGuard.open(spec.qualifiedName(), Flags.sources(spec, inputs()))) {
            try {
                furtherSources().forEach(WriteGuard::protect);
                AtomicFiles.check(outputs());
                return execute();
            } catch (CancellationException stopped) {
                out().println("Stopped before there was an answer, so nothing was written.");
                return 0;
            } finally {
                guard.backups().forEach(out()::println);
            }
        }
    }

    /** What it reads besides the files and scenarios that it was given. A folder stands for all of its files. */
    protected List<Path> furtherSources() {
        return List.of();
    }

    /** The files that it may write, as far as they are known before the work. Each is checked again when written. */
    protected List<Path> outputs() {
        return destinations().stream().filter(values()::has).map(values()::get).toList();
    }

    protected static List<Path> filesIn(Path folder, List<String> names) {
        for (Path path = folder.toAbsolutePath(); path != null; path = path.getParent()) {
            if (Files.isRegularFile(path)) {
                throw new BadInputException(folder.toString(), path + " is a file, not a folder", "Name a folder");
            }
        }
        return names.stream().map(folder::resolve).toList();
    }

    /** The declared inputs that it takes as options. */
    public List<Input<?>> inputs() {
        return List.of();
    }

    /** The options that say where it writes. The window asks for those in a dialog, so they are apart from its inputs. */
    protected List<Input<Path>> destinations() {
        return List.of();
    }

    final List<Input<?>> options() {
        return Input.both(List.copyOf(destinations()), inputs());
    }

    protected final Values values() {
        return Flags.read(spec, options());
    }

    /** The first of its destinations, which must have been given. */
    protected final Path destination() {
        return values().get(destinations().get(0));
    }

    public PrintWriter out() {
        return spec.commandLine().getOut();
    }

    public PrintWriter err() {
        return spec.commandLine().getErr();
    }

    /** Reads a scenario that is about to be planned. */
    public Scenario read(Path folder) {

        if (ProjectFile.isProject(folder)) {
            return ProjectFile.open(folder).scenario();
        }
        ScenarioReader.Reading reading = ScenarioReader.read(folder);
        Scenario scenario = reading.require();
        reading.findings().stream()
                .limit(MOST_WARNINGS)
                .map(InputProblem::describe)
                .forEach(err()::println);
        if (reading.findings().size() > MOST_WARNINGS) {
            err().println("warning: 'gatehold validate' lists "
                    + (reading.findings().size() - MOST_WARNINGS) + " more.");
        }
        return scenario;
    }

    /** Prints how far long work has come, on standard error. */
    protected final Progress progressLines() {
        long started = System.nanoTime();
        return new ProgressLines(err()::println, () -> (System.nanoTime() - started) / 1e9);
    }

    /** Prints a line for each better plan and each epoch. */
    public synchronized void showProgress(Result result) {
        String line = String.format(
                Locale.ROOT,
                "epoch %d of %d, objective %,.1f",
                result.decided().size(),
                result.epochs().size(),
                result.objective());
        boolean midEpoch =
                !result.decided().isEmpty() && lastProgress.startsWith(line.substring(0, line.indexOf(',') + 1));
        if (!line.equals(lastProgress) && !midEpoch) {
            err().println(String.format(Locale.ROOT, "%6.1f s  %s", result.seconds(), line));
            lastProgress = line;
        }
    }
}
