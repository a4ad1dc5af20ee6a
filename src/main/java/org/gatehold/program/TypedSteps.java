package org.gatehold.program;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.RationingRule;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.TimeOfDay;

/**
 * A history as the fields of a form show it.
 *
 * @param base the steps that came from advisories, or that the fields cannot say
 * @param values the steps that follow, with the rule and the traffic
 */
public record TypedSteps(ProgramHistory base, Values values) {
    private static final Duration EARLIEST_STEP = Duration.ofHours(6);

    /** Puts as many of the last steps in the fields as they can hold. */
    public static TypedSteps of(ProgramHistory history) {
        List<ProgramAction> steps = history.steps();
        ProgramHistory bare = history.withRule(RationingRule.SCHEDULE).withTraffic(AddedTraffic.NONE);
        Values settings = RevisionInputs.settings(history);
        for (int kept = history.sources().keySet().stream().reduce(0, Math::max); kept < steps.size(); kept++) {
            ProgramHistory base = bare.withSteps(steps.subList(0, kept));
            List<ProgramAction> rest = steps.subList(kept, steps.size());
            Values values = settings;
            for (ProgramAction step : rest) {
                values = with(values, step);
            }
            if (gives(values, base, rest)) {
                return new TypedSteps(base, values);
            }
        }
        return new TypedSteps(bare, settings);
    }

    private static boolean gives(Values values, ProgramHistory base, List<ProgramAction> steps) {
        try {
            return RevisionInputs.steps(values, base.latest()).equals(steps);
        } catch (BadInputException refusal) {
            return false;
        }
    }

    private static Values with(Values values, ProgramAction step) {
        if (step instanceof ProgramAction.Stop stop) {
            return values.with(RevisionInputs.STOP_FROM, stop.stop().from())
                    .with(RevisionInputs.STOP_UNTIL, stop.stop().until());
        } else if (step instanceof ProgramAction.End end) {
            return values.with(ProgramInputs.CANCEL_AT, end.time());
        }
        Values timed = values.with(ProgramInputs.REVISED_AT, step.time());
        if (step instanceof ProgramAction.Issue issue) {
            return timed.with(RevisionInputs.REVISE_FROM, issue.program().from())
                    .with(RevisionInputs.REVISE_RATE, issue.program().rates());
        } else if (step instanceof ProgramAction.Extension extension) {
            return timed.with(ProgramInputs.EXTEND_UNTIL, extension.until());
        }
        return step instanceof ProgramAction.Compress compress
                ? timed.with(
                        ProgramInputs.CANCEL,
                        compress.cancelled().stream().sorted().toList())
                : values;
    }

    /** With other fields, and a date for each time typed like 17:30. */
    public TypedSteps with(Values typed) {
        Values dated = typed;
        Instant earliest = base.first().from().minus(EARLIEST_STEP);
        for (Input<Instant> input : RevisionInputs.TIMES) {
            Optional<LocalTime> clock = TimeOfDay.read(dated.text(input).replaceFirst("[Zz]$", ""));
            if (clock.isPresent()) {
                Instant time = earliest.truncatedTo(ChronoUnit.DAYS)
                        .plusSeconds(clock.get().toSecondOfDay());
                dated = dated.with(input, time.isBefore(earliest) ? time.plus(Duration.ofDays(1)) : time);
            }
        }
        return new TypedSteps(base, dated);
    }

    /** Throws a {@link BadInputException} while a step is unfinished. */
    public AdvisedProgram advised(Scenario day) {
        return AdvisedProgram.after(day, base, List.of(), values);
    }
}
