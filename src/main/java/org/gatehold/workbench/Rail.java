package org.gatehold.workbench;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.gatehold.workbench.controls.Controls;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** The column of modes at the window's edge, and the bar that chooses among the views of a mode with several. */
final class Rail extends VBox {
    /** Holds the chosen view, under its mode's bar. */
    final BorderPane content = new BorderPane();

    private record View(String name, ToggleButton button, Supplier<Node> node) {}

    private final Map<Mode, List<View>> views = new EnumMap<>(Mode.class);
    private final Map<Mode, View> lastShown = new EnumMap<>(Mode.class);
    private final Map<Mode, ToggleButton> buttons = new EnumMap<>(Mode.class);

    Rail() {
        getStyleClass().add("rail");
        content.setMinSize(0, 0);
        for (Mode mode : Mode.values()) {
            ToggleButton button = toggle(mode.label(), mode.icon());
            button.setOnAction(event -> show(mode));
            buttons.put(mode, button);
            views.put(mode, new ArrayList<>());
            getChildren().add(button);
        }
    }

    private static ToggleButton toggle(String name, Ikon icon) {
        ToggleButton button = new ToggleButton(name, new FontIcon(icon));
        button.setId("mode-" + name.toLowerCase(Locale.ROOT).replace(' ', '-'));
        return button;
    }

    private List<View> viewsOf(Mode mode) {
        return Objects.requireNonNull(views.get(mode));
    }

    /** Returns what switches to the new view. */
    Runnable add(Mode mode, String name, Ikon icon, Supplier<Node> node) {
        View view = new View(name, toggle(name, icon), node);
        view.button.setOnAction(event -> show(mode, view));
        viewsOf(mode).add(view);
        return () -> show(mode, view);
    }

    void show(Mode mode) {
        show(mode, lastShown.getOrDefault(mode, viewsOf(mode).get(0)));
    }

    private void show(Mode mode, View view) {
        lastShown.put(mode, view);
        buttons.forEach((other, button) -> button.setSelected(other == mode));
        viewsOf(mode).forEach(other -> other.button.setSelected(other.equals(view)));
        HBox bar = new HBox(viewsOf(mode).stream().map(View::button).toArray(Node[]::new));
        bar.getStyleClass().add("view-bar");
        content.setTop(viewsOf(mode).size() > 1 ? bar : null);
        content.setCenter(view.node.get());
    }

    /** An item for each mode, and then a menu of the views of each that has several. */
    List<MenuItem> menuItems() {
        List<MenuItem> items = new ArrayList<>();
        for (Mode mode : Mode.values()) {
            items.add(Menus.item(mode.label(), "Shortcut+" + (items.size() + 1), () -> show(mode)));
        }
        for (Mode mode : Mode.values()) {
            if (viewsOf(mode).size() > 1) {
                items.add(new Menu(
                        "In " + mode.label(),
                        null,
                        viewsOf(mode).stream()
                                .map(view -> Controls.item(view.name, () -> show(mode, view)))
                                .toArray(MenuItem[]::new)));
            }
        }
        return items;
    }
}
