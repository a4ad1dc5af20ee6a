package org.gatehold.workbench.planner;

import static org.gatehold.workbench.chart.Layouts.across;
import static org.gatehold.workbench.chart.Layouts.down;
import static org.gatehold.workbench.chart.Layouts.under;

import org.gatehold.charts.DemandChart;
import org.gatehold.charts.EddChart;
import org.gatehold.charts.EnvelopeChart;
import org.gatehold.charts.EquityChart;
import org.gatehold.charts.GainCharts;
import org.gatehold.charts.MapChart;
import org.gatehold.charts.TimeSpaceChart;
import org.gatehold.workbench.chart.Bench;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.Controls;
import org.gatehold.workbench.chart.Glossary;
import org.gatehold.workbench.chart.Pages;
import org.gatehold.workbench.compare.CompareView;
import org.gatehold.workbench.flights.FlightsView;
import org.gatehold.workbench.state.Edits;
import org.gatehold.workbench.tradeoff.EddView;
import org.gatehold.workbench.tradeoff.TradeOffView;

/** The planner's views. */
public final class PlannerPages {
    private PlannerPages() {}

    public static Pages of(Bench bench) {
        return new Pages()
                .add(
                        "Overview",
                        "Four views at once.",
                        down(
                                across(
                                        bench.chart("overview-demand", DemandChart.USUAL::draw),
                                        envelope(bench, "overview-envelope")),
                                across(
                                        bench.chart("overview-network", TimeSpaceChart::draw),
                                        bench.chart(
                                                "overview-edd",
                                                (scene, canvas) ->
                                                        EddChart.draw(EddChart.Driver.NONSTOP, scene, canvas)))))
                .add("Demand", "Scheduled and planned flights against the airport's rate.", new DemandView(bench))
                .add(
                        "Envelope",
                        Glossary.ENVELOPE,
                        under(
                                Controls.bar(Controls.label(
                                        "Drag a square corner to change the envelope and re-plan. The Time slider on the left scrubs through the day.",
                                        "muted")),
                                envelope(bench, "envelope")))
                .add("Network", Glossary.NETWORK, bench.chart("network", TimeSpaceChart::draw))
                .add("EDD", Glossary.EDD, new EddView(bench))
                .add(
                        "Gain",
                        GainCharts.DEFINITION,
                        across(bench.chart("gain", GainCharts::waterfall), bench.chart("moved", GainCharts::flights)))
                .add(
                        "Trade-off",
                        "A power run plans the day at several settings of one lever.",
                        new TradeOffView(bench))
                .add(
                        "Equity",
                        "How delay falls on each carrier.",
                        down(
                                bench.chart("equity", EquityChart.MEAN_DELAY::draw),
                                bench.chart("equity-held", EquityChart.SHARE_DELAYED::draw)))
                .add("Map", "Where flights land late.", bench.chart("map", MapChart::draw))
                .add("Flights", "Every flight, with why it is late.", new FlightsView(bench))
                .add("Compare", "Two kept runs side by side.", new CompareView(bench));
    }

    private static ChartPane envelope(Bench bench, String id) {
        return bench.chart(id, EnvelopeChart::draw).onDrag((corner, arrivals, departures) -> bench.edits()
                .apply(Edits.movingCorner(corner, arrivals, departures), bench.desk()::complain));
    }
}
