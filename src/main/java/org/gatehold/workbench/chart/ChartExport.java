package org.gatehold.workbench.chart;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.MenuButton;
import org.gatehold.charts.Canvas;
import org.gatehold.charts.Pictures;
import org.gatehold.files.AtomicFiles;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The menu in a chart's corner. */
final class ChartExport {
    private ChartExport() {}

    static MenuButton menu(
            String id,
            Desk desk,
            Supplier<Optional<ChartSource>> source,
            Supplier<Canvas> canvas,
            Supplier<String> title) {
        MenuButton menu = new MenuButton("", new FontIcon(Feather.DOWNLOAD));
        menu.setId(id);
        menu.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT, Tweaks.NO_ARROW);
        menu.getItems().add(Controls.item("Save as PNG…", () -> source.get().ifPresent(chart -> {
            Canvas shown = canvas.get();
            desk.export(title.get(), "png", file -> AtomicFiles.write(file, Pictures.png(chart.forExport(shown), 2)));
        })));
        return menu;
    }
}
