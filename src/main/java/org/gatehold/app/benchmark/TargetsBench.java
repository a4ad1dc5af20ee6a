package org.gatehold.app.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gatehold.decisions.Levers;
import org.gatehold.files.DataTable;
import org.gatehold.files.scenario.Samples;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.flying.CapacitySource;
import org.gatehold.flying.ObservedDay;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Objective;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.StopSignal;
import org.gatehold.synthetic.GeneratorSettings;
import org.jspecify.annotations.Nullable;

/** Measures each speed target that performance.md lists. Commands are timed as whole processes, and the window's work when warm. */
final class TargetsBench {

    private static final String LINE = "%-62s %-7s %8s %15s  %s%n";
    private static final int LARGE_DAY = 20_000;
    private static final int SEASON_DAYS = 30;
    private static final int SEASON_FLIGHTS = 6_000;
    private static final int SEASON_HUBS = 4;

    /** A build's launcher. */
    private record Build(String name, List<String> launcher) {}

    private final Path scratch;
    private final Build own = new Build("this", TimedProcess.thisProgram());
    private final @Nullable Build other;
    private final StopSignal stop;
    private final PrintWriter out;
    private final List<Timing> rows = new ArrayList<>();

    private record Timing(String work, Build build, TimedProcess.Outcome run, String remark) {
        boolean failed() {
            return !run.failure().isEmpty();
        }
    }

    private TargetsBench(Path scratch, @Nullable Path beside, StopSignal stop, PrintWriter out) {
        this.scratch = scratch;
        this.other = beside == null
                ? null
                : new Build("other", List.of(beside.toAbsolutePath().toString()));
        this.stop = stop;
        this.out = out;
    }

