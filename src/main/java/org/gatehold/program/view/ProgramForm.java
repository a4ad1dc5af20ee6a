package org.gatehold.program.view;

import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.gatehold.charts.Words;
import org.gatehold.program.ProgramInputs;
import org.gatehold.scenario.Program;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.LeverSlider;
import org.kordamp.ikonli.feather.Feather;

/** The set-up panel of a program. Any change goes into the scenario. */
final class ProgramForm extends VBox {
    private static final int NOTCH = 15;

    private record Choice(int place, String name) {}

    private final ProgramModel model;
    private final Label status = Controls.wrapped("", "muted");
    private final DropDown<Choice> chosen;
    private final Node chosenRow;
    private final Button add;
    private final Button remove;

    private final DropDown<String> airport;
    private final LeverSlider start;
    private final LeverSlider end;

    ProgramForm(ProgramModel model) {
        this.model = model;

        getStyleClass().add("levers");
        airport = new DropDown<>("program-airport", code -> code, model::moveTo);
        chosen = new DropDown<>("program-chosen", choice -> choice.name, choice -> model.choose(choice.place));
        chosenRow = Controls.row("Program", "The scenario's programs. To add one, choose its airport.", chosen);
        add = Controls.button("program-add", "Add to the scenario", Feather.PLUS, model::adopt);
        remove = Controls.button("program-remove", "Remove", Feather.TRASH_2, model::remove);
        Label problem = Controls.wrapped("", Styles.DANGER);
        problem.setId("program-problem");
        problem.textProperty().bind(model.problem);
        problem.visibleProperty().bind(model.problem.isNotEmpty());
        status.setId("program-status");
        Stream.of(chosenRow, add, remove, problem)
                .forEach(node -> node.managedProperty().bind(node.visibleProperty()));
        start = new LeverSlider(
                "program-start",
                ProgramInputs.FROM.label(),
                "Flights due to land from then on are in the program.",
                notch -> model.start.set(notch * NOTCH));
        end = new LeverSlider(
                "program-end",
                ProgramInputs.UNTIL.label(),
                "End too early and aircraft hold in the air; too late and slots go unused.",
                notch -> model.length.set(notch * NOTCH));

        CheckBox groundStop = new CheckBox(ProgramInputs.GROUND_STOP.label());
        groundStop.setTooltip(Controls.tip(ProgramInputs.GROUND_STOP.help()));
        groundStop.selectedProperty().bindBidirectional(model.groundStop);
        getChildren()
                .addAll(
                        Controls.wrapped("Program", "scenario-name"),
                        status,
                        add,
                        remove,
                        chosenRow,
                        Controls.row(
                                ProgramInputs.AIRPORT.label(),
                                "Those with a program or bad weather come first. Choose another to add a program there.",
                                airport),
                        start,
                        end,
                        field(
                                "rates",
                                ProgramInputs.RATE.label(),
                                "30 or 26/26/30",
                                ProgramInputs.RATE.help(),
                                model.rates),
                        field(
                                "after",
                                ProgramInputs.RATE_AFTER.label(),
                                "As the last",
                                ProgramInputs.RATE_AFTER.help(),
                                model.rateAfter),
                        field(
                                "scope",
                                ProgramInputs.SCOPE.label(),
                                "1000, ZOA or 1stTier",
                                ProgramInputs.SCOPE.help(),
                                model.scope),
                        field("carriers", "Carriers", "All", ProgramInputs.CARRIERS.help(), model.carriers),
                        field(
                                "notice",
                                "Notice",
                                "Ample (min)",
                                "How many minutes before its start the program is issued. Flights that have left by then are exempt.",
                                model.notice),
                        field(
                                "time-plus",
                                "Time plus",
                                "By status (min)",
                                ProgramInputs.EXEMPT_MINUTES.help(),
                                model.exemptMinutes),
                        field(
                                "exempt",
                                ProgramInputs.EXEMPT.label(),
                                "Flights, origins…",
                                ProgramInputs.EXEMPT.help(),
                                model.exemptions),
                        groundStop,
                        problem);
        model.changes.addListener((property, before, now) -> show());
    }

    private Node field(String id, String name, String prompt, String meaning, StringProperty answer) {
        TextField field = new TextField();
        field.setId("program-" + id);
        field.setPromptText(prompt);
        field.textProperty().bindBidirectional(answer);
        return Controls.row(name, meaning, field);
    }

    private void show() {
        airport.show(model.airports(), model.airport());
        boolean kept = model.place().isPresent();
        status.setText(
                kept
                        ? "It is in the scenario, so Plan, Forecast and the reports use it too."
                        : "Suggested, and not yet in Plan. Any change adds it.");
        add.setVisible(!kept);
        remove.setVisible(kept);
        chosenRow.setVisible(model.programs().size() > (kept ? 1 : 0));
        int length = model.length.get();

        model.clock().ifPresent(clock -> {
            List<Choice> choices = IntStream.range(0, model.programs().size())
                    .mapToObj(place -> {
                        Program program = model.programs().get(place);
                        return new Choice(
                                place,
                                program.airport()
                                        + (program.groundStop() ? " stop " : " ")
                                        + clock.time(program.from()));
                    })
                    .toList();
            chosen.show(
                    choices,
                    kept ? choices.get(model.place().orElseThrow()) : new Choice(-1, choices.size() + " elsewhere"));
            start.show(
                    Math.min(0, model.start.get() / NOTCH),
                    Math.max(28 * 60, model.start.get() + 240) / NOTCH,
                    model.start.get() / NOTCH,
                    clock.dayAndTime(clock.grid().start().plus(Duration.ofMinutes(model.start.get()))));
            end.show(
                    1,
                    Math.max(14 * 60, length) / NOTCH,
                    length / NOTCH,
                    clock.time(clock.grid().start().plus(Duration.ofMinutes((long) model.start.get() + length))) + ", "
                            + Words.minutes(length));
        });
    }
}
