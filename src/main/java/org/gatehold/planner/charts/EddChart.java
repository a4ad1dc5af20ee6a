package org.gatehold.planner.charts;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.Focus;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.Run;
import org.gatehold.plan.PassengerCounts;
import org.gatehold.plan.Plan;

/** Mean effective departure delay against what drives it, as in Jacquillat's Figures 4 to 6. */
public final class EddChart {

    /** A count of passengers by which flights are grouped. */
    public enum Driver {
        NONSTOP("non-stop passengers", "Flights with more non-stop passengers should wait less."),
        OUTGOING(
                "outgoing connections",
                "Passengers who would miss their next flight after a two-hour hold. Flights with more should wait less."),
        INCOMING(
                "incoming connections",
                "Passengers who would miss this flight if it left when ready. Flights with more should wait longer.");

        private final String noun;
        private final String meaning;

        Driver(String noun, String meaning) {
            this.noun = noun;
            this.meaning = meaning;
        }

        int count(PassengerCounts counts, int flight) {
            return switch (this) {
                case NONSTOP -> counts.nonstop(flight);
                case OUTGOING -> counts.outgoing(flight);
                case INCOMING -> counts.incoming(flight);
            };
        }

        /** The least count of each group. */
        List<Integer> edges() {
            return this == NONSTOP ? List.of(0, 50, 100, 150) : List.of(0, 1, 10, 20, 40);
        }
    }

    /** One run's bars. */
    private record Subject(String name, Color colour, Run run) {}

    private EddChart() {}

    public static Figure draw(Driver driver, PlanDisplay display, ChartArea canvas) {
        return draw(driver, display.focus(), both(display, canvas.theme()), canvas);
    }

    /** One set of bars for each of several runs of one day, from light to dark. */
    public static Figure draw(Driver driver, PlanDisplay display, List<Run> runs, ChartArea canvas) {
        List<Subject> subjects = new ArrayList<>();
        for (Run run : runs) {
            Color colour = run.levers().rho() == 0
                    ? Theme.ORANGE
                    : Theme.faint(canvas.theme().planned(), (double) subjects.size() / Math.max(1, runs.size() - 1));
            subjects.add(new Subject("Rho " + Words.rho(run.levers().rho()), colour, run));
        }
        return draw(driver, display.focus(), subjects, canvas);
    }

    /** How many of the flights that wait do so for how long. */
    public static Figure distribution(PlanDisplay display, ChartArea canvas) {

        List<Integer> edges = List.of(1, 16, 31, 61, 121, 241);
        BarChartBuilder bars = new BarChartBuilder("EDD (min)", groupNames(edges), "Flights");
        for (Subject subject : both(display, canvas.theme())) {
            add(
                    bars,
                    subject,
                    group -> inGroup(subject.run, display.focus(), edges, group, subject.run::eddMinutes),
                    f -> 1,
                    false);
        }
        return bars.draw(
                canvas,
                "Effective departure delay" + scope(display.focus()),
                "EDD is the wait to take off once a flight could have left its gate. Flights with none are left out.");
    }

    /** A run that is beside itself, as at the desk, is drawn once. */
    private static List<Subject> both(PlanDisplay display, Theme theme) {
        Subject own = new Subject(display.run().name(), theme.planned(), display.run());
        return display.run().equals(display.beside())
                ? List.of(own)
                : List.of(new Subject(display.beside().name(), Theme.ORANGE, display.beside()), own);
    }

    private static Figure draw(Driver driver, Focus focus, List<Subject> subjects, ChartArea canvas) {
        List<Integer> edges = driver.edges();
        String label = Character.toUpperCase(driver.noun.charAt(0)) + driver.noun.substring(1);
        BarChartBuilder bars = new BarChartBuilder(label, groupNames(edges), "Mean EDD (min)");
        for (Subject subject : subjects) {
            Run run = subject.run;
            add(
                    bars,
                    subject,
                    group -> inGroup(run, focus, edges, group, f -> driver.count(run.counts(), f)),
                    run::eddMinutes,
                    true);
        }
        return bars.draw(canvas, "EDD by " + driver.noun + scope(focus), driver.meaning);
    }

    /** A bar is the sum or the mean of a measure over its group. The share of flights that have not left yet is light. */
    private static void add(
            BarChartBuilder bars,
            Subject subject,
            IntFunction<IntStream> flights,
            IntUnaryOperator measure,
            boolean mean) {
        Run run = subject.run;
        bars.addCounted(subject.name, subject.colour, group -> {
            int[] own = flights.apply(group).toArray();
            double each = mean ? 1.0 / Math.max(1, own.length) : 1;
            return new BarChartBuilder.Counted(
                    each * IntStream.of(own).map(measure).sum(),
                    own.length,
                    each
                            * IntStream.of(own)
                                    .filter(f -> run.times().departure(f) >= run.now())
                                    .map(measure)
                                    .sum());
        });
    }

    private static String scope(Focus focus) {
        return " at " + focus.airport() + (focus.carrier().isEmpty() ? "" : ", carrier " + focus.carrier());
    }

    private static IntStream inGroup(Run run, Focus focus, List<Integer> edges, int group, IntUnaryOperator measure) {
        Plan plan = run.times();
        Focus anyTail = focus.withTail("");
        int until = group + 1 < edges.size() ? edges.get(group + 1) : Integer.MAX_VALUE;
        return IntStream.range(0, plan.day().size())
                .filter(f -> measure.applyAsInt(f) >= edges.get(group) && measure.applyAsInt(f) < until)
                .filter(f -> plan.flown(f) && NetworkSubset.passes(plan.day().flight(f), anyTail));
    }

    private static List<String> groupNames(List<Integer> edges) {
        return IntStream.range(0, edges.size())
                .mapToObj(i -> i + 1 == edges.size()
                        ? edges.get(i) + "+"
                        : edges.get(i + 1) == edges.get(i) + 1
                                ? edges.get(i).toString()
                                : edges.get(i) + "–" + (edges.get(i + 1) - 1))
                .toList();
    }
}
