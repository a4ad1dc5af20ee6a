package org.gatehold.workbench.edit;

import static org.gatehold.workbench.chart.Layouts.down;

import org.gatehold.charts.DemandChart;
import org.gatehold.charts.EnvelopeChart;
import org.gatehold.charts.TreeChart;
import org.gatehold.files.Sheets;
import org.gatehold.workbench.chart.Bench;
import org.gatehold.workbench.chart.Glossary;
import org.gatehold.workbench.chart.Pages;

/** The editor's sheets, some above the chart that shows their effect. */
public final class EditorPages {
    private EditorPages() {}

    public static Pages of(Bench bench) {
        return new Pages()
                .add(
                        "Weather spells",
                        "Later rows win. Times are UTC.",
                        down(
                                new SheetView("spells", Sheets.WEATHER, bench),
                                bench.chart("edit-demand", DemandChart.USUAL::draw)))
                .add(
                        "Forecast",
                        "One row is one spell of an outcome. At the airports it names, a forecast replaces the weather in the Forecast study.",
                        down(
                                new SheetView("outcomes", Sheets.FORECAST, bench),
                                bench.chart(
                                        "edit-forecast",
                                        (scene, canvas) ->
                                                TreeChart.draw(scene.day().scenario(), canvas))))
                .add(
                        "Envelopes",
                        Glossary.ENVELOPE + " One row is one corner; a blank rate is unlimited.",
                        down(
                                new SheetView("corners", Sheets.ENVELOPES, bench),
                                bench.chart("edit-envelope", EnvelopeChart::draw)))
                .add("Settings", "The rules and costs.", new SheetView("settings", Sheets.SETTINGS, bench))
                .add(
                        "Schedule",
                        "Times are UTC. A pinned delay of 0 exempts a flight. Removing a flight removes its passengers.",
                        new SheetView("schedule", Sheets.FLIGHTS, bench));
    }
}
