package org.gatehold.cli;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.gatehold.solver.Progress;

/** Prints a line when a step begins, and now and then while a long one goes on. */
final class ProgressLines implements Progress {
    private static final double SECONDS_BETWEEN_LINES = 3;

    private final Consumer<String> lines;
    private final DoubleSupplier seconds;
    private final Set<String> begun = new HashSet<>();
    private double lastSeconds;
    private int lastPercent;

    /** Takes a clock of the seconds since the work began. */
    ProgressLines(Consumer<String> lines, DoubleSupplier seconds) {
        this.lines = lines;
        this.seconds = seconds;
    }

    @Override
    public synchronized void at(double share, String doing) {
        double now = seconds.getAsDouble();
        int percent = (int) (100 * share);
        // A step may say how far it has come, in brackets.
        boolean begins = begun.add(doing.replaceFirst(" \\(\\d+%\\)", ""));
        if (begins || (now >= lastSeconds + SECONDS_BETWEEN_LINES && (percent > lastPercent || doing.contains("%)")))) {
            lines.accept(String.format(Locale.ROOT, "%6.1f s %3d%%  %s", now, percent, doing));
            lastSeconds = now;
            lastPercent = percent;
        }
    }
}
