package org.gatehold.operations.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.gatehold.charts.Words;
import org.gatehold.flying.FlownFigure;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.SlotExchange;
import org.gatehold.workbench.controls.Controls;

/** What the decision in hand is expected to change, or why that cannot be said. */
final class EffectView extends GridPane {
    private static final List<FlownFigure> EFFECTS = List.of(
            FlownFigure.PASSENGER_DELAY, FlownFigure.MISSED_CONNECTIONS, FlownFigure.CIRCLING, FlownFigure.GROUND);

    private final DeskModel model;

    EffectView(DeskModel model) {
        super(8, 3);
        this.model = model;
        model.draft.weighed.subscribe(draft -> show());
        model.draft.refusal.subscribe(reason -> show());
    }

    private void show() {
        Optional<DeskDraft.Weighed> draft = model.draft.weighed.get();
        getChildren().clear();
        if (draft.isEmpty() || model.frame.get().isEmpty()) {
            add(
                    model.draft.refusal.get().isEmpty()
                            ? Controls.wrapped("Working out its effect…", "muted")
                            : Controls.wrapped(model.draft.refusal.get(), "refusal"),
                    0,
                    0);
            return;
        }
        Label heading = Controls.label("Expected by the day's end", "section");
        heading.setId("desk-effect");
        add(heading, 0, 0, 2, 1);
        for (FlownFigure figure : EFFECTS) {
            double change = figure.of(draft.get().frame().moment().expected().figures())
                    - figure.of(model.frame.get().get().moment().expected().figures());
            Label amount = Controls.label(
                    change == 0 ? "no change" : (change > 0 ? "+" : "") + Words.number(change),
                    change == 0 ? "muted" : "stat-change");
            amount.setId("desk-effect-" + figure.column());
            amount.pseudoClassStateChanged(PseudoClass.getPseudoClass("better"), change < 0);
            GridPane.setHalignment(amount, HPos.RIGHT);
            GridPane.setHgrow(amount, Priority.ALWAYS);
            addRow(1 + EFFECTS.indexOf(figure), Controls.label(figure.label(), "sentence"), amount);
        }
        Optional<SlotAllocation> before =
                model.frame.get().flatMap(DeskFrame::slots).map(SlotExchange::slots);
        Optional<SlotAllocation> after = draft.get().frame().slots().map(SlotExchange::slots);
        if (before.isPresent() || after.isPresent()) {
            add(Controls.label("Controlled flights yet to land", "section"), 0, getRowCount(), 2, 1);
            addDelay("average", "Average delay (min)", before, after, SlotAllocation::averageDelayMinutes);
            addDelay("maximum", "Maximum delay (min)", before, after, slots -> (double) slots.maximumDelayMinutes());
        }
    }

    private void addDelay(
            String id,
            String name,
            Optional<SlotAllocation> before,
            Optional<SlotAllocation> after,
            ToDoubleFunction<SlotAllocation> delay) {
        Function<SlotAllocation, String> words = slots -> Words.number(delay.applyAsDouble(slots));
        String then = after.map(words).orElse("none");
        Label amount = Controls.label(
                before.map(words)
                                .filter(now -> !now.equals(then))
                                .map(now -> now + " to ")
                                .orElse("")
                        + then,
                "sentence");
        amount.setId("desk-effect-" + id);
        GridPane.setHalignment(amount, HPos.RIGHT);
        addRow(getRowCount(), Controls.label(name, "sentence"), amount);
    }
}
