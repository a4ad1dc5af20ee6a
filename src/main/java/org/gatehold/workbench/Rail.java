package org.gatehold.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import org.gatehold.workbench.controls.Controls;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** The column of modes at the window's edge. One is always chosen. */
final class Rail extends VBox {
    final List<MenuItem> menuItems = new ArrayList<>();

    private final ToggleGroup group = new ToggleGroup();

    Rail() {
        getStyleClass().add("rail");
    }

    /** Returns what switches to the new mode. */
    Runnable add(String name, Ikon icon, Runnable show) {
        ToggleButton button = new ToggleButton(name, new FontIcon(icon));
        button.setId("mode-" + name.toLowerCase(Locale.ROOT).replace(' ', '-'));
        button.setToggleGroup(group);
        Runnable choose = () -> {
            button.setSelected(true);
            show.run();
        };
        button.setOnAction(event -> choose.run());
        getChildren().add(button);
        int number = menuItems.size() + 1;
        menuItems.add(number <= 9 ? Menus.item(name, "Shortcut+" + number, choose) : Controls.item(name, choose));
        return choose;
    }
}
