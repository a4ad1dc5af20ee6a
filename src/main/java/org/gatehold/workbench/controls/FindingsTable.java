package org.gatehold.workbench.controls;

import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.BorderPane;
import org.gatehold.charts.Words;

/** A {@link DataTable} on show, with columns that sort, filter and fit their text. */
public final class FindingsTable extends BorderPane {
    private static final int FRAME = 62;
    private static final int ROW_HEIGHT = 26;

    private final TableView<List<?>> table;
    private final ObservableList<List<?>> listed;
    private final List<Double> widths = new ArrayList<>();

    /** The listener hears the place of a row that is clicked, or entered by key. */
    public FindingsTable(String id, List<String> header, IntConsumer onPick) {
        table = Tables.table(id, "There are no rows.");
        table.getStyleClass().add("findings");
        for (int i = 0; i < header.size(); i++) {
            int place = i;
            TableColumn<List<?>, Object> column =
                    Tables.column(Words.heading(header.get(i)), 100, row -> row.get(place), Words::cell);
            column.setComparator(
                    Comparator.<Object>comparingDouble(cell -> cell instanceof Number number ? number.doubleValue() : 0)
                            .thenComparing(Object::toString));
            table.getColumns().add(column);
        }
        listed = Tables.filtered(table);
        table.setRowFactory(owner -> {
            TableRow<List<?>> row = new TableRow<>();
            row.setOnMouseClicked(click -> {
                if (click.getButton() == MouseButton.PRIMARY && !row.isEmpty()) {
                    onPick.accept(listed.indexOf(row.getItem()));
                }
            });
            return row;
        });
        table.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ENTER && !table.getSelectionModel().isEmpty()) {
                onPick.accept(listed.indexOf(table.getSelectionModel().getSelectedItem()));
            }
        });
        table.widthProperty().addListener((property, before, width) -> Tables.fit(table, widths));
        setCenter(table);
    }

    /** It then takes no more height than its rows need. */
    public FindingsTable snug() {
        maxHeightProperty()
                .bind(Bindings.max(1, Bindings.size(listed))
                        .multiply(ROW_HEIGHT)
                        .add(FRAME));
        return this;
    }

    public void show(List<List<?>> rows) {
        listed.setAll(rows);
        widths.clear();
        for (int i = 0; i < table.getColumns().size(); i++) {
            int place = i;
            TableColumn<List<?>, ?> column = table.getColumns().get(i);
            widths.add(rows.stream()
                    .limit(200)
                    .map(row -> Words.cell(row.get(place)))
                    .sorted(Comparator.comparingInt(String::length).reversed())
                    .limit(5)
                    .mapToDouble(Tables::widthOf)
                    .max()
                    .orElse(0));
            if (rows.stream().anyMatch(row -> row.get(place) instanceof Number)
                    && !column.getStyleClass().contains(Tweaks.ALIGN_RIGHT)) {
                Tables.figures(column);
            }
        }
        Tables.fit(table, widths);
    }
}
