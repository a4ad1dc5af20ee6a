package org.gatehold.workbench.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;

/**
 * A short list edited as a table, and kept as the text that the command line takes. There is always a blank row to type in,
 * and a row is removed by emptying it.
 */
public final class SmallTable extends GridPane {
    /**
     * The columns, and how the rows are written.
     *
     * @param between what joins a row's two cells; blank if the first column only counts the rows
     */
    public record Shape(String first, String second, String between, String betweenRows) {
        public static final Shape HOURLY_RATES = new Shape("Hour", "Arrivals", "", "/");

        public static Shape pairs(String first, String second, String between) {
            return new Shape(first, second, between, ", ");
        }

        boolean counted() {
            return between.isEmpty();
        }
    }

    private final Shape shape;
    private final Consumer<String> onChange;
    private final List<TextField[]> rows = new ArrayList<>();
    private String text = "";

    public SmallTable(String id, Shape shape, Consumer<String> onChange) {
        this.shape = shape;
        this.onChange = onChange;
        setId(id);
        getStyleClass().add("small-table");
        for (int column = 0; column < 2; column++) {
            ColumnConstraints half = new ColumnConstraints();
            half.setPercentWidth(50);
            getColumnConstraints().add(half);
        }
        addRow(0, Controls.label(shape.first, "muted"), Controls.label(shape.second, "muted"));
        fill();
    }

    public String text() {
        return text;
    }

    /** Shows a text without telling of it. */
    public void show(String changed) {
        if (!changed.equals(text)) {
            text = changed;
            fill();
        }
    }

    /** As if the user had typed it. */
    public void enter(String changed) {
        show(changed);
        onChange.accept(text);
    }

    public void mark(String problem) {
        Controls.mark(rows.get(0)[1], problem);
    }

    /** Rows are reused, so that the one being typed in keeps the focus. */
    private void fill() {
        List<String> items = Stream.of(text.split(shape.counted() ? "/" : "[,;]"))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
        while (rows.size() > items.size() + 1) {
            getChildren().removeAll(rows.remove(rows.size() - 1));
        }
        while (rows.size() < items.size() + 1) {
            rows.add(new TextField[] {cell(shape.first, !shape.counted()), cell(shape.second, true)});
            addRow(rows.size(), rows.get(rows.size() - 1));
        }
        for (int i = 0; i < rows.size(); i++) {
            String item = i < items.size() ? items.get(i) : "";
            int at = shape.counted() ? -1 : item.lastIndexOf(shape.between);
            rows.get(i)[0].setText(
                    shape.counted()
                            ? (i + 1) + (i + 1 == items.size() ? " and later" : "")
                            : at < 0 ? item : item.substring(0, at).strip());
            rows.get(i)[1].setText(
                    shape.counted()
                            ? item
                            : at < 0 ? "" : item.substring(at + 1).strip());
        }
    }

    private TextField cell(String name, boolean editable) {
        TextField cell = new TextField();
        cell.setAccessibleText(name);
        cell.setPrefColumnCount(3);
        cell.setDisable(!editable);
        cell.setOnAction(event -> commit());
        cell.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                commit();
            }
        });
        return cell;
    }

    private void commit() {
        String typed = rows.stream()
                .map(row -> shape.counted()
                        ? plain(row[1])
                        : plain(row[0]) + (plain(row[1]).isEmpty() ? "" : shape.between + plain(row[1])))
                .filter(item -> !item.isEmpty())
                .collect(Collectors.joining(shape.betweenRows));
        if (!typed.replace(" ", "").equals(text.replace(" ", ""))) {
            enter(typed);
        }
    }

    /** A comma would part two rows, so a decimal one becomes a point. One that could mark thousands is left to be refused. */
    private static String plain(TextField cell) {
        return cell.getText().strip().replaceAll("(?<=\\d),(?=\\d{1,2}%?$)", ".");
    }
}
