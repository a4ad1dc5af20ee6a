package org.gatehold.planner.view;

import static org.gatehold.workbench.controls.Layouts.across;
import static org.gatehold.workbench.controls.Layouts.down;

import java.util.function.BiFunction;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.BorderPane;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Pick;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.planner.charts.DemandChart;
import org.gatehold.planner.charts.EddChart;
import org.gatehold.planner.charts.EnvelopeChart;
import org.gatehold.planner.charts.GainCharts;
import org.gatehold.planner.charts.MapChart;
import org.gatehold.planner.charts.RotationChart;
import org.gatehold.planner.charts.TimeSpaceChart;
import org.gatehold.planner.view.compare.CompareView;
import org.gatehold.planner.view.compare.EddView;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ViewContext;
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
                        "Demand, the envelope, the network and the waits, all at once.",
                        down(
                                across(
                                        DemandDragging.on(
                                                context.chart("overview-demand", DemandChart.USUAL.draggable()::draw),
                                                context.workspace()),
                                        envelope(context, "overview-envelope")),
                                across(
                                        context.chart("overview-network", TimeSpaceChart::draw),
                                        context.chart("overview-edd", EddChart::distribution))))
                .add(
                        "Runways",
                        "Flights against the airport's capacity. " + Glossary.ENVELOPE,
                        new DemandView(context, envelope(context, "envelope")))
                .add(
                        "Holds",
                        "The longest hold, or the selected flight, with its orders and their reasons.",
                        new StoryView(context))
                .add("Flights", "Select a flight to read why it is late, and to pin it.", new FlightsView(context))
                .add("Network", Glossary.NETWORK, context.chart("whole-network", TimeSpaceChart::draw))
                .add(
                        "Aircraft",
                        "Each aircraft's day, and a map of where they land late.",
                        across(rotations(context), context.chart("map", MapChart::draw)))
                .add("Gain", GainCharts.DEFINITION, new GainView(context))
                .add("Waits", Glossary.EDD, new EddView(context))
                .add("Airlines", "Each carrier under both policies.", new AirlinesView(context))
                .add(
                        "Review",
                        "What really happened on an imported day, and what should have been run.",
                        new ReviewView(context))
                .add(
                        "Compare",
                        "Policies, settings of one lever or kept runs, side by side.",
                        new CompareView(context));
    }

    private static BorderPane rotations(ViewContext context) {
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
        return context.chart(id, EnvelopeChart::draw).onDrag(Pick.OfCorner.class, (corner, at) -> {
            int arrivals = (int) Math.max(0, Math.rint(at.x()));
            int departures = (int) Math.max(0, Math.rint(at.y()));
            return new ChartPane.Drop(arrivals + " arrivals, " + departures + " departures", () -> context.edits()
                    .apply(Edits.movingCorner(corner, arrivals, departures), context.services()::complain));
        });
    }
}
