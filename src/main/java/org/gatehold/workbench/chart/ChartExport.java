package org.gatehold.workbench.chart;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.function.Function;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.layout.VBox;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Theme;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.FigureExport;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.project.AddedChart;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.UnreadableException;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Tables;
import org.gatehold.workbench.controls.WindowServices;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The menu in a chart's corner. */
final class ChartExport {
    private static final int LEAST_PIXELS = 320;
    private static final int MOST_PIXELS = 8000;

    /** A large picture is this many units wide or high, drawn finely, so that its type stays readable. */
    private static final double PLAIN_WIDTH = 960;

    private static final double PLAIN_HEIGHT = 540;

    private final ChartPane pane;
    private final WindowServices services;

    ChartExport(ChartPane pane, WindowServices services) {
        this.pane = pane;
        this.services = services;
    }

    MenuButton menu() {
        MenuButton menu = new MenuButton("", new FontIcon(Feather.DOWNLOAD));
        menu.setId(pane.getId() + "-export");
        menu.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT, Tweaks.NO_ARROW);
        menu.setTooltip(
                Controls.tip("Export this chart. Scroll on it to zoom, drag to pan, and double-click to reset."));
        menu.setAccessibleText("Export this chart");
        menu.getItems()
                .addAll(
                        Controls.item("Save as PNG…", this::askSize),
                        Controls.item("Save as SVG…", () -> save("svg", plain(), FigureExport::svg)),
                        Controls.item("Save as PDF…", () -> save("pdf", plain(), FigureExport::pdf)),
                        Controls.item("Copy to the clipboard", this::copy),
                        Controls.item("Add to the report", this::setAside),
                        new SeparatorMenuItem());
        menu.getItems().addAll(Tables.exportItems("Save its data", this::title, services, () -> {
            ChartArea canvas = pane.canvas();
            return pane.source()
                    .map(chart -> () -> chart.chart().apply(canvas).data().noting(chart.caption()));
        }));
        menu.getItems().addAll(new SeparatorMenuItem(), Controls.item("Reset zoom", () -> pane.zoom(null, null)));
        return menu;
    }

    /** The chart is kept as it stands now, with the caption that says what it shows. */
    private void setAside() {
        pane.source().ifPresent(chart -> {
            ChartArea shown = pane.canvas();
            String title = title();
            services.run(
                    () -> AddedChart.of(
                            title,
                            Document.picture(canvas -> chart.forExport(new ChartArea(
                                    canvas.width(),
                                    canvas.height(),
                                    canvas.theme(),
                                    1,
                                    shown.zoomX(),
                                    shown.zoomY())))),
                    services::addToReport);
        });
    }

    private String title() {
        return pane.drawn().map(Figure::title).orElse("chart");
    }

    /** The view on show at a size for a page, whatever the size of its pane. */
    private ChartArea plain() {
        return sized((int) PLAIN_WIDTH, (int) PLAIN_HEIGHT, pane.canvas().theme());
    }

    private ChartArea sized(int width, int height, Theme theme) {
        ChartArea shown = pane.canvas();
        return new ChartArea(width, height, theme, shown.typeScale(), shown.zoomX(), shown.zoomY());
    }

    private void save(String extension, ChartArea canvas, Function<Figure, AtomicFiles.Content> format) {
        pane.source()
                .ifPresent(chart -> services.export(
                        title(), extension, file -> AtomicFiles.write(file, format.apply(chart.forExport(canvas)))));
    }

    private void askSize() {
        TextField width = pixels("png-width", 1920);
        TextField height = pixels("png-height", 1080);
        CheckBox light = new CheckBox("On white, for print");
        light.setSelected(true);
        Label problem = Controls.wrapped("", "muted");
        problem.setId("png-problem");
        problem.setPrefSize(320, 40);
        Dialog<ButtonType> dialog = services.own(new Dialog<>());
        dialog.setHeaderText("Size of the picture, in pixels");
        dialog.getDialogPane()
                .setContent(new VBox(
                        8,
                        Controls.row("Width", "From 320 to 8000", width),
                        Controls.row("Height", "From 320 to 8000", height),
                        light,
                        problem));
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(ButtonType.OK).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                typed(width);
                typed(height);
            } catch (UnreadableException unreadable) {
                problem.setText(unreadable.getMessage());
                event.consume();
            }
        });
        dialog.showAndWait().filter(ButtonType.OK::equals).ifPresent(ok -> {
            int across = typed(width);
            int down = typed(height);
            double scale = Math.max(1, Math.min(across / PLAIN_WIDTH, down / PLAIN_HEIGHT));
            save(
                    "png",
                    sized(
                            (int) Math.round(across / scale),
                            (int) Math.round(down / scale),
                            light.isSelected() ? Theme.LIGHT : services.theme().get()),
                    figure -> FigureExport.png(figure, across, down));
        });
    }

    private static TextField pixels(String id, int usual) {
        TextField field = new TextField(String.valueOf(usual));
        field.setId(id);
        return field;
    }

    private static int typed(TextField field) {
        return Numbers.whole(field.getText(), LEAST_PIXELS, MOST_PIXELS);
    }

    private void copy() {
        ChartArea canvas = plain();
        pane.source()
                .ifPresent(chart -> services.run(
                        () -> Drawing.of(chart.forExport(canvas), 2).image(), image -> {
                            ClipboardContent content = new ClipboardContent();
                            content.putImage(image);
                            Clipboard.getSystemClipboard().setContent(content);
                            services.notice().set("Copied the chart");
                        }));
    }
}
