package org.gatehold.studies.recovery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gatehold.charts.comparison.Run;
import org.gatehold.charts.comparison.RunMaker;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.decisions.LookAhead;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.Sampling;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.queueing.WeatherChain;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.studies.recovery.method.CruiseSpeed;
import org.gatehold.studies.recovery.method.RecoveryCosts;
import org.gatehold.studies.recovery.method.RecoveryDays;
import org.gatehold.studies.recovery.method.RecoveryParameters;
import org.gatehold.studies.recovery.method.RecoveryStudy;

/** What a user sets for a recovery study. */
public final class RecoveryInputs {
    public static final Input<String> CARRIER = Input.of(
                    "carrier", "Carrier", Type.text("C"), "The carrier, as flights.csv names it.")
            .needed();
    public static final Input<Integer> SCENARIOS = Input.of(
                    "scenarios",
                    "Days of queues sampled",
                    Type.whole("N", 1, RecoveryParameters.MOST_SCENARIOS),
                    "Sampled days of queues.")
            .usually(RecoveryParameters.USUAL_SCENARIOS);
    public static final Input<LookAhead> LOOK_AHEAD = Input.of(
                    "look-ahead",
                    "Look-ahead",
                    Type.<LookAhead>of(
                            "4h",
                            text -> text.equals("0h")
                                    ? new LookAhead(0)
                                    : Type.LOOK_AHEAD.parser().apply(text),
                            String::valueOf),
                    "How far past each hour the queues are heeded; 0h for not at all.")
            .usually(new LookAhead(RecoveryParameters.USUAL_LOOK_AHEAD_MINUTES));
    public static final Input<Integer> HOLD_WINDOW = Input.of(
                    "hold-window",
                    "Longest hold (min)",
                    Type.whole("MINUTES", 0, Limits.MAX_DELAY_MINUTES),
                    "The longest hold, until too many cancellations widen it.")
            .usually(RecoveryParameters.USUAL_HOLD_MINUTES);
    public static final Input<Double> DELAY_MINUTE = Input.of(
                    "delay-minute",
                    "Cost of a minute late ($)",
                    Type.number("DOLLARS", 0, 10_000),
                    "The cost of landing a minute late.")
            .usually(RecoveryCosts.USUAL.delayMinute());
    public static final Input<Double> SWAP = Input.of(
                    "swap",
                    "Cost of a swap ($)",
                    Type.number("DOLLARS", 0, 1_000_000),
                    "The cost of giving a flight another aircraft.")
            .usually(RecoveryCosts.USUAL.swap());
    public static final Input<Integer> DAYS = Input.of(
                    "days",
                    "Days to fly, if delays are modelled",
                    Type.whole("N", 1, RecoveryDays.MOST_DAYS),
                    "For a scenario with no delays of its own, the days over which the saving is averaged.")
            .usually(1);
    public static final Input<List<String>> HUBS = Input.of(
                    "hubs", "Hubs", Type.CODE.list("A,B"), "Where queues are forecast.")
            .otherwise("its six busiest airports")
            .folded();
    public static final Input<Path> FUEL = Input.of(
                    "fuel",
                    "Fuel table",
                    Type.FILE,
                    "A table of speed, fuel and optionally fleet, as multiples of the scheduled plan's.")
            .otherwise("a modelled curve")
            .folded();
    public static final Input<Double> WEATHER_TURNS = Input.of(
                    "weather-turns",
                    "Chance that the weather turns (an hour)",
                    Type.CHANCE,
                    "The chance in an hour that a hub's weather turns from the scenario's.")
            .usually(WeatherChain.USUAL.turning())
            .folded();
    public static final Input<Double> WEATHER_RETURNS = Input.of(
                    "weather-returns",
                    "Chance that it turns back (an hour)",
                    Type.CHANCE,
                    "The chance in an hour that the weather turns back.")
            .usually(WeatherChain.USUAL.returning())
            .folded();
    public static final Input<Long> SEED = Input.of("seed", "Random seed", Type.SEED, "Seeds the scenarios.")
            .usually(1L)
            .folded();
    public static final List<Input<?>> ALL = List.of(
            CARRIER,
            DAYS,
            SCENARIOS,
            LOOK_AHEAD,
            HOLD_WINDOW,
            DELAY_MINUTE,
            SWAP,
            HUBS,
            FUEL,
            WEATHER_TURNS,
            WEATHER_RETURNS,
            SEED);

    private RecoveryInputs() {}

    /** Flies each run and recovers from it. Under modelled delays a run is flown on so many days, each with a seed of its own. */
    static StudyReport fromRuns(
            RunMaker maker,
            List<RunSetUp> setUps,
            int modelledDays,
            RecoveryParameters parameters,
            StopSignal stop,
            Progress progress,
            Consumer<StudyReport> partial)
            throws NoFeasiblePlanException {
        List<RecoveryStudy> studies = new ArrayList<>();
        for (RunSetUp setUp : setUps) {
            Sampling first = setUp.day().sampling();
            int days = first.delays() == DelaySource.MODELLED && !setUp.onPaper() ? modelledDays : 1;
            for (int i = 0; i < days; i++) {
                DayChoice day = new DayChoice(
                        setUp.day().capacity(),
                        new Sampling(first.delays(), first.samples(), first.seed() + i, first.outcome()),
                        setUp.day().enough());
                Run run = maker.run(setUp.withDay(day), stop, (share, doing) -> progress.at(0, doing), picture -> {});
                Scenario expected = run.days()
                        .map(all -> all.world().scenario())
                        .orElse(run.inPeriods().day().scenario());
                studies.add(new RecoveryStudy(
                        expected, run.flown(), parameters.withSeed(parameters.seed() + studies.size())));
            }
        }
        Function<RecoveryDays, StudyReport> findings = days -> new RecoveryCharts(days)
                .findings()
                .noting(List.of("It starts from " + setUps.get(0).inWords() + "."));
        return findings.apply(
                RecoveryDays.run(studies, stop, progress, soFar -> partial.accept(findings.apply(soFar))));
    }

    static RecoveryParameters parameters(Values values) {
        return new RecoveryParameters(
                values.get(CARRIER),
                values.get(HUBS, List.of()),
                values.get(SCENARIOS),
                Math.min(Limits.MAX_DELAY_MINUTES, values.get(LOOK_AHEAD).minutes()),
                values.get(HOLD_WINDOW),
                new WeatherChain(values.get(WEATHER_TURNS), values.get(WEATHER_RETURNS)),
                RecoveryCosts.USUAL
                        .withDelayMinute(values.get(DELAY_MINUTE))
                        .withSwap(values.get(SWAP))
                        .withSpeeds(values.has(FUEL) ? RecoveryFiles.speeds(values.get(FUEL)) : CruiseSpeed.USUAL),
                values.get(SEED));
    }
}
