package org.gatehold.program;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.program.advisory.Advisory;
import org.gatehold.program.method.Issuance;
import org.gatehold.program.method.Rates;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Scope;
import org.gatehold.scenario.UnreadableException;

/** What a user sets for a program, and for its revisions. */
public final class ProgramInputs {
    public static final Input<String> AIRPORT = Input.of("airport", "Airport", Type.CODE, "Where the program is.");
    public static final Input<Instant> FROM =
            Input.of("from", "Start", Type.TIME, "Its start, like 2008-04-17T16:00Z.");
    public static final Input<List<Integer>> RATE = Input.of(
                    "rate",
                    "Rates",
                    Type.<List<Integer>>of("N[/N...]", Advisory::rates, rates -> rates.stream()
                            .map(String::valueOf)
                            .collect(Collectors.joining("/"))),
                    "Arrivals in each hour; the last serves the rest.")
            .otherwise("half the IMC envelope");
    public static final Input<Integer> RATE_AFTER = Input.of(
            "rate-after",
            "Rate after",
            Type.whole("N", 0, 999_999),
            "The rate after the end, at which later flights join the queue until it clears.");
    public static final Input<Scope> SCOPE = Input.of(
            "scope",
            "Scope",
            Type.of("SCOPE", ProgramInputs::scope, String::valueOf),
            "Flights from outside it are exempt. Nautical miles like 1000, centres like \"ZOA ZLA\", or a tier like 1stTier or 12West.");
    public static final Input<List<String>> CARRIERS =
            Input.of("carriers", "Only carriers", Type.CODE.list("A,B"), "Holds only these carriers' flights.");
    public static final Input<Integer> EXEMPT_MINUTES = Input.of(
            "exempt-minutes",
            "Time plus (min)",
            Type.whole("MINUTES", 0, Program.MOST_EXEMPT_MINUTES),
            "Flights due to leave within this long of the issue are exempt too.");
    public static final Input<Instant> ISSUED =
            Input.of("issued", "Issued", Type.TIME, "Flights that have left by then are exempt.");
    public static final Input<List<String>> EXEMPT =
            Input.of("exempt", "Exempt", Type.text("A").list("A,B"), "Exempt flights, origins or carriers.");
    public static final List<Input<?>> SET_UP =
            List.of(AIRPORT, FROM, RATE, RATE_AFTER, SCOPE, ISSUED, EXEMPT, CARRIERS, EXEMPT_MINUTES);

    public static final Input<Instant> UNTIL = Input.of("until", "End", Type.TIME, "The program's end.");
    public static final Input<Boolean> GROUND_STOP = Input.toggle(
            "ground-stop",
            "Ground stop",
            "Holds flights due to leave between start and end until the end, then lands them at the rate.");
    public static final Input<Instant> EXTEND_UNTIL =
            Input.of("extend-until", "Extend until", Type.TIME, "Then extends the program.");
    public static final Input<List<String>> CANCEL = Input.of(
            "cancel",
            "Cancel",
            Type.text("A").list("A,B"),
            "Then cancels these flights, and fills their slots by compression.");
    public static final Input<Instant> REVISED_AT = Input.of(
                    "revised-at", "Revised at", Type.TIME, "When the revision, extension and compression are made.")
            .otherwise("the time of issue");
    public static final Input<Instant> CANCEL_AT =
            Input.of("cancel-at", "End early at", Type.TIME, "Then ends the program early.");
    public static final List<Input<?>> COURSE =
            List.of(UNTIL, GROUND_STOP, EXTEND_UNTIL, CANCEL, REVISED_AT, CANCEL_AT);

    private ProgramInputs() {}

    public static Program program(Values values, Scenario scenario, Instant until) {
        String airport = values.get(AIRPORT);
        boolean groundStop = values.get(GROUND_STOP);
        List<Integer> hourly = (groundStop ? Rates.high(scenario, airport) : Rates.low(scenario, airport))
                .map(rate -> values.get(RATE, List.of(rate)))
                .orElseGet(() -> values.get(RATE));
        return new Program(
                airport,
                values.get(FROM),
                until,
                hourly,
                values.find(RATE_AFTER),
                values.get(SCOPE, Scope.EVERYWHERE),
                values.find(ISSUED),
                Set.copyOf(values.get(EXEMPT, List.of())),
                groundStop,
                Set.copyOf(values.get(CARRIERS, List.of())),
                values.get(EXEMPT_MINUTES, 0));
    }

    private static Scope scope(String text) {
        try {
            return Scope.parse(text);
        } catch (BadInputException refusal) {
            InputProblem problem = refusal.findings().get(0);
            throw new UnreadableException(problem.problem(), problem.remedy());
        }
    }

    public static Issuance issuance(Values values, Program program) {
        return new Issuance(
                program,
                values.find(EXTEND_UNTIL),
                values.find(REVISED_AT),
                Set.copyOf(values.get(CANCEL, List.of())),
                values.find(CANCEL_AT));
    }

    /** The values that give this program and its revisions. */
    public static Values of(Issuance issuance) {
        Program program = issuance.program();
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
                .with(GROUND_STOP, program.groundStop())
                .with(EXTEND_UNTIL, issuance.extendUntil())
                .with(REVISED_AT, issuance.revisedAt())
                .with(CANCEL, issuance.cancelled().stream().sorted().toList())
                .with(CANCEL_AT, issuance.cancelAt());
    }
}
