package org.gatehold.studies.fleet;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.Limits;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.studies.fleet.method.FleetInstance;
import org.gatehold.studies.fleet.method.FleetStudy;
import org.gatehold.studies.fleet.method.PartitionSettings;
import org.gatehold.studies.fleet.method.RevenueForm;

/** What a user sets for a fleet assignment. */
public final class FleetInputs {
    public static final Input<Integer> TURN = Input.of(
                    "turn",
                    "Shortest turn (min)",
                    Type.whole("MINUTES", 0, Limits.MAX_DELAY_MINUTES),
                    "The ground time that an aircraft needs.")
            .usually(FleetInstance.USUAL_TURN_MINUTES);
    public static final Input<Boolean> KEEP_ALL = Input.toggle("keep-all", "Keep every flight", "Drops no flight.");
    public static final Input<Duration> TIME_LIMIT = Input.of(
                    "time-limit",
                    "Time limit (s)",
                    Type.seconds(Limits.TIME_LIMIT_SECONDS),
                    "Keeps the best answer found in this time.")
            .usually(FleetStudy.USUAL_TIME_LIMIT);
    public static final Input<List<RevenueForm>> FORMS = Input.of(
                    "forms",
                    "Revenue models to compare",
                    Type.choice(List.of(RevenueForm.values())).list("A,B"),
                    "Of independent, choice and subnetwork.")
            .otherwise("all")
            .folded();
    public static final Input<Integer> COMPOSITES = Input.of(
                    "composites",
                    "Most fleet choices tried in one subnetwork",
                    Type.whole("N", 1, 100_000),
                    "The most ways of fleeting one small subnetwork.")
            .usually(PartitionSettings.USUAL.mostColumns())
            .folded();
    public static final Input<Double> PLAIN_SHARE = Input.of(
                    "plain-share",
                    "Share of flights fleeted one by one (0 to 1)",
                    Type.CHANCE.called("S"),
                    "The share of flights that may stay in larger subnetworks.")
            .otherwise("two thirds")
            .folded();
    public static final Input<Boolean> PRORATE = Input.toggle(
                    "prorate",
                    "Split fares by flying time",
                    "Shares fares among subnetworks by flying time, without optimising the split.")
            .folded();
    public static final Input<Long> SEED = Input.of("seed", "Random seed", Type.SEED, "Seeds the search.")
            .usually(1L)
            .folded();
    public static final List<Input<?>> ALL =
            List.of(TURN, KEEP_ALL, TIME_LIMIT, FORMS, COMPOSITES, PLAIN_SHARE, PRORATE, SEED);

    /** The command takes this one with no flag. */
    public static final Input<Path> NETWORK = Input.of(
                    "network",
                    "Network",
                    Type.FOLDER,
                    "A folder with flight.json, fleet.json, market.json and perhaps products.csv.")
            .otherwise("the sample");

    private FleetInputs() {}

    static StudyReport study(Values values, StopSignal stop, Progress progress, Consumer<StudyReport> partial)
            throws NoFeasiblePlanException {
        FleetInstance instance = values.has(NETWORK)
                ? FleetInstanceReader.read(values.get(NETWORK), values.get(TURN), values.get(KEEP_ALL))
                : FleetInstanceReader.sample(values.get(TURN), values.get(KEEP_ALL));
        PartitionSettings pieces = new PartitionSettings(
                values.get(COMPOSITES),
                values.get(PLAIN_SHARE, PartitionSettings.USUAL.plainShare()),
                !values.get(PRORATE));
        return new FleetCharts(new FleetStudy(instance, pieces, values.get(SEED))
                        .run(
                                EnumSet.copyOf(values.get(FORMS, List.of(RevenueForm.values()))),
                                values.get(TIME_LIMIT),
                                stop,
                                progress,
                                found -> partial.accept(new FleetCharts(found).findings())))
                .findings();
    }
}
