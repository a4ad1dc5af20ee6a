package org.gatehold.planner.view.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.gatehold.charts.DisplayClock;
import org.gatehold.files.DataTable;
import org.gatehold.files.project.Project;
import org.gatehold.files.scenario.Sheet;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Tables;
import org.gatehold.workbench.controls.TimePicker;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.kordamp.ikonli.feather.Feather;

/** One sheet of the scenario as a table whose cells can be typed into. A sound edit flies the day again; any other is refused below. */
final class SheetView extends BorderPane {

    private record Line(int place, List<String> cells) {}

    private static final Set<String> TIMES = Set.of("departure", "arrival", "from", "until", "known_at", "issued");

    private final ViewContext context;
    private final Sheet sheet;
    private final TableView<Line> table;
    private final TextField search = new TextField();
    private final Label refusal = Controls.wrapped("", "refusal");
    private final LatestTaskRunner listing;
    /** Rows that came while a cell was being typed in. Showing them would end the typing, so they wait. */
    private Optional<List<Line>> waiting = Optional.empty();

    private boolean goToEnd;
    private Optional<DisplayClock> clock = Optional.empty();

    SheetView(String id, Sheet sheet, ViewContext context, Button... further) {
        listing = new LatestTaskRunner(context.workspace().tasks());
        this.context = context;
        this.sheet = sheet;
        table = Tables.table(id, "There are no rows. Add one.");

        table.setEditable(true);
        table.editingCellProperty()
                .addListener((property, before, cell) ->
                        context.workspace().tasks().ui().execute(() -> waiting.ifPresent(this::show)));
        IntStream.range(0, sheet.columns().size()).forEach(this::addColumn);
        List<Double> widths = sheet.columns().stream().map(SheetView::cellWidth).toList();
        table.widthProperty().subscribe(width -> Tables.fit(table, widths));
        search.setId(id + "-search");
        search.setPromptText("Search");
        HBox bar = Controls.bar(search);
        if (sheet.grows()) {
            Button remove = Controls.button(id + "-remove", "Remove", Feather.TRASH_2, () -> {
                int place = selected();
                apply(scenario -> sheet.without(scenario, place));
            });
            remove.disableProperty()
                    .bind(table.getSelectionModel().selectedItemProperty().isNull());
            bar.getChildren().addAll(Controls.button(id + "-add", "Add", Feather.PLUS, this::add), remove);
        }
        bar.getChildren().addAll(further);
        bar.getChildren()
                .addAll(
                        Controls.wrapped("Double-click a cell to change it.", "muted"),
                        Controls.spring(),
                        Tables.exportMenu(id, context.services(), () -> context.workspace()
                                .project()
                                .getValue()
                                .map(Project::scenario)
                                .map(scenario -> () -> new DataTable(sheet.columns(), List.copyOf(sheet.rows(scenario)))
                                        .noting(scenario.about().provenance()))));
        refusal.setId(id + "-refusal");
        refusal.setMaxWidth(Double.MAX_VALUE);
        refusal.visibleProperty().bind(refusal.textProperty().isNotEmpty());
        refusal.managedProperty().bind(refusal.visibleProperty());
        setTop(bar);
        setCenter(table);
        setBottom(refusal);
        search.textProperty().addListener((property, before, text) -> list());
        sceneProperty().addListener((property, before, window) -> list());
        Stream.of(context.workspace().localTime(), context.workspace().display())
                .forEach(source -> source.addListener((property, before, now) -> {
                    if (!clockWanted().equals(clock)) {
                        list();
                    }
                }));
        context.workspace().project().addListener((property, before, project) -> {
            if (!before.map(Project::scenario).equals(project.map(Project::scenario))) {
                refusal.setText("");
                list();
            }
        });
    }

    /** The pixels that a column's cells need. */
    private static double cellWidth(String column) {
        return switch (column) {
            case "departure", "arrival", "from", "until", "known_at", "issued" -> 126;
            case "outcome" -> 140;
            case "flight" -> 85;
            case "tail" -> 58;
            default -> 36;
        };
    }

    private void addColumn(int place) {
        String name = sheet.columns()
                .get(place)
                .replace("_minutes", " (min)")
                .replace("_delay (min)", "")
                .replace('_', ' ');
        TableColumn<Line, String> column =
                new TableColumn<>(name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1));

        column.setSortable(false);
        column.setEditable(sheet.grows() || place > 0);
        column.setCellValueFactory(
                cell -> new ReadOnlyStringWrapper(cell.getValue().cells.get(place)));
        column.setCellFactory(
                holdsTimes(place) ? shown -> new TimeCell<>(() -> clock) : TextFieldTableCell.forTableColumn());
        column.setOnEditCommit(event -> {
            int row = event.getRowValue().place;
            // The row is read again, since an earlier edit of it may have been made since it was shown.
            apply(scenario -> {
                List<String> cells = new ArrayList<>(sheet.rows(scenario).get(row));
                cells.set(place, event.getNewValue());
                return sheet.withRow(scenario, row, cells);
            });
            table.requestFocus();
        });
        table.getColumns().add(column);
    }

    private boolean holdsTimes(int column) {
        return TIMES.contains(sheet.columns().get(column));
    }

    private Optional<DisplayClock> clockWanted() {
        return context.workspace().project().getValue().map(project -> context.workspace()
                .clock(project.scenario()));
    }

    /** A line as it is shown, for searching. */
    private String words(Line line, DisplayClock on) {
        return IntStream.range(0, line.cells.size())
                .mapToObj(place ->
                        holdsTimes(place) ? TimePicker.words(line.cells.get(place), on) : line.cells.get(place))
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
    }

    private int selected() {
        Line line = table.getSelectionModel().getSelectedItem();
        return line == null ? -1 : line.place;
    }

    private void add() {
        int like = selected();
        goToEnd = sheet.columns().contains("flight") || like < 0;
        apply(scenario -> sheet.adding(scenario, like));
    }

    private void apply(UnaryOperator<Scenario> change) {
        refusal.setText("");
        context.edits().apply(change, reason -> {
            refusal.setText("The change was not made. "
                    + reason.words().lines().findFirst().orElse(""));
            list();
        });
    }

    private void list() {
        clock = clockWanted();
        Optional<DisplayClock> on = clock;
        String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
        context.workspace()
                .project()
                .getValue()
                .filter(project -> getScene() != null)
                .ifPresent(project -> listing.start(
                        job -> {
                            List<List<String>> rows = sheet.rows(project.scenario());
                            List<Line> lines = IntStream.range(0, rows.size())
                                    .mapToObj(place -> new Line(place, rows.get(place)))
                                    .filter(line -> wanted.isEmpty()
                                            || words(line, on.orElseThrow()).contains(wanted))
                                    .toList();
                            job.post(() -> show(lines));
                        },
                        failure -> refusal.setText(failure.words())));
    }

    private void show(List<Line> lines) {
        waiting = Optional.of(lines).filter(rows -> table.getEditingCell() != null);
        if (waiting.isPresent()) {
            return;
        }
        int selected = goToEnd ? lines.size() - 1 : table.getSelectionModel().getSelectedIndex();
        table.getItems().setAll(lines);
        table.refresh();
        table.getSelectionModel().select(selected);
        if (goToEnd) {
            table.scrollTo(selected);
        }
        goToEnd = false;
    }
}
