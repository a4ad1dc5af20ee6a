package org.gatehold.planner.view;

import static org.gatehold.workbench.controls.Layouts.across;
import static org.gatehold.workbench.controls.Layouts.down;
import static org.gatehold.workbench.controls.Layouts.under;

import java.util.function.BiFunction;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.BorderPane;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.planner.charts.DemandChart;
import org.gatehold.planner.charts.EddChart;
import org.gatehold.planner.charts.EnvelopeChart;
import org.gatehold.planner.charts.GainCharts;
import org.gatehold.planner.charts.MapChart;
import org.gatehold.planner.charts.RotationChart;
import org.gatehold.planner.charts.StoryChart;
import org.gatehold.planner.charts.TimeSpaceChart;
import org.gatehold.planner.view.compare.KeptRunsView;
import org.gatehold.planner.view.tradeoff.EddView;
import org.gatehold.planner.view.tradeoff.TradeOffView;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Glossary;
import org.gatehold.workbench.controls.Pages;
import org.gatehold.workbench.controls.ViewChoice;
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
                                                .onDemandDrag(new DemandDragging(context)),
                                        envelope(context, "overview-envelope")),
                                across(
                                        context.chart("overview-network", StoryChart::draw),
                                        context.chart(
                                                "overview-edd",
                                                (display, canvas) ->
                                                        EddChart.draw(EddChart.Driver.NONSTOP, display, canvas)))))
                .add("Demand", "Flights against the airport's capacity.", demand(context))
                .add("Flights", "Which flights wait, and why.", flights(context))
                .add("Gain", "What passengers gain, and who bears the delay.", gain(context))
                .add(
                        "Trade-off",
                        "A power run plans the day at several settings of one lever.",
                        new TradeOffView(context))
                .add("Kept runs", "Two kept runs side by side.", new KeptRunsView(context));
    }

    private static Node demand(ViewContext context) {
        return new ViewChoice()
                .add(
                        "demand",
                        "Arrivals and departures",
                        "Scheduled and planned flights against the airport's rate.",
                        new DemandView(context))
                .add(
                        "envelope",
                        "Envelope",
                        Glossary.ENVELOPE,
                        under(
                                Controls.bar(Controls.label(
                                        "Drag a square corner to change the envelope and re-plan. The Time slider on the left scrubs through the day.",
                                        "muted")),
                                envelope(context, "envelope")));
    }

    private static Node flights(ViewContext context) {
        return new ViewChoice()
                .add(
                        "story",
                        "One flight's story",
                        "A flight that the plan holds or advances, with those that feed it and wait for it.",
                        new StoryView(context))
                .add(
                        "flights",
                        "Every flight",
                        "Select a flight to read why it is late, and to pin it.",
                        new FlightsView(context))
                .add("rotations", "Aircraft rotations", "Each aircraft's day.", rotations(context))
                .add(
                        "network",
                        "The airport's network",
                        Glossary.NETWORK,
                        context.chart("whole-network", TimeSpaceChart::draw))
                .add("map", "Map", "Arrival delay by airport.", context.chart("map", MapChart::draw));
    }

    private static Node gain(ViewContext context) {
        return new ViewChoice()
                .add("gain", "Allocation and introduction", GainCharts.DEFINITION, new GainView(context))
                .add("edd", "Waits", Glossary.EDD, new EddView(context))
                .add("equity", "Airlines", "How delay falls on each carrier.", new AirlinesView(context));
    }

    private static Node rotations(ViewContext context) {
        ScrollBar scroll = new ScrollBar();
        scroll.setOrientation(Orientation.VERTICAL);
        scroll.setAccessibleText("Scroll through the aircraft");
        scroll.setMax(1);
        scroll.setVisibleAmount(0.1);
        scroll.setUnitIncrement(0.01);
        scroll.setBlockIncrement(0.05);
        ChartPane chart = context.chart(
                "rotations",
                scroll.valueProperty()
                        .<BiFunction<PlanDisplay, ChartArea, Figure>>map(share ->
                                (display, canvas) -> RotationChart.draw(display, share.doubleValue(), canvas)));
        return new BorderPane(chart, null, scroll, null, null);
    }

    private static ChartPane envelope(ViewContext context, String id) {
        return context.chart(id, EnvelopeChart::draw).onDrag((corner, arrivals, departures) -> context.edits()
                .apply(Edits.movingCorner(corner, arrivals, departures), context.services()::complain));
    }
}
