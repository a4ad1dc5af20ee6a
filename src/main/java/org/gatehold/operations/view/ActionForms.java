package org.gatehold.operations.view;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import org.gatehold.charts.DisplayClock;
import org.gatehold.flying.Gates;
import org.gatehold.inputs.Values;
import org.gatehold.operations.desk.ConnectionAtRisk;
import org.gatehold.policies.desk.Decision;
import org.gatehold.program.ProgramInputs;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.rationing.SlotExchange;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scope;
import org.gatehold.workbench.controls.Controls;

/** The short form of each action. Every choice in it makes a decision, which is weighed at once. */
final class ActionForms {
    private static final List<Integer> HOLDS = List.of(5, 10, 15, 20, 25, 30, 45, 60, 90, 120, 180);

    /** Where a form is shown. */
    @FunctionalInterface
    interface Panel {
        /** Takes what draws the same form again. */
        void open(String title, String meaning, Runnable again, Node... rows);
    }

    private final DeskModel model;
    private final ObservableValue<Boolean> local;
    private final ActionChoices choices;
    private final Panel panel;

    ActionForms(DeskModel model, ObservableValue<Boolean> local, Panel panel) {
        this.model = model;
        this.local = local;
        this.panel = panel;
        choices = new ActionChoices(local);
    }

    /** A decision is for the minute on show, so the clock stops there. */
    void whenStill(Consumer<DeskFrame> form) {
        model.holdClock();
        model.frame.get().ifPresent(form);
    }

    /** Opens the form that holds a flight until its connecting passengers are aboard. */
    void waitFor(ConnectionAtRisk risk) {
        whenStill(frame ->
                hold(frame, frame.periods().timetable().find(risk.second().id()), risk.until()));
    }

    /** Opens the form that holds a flight. */
    void hold(int flight) {
        whenStill(frame -> hold(frame, flight, frame.letGo(flight) + ActionChoices.QUARTER_HOUR));
    }

    /** Opens the form that gives a flight another of its airline's slots, starting with the earliest. */
    void substitute(int flight) {
        whenStill(frame ->
                frame.partners(flight).stream().findFirst().ifPresent(other -> substitute(frame, flight, other)));
    }

    void offer(DeskFrame frame) {
        panel.open("A program at " + frame.airport(), "Finding the hours in which a queue would form…", () -> {});
        model.draft.offer(frame, program -> issue(frame, program));
    }

    private void issue(DeskFrame frame, Program program) {
        TextField rates = new TextField(program.ratesText());
        rates.setId("desk-rate");
        rates.textProperty().addListener((property, before, text) -> rates(program, text)
                .ifPresent(typed -> model.weigh(Decision.issue(frame.time(), typed))));
        Consumer<UnaryOperator<Program>> change =
                edit -> issue(frame, edit.apply(rates(program, rates.getText()).orElse(program)));
        panel.open(
                (frame.program().isPresent() ? "Revise the program at " : "A program at ") + frame.airport(),
                "Flights due in these hours wait on the ground for a slot, in place of holding in the air."
                        + notice(frame)
                        + (program.rateAfter() == null
                                ? ""
                                : " Afterwards the queue clears at " + program.rateAfter() + " an hour."),
                () -> change.accept(same -> same),
                Controls.row(
                        "From",
                        "The first arrival that it covers.",
                        choices.times(
                                "desk-from",
                                frame,
                                frame.time(),
                                program.from(),
                                from -> change.accept(old -> old.between(
                                        from, old.until().isAfter(from) ? old.until() : from.plusSeconds(3600))))),
                Controls.row(
                        "Until",
                        "The last arrival that it covers.",
                        choices.times(
                                "desk-until",
                                frame,
                                program.from().plusSeconds(60),
                                program.until(),
                                until -> change.accept(old -> old.until(until)))),
                Controls.stacked("Arrivals an hour", "One rate, or one for each hour, like 26/26/30.", rates),
                ActionChoices.scopes(frame, program.scope(), scope -> change.accept(old -> old.withScope(scope))));
        model.weigh(Decision.issue(frame.time(), program));
    }

    private static String notice(DeskFrame frame) {
        int minutes = frame.periods().settings().noticeMinutes();
        return minutes == 0 ? "" : " No EDCT changes for a flight that leaves within " + minutes + " minutes.";
    }

    /** Empty, with the reason on show, if the text cannot be read. */
    private Optional<Program> rates(Program program, String text) {
        try {
            return Optional.of(program.withRates(
                    new Values(Map.of(ProgramInputs.RATE.name(), text), true).get(ProgramInputs.RATE, program.rates()),
                    program.rateAfter()));
        } catch (BadInputException unreadable) {
            model.draft.drop();
            model.draft.refusal.set(unreadable.words());
            return Optional.empty();
        }
    }

    void extend(DeskFrame frame) {
        frame.program().ifPresent(program -> {
            Instant end = program.until().isAfter(frame.time()) ? program.until() : frame.time();
            extend(frame, end, end.plusSeconds(3600));
        });
    }

