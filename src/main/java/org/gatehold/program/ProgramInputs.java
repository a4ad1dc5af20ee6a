package org.gatehold.program;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.program.advisory.Advisory;
import org.gatehold.rationing.OfferedProgram;
import org.gatehold.rationing.Rates;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHours;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Scope;
import org.gatehold.scenario.UnreadableException;
import org.gatehold.scenario.WeatherSpell;

/** What a user sets for a program, and for its revisions. */
public final class ProgramInputs {
    public static final Input<String> AIRPORT = Input.of("airport", "Airport", Type.CODE, "Where the program is.")
            .otherwise("that of the scenario's program, which these flags change");
    public static final Input<Instant> FROM =
            Input.of("from", "Start", Type.TIME, "Its start, like 2008-04-17T16:00Z.");
    public static final Input<List<Integer>> RATE = Input.of(
                    "rate",
                    "Arrival rates",
                    Type.<List<Integer>>of("N[/N...]", Advisory::rates, rates -> rates.stream()
                            .map(String::valueOf)
                            .collect(Collectors.joining("/"))),
                    "Arrivals in each hour; the last serves the rest.")
            .otherwise("the scenario's program, or the acceptance rates");
    public static final Input<Integer> RATE_AFTER = Input.of(
            "rate-after",
            "Rate after the end (an hour)",
            Type.whole("N", 0, 999_999),
            "The rate after the end, at which later flights join the queue until it clears.");
    public static final Input<Scope> SCOPE = Input.of(
            "scope",
            "Scope (miles, centres or a tier)",
            Type.of("SCOPE", ProgramInputs::scope, String::valueOf),
            "Flights from outside it are exempt. Nautical miles like 1000, centres like \"ZOA ZLA\", or a tier like 1stTier or 12West.");
    public static final Input<List<String>> CARRIERS = Input.of(
            "carriers", "Hold only these carriers", Type.CODE.list("A,B"), "Holds only these carriers' flights.");
    public static final Input<Integer> EXEMPT_MINUTES = Input.of(
            "exempt-minutes",
            "Also exempt if leaving within (min)",
            Type.whole("MINUTES", 0, Program.MOST_EXEMPT_MINUTES),
            "Flights due to leave within this long of the issue are exempt too.");
    public static final Input<Instant> ISSUED =
            Input.of("issued", "Issued at", Type.TIME, "Flights that have left by then are exempt.");
    public static final Input<List<String>> EXEMPT = Input.of(
            "exempt",
            "Exempt flights, origins or carriers",
            Type.text("A").list("A,B"),
            "Exempt flights, origins or carriers.");
    /** Only an advisory sets it. It stays with the program through other changes. */
    public static final Input<Boolean> CLOCK_HOURS =
            Input.toggle("clock-hours", "Rates go by clock hour", "The first rate lasts only to the top of the hour.");

    public static final List<Input<?>> SET_UP =
            List.of(AIRPORT, FROM, RATE, RATE_AFTER, SCOPE, ISSUED, EXEMPT, CARRIERS, EXEMPT_MINUTES);

    public static final Input<Instant> UNTIL = Input.of("until", "End", Type.TIME, "The program's end.");
    public static final Input<Boolean> GROUND_STOP = Input.toggle(
            "ground-stop",
            "Ground stop",
            "Holds flights due to leave between start and end until the end, then lands them at the rate.");
    public static final Input<Instant> EXTEND_UNTIL =
            Input.of("extend-until", "Extend the program to", Type.TIME, "Then extends the program.");
    public static final Input<List<String>> CANCEL = Input.of(
            "cancel",
            "Flights to cancel",
            Type.text("A").list("A,B"),
            "Then cancels these flights, and fills their slots by compression.");
    public static final Input<Instant> REVISED_AT = Input.of(
                    "revised-at",
                    "Revision is issued at",
                    Type.TIME,
                    "When the revision, extension and compression are made.")
            .otherwise("the time of issue");
    public static final Input<Instant> CANCEL_AT =
            Input.of("cancel-at", "End the program early at", Type.TIME, "Then ends the program early.");
    public static final List<Input<?>> REVISIONS =
            List.of(UNTIL, GROUND_STOP, EXTEND_UNTIL, CANCEL, REVISED_AT, CANCEL_AT);

    private ProgramInputs() {}

