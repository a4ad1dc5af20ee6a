package org.gatehold.program.view;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.gatehold.program.ProgramInputs;
import org.gatehold.scenario.Exemptions;
import org.gatehold.scenario.Program;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.SearchChoice;
import org.gatehold.workbench.controls.SmallTable;
import org.gatehold.workbench.study.Form;
import org.kordamp.ikonli.feather.Feather;

/** The set-up panel of a program. Any change goes into the scenario. */
final class ProgramForm extends VBox {

    private record Choice(int place, String name) {}

    private final ProgramModel model;
    private final Label status = Controls.wrapped("", "muted");
    private final DropDown<Choice> chosen;
    private final Node chosenRow;
    private final Button add;
    private final Button remove;

    private final SearchChoice airport;
    private final ProgramHoursView hours;
    private final Form fields;
    private final TextField scope;

    ProgramForm(ProgramModel model, ViewContext context) {
        this.model = model;

        getStyleClass().add("levers");
        airport = new SearchChoice("program-airport", "", model::moveTo);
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
        hours = new ProgramHoursView(model);
        fields = new Form("program", context.workspace(), context.services(), model::answers, model::answer);

        fields.setStyle("-fx-padding: 0");
        fields.table(ProgramInputs.RATE, SmallTable.Shape.HOURLY_RATES);
        fields.text(ProgramInputs.RATE_AFTER.otherwise("the last rate goes on"));
        scope = fields.text(ProgramInputs.SCOPE);
        fields.addRest(List.of(
                ProgramInputs.GROUND_STOP,
                ProgramInputs.CARRIERS.otherwise("all carriers").folded(),
                ProgramModel.NOTICE.folded(),
                ProgramInputs.EXEMPT_MINUTES
                        .otherwise("only those that have left")
                        .folded(),
                ProgramInputs.EXEMPT.otherwise("none").folded()));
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
                        hours,
                        problem,
                        fields);
        model.changes.addListener((property, before, now) -> show());
    }

    private void show() {
        fields.show();
        airport.show(model.airports(), model.airport());
        model.scenario.get().ifPresent(day -> scope.setPromptText(Exemptions.usualScope(day, model.airport())));
        boolean kept = model.place().isPresent();
        status.setText(
                kept
                        ? "It is in the scenario, so Plan, Forecast and the reports use it too."
                        : "Suggested, and not yet in Plan. Any change adds it.");
        add.setVisible(!kept);
        remove.setVisible(kept);
        chosenRow.setVisible(model.programs().size() > (kept ? 1 : 0));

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
            hours.show(clock);
        });
    }
}
