package org.gatehold.inputs;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gatehold.decisions.Baseline;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.decisions.Ordering;
import org.gatehold.decisions.SolverChoice;
import org.gatehold.flying.Foresight;
import org.gatehold.flying.OrderKind;
import org.gatehold.holding.SweptLever;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Fairness;
import org.gatehold.plan.Objective;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Rules;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherChange;
import org.gatehold.scenario.WeatherEnd;
import org.gatehold.scenario.WeatherOverride;
import org.jspecify.annotations.Nullable;

/** The planner's levers, which every command that plans shares. */
public final class LeverInputs {
    public static final Input<Double> RHO = Input.of(
                    "rho",
                    "Passenger weight (rho)",
                    Type.number("R", 0, Limits.RHO),
                    "Weight on passenger delay; useful from 0.0001 to 0.1.")
            .otherwise("0 for plan and forecast, otherwise " + Objective.USUAL_RHO);
    public static final Input<DelayMeasure> PASSENGER_DELAY = Input.of(
                    "passenger-delay",
                    "Count connecting delay by",
                    Type.choice(List.of(DelayMeasure.values())),
                    "How connecting passengers' delay is counted.")
            .otherwise("actual under operational rules, and scheduled under the paper's");
    public static final Input<Rules> RULES = Input.of(
                    "rules",
                    "Rules",
                    Type.choice(List.of(Rules.values())),
                    "Operational rules speed no flight up, and judge turns and connections to the minute.")
            .otherwise("the scenario's own");
    public static final Input<Integer> BUFFER = Input.of(
                    "buffer",
                    "Connection buffer (min)",
                    Type.whole("MINUTES", 0, Levers.MOST_BUFFER_MINUTES),
                    "Plans as if every connection needed this much longer, so that more survive the day.")
            .usually(0);
    public static final Input<Fairness.Among> FAIR = Input.of(
                    "fair",
                    "Fairness",
                    Type.choice(List.of(Fairness.Among.values())),
                    "Gives no airline, or no carrier, more arrival delay in all than first scheduled, first served does.")
            .usually(Fairness.Among.NONE);
    public static final Input<Integer> MAX_EXTRA = Input.of(
                    "max-extra",
                    "Most extra delay for one flight",
                    Type.whole("MINUTES", 0, Limits.MAX_DELAY_MINUTES),
                    "Lands no flight more than this much later than first scheduled, first served does.")
            .otherwise("120 for live, otherwise no limit");
    public static final Input<LookAhead> LOOK_AHEAD = Input.of(
                    "look-ahead", "Look-ahead", Type.LOOK_AHEAD, "How far ahead each hourly epoch decides.")
            .usually(Levers.USUAL.lookAhead());
    public static final Input<Integer> PRESSURE = Input.of(
                    "pressure",
                    "Pressure (min)",
                    Type.whole("MINUTES", 0, Ordering.MOST_PRESSURE_MINUTES),
                    "How much airborne holding to accept so that no slot goes unused.")
            .otherwise("each policy's usual");
    public static final Input<List<OrderKind>> ORDERS = Input.of(
                    "orders",
                    "Orders allowed",
                    Type.choice(OrderKind.OPTIONAL).list("A,B"),
                    "The kinds of order that may be given, of edct, metering, airline, swap and rebook.")
            .otherwise("all");
    public static final Input<Integer> EPOCH = Input.of(
                    "epoch",
                    "Epoch (min)",
                    Type.whole("MINUTES", Ordering.SHORTEST_EPOCH_MINUTES, Ordering.LONGEST_EPOCH_MINUTES),
                    "How often the policies live and today plan again.")
            .usually(Ordering.USUAL.epochMinutes());
    public static final Input<Foresight> FORESIGHT = Input.of(
                    "foresight",
                    "Foresight",
                    Type.choice(List.of(Foresight.values())),
                    "How far ahead the policies live and today know the capacity.")
            .otherwise("3h under the observed capacity, otherwise day");
    public static final Input<SolverChoice> SOLVER = Input.of(
                    "solver",
                    "Solver",
                    Type.choice(List.of(SolverChoice.values())).called("NAME"),
                    "One of fast, exact and exact-from-fast.")
            .usually(Levers.USUAL.method());
    public static final Input<Long> SEED = Input.of("seed", "Random seed", Type.SEED, "Seeds the search.")
            .usually(Levers.USUAL.seed())
            .folded();
    public static final Input<Baseline> AGAINST = Input.of(
                    "against",
                    "Baseline on paper",
                    Type.choice(List.of(Baseline.values())),
                    "The baseline on paper: rho-0, or rbs for first scheduled, first served.")
            .otherwise("rbs with --fair or --max-extra, otherwise rho-0");
    public static final Input<Duration> TIME_LIMIT = Input.of(
            "time-limit",
            "Time limit",
            Type.seconds(Limits.TIME_LIMIT_SECONDS),
            "Improves for up to this long, then keeps the best plan.");
    public static final Input<String> WEATHER = Input.of(
            "weather",
            "Weather",
            Type.CODE.called("CONDITION"),
            "Replaces weather.csv with one condition, such as IMC.");
    public static final Input<List<String>> AIRPORTS = Input.of(
                    "airports", "Airports", Type.CODE.list("A,B"), "Where --weather holds.")
            .otherwise("everywhere");
    public static final Input<Instant> FROM =
            Input.of("from", "Weather begins", Type.TIME, "When --weather begins, like 2008-04-17T14:00Z.");
    public static final Input<Instant> UNTIL =
            Input.of("until", "Weather ends", Type.TIME, "When --weather and the scenario's programs end.");
    public static final Input<Instant> END_WEATHER = Input.of(
            "end-weather",
            "Weather ends",
            Type.TIME,
            "Asks for another day, on which the scenario's own weather and programs end at this time.");
    public static final Input<Instant> GDP_END = Input.of(
            "gdp-end",
            "GDP end time",
            Type.TIME,
            "Ends the programs at this time, and plans for fair weather from then. The weather stays as it is.");
    public static final List<Input<?>> PLAN = List.of(
            RHO,
            PASSENGER_DELAY,
            RULES,
            BUFFER,
            FAIR,
            MAX_EXTRA,
            LOOK_AHEAD,
            PRESSURE,
            ORDERS,
            SOLVER,
            SEED,
            AGAINST,
            TIME_LIMIT,
            GDP_END,
            WEATHER,
            AIRPORTS,
            FROM,
            UNTIL,
            END_WEATHER);

