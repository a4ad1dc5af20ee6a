package org.gatehold.teaching;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.comparison.Focus;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.PolicyChart;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.Document.Block;
import org.gatehold.charts.report.Document.Chart;
import org.gatehold.charts.report.Document.Grid;
import org.gatehold.charts.report.Document.Heading;
import org.gatehold.charts.report.Document.Paragraph;
import org.gatehold.planner.charts.DemandChart;
import org.gatehold.planner.charts.EddChart;
import org.gatehold.planner.charts.EnvelopeChart;
import org.gatehold.planner.charts.EquityChart;
import org.gatehold.planner.charts.GainCharts;
import org.gatehold.planner.charts.MapChart;
import org.gatehold.planner.charts.RotationChart;
import org.gatehold.planner.charts.StoryChart;
import org.gatehold.planner.charts.TimeSpaceChart;
import org.gatehold.policies.PolicyName;
import org.gatehold.teaching.method.GateDilemma;
import org.gatehold.teaching.method.Lesson;
import org.gatehold.teaching.method.SolvedStep;

/** What the handouts of lessons and of hold-or-go say. */
public final class TeachingReports {
    private static final int FEW_FLIGHTS = 100;

    private TeachingReports() {}

    /** The answers come last, on a page of their own. */
    public static Document lesson(Lesson lesson, List<SolvedStep> steps) {
        List<Block> blocks = new ArrayList<>();
        List<Block> answers = new ArrayList<>();
        for (SolvedStep solved : steps) {
            blocks.add(new Heading(solved.step().heading()));
            solved.text().lines().map(Paragraph::new).forEach(blocks::add);
            if (!solved.question().isBlank()) {
                blocks.add(new Paragraph("Question: " + solved.question()));
            }
            if (!solved.answer().isBlank()) {
                answers.add(new Paragraph(solved.step().heading() + ": " + solved.answer()));
            }
            blocks.add(new Chart("step", canvas -> picture(solved, canvas)));
        }
        if (!answers.isEmpty()) {
            blocks.addAll(List.of(new Document.PageBreak(), new Heading("Answers")));
            blocks.addAll(answers);
        }
        return new Document(
                "Lesson: " + lesson.title(),
                steps.stream()
                        .map(solved -> solved.step().scenario().about().caption())
                        .distinct()
                        .collect(Collectors.joining(" ")),
                blocks);
    }

    public static Figure picture(SolvedStep solved, ChartArea canvas) {
        Lesson.Step step = solved.step();
        Comparison run = Comparison.of(solved.result(), solved.baseline());
        PlanDisplay display = new PlanDisplay(
                run, Focus.on(step.airport()).withFlight(run.day().timetable().find(step.flight())), false);
        DemandChart arrivals =
                new DemandChart(DemandChart.Flow.ARRIVALS, run.day().size() < FEW_FLIGHTS ? 15 : 60);
        return switch (step.view()) {
            case NETWORK -> TimeSpaceChart.draw(display, canvas);
            case STORY -> StoryChart.draw(display, canvas);
            case ROTATIONS -> RotationChart.draw(display, canvas);
            case DEMAND -> arrivals.draw(display, canvas);
            case TRUE_DEMAND -> arrivals.draw(display, solved.trueCapacity(), canvas);
            case ENVELOPE -> EnvelopeChart.draw(display, canvas);
            case EDD -> EddChart.draw(EddChart.Driver.NONSTOP, display, canvas);
            case GAIN -> GainCharts.waterfall(display, canvas);
            case EQUITY -> EquityChart.draw(display, canvas);
            case MAP -> MapChart.draw(display, canvas);
            case FLOWN -> PolicyChart.draw(canvas, solved.sampled());
            case PAPER_AND_FLOWN ->
                PaperAndFlownChart.draw(canvas, solved.result().passengers().hours(), solved.sampled(PolicyName.PLAN));
        };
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
