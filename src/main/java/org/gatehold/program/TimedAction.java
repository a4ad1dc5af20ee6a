package org.gatehold.program;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramHistory;

/** What a specialist can do to a program at a chosen time. Each gives the step that its flags give on the command line. */
public enum TimedAction {
    ISSUE("Issue the program", ProgramInputs.ISSUED),
    REVISE("Revise the rates", ProgramInputs.REVISED_AT, RevisionInputs.REVISE_RATE, RevisionInputs.REVISE_FROM),
    EXTEND("Extend", ProgramInputs.REVISED_AT, ProgramInputs.EXTEND_UNTIL),
    GROUND_STOP("Ground stop", RevisionInputs.STOP_FROM, RevisionInputs.STOP_UNTIL),
    CANCEL_FLIGHTS("Cancel flights", ProgramInputs.REVISED_AT, ProgramInputs.CANCEL),
    CANCEL_PROGRAM("Cancel the program", ProgramInputs.CANCEL_AT);

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Input<Instant> time;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Input<?>> details;

    TimedAction(String label, Input<Instant> time, Input<?>... details) {
        this.label = label;
        this.time = time;
        this.details = List.of(details);
    }

    public String label() {
        return label;
    }

    /** What it asks for besides the time. Only the first is needed. */
    public List<Input<?>> details() {
        return details;
    }

    /**
     * The history with this action in its place in time. A revision takes effect at once, or at the program's start, unless
     * the details say when. Throws a {@link BadInputException} for a detail that is missing or does not fit.
     */
    public ProgramHistory takenAt(Instant at, Values given, ProgramHistory history) {
        List<ProgramAction> steps = new ArrayList<>(history.steps());
        if (this == ISSUE) {
            if (steps.stream().map(ProgramAction::time).anyMatch(step -> step != null && step.isBefore(at))) {
                throw given.refuse(
                        time, "a step would come before the issue", "Choose an earlier time, or remove that step");
            }
            return history.withFirst(history.first().withIssued(at));
        }
        Instant issued = history.first().issued();
        if (issued != null && at.isBefore(issued)) {
            throw new BadInputException(
                    "Time", "the program has not been issued by then", "Choose a later time, or issue it earlier");
        }
        Values values = new Values(Map.of(), given.inWindow()).with(time, at);
        for (Input<?> detail : details) {
            values = values.typed(detail, given.text(detail));
        }
        if (!details.isEmpty() && !values.has(details.get(0))) {
            throw values.refuse(details.get(0), "it is blank", "Fill it in");
        }
        int place = (int) steps.stream()
                .takeWhile(step -> !AdvisedProgram.timeOrEarliest(step).isAfter(at))
                .count();
        Program latest = history.withSteps(steps.subList(0, place)).latest();
        if (this == REVISE && !values.has(RevisionInputs.REVISE_FROM)) {
            values = values.with(
                    RevisionInputs.REVISE_FROM,
                    Collections.max(List.of(at, history.first().from())));
        }
        steps.addAll(place, RevisionInputs.steps(values, latest));
        return renumbered(history, steps, place, steps.size() - history.steps().size());
    }

    /** The history without the step that gives a state, where state 1 follows the first step. */
    public static ProgramHistory without(int state, ProgramHistory history) {
        List<ProgramAction> steps = new ArrayList<>(history.steps());
        steps.remove(state - 1);
        Map<Integer, ProgramHistory.Source> sources = new HashMap<>(history.sources());
        sources.remove(state);
        return renumbered(history.withSources(sources), steps, state, -1);
    }

    /** Keeps each advisory with its step, when the states after one have shifted. */
    private static ProgramHistory renumbered(ProgramHistory history, List<ProgramAction> steps, int after, int shift) {
        Map<Integer, ProgramHistory.Source> sources = new HashMap<>();
        history.sources().forEach((state, source) -> sources.put(state > after ? state + shift : state, source));
        return history.withSteps(steps).withSources(sources);
    }
}