    /** For a command that gives no orders. */
    public static final List<Input<?>> ON_PAPER = PLAN.stream()
            .filter(input -> !List.of(PRESSURE, ORDERS).contains(input))
            .toList();

    /** For a command that plans the whole day at once. */
    public static final List<Input<?>> SOLVE = ON_PAPER.stream()
            .filter(input -> !List.of(LOOK_AHEAD, AGAINST, BUFFER, FAIR, MAX_EXTRA, GDP_END)
                    .contains(input))
            .toList();

    public static final List<Input<?>> OF_WEATHER = List.of(WEATHER, AIRPORTS, FROM, UNTIL, END_WEATHER);

    private LeverInputs() {}

    public static Levers levers(Values values, Scenario scenario, double usualRho) {
        Fairness fairness = new Fairness(values.get(FAIR), values.find(MAX_EXTRA));
        Levers levers = new Levers(
                new Objective(
                        values.get(RHO, usualRho),
                        values.get(
                                PASSENGER_DELAY,
                                DelayMeasure.usualUnder(
                                        values.get(RULES, scenario.settings().rules())))),
                values.get(LOOK_AHEAD),
                weather(values, scenario),
                null,
                values.get(SOLVER),
                values.find(TIME_LIMIT),
                values.get(SEED),
                values.get(AGAINST, fairness.binds() ? Baseline.FIRST_SCHEDULED : Baseline.RHO_0),
                values.find(RULES),
                values.get(BUFFER),
                fairness,
                new Ordering(
                        values.find(PRESSURE),
                        Set.copyOf(values.get(ORDERS, OrderKind.OPTIONAL)),
                        values.get(EPOCH),
                        values.find(FORESIGHT)));
        return values.has(GDP_END) ? SweptLever.endingAt(scenario, levers, values.get(GDP_END)) : levers;
    }

    /** The values that give these levers. */
    public static Values of(Levers levers) {
        Values values = Values.NONE
                .with(RHO, levers.rho())
                .with(PASSENGER_DELAY, levers.measure())
                .with(LOOK_AHEAD, levers.lookAhead())
                .with(SOLVER, levers.method())
                .with(SEED, levers.seed())
                .with(AGAINST, levers.against())
                .with(RULES, levers.rules())
                .with(BUFFER, levers.bufferMinutes())
                .with(FAIR, levers.fairness().among())
                .with(MAX_EXTRA, levers.fairness().maxExtraMinutes())
                .with(PRESSURE, levers.ordering().pressureMinutes())
                .with(
                        ORDERS,
                        levers.ordering().kinds().equals(Ordering.USUAL.kinds())
                                ? null
                                : List.copyOf(levers.ordering().kinds()))
                .with(EPOCH, levers.ordering().epochMinutes())
                .with(FORESIGHT, levers.ordering().foresight())
                .with(GDP_END, levers.gdpEnd())
                .with(TIME_LIMIT, levers.timeLimit());
        WeatherChange weather = levers.weather();
        if (weather instanceof WeatherOverride override) {
            return values.with(WEATHER, override.condition())
                    .with(AIRPORTS, override.airports())
                    .with(FROM, override.from())
                    .with(UNTIL, override.until());
        }
        return weather == null ? values : values.with(END_WEATHER, weather.until());
    }

    public static Scenario underWeather(Values values, Scenario scenario) {
        WeatherChange change = weather(values, scenario);
        return change == null ? scenario : change.applyTo(scenario);
    }

    private static @Nullable WeatherChange weather(Values values, Scenario scenario) {
        if (!values.has(WEATHER)) {
            if (Stream.of(AIRPORTS, FROM, UNTIL).anyMatch(values::has)) {
                throw values.refuse(
                        WEATHER,
                        "--airports, --from and --until have no meaning without it",
                        "Add a condition, as in --weather IMC");
            }
            return values.has(END_WEATHER) ? new WeatherEnd(values.get(END_WEATHER)).checkedAgainst(scenario) : null;
        }
        if (values.has(END_WEATHER)) {
            throw values.refuse(END_WEATHER, "it cannot go with --weather", "Use --until");
        }
        return new WeatherOverride(
                        values.get(WEATHER), values.get(AIRPORTS, List.of()), values.find(FROM), values.find(UNTIL))
                .checkedAgainst(scenario);
    }
}
