package org.gatehold.program.powerrun;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gatehold.files.TimeReader;
import org.gatehold.inputs.ClearingInputs;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.program.method.Clearings;
import org.gatehold.program.method.EndTimeRuns;
import org.gatehold.program.method.EndTimeTable;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;

/** What a user sets for a power run over the end time. */
public final class EndTimeInputs {
    private static final Duration HALF_HOUR = Duration.ofMinutes(30);
    private static final int MOST_USUAL_STEPS = 8;

    public static final Input<List<Instant>> ENDS = Input.of(
                    "ends",
                    "End times to try",
                    Type.TIME.list("TIME,TIME"),
                    "Like 2025-06-12T17:00Z,2025-06-12T18:00Z.")
            .otherwise("around the clearing times");
    public static final Input<EndTimeRuns.WhenWrong> WHEN_WRONG = Input.of(
                    "when-wrong",
                    "If the end proves wrong",
                    Type.choice(List.of(EndTimeRuns.WhenWrong.values())),
                    "A revision extends a program that runs out in bad weather, and raises its rate when the airport clears.")
            .usually(EndTimeRuns.WhenWrong.REVISE);
    public static final Input<EndTimeTable.Measure> SHOW = Input.of(
                    "show",
                    "Show",
                    Type.choice(List.of(EndTimeTable.Measure.values())),
                    "The figure in the chart and the table of end times. The files have them all.")
            .usually(EndTimeTable.Measure.PASSENGERS);

    public static final List<Input<?>> ALL = List.of(SHOW, ClearingInputs.CLEARS, ENDS, WHEN_WRONG);

    private EndTimeInputs() {}

    /** Typed clearing times come first, then the scenario's forecast, then times around the end of its weather. */
    public static EndTimeRuns runs(Values values, Scenario scenario, Program program) {
        Clearings clearings = new Clearings(scenario, program);
        List<Clearings.Outcome> outcomes;
        if (!values.has(ClearingInputs.CLEARS) && clearings.areForecast()) {
            outcomes = clearings.forecast();
        } else {
            String typed = Optional.ofNullable(values.find(ClearingInputs.CLEARS))
                    .or(clearings::suggestion)
                    .orElseThrow(() -> values.refuse(
                            ClearingInputs.CLEARS,
                            program.airport() + " has no forecast, and no bad weather that ends within the day",
                            "Give the times at which it may clear with their chances, like 10:00=30,11:00=70"));
            outcomes = clearings.typed(weather -> ClearingInputs.forecast(weather, typed));
        }
        List<Instant> ends = values.get(ENDS, around(outcomes, program)).stream()
                .distinct()
                .sorted()
                .toList();
        if (ends.size() > PowerRunInputs.MOST_RUNS) {
            throw values.refuse(
                    ENDS, "it lists " + ends.size() + " times", "List " + PowerRunInputs.MOST_RUNS + " at most");
        }
        for (Instant end : ends) {
            long minutes = Duration.between(program.from(), end).toMinutes();
            if (minutes <= 0 || minutes >= Duration.ofDays(Limits.HORIZON_DAYS).toMinutes()) {
                throw values.refuse(
                        ENDS,
                        TimeReader.write(end) + (minutes <= 0 ? " is not after" : " is days after")
                                + " the program's start, " + TimeReader.write(program.from()),
                        "Check its date and time");
            }
        }
        return new EndTimeRuns(
                ends.stream().map(clearings.forTheSpell()::until).toList(),
                outcomes,
                !values.has(ClearingInputs.CLEARS) && !clearings.areForecast(),
                values.get(WHEN_WRONG),
                PowerRunInputs.capacityAfter(scenario, clearings.forTheSpell()));
    }

    /** The clearing times, the program's own end, and even steps from before the first of those times to after the last. */
    private static List<Instant> around(List<Clearings.Outcome> outcomes, Program program) {
        Instant first = outcomes.get(0).time();
        Instant last = outcomes.get(outcomes.size() - 1).time();
        Duration step =
                HALF_HOUR.multipliedBy(1 + Duration.between(first, last).dividedBy(HALF_HOUR) / MOST_USUAL_STEPS);
        return Stream.of(
                        Stream.iterate(first.minus(step), end -> !end.isAfter(last.plus(step)), end -> end.plus(step)),
                        outcomes.stream().map(Clearings.Outcome::time),
                        Stream.of(program.until()))
                .flatMap(ends -> ends)
                .filter(program.from()::isBefore)
                .toList();
    }
}
