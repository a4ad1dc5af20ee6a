package org.gatehold.program.view;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.program.AdvisedProgram;
import org.gatehold.program.ProgramInputs;
import org.gatehold.program.RevisionInputs;
import org.gatehold.program.advisory.Advisory;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.TimeOfDay;
import org.jspecify.annotations.Nullable;

/**
 * How a project keeps a program's history. The scenario holds the program in force, so the program as first issued is kept
 * here as an advisory, followed by any that were pasted.
 */
final class SavedRevisions {
    static final Values EMPTY = new Values(Map.of(), true);

    private static final Input<String> ADVISORIES = Input.of(
            "advisories", "Advisories", Type.text("TEXT"), "The program as first issued, and what was pasted.");
    private static final Input<String> IN_FORCE = Input.of(
            "in-force",
            "In force",
            Type.text("TEXT"),
            "The program that the revisions led to, by which a later change is noticed.");
    private static final List<Input<?>> STEPS = List.of(
            RevisionInputs.REVISE_FROM,
            RevisionInputs.REVISE_RATE,
            RevisionInputs.STOP_FROM,
            RevisionInputs.STOP_UNTIL,
            ProgramInputs.EXTEND_UNTIL,
            ProgramInputs.CANCEL_AT);
    private static final Duration EARLIEST_STEP = Duration.ofHours(6);

    private SavedRevisions() {}

    static String feature(Program program) {
        return "course-" + program.airport();
    }

    static boolean hasAdvisories(Values values) {
        return values.has(ADVISORIES);
    }

    /** Without the steps, if the program is no longer the one that they led to. */
    static Values applying(Values stored, Program program) {
        return !hasAdvisories(stored)
                        || stored.text(IN_FORCE).equals(Advisory.write(program).strip())
                ? stored
                : withoutSteps(stored);
    }

    static Values withoutSteps(Values values) {
        Values rest = values.typed(ADVISORIES, "").typed(IN_FORCE, "").typed(ProgramInputs.REVISED_AT, "");
        for (Input<?> step : STEPS) {
            rest = rest.typed(step, "");
        }
        return rest;
    }

    /** With a date for each time typed like 17:30, and the program as first issued once a step needs it. */
    static Values completed(Values typed, Program program) {
        Values values = typed;
        Instant earliest = program.from().minus(EARLIEST_STEP);
        for (Input<Instant> input : List.of(
                RevisionInputs.REVISE_FROM,
                RevisionInputs.STOP_FROM,
                RevisionInputs.STOP_UNTIL,
                ProgramInputs.EXTEND_UNTIL,
                ProgramInputs.REVISED_AT,
                ProgramInputs.CANCEL_AT)) {
            Optional<LocalTime> clock = TimeOfDay.read(values.text(input).replaceFirst("[Zz]$", ""));
            if (clock.isPresent()) {
                Instant time = earliest.truncatedTo(ChronoUnit.DAYS)
                        .plusSeconds(clock.get().toSecondOfDay());
                values = values.with(input, time.isBefore(earliest) ? time.plus(Duration.ofDays(1)) : time);
            }
        }
        return hasAdvisories(values) || STEPS.stream().noneMatch(values::has)
                ? values
                : values.typed(ADVISORIES, Advisory.write(program));
    }

    /** With more advisories for a program, or with no program a new life. */
    static Values withAdvisories(Values values, @Nullable Program program, String text) {
        return program == null
                ? withoutSteps(values).typed(ProgramInputs.CANCEL, "").typed(ADVISORIES, text)
                : values.typed(
                        ADVISORIES,
                        (hasAdvisories(values) ? values.text(ADVISORIES) : Advisory.write(program)) + "\n" + text);
    }

    static Values tiedTo(Values values, Program inForce) {
        return hasAdvisories(values) ? values.typed(IN_FORCE, Advisory.write(inForce)) : values;
    }

    /** Nothing is kept of a life that is no more than the program in the scenario. */
    static Values kept(Values values, AdvisedProgram advised) {
        boolean plain = STEPS.stream().noneMatch(values::has)
                && advised.sources().size() == 1
                && advised.sources().values().stream().allMatch(Advisory::exercise)
                && advised.notes().isEmpty();
        return plain
                ? values.typed(ADVISORIES, "").typed(IN_FORCE, "")
                : tiedTo(values, advised.history().inForce());
    }

    static AdvisedProgram advised(Values values, Program setUp, Scenario day) {
        return AdvisedProgram.of(
                day,
                hasAdvisories(values) ? Advisory.readAll(values.text(ADVISORIES), day) : List.of(),
                () -> setUp,
                values);
    }

    /** The program as first issued, even while a step is unfinished. */
    static Program first(Values values, Program setUp, Scenario day) {
        return advised(EMPTY.typed(ADVISORIES, values.text(ADVISORIES)), setUp, day)
                .history()
                .first();
    }
}
