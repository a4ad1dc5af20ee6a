package org.gatehold.workbench.controls;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.ObservableList;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.controlsfx.control.table.TableFilter;
import org.gatehold.files.DataTable;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Tables in the window's style. */
public final class Tables {
    private static final int SCROLL_BAR = 16;

    private Tables() {}

    public static <T> TableView<T> table(String id, String whenEmpty) {
        TableView<T> table = new TableView<>();
        table.setId(id);
        table.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        // A table too narrow for its columns scrolls sideways, so that no cell is cut short.
        table.widthProperty()
                .addListener((property, before, width) -> table.setColumnResizePolicy(
                        width.doubleValue()
                                        < SCROLL_BAR
                                                + table.getColumns().stream()
                                                        .mapToDouble(TableColumn::getMinWidth)
                                                        .sum()
                                ? TableView.UNCONSTRAINED_RESIZE_POLICY
                                : TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS));
        table.setPlaceholder(new Label(whenEmpty));
        return table;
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
        for (String extension : DataTable.EXTENSIONS) {
            menu.getItems()
                    .add(Controls.item(extension.equals("csv") ? "Save as CSV…" : "Save as xlsx…", () -> data.get()
                            .ifPresent(table -> services.export(
                                    name, extension, file -> table.get().write(file)))));
        }
        return menu;
    }

    /** Gives each column a filter, under a right click on its heading. Call it once the columns are there, and put rows in the list that it returns. */
    public static <T> ObservableList<T> filtered(TableView<T> table) {
        return TableFilter.forTableView(table).lazy(true).apply().getBackingList();
    }
}
