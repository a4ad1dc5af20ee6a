package org.gatehold.planner.view.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.layout.BorderPane;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Words;
import org.gatehold.files.project.Project;
import org.gatehold.files.scenario.Sheet;
import org.gatehold.files.scenario.Sheets;
import org.gatehold.inputs.DayChoice;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Tables;
import org.gatehold.workbench.controls.TimePicker;
import org.gatehold.workbench.state.LatestTaskRunner;

/** One sheet of the scenario as a table whose cells can be typed into. A sound edit flies the day again; any other is refused below. */
final class SheetView extends BorderPane {

    private record Line(int place, List<String> cells) {}

    private static final Set<String> TIMES = Set.of("departure", "arrival", "from", "until", "known_at", "issued");

    private final ViewContext context;
    private final Sheet sheet;
    private final TableView<Line> table;
    private final ObservableValue<String> search;

    /** Whether it shows the rates that the real day is taken to have had, which are not the scenario's to change. */
    private final BooleanBinding observed;

    private final StringProperty refusal = new SimpleStringProperty("");
    private final LatestTaskRunner listing;
    /** Rows that came while a cell was being typed in. Showing them would end the typing, so they wait. */
    private Optional<List<Line>> waiting = Optional.empty();

    private boolean goToEnd;
    private Optional<DisplayClock> clock = Optional.empty();

    SheetView(String id, Sheet sheet, ViewContext context, ObservableValue<String> search) {
        this.search = search;
        listing = new LatestTaskRunner(context.workspace().tasks());
        this.context = context;
        this.sheet = sheet;
        table = Tables.table(id, "");

        ObservableValue<Optional<Project>> open = context.workspace().project();
        observed = Bindings.createBooleanBinding(
                () -> sheet.equals(Sheets.CAPACITY)
                        && open.getValue()
                                .filter(project -> DayChoice.of(project).observed())
                                .isPresent(),
                open);
        table.editableProperty().bind(observed.not());
        ((Label) table.getPlaceholder())
                .textProperty()
                .bind(search.map(
                        text -> text.isBlank() ? "There are no rows. Add one." : "No row matches the search."));
        table.editingCellProperty()
                .addListener((property, before, cell) ->
                        context.workspace().tasks().ui().execute(() -> waiting.ifPresent(this::show)));
        IntStream.range(0, sheet.columns().size()).forEach(this::addColumn);
        List<Double> widths = sheet.columns().stream().map(SheetView::cellWidth).toList();
        table.widthProperty().subscribe(width -> Tables.fit(table, widths));
        Label note = Controls.wrapped(
                "These are the observed rates. To use and change the scenario's own, choose Its own weather at the top of the window.",
                "bar");
        topProperty().bind(observed.map(seen -> seen ? note : null));
        observed.addListener((property, before, now) -> list());

        setCenter(table);
        setBottom(Controls.refusal(id, refusal));
        search.addListener((property, before, text) -> list());
        sceneProperty().addListener((property, before, window) -> list());
        Stream.of(context.workspace().localTime(), context.workspace().display())
                .forEach(source -> source.addListener((property, before, now) -> {
                    if (!clockWanted().equals(clock)) {
                        list();
                    }
                }));
        context.workspace().project().addListener((property, before, project) -> {
            if (!before.map(Project::scenario).equals(project.map(Project::scenario))) {
                refusal.set("");
                list();
            }
        });
    }

    /** The pixels that a column's cells need. */
    private static double cellWidth(String column) {
        return switch (column) {
            case "outcome" -> 140;
            case "flight" -> 85;
            case "tail" -> 58;
            default -> TIMES.contains(column) ? 126 : 36;
        };
    }

    private void addColumn(int place) {
        TableColumn<Line, String> column =
                new TableColumn<>(Words.heading(sheet.columns().get(place).replace("_delay_minutes", "")));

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

    BooleanBinding fixed() {
        return observed.or(new SimpleBooleanProperty(!sheet.grows()));
    }

    BooleanBinding nothingToRemove() {
        return fixed().or(table.getSelectionModel().selectedItemProperty().isNull());
    }

    List<MenuItem> exportItems() {
        return Tables.exportItems("Save", table::getId, context.services(), () -> context.workspace()
                .project()
                .getValue()
                .map(project -> {
                    Supplier<List<List<String>>> rows = rowsOf(project);
                    return () -> sheet.table(rows.get())
                            .noting(project.scenario().about().provenance());
                }));
    }

    /** What it returns may be slow, and is for another thread. */
    private Supplier<List<List<String>>> rowsOf(Project project) {
        boolean seen = observed.get();
        return () -> sheet.rows((seen ? context.workspace().onChosenDay(project) : project).scenario());
    }

    void remove() {
        int place = selected();
        apply(scenario -> sheet.without(scenario, place));
    }

    void add() {
        int like = selected();
        goToEnd = sheet.columns().contains("flight") || like < 0;
        apply(scenario -> sheet.adding(scenario, like));
    }

    private void apply(UnaryOperator<Scenario> change) {
        refusal.set("");
        context.edits().apply(change, reason -> {
            refusal.set("The change was not made. "
                    + reason.words().lines().findFirst().orElse(""));
            list();
        });
    }

    private void list() {
        clock = clockWanted();
        Optional<DisplayClock> on = clock;
        String wanted = search.getValue().strip().toLowerCase(Locale.ROOT);
        context.workspace()
                .project()
                .getValue()
                .filter(project -> getScene() != null)
                .map(this::rowsOf)
                .ifPresent(all -> listing.fetch(
                        () -> matching(all.get(), wanted, on), this::show, failure -> refusal.set(failure.words())));
    }

    private List<Line> matching(List<List<String>> rows, String wanted, Optional<DisplayClock> on) {
        return IntStream.range(0, rows.size())
                .mapToObj(place -> new Line(place, rows.get(place)))
                .filter(line ->
                        wanted.isEmpty() || words(line, on.orElseThrow()).contains(wanted))
                .toList();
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
