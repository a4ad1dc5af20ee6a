package org.gatehold.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.gatehold.cli.Cli;
import org.gatehold.scenario.BadInputException;
import org.gatehold.solver.Threads;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.TaskExecutor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Command;

@Timeout(60)
class LogTest {
    private Path home;
    private Path file;

    @Command(name = "broken")
    static final class Broken implements Runnable {
        @Override
        public void run() {
            throw new IllegalStateException("no PlanDisplay", new ArithmeticException("the root"));
        }
    }

    /** Another process, which writes to the log in the folder it is given. */
    static final class Neighbour {
        private Neighbour() {}

        public static void main(String[] arguments) {
            Log.keepIn(Path.of(arguments[0]));
            Log.debug();
            for (int i = 0; i < 300; i++) {
                Log.detail("entry " + i);
            }
        }
    }

    @BeforeEach
    void keep(@TempDir Path folder) {
        home = folder.resolve("home");
        file = home.resolve(LogFile.NAME);
        Log.keepIn(home);
    }

    @AfterEach
    void close() {
        Log.close();
    }

    private static String errorsOf(int status, String... arguments) {
        StringWriter err = new StringWriter();
        assertThat(Cli.commandLine(List.of(Broken.class), path -> {})
                        .setErr(new PrintWriter(err, true))
                        .execute(arguments))
                .isEqualTo(status);
        return err.toString();
    }

    @Test
    void successAndBadInputLeaveNothing() {
        assertThat(errorsOf(0, "open")).isEmpty();
        assertThat(Failures.of(new BadInputException("a.csv", "it is empty", "Fill it"))
                        .printed())
                .doesNotContain("log");
        assertThat(home).doesNotExist();
    }

    @Test
    void aFaultKeepsItsWholeTraceAndSaysWhere() {
        assertThat(errorsOf(1, "broken"))
                .contains("fault of its own", file.toString())
                .doesNotContain("\tat ");
        assertThat(file).content().contains("Broken.run", "Caused by: java.lang.ArithmeticException: the root");
    }

    @Test
    void debugIsTakenBeforeOrAfterTheCommand() {
        assertThat(errorsOf(0, "--debug", "open")).contains("Logging to " + file);
        assertThat(file).content().contains("[--debug, open]", "Ended with status 0");
        assertThat(errorsOf(1, "broken", "--debug")).contains("\tat ", "the root");
    }

    @Test
    void aFolderThatCannotBeWrittenBreaksNothing() throws IOException {
        Files.writeString(home, "a file in the folder's place");
        assertThat(errorsOf(0, "open", "--debug")).contains("cannot be written");
        assertThat(errorsOf(1, "broken"))
                .contains("fault of its own", "could not be written")
                .doesNotContain(file.toString());
    }

    @Test
    void anInterruptedThreadIsLoggedAndStaysInterrupted() {
        Thread.currentThread().interrupt();
        Log.fault("while stopping", new IllegalStateException());
        assertThat(Thread.interrupted()).isTrue();
        assertThat(file).content().contains("while stopping");
    }

    @Test
    void aFaultInOvertakenWorkIsKept() throws InterruptedException {
        BlockingQueue<Runnable> ui = new LinkedBlockingQueue<>();
        List<String> shown = new ArrayList<>();
        LatestTaskRunner tasks = new LatestTaskRunner(new TaskExecutor(ui::add, Threads.BACKGROUND));
        tasks.start(job -> new Broken().run(), failure -> shown.add(failure.words()));
        tasks.cancel();
        ui.take().run();
        assertThat(shown).isEmpty();
        assertThat(file).content().contains("the root");
    }

    @Test
    void theSizeIsBounded() throws IOException {
        Log.debug();
        for (int i = 0; i < 35; i++) {
            Log.detail("entry " + i + " " + "x".repeat(100_000));
        }
        assertThat(home.toFile().listFiles()).hasSize(2).allMatch(kept -> kept.length() <= LogFile.MOST_BYTES);
        assertThat(Files.readAllLines(home.resolve(LogFile.OLDER))).hasSize(10);
        assertThat(Files.readAllLines(file)).hasSize(5);
    }

    @Test
    void processesLoseNoneOfEachOthersEntries() throws Exception {
        ProcessBuilder neighbour = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Neighbour.class.getName(),
                home.toString());
        for (Process process : List.of(neighbour.start(), neighbour.start(), neighbour.start())) {
            assertThat(process.waitFor()).isZero();
        }
        assertThat(Files.readAllLines(file))
                .hasSize(900)
                .allMatch(line -> line.matches("\\S+ FINE \\[\\d+ main] entry \\d+"));
    }
}