    /** Generated days stand in for a real US day and a real season that are not given. A stop keeps the rows so far. */
    static DataTable run(
            @Nullable Path usDay, @Nullable Path season, @Nullable Path beside, StopSignal stop, PrintWriter out)
            throws NoFeasiblePlanException {
        try {
            Path scratch = Files.createTempDirectory("gatehold-bench");
            try {
                return new TargetsBench(scratch, beside, stop, out).measure(usDay, season);
            } finally {
                try (Stream<Path> all = Files.walk(scratch)) {
                    for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(path);
                    }
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private DataTable measure(@Nullable Path usDay, @Nullable Path season) throws NoFeasiblePlanException {
        out.printf(Locale.ROOT, LINE, table().header().toArray());
        try {
            Path large = written("large", ScalingBench.day(LARGE_DAY, GeneratorSettings.usualHubs(LARGE_DAY), 1));
            String us = usDay == null ? "a generated US day" : "the US day";
            sample("compare on the fog sample", Samples.FOG, List.of());
            sample("compare on three-hub-storm, 50 days", Samples.STORM, List.of("--samples", "50"));
            both(
                    "compare none,live on " + us,
                    build -> Objects.requireNonNullElse(usDay, large),
                    usDay == null
                            ? List.of("--policies", "none,live", "--samples", "1")
                            : List.of("--policies", "none,live", "--capacity", "observed"));
            time("compare on 20,000 generated flights", own, large, List.of());
            season(season);
            growth(large);
            lever("the fog sample", Samples.read(Samples.FOG), CapacitySource.SCENARIO);
            Scenario day = ScenarioReader.read(Objects.requireNonNullElse(usDay, large))
                    .require();
            CapacitySource capacity = usDay == null ? CapacitySource.SCENARIO : CapacitySource.OBSERVED;
            lever(us, day, capacity);
            desk(us, capacity == CapacitySource.OBSERVED ? ObservedDay.capacity(day) : day, capacity);
        } catch (CancellationException stopped) {
            out.println("Stopped.");
        }
        return table();
    }

    private Path written(String name, Scenario scenario) {
        stop.throwIfStopped();
        ScenarioWriter.write(scenario, scratch.resolve(name));
        return scratch.resolve(name);
    }

    private void season(@Nullable Path real) {
        for (int seed = 1; real == null && seed <= SEASON_DAYS; seed++) {
            written("season/" + seed, ScalingBench.day(SEASON_FLIGHTS, SEASON_HUBS, seed));
        }
        time(
                "compare none,today,live on "
                        + (real == null ? SEASON_DAYS + " generated days at four hubs" : "the season"),
                own,
                Objects.requireNonNullElse(real, scratch.resolve("season")),
                real == null
                        ? List.of("--policies", "none,today,live", "--samples", "1")
                        : List.of("--policies", "none,today,live", "--capacity", "observed"));
    }

    private void growth(Path large) {
        int most = GeneratorSettings.MOST_FLIGHTS;
        Path largest = written("largest", ScalingBench.day(most, GeneratorSettings.usualHubs(most), 1));
        List<String> flags = List.of("--policies", "live", "--samples", "1");
        double seconds = time("one day of live on 20,000 generated flights", own, large, flags);
        TimedProcess.Outcome run = compare(own, largest, flags);
        add("one day of live on 200,000 generated flights", own, run, times(run.seconds() / seconds, "as long"));
    }

    /** Another build reads its own copy, since it may not know this one's format. */
    private void sample(String work, Samples.Sample sample, List<String> flags) {
        Path copy = written(sample.folder(), Samples.read(sample));
        both(
                work,
                build -> build.equals(own)
                        ? copy
                        : Path.of(build.launcher.get(0))
                                .resolveSibling("sample-scenarios")
                                .resolve(sample.folder()),
                flags);
    }

    private void both(String work, Function<Build, Path> scenario, List<String> flags) {
        double seconds = time(work, own, scenario.apply(own), flags);
        if (other != null) {
            TimedProcess.Outcome run = compare(other, scenario.apply(other), flags);
            add(work, other, run, times(run.seconds() / seconds, "as long as this build"));
        }
    }

    /** Not a number if the command failed. */
    private double time(String work, Build build, Path scenario, List<String> flags) {
        TimedProcess.Outcome run = compare(build, scenario, flags);
        add(work, build, run, "");
        return run.failure().isEmpty() ? run.seconds() : Double.NaN;
    }

    private TimedProcess.Outcome compare(Build build, Path scenario, List<String> flags) {
        List<String> command = new ArrayList<>(build.launcher);
        command.addAll(List.of(
                "compare",
                scenario.toAbsolutePath().toString(),
                "--out",
                scratch.resolve("results-" + rows.size()).toString()));
        command.addAll(flags);
        return TimedProcess.run(command, scratch.resolve("errors.txt"), stop);
    }

    private static String times(double ratio, String what) {
        return Double.isNaN(ratio) ? "" : String.format(Locale.ROOT, "%.1f times %s", ratio, what);
    }

    private void lever(String name, Scenario scenario, CapacitySource capacity) throws NoFeasiblePlanException {
        Responsiveness.FlownMove move = new Responsiveness(scenario, Levers.USUAL, stop).flownMove(capacity);
        warm("a lever moved on " + name + ": first epoch drawn", move.firstEpoch());
        warm("a lever moved on " + name + ": whole day", move.wholeDay());
    }

    private void desk(String name, Scenario inForce, CapacitySource capacity) {
        Levers levers = Levers.USUAL.withRho(Objective.USUAL_RHO);
        for (boolean wholeDay : List.of(false, true)) {
            DeskSteps steps = DeskSteps.time(
                    inForce,
                    capacity == CapacitySource.OBSERVED ? levers.underObservedCapacity() : levers,
                    wholeDay,
                    stop);
            String work = "a step with " + (wholeDay ? "the day's" : "an epoch's") + " advice on " + name;
            warm(work + ": early", steps.early());
            warm(work + ": late", steps.late());
        }
    }

    private void warm(String work, double seconds) {
        add(work, own, new TimedProcess.Outcome(seconds, 0, ""), "the median, once warm");
    }

    private void add(String work, Build build, TimedProcess.Outcome run, String remark) {
        rows.add(new Timing(work, build, run, remark));
        out.printf(Locale.ROOT, LINE, table().rows().get(rows.size() - 1).toArray());
        out.flush();
    }

    private DataTable table() {
        return DataTable.of(rows)
                .column("work", Timing::work)
                .column("build", row -> row.build.name)
                .column("seconds", 2, row -> row.failed() ? Double.NaN : row.run.seconds())
                .column("peak_process_mb", row -> row.failed() || row.run.megabytes() == 0 ? "" : row.run.megabytes())
                .column("remark", row -> row.failed() ? "failed: " + row.run.failure() : row.remark)
                .table();
    }
}
