package org.gatehold.planner.view.edit;

import static org.gatehold.workbench.controls.Layouts.down;

import java.util.function.Consumer;
import org.gatehold.files.scenario.Sheets;
import org.gatehold.planner.charts.DemandChart;
import org.gatehold.planner.charts.EnvelopeChart;
import org.gatehold.planner.charts.TreeChart;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Glossary;
import org.gatehold.workbench.controls.Pages;
import org.kordamp.ikonli.feather.Feather;

/** The editor's sheets, some above the chart that shows their effect. */
public final class EditorPages {
    private EditorPages() {}

    /** Takes what opens the dialogs for pasted weather reports, which belong to another feature. */
    public static Pages of(ViewContext context, Consumer<ViewContext> metars, Consumer<ViewContext> tafs) {
        return new Pages()
                .add(
                        "Weather spells",
                        "Later rows win.",
                        down(
                                new SheetView(
                                        "spells",
                                        Sheets.WEATHER,
                                        context,
                                        Controls.button(
                                                "paste-metars",
                                                "Paste METARs…",
                                                Feather.CLIPBOARD,
                                                () -> metars.accept(context))),
                                context.chart("edit-demand", DemandChart.USUAL::draw)))
                .add(
                        "Capacity",
                        "The rates that an airport calls. Both together replace its envelope; one alone limits that kind. Later rows win.",
                        down(
                                new SheetView("capacity", Sheets.CAPACITY, context),
                                context.chart("edit-capacity", DemandChart.USUAL::draw)))
                .add(
                        "Programs",
                        "One row is one program. Rates are arrivals in each hour, like 26/26/30.",
                        down(
                                new SheetView("programs", Sheets.PROGRAMS, context),
                                context.chart("edit-programs", new DemandChart(DemandChart.Flow.ARRIVALS, 60)::draw)))
                .add(
                        "Forecast",
                        "One row is one spell of an outcome. At the airports it names, a forecast replaces the weather in the Forecast study.",
                        down(
                                new SheetView(
                                        "outcomes",
                                        Sheets.FORECAST,
                                        context,
                                        Controls.button(
                                                "paste-tafs",
                                                "Paste TAFs…",
                                                Feather.CLIPBOARD,
                                                () -> tafs.accept(context))),
                                context.chart(
                                        "edit-forecast",
                                        (display, canvas) ->
                                                TreeChart.draw(display.day().scenario(), canvas))))
                .add(
                        "Airports",
                        "Taxi times turn the flights' gate times into the runway times of EDCTs, CTAs and slots.",
                        new SheetView("airports", Sheets.AIRPORTS, context))
                .add(
                        "Envelopes",
                        Glossary.ENVELOPE + " One row is one corner; a blank rate is unlimited.",
                        down(
                                new SheetView("corners", Sheets.ENVELOPES, context),
                                context.chart("edit-envelope", EnvelopeChart::draw)))
                .add(
                        "Added traffic",
                        "The arrivals an hour that the schedule lacks. They carry no passengers.",
                        new SheetView("traffic", Sheets.TRAFFIC, context))
                .add(
                        "Cancellations",
                        "The flights that their airlines cancel, whatever is decided.",
                        new SheetView("cancellations", Sheets.CANCELLATIONS, context))
                .add("Settings", "The rules and costs.", new SheetView("settings", Sheets.SETTINGS, context))
                .add(
                        "Schedule",
                        "A flight pinned at 0 leaves on time. Removing a flight removes its passengers.",
                        new SheetView("schedule", Sheets.FLIGHTS, context));
    }
}
