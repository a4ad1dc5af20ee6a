package org.gatehold.planner.view;

import static org.gatehold.workbench.controls.Layouts.across;
import static org.gatehold.workbench.controls.Layouts.down;
import static org.gatehold.workbench.controls.Layouts.under;

import org.gatehold.plan.Fairness;
import org.gatehold.planner.charts.DemandChart;
import org.gatehold.planner.charts.EddChart;
import org.gatehold.planner.charts.EnvelopeChart;
import org.gatehold.planner.charts.EquityChart;
import org.gatehold.planner.charts.GainCharts;
import org.gatehold.planner.charts.StoryChart;
import org.gatehold.planner.view.compare.KeptRunsView;
import org.gatehold.planner.view.tradeoff.EddView;
import org.gatehold.planner.view.tradeoff.TradeOffView;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Glossary;
import org.gatehold.workbench.controls.Pages;
import org.gatehold.workbench.state.Edits;

/** The planner's views. */
public final class PlannerPages {
    private PlannerPages() {}

    public static Pages of(ViewContext context) {
        return new Pages()
                .add(
                        "Overview",
                        "Four views at once.",
                        down(
                                across(
                                        context.chart("overview-demand", DemandChart.USUAL.draggable()::draw)
                                                .onProgramDrag(new ProgramDragging(context)),
                                        envelope(context, "overview-envelope")),
                                across(
                                        context.chart("overview-network", StoryChart::draw),
                                        context.chart(
                                                "overview-edd",
                                                (display, canvas) ->
                                                        EddChart.draw(EddChart.Driver.NONSTOP, display, canvas)))))
                .add("Demand", "Scheduled and planned flights against the airport's rate.", new DemandView(context))
                .add(
                        "Envelope",
                        Glossary.ENVELOPE,
                        under(
                                Controls.bar(Controls.label(
                                        "Drag a square corner to change the envelope and re-plan. The Time slider on the left scrubs through the day.",
                                        "muted")),
                                envelope(context, "envelope")))
                .add("Network", Glossary.NETWORK, new NetworkView(context))
                .add("Waits", Glossary.EDD, new EddView(context))
                .add("Gain", GainCharts.DEFINITION, new GainView(context))
                .add(
                        "Trade-off",
                        "A power run plans the day at several settings of one lever.",
                        new TradeOffView(context))
                .add(
                        "Equity",
                        "How delay falls on each airline and carrier.",
                        down(
                                across(
                                        context.chart(
                                                "equity-airlines",
                                                (display, canvas) -> EquityChart.MEAN_DELAY.draw(
                                                        Fairness.Among.AIRLINE, display, canvas)),
                                        context.chart("equity", EquityChart.MEAN_DELAY::draw)),
                                context.chart("equity-held", EquityChart.SHARE_DELAYED::draw)))
                .add("Flights", "Every flight, with why it is late.", new FlightsView(context))
                .add("Compare", "Two kept runs side by side.", new KeptRunsView(context));
    }

    private static ChartPane envelope(ViewContext context, String id) {
        return context.chart(id, EnvelopeChart::draw).onDrag((corner, arrivals, departures) -> context.edits()
                .apply(Edits.movingCorner(corner, arrivals, departures), context.services()::complain));
    }
}
