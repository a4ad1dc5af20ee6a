package org.gatehold.workbench.controls;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.controlsfx.control.table.TableFilter;
import org.gatehold.files.DataTable;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Tables in the window's style. */
public final class Tables {
    private static final int SCROLL_BAR = 16;
    private static final int CELL_PADDING = 18;
    private static final double TYPE_SIZE = 12.5;

    /** How much wider a heading's type is. */
    private static final double BOLD = 1.14;

    private static final PseudoClass TWO_LINES = PseudoClass.getPseudoClass("two-lines");

    private Tables() {}

    public static <T> TableView<T> table(String id, String whenEmpty) {
        TableView<T> table = new TableView<>();
        table.setId(id);
        table.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        // A table too narrow for its columns scrolls sideways, so that no cell is cut short.
        table.widthProperty().addListener((property, before, width) -> chooseScrolling(table));
        table.setPlaceholder(new Label(whenEmpty));
        return table;
    }

    private static void chooseScrolling(TableView<?> table) {
        table.setColumnResizePolicy(
                tooNarrow(table)
                        ? TableView.UNCONSTRAINED_RESIZE_POLICY
                        : TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    }

    private static boolean tooNarrow(TableView<?> table) {
        return table.getWidth()
                < SCROLL_BAR
                        + table.getInsets().getLeft()
                        + table.getInsets().getRight()
                        + table.getColumns().stream()
                                .mapToDouble(TableColumn::getMinWidth)
                                .sum();
    }

    /**
     * Makes each column as wide as its text. Headings take two lines if the table would otherwise scroll sideways.
     *
     * @param cellWidths for each column, the {@link #widthOf} its widest cell
     */
    public static void fit(TableView<?> table, List<Double> cellWidths) {
        // The table shares out its width again only when its policy changes, and not when a column's width does.
        table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        for (boolean twoLines : new boolean[] {false, true}) {
            for (int i = 0; i < cellWidths.size(); i++) {
                TableColumn<?, ?> column = table.getColumns().get(i);
                String heading = column.getText().replace('\n', ' ');
                column.setText(twoLines && widthOf(heading) > cellWidths.get(i) ? inTwoLines(heading) : heading);
                column.setMinWidth(CELL_PADDING + Math.max(BOLD * widthOf(column.getText()), cellWidths.get(i)));
                column.setPrefWidth(column.getMinWidth());
            }
            table.pseudoClassStateChanged(TWO_LINES, twoLines);
            if (!tooNarrow(table)) {
                break;
            }
        }
        chooseScrolling(table);
    }

    /** In pixels, in a table's type. */
    public static double widthOf(String text) {
        Text drawn = new Text(text);
        drawn.setFont(Font.font(TYPE_SIZE));
        return Math.ceil(drawn.getLayoutBounds().getWidth());
    }

    /** Breaks at the space nearest to the middle. */
    private static String inTwoLines(String heading) {
        return IntStream.range(0, heading.length())
                .filter(at -> heading.charAt(at) == ' ')
                .boxed()
                .min(Comparator.comparingInt(at -> Math.abs(2 * at + 1 - heading.length())))
                .map(at -> heading.substring(0, at) + "\n" + heading.substring(at + 1))
                .orElse(heading);
    }

    /** A column that sorts by its value and shows it as text. It widens with the table. */
    public static <T, V> TableColumn<T, V> column(
            String name, double width, Function<T, V> value, Function<V, String> text) {
        TableColumn<T, V> column = new TableColumn<>(name);
        column.setPrefWidth(width);
        column.setMinWidth(0.9 * width);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
        column.setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable V item, boolean empty) {
                super.updateItem(item, empty);
                setText(empty || item == null ? "" : text.apply(item));
            }
        });
        return column;
    }

    public static <T, V> TableColumn<T, V> figures(TableColumn<T, V> column) {
        column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
        return column;
    }

    /** The outer supplier runs on the UI thread and the inner one off it. */
    public static MenuButton exportMenu(
            String name, WindowServices services, Supplier<Optional<Supplier<DataTable>>> data) {
        MenuButton menu = new MenuButton("Export", new FontIcon(Feather.DOWNLOAD));
        menu.setId(name + "-table-export");
        menu.setMinWidth(MenuButton.USE_PREF_SIZE);
        menu.getItems().addAll(exportItems("Save", () -> name, services, data));
        return menu;
    }

    /** An item for each format, worded like "Save as CSV…". */
    public static List<MenuItem> exportItems(
            String words,
            Supplier<String> name,
            WindowServices services,
            Supplier<Optional<Supplier<DataTable>>> data) {
        return DataTable.EXTENSIONS.stream()
                .map(extension ->
                        Controls.item(words + (extension.equals("csv") ? " as CSV…" : " as xlsx…"), () -> data.get()
                                .ifPresent(table -> services.export(name.get(), extension, file -> table.get()
                                        .write(file)))))
                .toList();
    }

    /** Gives each column a filter, under a right click on its heading. Call it once the columns are there, and put rows in the list that it returns. */
    public static <T> ObservableList<T> filtered(TableView<T> table) {
        // Where a menu opens as the button goes down, a heading would take its release for a click, and sort.
        table.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (event.getButton() == MouseButton.SECONDARY) {
                event.consume();
            }
        });
        return TableFilter.forTableView(table).lazy(true).apply().getBackingList();
    }
}
