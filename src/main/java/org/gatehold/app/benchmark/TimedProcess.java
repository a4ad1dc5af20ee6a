package org.gatehold.app.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.gatehold.solver.StopSignal;

/** Runs a command as a process of its own, so that its time includes the start of Java. */
final class TimedProcess {
    private static final int POLL_MILLIS = 25;

    /**
     * @param megabytes the peak resident size, or zero where the system does not say
     * @param failure the last thing that it said if it failed; otherwise blank
     */
    record Outcome(double seconds, long megabytes, String failure) {}

    private TimedProcess() {}

    /** The words that start Gatehold again as it was started now. */
    static List<String> thisProgram() {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        // An installed package has a launcher in place of Java's own, and a checkout's script sets Java up by the
        // command.
        String launcher = System.getProperty("jpackage.app-path", System.getProperty("gatehold.launcher"));
        if (launcher != null) {
            return List.of(launcher);
        }
        List<String> words = new ArrayList<>(List.of(java.toString()));
        words.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), "org.gatehold.app.Main"));
        return words;
    }

    /** A stop ends the process, and is thrown as a {@link CancellationException}. */
    static Outcome run(List<String> command, Path errors, StopSignal stop) {
        stop.throwIfStopped();
        long started = System.nanoTime();
        try {
            Process process = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(errors.toFile())
                    .start();
            long megabytes = 0;
            try {
                while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS) && !stop.stopped()) {
                    megabytes = Math.max(megabytes, PeakMemory.residentMegabytes(process.pid()));
                }
            } finally {
                process.destroyForcibly().onExit().join();
            }
            stop.throwIfStopped();
            double seconds = (System.nanoTime() - started) / 1e9;
            return new Outcome(
                    seconds,
                    megabytes,
                    process.exitValue() == 0
                            ? ""
                            : new String(Files.readAllBytes(errors), Charset.defaultCharset())
                                    .strip()
                                    .lines()
                                    .reduce("exit status " + process.exitValue(), (before, last) -> last));
        } catch (IOException failure) {
            return new Outcome(0, 0, String.valueOf(failure.getMessage()));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
