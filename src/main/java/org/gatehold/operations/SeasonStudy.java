package org.gatehold.operations;

import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.Failure;
import org.gatehold.files.Failures;
import org.gatehold.inputs.Values;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.policies.PolicyName;
import org.gatehold.scenario.BadInputException;
import org.gatehold.solver.Progress;
import org.gatehold.solver.Statistics;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/** Compares the policies on many scenarios, one to a core. Only a day's figures are kept once it has been flown. */
public final class SeasonStudy {
    /** Takes a finished day's own files, on the thread that runs the study. */
    @FunctionalInterface
    public interface DayWriter {
        void write(SeasonSource day, Map<String, AtomicFiles.Content> files);
    }

    private record Finished(SeasonDay day, Map<String, AtomicFiles.Content> files) {}

    private final List<SeasonSource> sources;
    private final Values values;
    private final int abreast;

    /** The values are those of {@code compare}. */
    public SeasonStudy(List<SeasonSource> sources, Values values) {
        this(sources, values, Runtime.getRuntime().availableProcessors());
    }

    SeasonStudy(List<SeasonSource> sources, Values values, int abreast) {
        if (values.has(CompareInputs.PLAN_WITH)) {
            throw values.refuse(
                    CompareInputs.PLAN_WITH,
                    "it holds the passengers of one day, and several are compared",
                    "Leave it out, or compare one day");
        }
        this.sources = sources;
        this.values = values;
        this.abreast = abreast;
    }

    /**
     * A day that cannot be read, or that some policy cannot fly, is named and passed over. A stop keeps the finished days.
     *
     * @param writer null if the days' own files are not wanted
     * @param partial hears of the season so far, after each day
     */
    public StudyReport run(
            StopSignal stop, Progress progress, @Nullable DayWriter writer, Consumer<StudyReport> partial) {
        long started = System.nanoTime();
        StopSignal ended = stop.within(null);
        Map<Integer, SeasonDay> flown = new TreeMap<>();
        Map<Integer, BadInputException> refused = new TreeMap<>();
        IdentityHashMap<Future<Finished>, SeasonSource> underWay = new IdentityHashMap<>();
        double[] shares = new double[sources.size()];
        ExecutorService threads = Executors.newFixedThreadPool(abreast);
        CompletionService<Finished> finishing = new ExecutorCompletionService<>(threads);
        Iterator<SeasonSource> waiting = sources.iterator();
        try {
            while (!underWay.isEmpty() || (waiting.hasNext() && !stop.stopped())) {
                if (underWay.size() < abreast && waiting.hasNext() && !stop.stopped()) {
                    SeasonSource source = waiting.next();
                    Progress own = (share, doing) -> tell(progress, shares, source, share);
                    underWay.put(finishing.submit(() -> fly(source, writer != null, ended, own)), source);
                    continue;
                }
                Future<Finished> next = finishing.take();
                SeasonSource source = Objects.requireNonNull(underWay.remove(next));
                tell(progress, shares, source, 1);
                try {
                    Finished finished = next.get();
                    if (writer != null) {
                        writer.write(source, finished.files);
                    }
                    flown.put(source.place(), finished.day);
                    partial.accept(report(flown, refused, started, false));
                } catch (ExecutionException failure) {
                    refusal(source, failure).ifPresent(refusal -> refused.put(source.place(), refusal));
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            ended.stop();
            threads.shutdown();
        }
        if (flown.isEmpty()) {
            stop.throwIfStopped();
            throw new BadInputException(refused.values().stream()
                    .map(refusal -> refusal.findings().get(0))
                    .distinct()
                    .toList());
        }
        return report(flown, refused, started, stop.stopped());
    }

    private Finished fly(SeasonSource source, boolean withFiles, StopSignal stop, Progress progress)
            throws NoFeasiblePlanException {
        progress.at(0, "");
        CompareStudy study = CompareStudy.of(source.read(), values);
        CompareStudy.Findings found = study.run(withFiles, stop, progress);
        stop.throwIfStopped();
        for (PolicyName policy : study.names()) {
            if (!found.trial().policies().contains(policy)) {
                throw new BadInputException(
                        source.path().toString(),
                        "no feasible plan was found for " + policy.quoted(),
                        "Leave that policy out to count this day");
            }
        }
        return new Finished(
                SeasonDay.of(source, study, found),
                found.report().map(report -> report.files().get()).orElse(Map.of()));
    }

    /** Empty for a day that was stopped. */
    private static Optional<BadInputException> refusal(SeasonSource source, ExecutionException failure) {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        if (cause instanceof CancellationException) {
            return Optional.empty();
        }
        Failure why = Failures.of(cause);
        return Optional.of(
                why instanceof Failure.BadInput bad
                        ? bad.refusal()
                        : new BadInputException(
                                source.path().toString(),
                                why.words().strip().replaceFirst("\\.$", ""),
                                "Compare this day alone to see more"));
    }

    private static void tell(Progress progress, double[] shares, SeasonSource source, double share) {
        synchronized (shares) {
            shares[source.place()] = share;
            progress.at(
                    Statistics.mean(shares),
                    "Flying day " + (source.place() + 1) + " of " + shares.length + ": " + source.name());
        }
    }

    private StudyReport report(
            Map<Integer, SeasonDay> flown, Map<Integer, BadInputException> refused, long started, boolean stopped) {
        Map<String, String> passedOver = new LinkedHashMap<>();
        refused.forEach((place, refusal) -> passedOver.put(
                sources.get(place).name(), refusal.findings().get(0).words()));
        return new SeasonReport(
                        new Season(List.copyOf(flown.values())), sources.size(), passedOver, DollarRates.of(values))
                .report((System.nanoTime() - started) / 1e9, stopped);
    }
}
