package org.gatehold.planner.view.edit;

import static org.gatehold.workbench.controls.Layouts.down;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import org.gatehold.files.scenario.Sheet;
import org.gatehold.files.scenario.Sheets;
import org.gatehold.planner.charts.DemandChart;
import org.gatehold.planner.charts.EnvelopeChart;
import org.gatehold.planner.charts.TreeChart;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Glossary;
import org.gatehold.workbench.controls.Pages;
import org.gatehold.workbench.controls.Tables;
import org.kordamp.ikonli.feather.Feather;

/** The editor's sheets under one tool bar, some above the chart that shows their effect. */
public final class EditorPages extends BorderPane {
    private final ViewContext context;
    private final TextField search = new TextField();
    private final Pages pages = new Pages();
    private final List<SheetView> sheets = new ArrayList<>();

    /** Takes what opens the dialogs for pasted weather reports, which belong to another feature. */
    public EditorPages(ViewContext context, Consumer<ViewContext> metars, Consumer<ViewContext> tafs) {
        this.context = context;
        pages.add(
                        "Weather spells",
                        "Later rows win.",
                        down(sheet("spells", Sheets.WEATHER), context.chart("edit-demand", DemandChart.USUAL::draw)))
                .add(
                        "Capacity",
                        "The rates that an airport calls. Both together replace its envelope; one alone limits that kind. Later rows win.",
                        down(
                                sheet("capacity", Sheets.CAPACITY),
                                context.chart("edit-capacity", DemandChart.USUAL::draw)))
                .add(
                        "Programs",
                        "One row is one program. Rates are arrivals in each hour, like 26/26/30.",
                        down(
                                sheet("programs", Sheets.PROGRAMS),
                                context.chart("edit-programs", new DemandChart(DemandChart.Flow.ARRIVALS, 60)::draw)))
                .add(
                        "Forecast",
                        "One row is one spell of an outcome. At the airports it names, a forecast replaces the weather in the Forecast study.",
                        down(
                                sheet("outcomes", Sheets.FORECAST),
                                context.chart(
                                        "edit-forecast",
                                        (display, canvas) ->
                                                TreeChart.draw(display.day().scenario(), canvas))))
                .add(
                        "Airports",
                        "Taxi times turn the flights' gate times into the runway times of EDCTs, CTAs and slots.",
                        sheet("airports", Sheets.AIRPORTS))
                .add(
                        "Envelopes",
                        Glossary.ENVELOPE + " One row is one corner; a blank rate is unlimited.",
                        down(sheet("corners", Sheets.ENVELOPES), context.chart("edit-envelope", EnvelopeChart::draw)))
                .add(
                        "Added traffic",
                        "The arrivals an hour that the schedule lacks. They carry no passengers.",
                        sheet("traffic", Sheets.TRAFFIC))
                .add(
                        "Cancellations",
                        "The flights that their airlines cancel, whatever is decided.",
                        sheet("cancellations", Sheets.CANCELLATIONS))
                .add("Settings", "The rules and costs.", sheet("settings", Sheets.SETTINGS))
                .add(
                        "Schedule",
                        "A flight pinned at 0 leaves on time. Removing a flight removes its passengers.",
                        sheet("schedule", Sheets.FLIGHTS));

        ObservableValue<SheetView> shown =
                pages.getSelectionModel().selectedIndexProperty().map(place -> sheets.get(place.intValue()));
        search.setId("sheet-search");
        search.setPromptText("Search every table");
        Button add = Controls.button(
                "sheet-add", "Add", Feather.PLUS, () -> shown.getValue().add());
        add.disableProperty().bind(shown.flatMap(SheetView::fixed));
        Button remove = Controls.button("sheet-remove", "Remove", Feather.TRASH_2, () -> shown.getValue()
                .remove());
        remove.disableProperty().bind(shown.flatMap(SheetView::nothingToRemove));
        MenuButton export = Tables.exportMenu("sheet", context.services(), Optional::empty);
        shown.subscribe(sheet -> export.getItems().setAll(sheet.exportItems()));
        setTop(Controls.bar(
                search,
                add,
                remove,
                Controls.button("paste-metars", "Paste METARs…", Feather.CLIPBOARD, () -> metars.accept(context)),
                Controls.button("paste-tafs", "Paste TAFs…", Feather.CLIPBOARD, () -> tafs.accept(context)),
                Controls.wrapped("Double-click a cell to change it.", "muted"),
                Controls.spring(),
                export));
        setCenter(pages);
    }

    /** One for each tab, in their order. */
    private SheetView sheet(String id, Sheet sheet) {
        SheetView view = new SheetView(id, sheet, context, search.textProperty());
        sheets.add(view);
        return view;
    }
}
