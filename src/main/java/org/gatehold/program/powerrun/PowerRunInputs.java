package org.gatehold.program.powerrun;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.program.ProgramInputs;
import org.gatehold.program.method.ProgramRuns;
import org.gatehold.rationing.Rates;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Scope;

/** What a user sets for a power run over a program. */
public final class PowerRunInputs {
    static final int MOST_RUNS = 40;
    private static final List<Integer> USUAL_MILES = List.of(400, 700, 1000, 1400, 1800, 2400);
    private static final List<Integer> USUAL_NOTICE = List.of(0, 30, 60, 120, 180, 240, 360);

    public static final Input<ProgramRuns.Parameter> OVER = Input.of(
                    "over",
                    "Vary",
                    Type.choice(List.of(ProgramRuns.Parameter.values())),
                    "What differs from run to run.")
            .usually(ProgramRuns.Parameter.RATE);
    public static final Input<List<List<Integer>>> RATES = Input.of(
                    "rates",
                    "Rates to try (arrivals an hour)",
                    ProgramInputs.RATE.type().list("N,N"),
                    "Arrivals an hour, like 24,28,32.")
            .otherwise("around the program's");
    public static final Input<List<Scope>> SCOPES = Input.of(
                    "scopes",
                    "Scopes to try (miles or tiers)",
                    Type.<Scope>of(
                                    "SCOPE",
                                    text -> text.equalsIgnoreCase("all")
                                            ? Scope.EVERYWHERE
                                            : ProgramInputs.SCOPE
                                                    .type()
                                                    .parser()
                                                    .apply(text),
                                    scope -> scope.everywhere() ? "all" : scope.toString())
                            .list("S,S"),
                    "Distances, tiers or centres, like 600,1stTier,all.")
            .otherwise("400 to 2400 nm, and all");
    public static final Input<List<Integer>> NOTICES = Input.of(
                    "notices",
                    "Minutes of notice to try",
                    Type.whole("MINUTES", -1440, 1440).list("M,M"),
                    "How long before its start the program is issued.")
            .otherwise("0 to 360");
    public static final Input<List<Integer>> CAPACITY = Input.of(
                    "capacity",
                    "Real capacity (arrivals an hour)",
                    ProgramInputs.RATE.type(),
                    "What the airport really lands in each hour of the program, within its envelope. Flights beyond it hold in the air.")
            .otherwise("the scenario's");
    public static final Input<Instant> CANCEL_AT = Input.of(
                    "cancel-at", "If it is cancelled at", Type.TIME, "Ground delay served by then is unrecoverable.")
            .otherwise("half-way through");

    public static final List<Input<?>> ALL =
            Input.both(List.of(OVER, RATES, SCOPES, NOTICES, CAPACITY, CANCEL_AT), EndTimeInputs.ALL);

    private PowerRunInputs() {}

    /** The inputs that bear on a run over one parameter, besides {@link #OVER}. */
    public static List<Input<?>> inputsOf(ProgramRuns.Parameter over) {
        return switch (over) {
            case RATE -> List.of(RATES, CAPACITY, CANCEL_AT);
            case SCOPE -> List.of(SCOPES, CAPACITY, CANCEL_AT);
            case ISSUE -> List.of(NOTICES, CAPACITY, CANCEL_AT);
            case END -> EndTimeInputs.ALL;
        };
    }

    public static ProgramRuns runs(Values values, Scenario scenario, Program program) {
        ProgramRuns.Parameter over = values.get(OVER);
        List<Integer> capacity = values.get(CAPACITY, program.rates());
        if (capacity.stream().anyMatch(rate -> rate < 0 || rate > Program.HIGHEST_RATE)) {
            throw values.refuse(CAPACITY, "it is out of range", "Give rates from 0 to " + Program.HIGHEST_RATE);
        }
        List<Program> programs = variants(over, values, program).distinct().toList();
        if (programs.size() > MOST_RUNS) {
            throw values.refuse(
                    inputsOf(over).get(0), "it lists " + programs.size() + " runs", "List " + MOST_RUNS + " at most");
        }
        return new ProgramRuns(
                over,
                programs,
                values.has(CAPACITY)
                        ? program.withRates(
                                capacity,
                                capacity.get(capacity.size() - 1) == 0
                                        ? Integer.valueOf(capacityAfter(scenario, program))
                                        : program.rateAfter())
                        : null,
                values.get(
                        CANCEL_AT,
                        program.from()
                                .plus(Duration.ofMinutes(Duration.between(program.from(), program.until())
                                                .toMinutes()
                                        / 2))));
    }

    /** The most that the airport lands in an hour once the program has ended. */
    static int capacityAfter(Scenario scenario, Program program) {
        return Optional.ofNullable(program.rateAfter())
                .or(() -> Rates.fair(scenario, program.airport()))
                .orElse(Program.HIGHEST_RATE);
    }

    private static Stream<Program> variants(ProgramRuns.Parameter over, Values values, Program program) {
        return switch (over) {
            case END -> throw new IllegalArgumentException("End times are tried against outcomes, by EndTimeRuns");
            case RATE ->
                values.get(RATES, around(program.rates())).stream()
                        .map(rates -> program.withRates(rates, program.rateAfter()));
            case SCOPE ->
                values.get(SCOPES, usualScopes(program.scope())).stream().map(program::withScope);
            case ISSUE ->
                values.has(NOTICES)
                        ? issued(program, values.get(NOTICES))
                        : Stream.concat(issued(program, USUAL_NOTICE), Stream.of(program))
                                .sorted(Comparator.comparing(
                                        one -> Objects.requireNonNullElse(one.issued(), Instant.MIN),
                                        Comparator.<Instant>reverseOrder()));
        };
    }

    private static Stream<Program> issued(Program program, List<Integer> notices) {
        return notices.stream().map(minutes -> program.withIssued(program.from().minus(Duration.ofMinutes(minutes))));
    }

    /** Three steps of about a tenth each way. An hour with no arrivals stays so. */
    private static List<List<Integer>> around(List<Integer> rates) {
        int step = Math.max(1, Math.round(Collections.max(rates) / 10f));
        return IntStream.rangeClosed(-3, 3)
                .mapToObj(k -> rates.stream()
                        .map(rate -> rate == 0 ? 0 : Math.min(Program.HIGHEST_RATE, Math.max(1, rate + k * step)))
                        .toList())
                .toList();
    }

    private static List<Scope> usualScopes(Scope own) {
        return Stream.concat(USUAL_MILES.stream().map(Scope::within), Stream.of(own, Scope.EVERYWHERE))
                .sorted(Comparator.comparingInt(scope -> Objects.requireNonNullElse(scope.miles(), Integer.MAX_VALUE)))
                .toList();
    }
}