    /** The scenario's program, changed by whatever is given. */
    public static Program program(Values given, Scenario scenario) {
        Values values = filled(given, scenario);
        Instant until = values.get(UNTIL);
        String airport = values.get(AIRPORT);
        List<Integer> hourly = (values.get(GROUND_STOP)
                        ? Rates.fair(scenario, airport).map(List::of)
                        : Rates.hourly(scenario, airport, values.get(FROM), until))
                .map(rates -> values.get(RATE, rates))
                .orElseGet(() -> values.get(RATE));
        return exactly(values.with(RATE, hourly));
    }

    /** What is given, with the rest from the scenario's program or, if no start is given, from one that matches its weather. */
    public static Values filled(Values given, Scenario scenario) {
        String airport = given.has(AIRPORT) ? given.get(AIRPORT) : onlyAirport(given, scenario);
        Instant from = given.find(FROM);
        Optional<Program> own = scenario.programsAt(airport).stream()
                .filter(program -> program.groundStop() || !given.get(GROUND_STOP))
                .min(Comparator.comparing((Program program) -> !program.from().equals(from))
                        .thenComparing(Program::groundStop));
        Map<String, String> texts =
                new HashMap<>(Values.NONE.with(AIRPORT, airport).texts());
        if (own.isPresent()) {
            texts.putAll(of(own.get()).texts());
        } else if (from == null
                && !ProgramHours.ofLowCapacity(scenario, airport).isEmpty()) {
            // Its rates are those of the hours that are finally chosen.
            texts.putAll(
                    of(OfferedProgram.at(scenario, airport)).with(RATE, null).texts());
        }
        // A switch that is left out reads as off, and must not undo a ground stop that the scenario has.
        given.texts().forEach((name, text) -> {
            if (!text.isBlank() && (!name.equals(GROUND_STOP.name()) || given.get(GROUND_STOP))) {
                texts.put(name, text);
            }
        });
        return new Values(texts, given.inWindow());
    }

    private static String onlyAirport(Values given, Scenario scenario) {
        List<String> airports = (scenario.programs().isEmpty()
                        ? Stream.concat(
                                        scenario.weather().stream().map(WeatherSpell::airport),
                                        scenario.capacity().stream().map(CalledRates::airport))
                                .distinct()
                                .filter(airport -> !ProgramHours.ofLowCapacity(scenario, airport)
                                        .isEmpty())
                        : scenario.programs().stream().map(Program::airport))
                .distinct()
                .sorted()
                .toList();
        if (airports.size() > 1) {
            throw given.refuse(
                    AIRPORT,
                    "the scenario has " + (scenario.programs().isEmpty() ? "bad weather" : "programs")
                            + " at several airports",
                    "Choose one of " + String.join(", ", airports));
        }
        return airports.isEmpty() ? given.get(AIRPORT) : airports.get(0);
    }

    /** The program that the values give, with nothing taken from a scenario. It undoes {@link #of}. */
    public static Program exactly(Values values) {
        return new Program(
                values.get(AIRPORT),
                values.get(FROM),
                values.get(UNTIL),
                values.get(RATE),
                values.find(RATE_AFTER),
                values.get(SCOPE, Scope.EVERYWHERE),
                values.find(ISSUED),
                Set.copyOf(values.get(EXEMPT, List.of())),
                values.get(GROUND_STOP),
                Set.copyOf(values.get(CARRIERS, List.of())),
                values.get(EXEMPT_MINUTES, 0),
                values.get(CLOCK_HOURS));
    }

    private static Scope scope(String text) {
        try {
            return Scope.parse(text);
        } catch (BadInputException refusal) {
            InputProblem problem = refusal.findings().get(0);
            throw new UnreadableException(problem.problem(), problem.remedy());
        }
    }

    /** The values that give this program. */
    public static Values of(Program program) {
        return Values.NONE
                .with(AIRPORT, program.airport())
                .with(FROM, program.from())
                .with(UNTIL, program.until())
                .with(RATE, program.rates())
                .with(RATE_AFTER, program.rateAfter())
                .with(SCOPE, program.scope())
                .with(CARRIERS, program.carriers().stream().sorted().toList())
                .with(EXEMPT_MINUTES, program.exemptMinutes() == 0 ? null : program.exemptMinutes())
                .with(ISSUED, program.issued())
                .with(EXEMPT, program.exemptions().stream().sorted().toList())
                .with(CLOCK_HOURS, program.clockHours())
                .with(GROUND_STOP, program.groundStop());
    }
}
