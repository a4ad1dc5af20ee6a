package org.gatehold.teaching;

import java.util.ArrayList;
import java.util.List;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.comparison.Focus;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.Document.Block;
import org.gatehold.charts.report.Document.Chart;
import org.gatehold.charts.report.Document.Grid;
import org.gatehold.charts.report.Document.Heading;
import org.gatehold.charts.report.Document.Paragraph;
import org.gatehold.planner.charts.DemandChart;
import org.gatehold.planner.charts.TimeSpaceChart;
import org.gatehold.scenario.Capacities;
import org.gatehold.teaching.method.GateDilemma;
import org.gatehold.teaching.method.Lesson;
import org.gatehold.teaching.method.Step;

/** What the handouts of lessons and of hold-or-go say. */
public final class TeachingReports {
    private TeachingReports() {}

    public static Document lesson(Lesson lesson, List<Step> steps) {
        List<Block> blocks = new ArrayList<>();
        for (Step step : steps) {
            blocks.addAll(List.of(
                    new Heading(step.heading()),
                    new Paragraph(step.text()),
                    new Chart("step", canvas -> picture(step, canvas))));
        }
        return new Document(
                "Lesson: " + lesson.title(), steps.get(0).scenario().about().caption(), blocks);
    }

    public static Figure picture(Step step, ChartArea canvas) {
        PlanDisplay display = new PlanDisplay(Comparison.of(step.result(), step.baseline()), Focus.on(Step.HUB), false);
        Capacities truth = step.trueCapacity();
        return truth == null
                ? TimeSpaceChart.draw(display, canvas)
                : new DemandChart(DemandChart.Flow.ARRIVALS, 15).draw(display, truth, canvas);
    }

    public static Document holdOrGo(GateDilemma dilemma) {
        return new Document(
                "Hold or go",
                PolicyCharts.CAPTION,
                List.of(
                        new Paragraph(PolicyCharts.sentence(dilemma)),
                        new Grid(List.of(
                                List.of("Input", "Value"),
                                List.of(
                                        "Mean wait",
                                        Words.number(dilemma.waitMinutes()) + " min for the inbound flight"),
                                List.of("Service", Words.number(dilemma.serviceMinutes()) + " min a departure"),
                                List.of(
                                        "Connecting",
                                        Words.number(dilemma.connectingA()) + " to A, "
                                                + Words.number(dilemma.connectingB()) + " to B"),
                                List.of(
                                        "Cost of a miss",
                                        Words.number(dilemma.missMinutesA()) + " min for A, "
                                                + Words.number(dilemma.missMinutesB()) + " min for B"),
                                List.of("Discount rate", Words.rho(dilemma.discountPerHour()) + " an hour"))),
                        new Chart("one-departure", canvas -> PolicyCharts.oneDeparture(dilemma, canvas)),
                        new Chart("two-departures", canvas -> PolicyCharts.twoDepartures(dilemma, canvas))));
    }
}
