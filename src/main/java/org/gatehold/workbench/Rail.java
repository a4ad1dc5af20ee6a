package org.gatehold.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.css.PseudoClass;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import org.gatehold.workbench.controls.Controls;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** The column of modes at the window's edge. One is always chosen. */
final class Rail extends VBox {
    private static final PseudoClass LOW = PseudoClass.getPseudoClass("low");
    private static final int MODE_HEIGHT = 52;

    final List<MenuItem> menuItems = new ArrayList<>();

    private final ToggleGroup group = new ToggleGroup();

    Rail() {
        getStyleClass().add("rail");
        // In a low window the modes do without their icons, so that the status bar stays in sight.
        setMinHeight(0);
        heightProperty()
                .subscribe(
                        height -> pseudoClassStateChanged(LOW, height.doubleValue() < MODE_HEIGHT * menuItems.size()));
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
