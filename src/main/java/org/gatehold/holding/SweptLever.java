package org.gatehold.holding;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.decisions.Ordering;
import org.gatehold.flying.PowerRun;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.flying.World;
import org.gatehold.plan.Fairness;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherEnd;
import org.gatehold.scenario.WeatherOverride;
import org.gatehold.scenario.WeatherSpell;
import org.gatehold.solver.StopSignal;

/** A lever that a power run of the planner can vary. */
public enum SweptLever {
    RHO,
    LOOK_AHEAD,
    END_TIME,
    FAIRNESS,
    PRESSURE;

    private static final int END_TIMES = 8;

    /** The usual spread of this lever, with the others as given. */
    public List<Levers> spread(Scenario scenario, Levers levers) {
        return switch (this) {
            case RHO ->
                Stream.of(0.0, 0.0001, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1)
                        .map(levers::withRho)
                        .toList();
            case LOOK_AHEAD ->
                Stream.concat(Stream.of(1, 2, 3, 4, 5, 6, 8).map(LookAhead::hours), Stream.of(LookAhead.DAY))
                        .map(levers::withLookAhead)
                        .toList();
            case FAIRNESS ->
                Stream.of(
                                Fairness.NONE,
                                new Fairness(Fairness.Among.AIRLINE, null),
                                new Fairness(Fairness.Among.CARRIER, null),
                                new Fairness(Fairness.Among.AIRLINE, 120),
                                new Fairness(Fairness.Among.AIRLINE, 60),
                                new Fairness(Fairness.Among.AIRLINE, 30))
                        .map(levers::withFairness)
                        .toList();
            case PRESSURE ->
                Ordering.PRESSURES.stream()
                        .map(minutes -> levers.withOrdering(levers.ordering().withPressureMinutes(minutes)))
                        .toList();
            case END_TIME -> {
                if (WeatherEnd.of(levers.applyTo(scenario)).isEmpty()
                        && scenario.capacity().isEmpty()) {
                    throw new BadInputException(
                            "GDP end time",
                            "there is no bad weather or program to end",
                            "Choose a condition, such as IMC");
                }
                yield endTimes(scenario, levers).stream()
                        .map(until -> endingAt(scenario, levers, until))
                        .toList();
            }
        };
    }

    /** From soon after the weather sets in to the last arrival. */
    private static List<Instant> endTimes(Scenario scenario, Levers levers) {
        List<Instant> arrivals =
                scenario.flights().stream().map(Flight::arrival).sorted().toList();
        Stream<Instant> starts = levers.weather() instanceof WeatherOverride weather
                ? Stream.ofNullable(weather.from())
                : Stream.concat(
                        scenario.weather().stream().map(WeatherSpell::from),
                        Stream.concat(
                                scenario.capacity().stream().map(CalledRates::from),
                                scenario.programs().stream().map(Program::from)))
                        .min(Comparator.naturalOrder())
                        .stream();
        Instant first = Stream.concat(starts, Stream.of(arrivals.get(arrivals.size() / 50)))
                .max(Comparator.naturalOrder())
                .orElseThrow()
                .truncatedTo(ChronoUnit.HOURS);
        long hours = Math.max(
                1, Duration.between(first, arrivals.get(arrivals.size() - 1)).toHours() / END_TIMES);
        return IntStream.rangeClosed(1, END_TIMES)
                .mapToObj(step -> first.plus(Duration.ofHours(step * hours)))
                .toList();
    }

    /** Refuses a time that is far from the day, and a day on which no airport could have a program. */
    public static Levers endingAt(Scenario scenario, Levers levers, Instant until) {
        if (scenario.constrainedAirports().isEmpty()) {
            throw new BadInputException(
                    "GDP end time",
                    "there is no program to end, and no airport has a limit",
                    "Set up a program, or give an airport an envelope");
        }
        if (Duration.between(scenario.start(), until).abs().toDays() > 2L * Limits.HORIZON_DAYS) {
            throw new BadInputException(
                    "GDP end time", until + " is far from the scenario's start, " + scenario.start(), "Check the date");
        }
        return levers.withGdpEnd(until);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Plans each setting in turn, and flies the plan through the forecast, or else through its own weather. */
    public PowerRun<Levers, Result> run(
            Scenario scenario,
            List<Levers> settings,
            Sampling sampling,
            StopSignal stop,
            Consumer<PowerRun<Levers, Result>> progress)
            throws NoFeasiblePlanException {
        Planner planner = new Planner(scenario);
        SampledDays days = new SampledDays(scenario, sampling);
        PowerRun<Levers, Result> run = PowerRun.begun(settings, sampling);
        Result result = null;
        for (Levers levers : settings) {
            try {
                result = result != null && result.levers().plansLike(levers)
                        ? result.ordered(levers.ordering())
                        : planner.plan(levers, stop, ignored -> {});
                World assumed = days.world().under(levers.applyTo(scenario));
                run = run.flying(
                        ForecastDays.of(days.in(assumed), levers),
                        result,
                        levers.orders(assumed, result.plan().plan()),
                        stop);
            } catch (NoFeasiblePlanException none) {
                if (stop.stopped()) {
                    break;
                }
                run = run.failing(levers);
                if (run.runs().isEmpty() && (this != END_TIME || run.done() == settings.size())) {
                    throw none;
                }
            }
            if (stop.stopped()) {
                break;
            }
            progress.accept(run);
        }
        return run;
    }
}
