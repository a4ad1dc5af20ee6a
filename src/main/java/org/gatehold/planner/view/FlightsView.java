package org.gatehold.planner.view;

import static org.gatehold.workbench.controls.Tables.column;
import static org.gatehold.workbench.controls.Tables.figures;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.planner.charts.FlightRow;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Glossary;
import org.gatehold.workbench.controls.Tables;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.Workspace;
import org.jspecify.annotations.Nullable;

/** A searchable table of every flight. Its rows are found off the UI thread, and only while it is on show. */
public final class FlightsView extends BorderPane {
    private static final String COLUMNS =
            "Right-click a heading to filter by it. Delay is how late a flight leaves, and Held the part of that which orders caused. "
                    + Glossary.EDD
                    + " Non-stop passengers have no other flight. Outgoing ones would miss their next flight after a two-hour hold. Incoming ones would miss this flight if it left when ready.";

    private final Workspace workspace;
    private final TableView<FlightRow> table = Tables.table("flights", "No flight matches.");
    private final TextField search = new TextField();
    private final Label count = Controls.label("", "muted");
    private final LatestTaskRunner searching;
    private final ObservableList<FlightRow> found;
    private boolean showing;

    public FlightsView(ViewContext context) {
        searching = new LatestTaskRunner(context.workspace().tasks());
        workspace = context.workspace();
        search.setId("search");
        search.setPromptText("Search by flight, carrier, tail, airport or status");
        search.setPrefColumnCount(28);
        setTop(Controls.bar(
                search,
                count,
                Controls.spring(),
                Controls.term("About the columns", "muted", COLUMNS, table),
                Tables.exportMenu("flights", context.services(), () -> {
                    List<FlightRow> rows = List.copyOf(table.getItems());
                    return workspace.display().getValue().map(display -> () -> FlightRow.table(display, rows));
                })));
        setCenter(table);
        TableColumn<FlightRow, Integer> held = number("Held", FlightRow::held);
        table.getColumns()
                .addAll(List.of(
                        text("Flight", 115, row -> row.flight().id()),
                        text("Tail", 88, row -> row.flight().tail()),
                        text("From", 58, row -> row.flight().origin()),
                        text("To", 58, row -> row.flight().destination()),
                        column("Due", 78, (FlightRow row) -> row.flight().departure(), this::time),
                        column("Leaves", 78, FlightRow::leaves, this::time),
                        number("Delay", FlightRow::delay),
                        held,
                        number("EDD", FlightRow::edd),
                        number("Non-stop", FlightRow::nonstop),
                        number("Outgoing", FlightRow::outgoing),
                        number("Incoming", FlightRow::incoming),
                        text("Status", 140, FlightRow::status)));
        found = Tables.filtered(table);
        table.getItems().addListener((ListChangeListener<FlightRow>)
                change -> count.setText(Words.count(table.getItems().size(), "flight")));
        table.setRowFactory(owner -> new RoleRow());
        held.setSortType(TableColumn.SortType.DESCENDING);
        table.getSortOrder().add(held);
        table.getSelectionModel().selectedItemProperty().addListener((property, before, row) -> {
            if (!showing && row != null) {
                workspace.select(new Pick.OfFlight(row.place()));
            }
        });
        search.textProperty().addListener((property, before, text) -> refresh());
        sceneProperty().addListener((property, before, window) -> refresh());
        workspace.display().addListener((property, before, display) -> {
            if (before.map(PlanDisplay::runs).equals(display.map(PlanDisplay::runs))) {
                showSelection();
                table.refresh();
            } else {
                refresh();
            }
        });
    }

    /** Carries its flight's role as a style, for the colour at its edge. */
    private static final class RoleRow extends TableRow<FlightRow> {
        @Override
        protected void updateItem(@Nullable FlightRow row, boolean empty) {
            super.updateItem(row, empty);
            getStyleClass().removeIf(style -> style.startsWith("role-"));
            if (row != null && !empty) {
                getStyleClass().add("role-" + row.role().name());
            }
        }
    }

    private static TableColumn<FlightRow, String> text(String name, double width, Function<FlightRow, String> value) {
        return column(name, width, value, Function.identity());
    }

    private static TableColumn<FlightRow, Integer> number(String name, Function<FlightRow, Integer> value) {
        return figures(column(
                name,
                80,
                value,
                amount -> List.of("Delay", "Held", "EDD").contains(name) ? amount + " min" : amount.toString()));
    }

    private String time(Instant time) {
        return workspace
                .display()
                .getValue()
                .map(display -> display.clock().time(time))
                .orElse("");
    }

    private void refresh() {
        RunPair runs = workspace.display().getValue().map(PlanDisplay::runs).orElse(null);
        if (runs == null || getScene() == null) {
            searching.cancel();
            show(List.of());
            return;
        }
        String query = search.getText();
        searching.fetch(() -> FlightRow.search(runs, query), this::show, failure -> count.setText(failure.words()));
    }

    private void show(List<FlightRow> rows) {
        showing = true;
        found.setAll(rows);
        showing = false;

        showSelection();
    }

    private void showSelection() {
        int flight = workspace
                .display()
                .getValue()
                .map(display -> display.focus().flight())
                .orElse(-1);
        FlightRow selected = table.getSelectionModel().getSelectedItem();
        if (selected == null || selected.place() != flight) {
            showing = true;
            table.getSelectionModel().clearSelection();
            table.getItems().stream()
                    .filter(row -> row.place() == flight)
                    .findAny()
                    .ifPresent(row -> {
                        table.getSelectionModel().select(row);
                        table.scrollTo(row);
                    });
            showing = false;
        }
    }
}