    private void extend(DeskFrame frame, Instant end, Instant until) {
        panel.open(
                "Extend the program",
                "It goes on at its last rate, and takes in the flights due until then." + notice(frame),
                () -> extend(frame, end, until),
                Controls.row(
                        "Until",
                        "The last arrival that it covers.",
                        choices.times(
                                "desk-until", frame, end.plusSeconds(60), until, later -> extend(frame, end, later))));
        model.weigh(Decision.extend(frame.time(), frame.airport(), until));
    }

    void compress(DeskFrame frame) {
        panel.open(
                "Compress the slots",
                "Later flights move up into the slots of cancelled and late flights, those of the slot's own airline first. A late flight's EDCT moves back to match."
                        + notice(frame),
                () -> {});
        model.weigh(Decision.compress(frame.time(), frame.airport()));
    }

    static Stream<Integer> substitutable(DeskFrame frame) {
        return frame.atGates().stream().filter(f -> !frame.partners(f).isEmpty());
    }

    private void substitute(DeskFrame frame, int flight, SlotAssignment other) {
        DisplayClock clock = frame.clock(local.getValue());
        SlotExchange slots = frame.slots().orElseThrow();
        String id = frame.periods().flight(flight).id();
        panel.open(
                "An airline's substitution",
                "Two of its flights take each other's slots, and no other flight's changes. " + id
                        + " now has the one at "
                        + clock.time(slots.slotOf(id).orElseThrow().slotTime()) + ".",
                () -> substitute(frame, flight, other),
                choices.flights(frame, substitutable(frame).toList(), flight, this::substitute),
                Controls.stacked(
                        "Takes the slot of",
                        "Those of its airline, where both flights can be given notice and meet the other's time.",
                        ActionChoices.choice(
                                "desk-partner",
                                frame.partners(flight),
                                other,
                                one -> one.flight().id() + " at " + clock.time(one.slotTime())
                                        + (slots.cancelled(one) ? ", cancelled" : ""),
                                one -> substitute(frame, flight, one))));
        model.weigh(Decision.substitute(
                frame.time(), frame.airport(), id, other.flight().id()));
    }

    void cancel(DeskFrame frame) {
        panel.open(
                "Let the flights go",
                "This ends the program and any ground stop at " + frame.airport() + "."
                        + (frame.program().isPresent() ? notice(frame) : ""),
                () -> {});
        model.weigh(Decision.cancel(frame.time(), frame.airport()));
    }

    void groundStop(DeskFrame frame, Instant until, Scope scope) {
        panel.open(
                "A ground stop",
                "From now until it ends, no flight in its scope takes off for " + frame.airport() + ".",
                () -> groundStop(frame, until, scope),
                Controls.row(
                        "Until",
                        "When flights may take off again.",
                        choices.times(
                                "desk-until",
                                frame,
                                frame.time().plusSeconds(60),
                                until,
                                later -> groundStop(frame, later, scope))),
                ActionChoices.scopes(frame, scope, other -> groundStop(frame, until, other)));
        model.weigh(Decision.groundStop(frame.time(), frame.airport(), until, scope));
    }

    private void hold(DeskFrame frame, int flight, int until) {
        int leaves = frame.letGo(flight);
        DisplayClock clock = frame.clock(local.getValue());
        panel.open(
                "Hold one flight",
                "It waits at its gate, for late passengers perhaps. Without notice, it waits "
                        + Gates.SHORT_NOTICE_LIMIT_MINUTES + " minutes at most.",
                () -> hold(frame, flight, until),
                choices.flights(
                        frame,
                        frame.atGates(),
                        flight,
                        other -> hold(frame, other, frame.letGo(other) + ActionChoices.QUARTER_HOUR)),
                Controls.stacked(
                        "Until",
                        "It may not leave before this.",
                        ActionChoices.choice(
                                "desk-until",
                                HOLDS.stream().map(wait -> leaves + wait).toList(),
                                until,
                                minute -> clock.time(minute) + " (+" + (minute - leaves) + " min)",
                                minute -> hold(frame, flight, minute))));
        model.weigh(new Decision.Hold(
                frame.time(),
                frame.periods().flight(flight).id(),
                frame.minutes().startOf(until)));
    }

    void release(DeskFrame frame, int flight) {
        panel.open(
                "Release one flight",
                "Its holds are lifted. An EDCT stands until the notice has passed.",
                () -> release(frame, flight),
                choices.flights(frame, frame.held(), flight, other -> release(frame, other)));
        model.weigh(new Decision.Release(
                frame.time(), frame.periods().flight(flight).id()));
    }

    void advice(DeskFrame frame, boolean allDay) {
        Instant until = frame.time().plusSeconds(60L * model.epochMinutes());
        panel.open(
                "The planner's advice",
                "It holds flights with their passengers in mind. Its orders, and why, are listed under the chart.",
                () -> advice(frame, allDay),
                Controls.stacked(
                        "Follow it",
                        "Its orders stand afterwards, until you change them.",
                        ActionChoices.choice(
                                "desk-span",
                                List.of(false, true),
                                allDay,
                                all -> all
                                        ? "For the rest of the day"
                                        : "Until "
                                                + frame.clock(local.getValue()).time(until),
                                all -> advice(frame, all))));
        model.weigh(new Decision.Advice(frame.time(), allDay ? null : until));
    }
}
