package org.gatehold.planner.view;

import java.util.Objects;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.planner.charts.AirlineCharts;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Tables;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.Workspace;
import org.jspecify.annotations.Nullable;

/** Each carrier under both runs. Choosing a row selects the flight that the carrier had held longest. */
final class AirlinesView extends BorderPane {
    private final TableView<AirlineCharts.Row> table =
            Tables.table("airlines", "Carriers are compared once the whole day has been flown.");
    private final StringProperty ownName = new SimpleStringProperty("");
    private final StringProperty besideName = new SimpleStringProperty("");
    private final LatestTaskRunner listing;
    private final Workspace workspace;
    private @Nullable RunPair listed;

    AirlinesView(ViewContext context) {
        listing = new LatestTaskRunner(context.workspace().tasks());
        workspace = context.workspace();
        table.getColumns().add(Tables.column("Carrier", 100, row -> row.own().name(), name -> name));
        table.getColumns().add(Tables.column("Airline", 60, row -> row.own().airline(), name -> name));
        table.getColumns()
                .add(Tables.figures(Tables.<AirlineCharts.Row, Integer>column(
                        "Flights", 60, row -> row.own().flights(), Words::cell)));
        for (AirlineCharts figure : AirlineCharts.COLUMNS) {
            TableColumn<AirlineCharts.Row, Object> both =
                    new TableColumn<>(figure.heading().replace("minutes", "min"));
            both.getColumns().add(column(ownName, row -> figure.of(row.own())));
            both.getColumns().add(column(besideName, row -> figure.of(row.beside())));
            table.getColumns().add(both);
        }
        TableColumn<AirlineCharts.Row, Object> answers = new TableColumn<>();
        answers.textProperty().bind(ownName);
        answers.getColumns()
                .add(Tables.figures(Tables.<AirlineCharts.Row, Integer>column(
                        AirlineCharts.SWAPS, 60, row -> row.own().swaps(), Words::cell)));
        answers.getColumns()
                .add(Tables.figures(Tables.<AirlineCharts.Row, Integer>column(
                        "Rebooked", 90, row -> row.own().rebookedEarly(), Words::cell)));
        table.getColumns().add(answers);
        table.getSelectionModel().selectedItemProperty().addListener((property, before, row) -> {
            if (row != null) {
                workspace.select(new Pick.OfFlight(row.own().longestHeld()));
            }
        });
        setTop(Controls.bar(
                Controls.wrapped(AirlineCharts.NOTE + " Choose a row to see its longest hold.", "muted"),
                Controls.spring(),
                Tables.exportMenu("airlines", context.services(), () -> workspace
                        .display()
                        .getValue()
                        .filter(display -> !display.runs().underWay())
                        .map(display ->
                                () -> AirlineCharts.table(display.runs()).noting(display.caption())))));
        setCenter(table);
        sceneProperty().addListener((property, before, now) -> list());
        workspace.display().addListener((property, before, now) -> list());
    }

    private static TableColumn<AirlineCharts.Row, Double> column(
            StringProperty name, Function<AirlineCharts.Row, Double> figure) {
        TableColumn<AirlineCharts.Row, Double> column = Tables.figures(Tables.column("", 105, figure, Words::number));
        column.textProperty().bind(name);
        return column;
    }

    private void list() {
        RunPair runs = workspace
                .display()
                .getValue()
                .map(PlanDisplay::runs)
                .filter(shown -> !shown.underWay())
                .orElse(null);
        if (getScene() == null || Objects.equals(runs, listed)) {
            return;
        }
        listed = runs;
        if (runs == null) {
            listing.cancel();
            table.getItems().clear();
            return;
        }
        listing.fetch(
                () -> AirlineCharts.rows(runs),
                rows -> {
                    ownName.set(runs.run().name());
                    besideName.set(runs.beside().name());
                    table.getSelectionModel().clearSelection();
                    table.getItems().setAll(rows);
                    table.sort();
                },
                reason -> table.getItems().clear());
    }
}
