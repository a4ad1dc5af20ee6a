package org.gatehold.charts;

import java.awt.Color;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gatehold.holding.Result;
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

    /** One plan's bars. */
    record Subject(String name, Color colour, Plan plan, PassengerCounts counts) {}

    private EddChart() {}

    public static Figure draw(Driver driver, Scene scene, Canvas canvas) {
        return draw(driver, scene.focus(), baselineAndPlan(scene, canvas.theme()), canvas);
    }

    /** One set of bars for each of several runs of the scene's day, from light to dark. */
    public static Figure draw(Driver driver, Scene scene, List<Result> runs, Canvas canvas) {
        List<Subject> subjects = new ArrayList<>();
        for (Result run : runs) {
            Color colour = run.levers().rho() == 0
                    ? Theme.ORANGE
                    : Theme.faint(canvas.theme().planned(), (double) subjects.size() / Math.max(1, runs.size() - 1));
            subjects.add(new Subject(
                    "Rho " + Words.rho(run.levers().rho()),
                    colour,
                    run.plan().plan(),
                    new PassengerCounts(run.plan().plan())));
        }
        return draw(driver, scene.focus(), subjects, canvas);
    }

    /** How many of the flights that wait do so for how long. */
    public static Figure distribution(Scene scene, Canvas canvas) {
        List<Integer> edges = List.of(1, 16, 31, 61, 121, 241);
        Bars bars = new Bars("EDD (min)", groupNames(edges), "Flights");
        for (Subject subject : baselineAndPlan(scene, canvas.theme())) {
            bars.addCounted(
                    subject.name,
                    subject.colour,
                    group -> Bars.Counted.of((int) inGroup(
                                    subject.plan,
                                    scene.focus(),
                                    edges,
                                    group,
                                    f -> subject.plan.effectiveDelay(f) * scene.periodMinutes())
                            .count()));
        }
        return bars.sketch(canvas)
                .finish(
                        "Effective departure delay" + scope(scene.focus()),
                        "EDD is the wait after both schedule and aircraft are ready. Flights with none are left out.",
                        bars.data());
    }

    static List<Subject> baselineAndPlan(Scene scene, Theme theme) {
        Comparison comparison = scene.comparison();
        return List.of(
                new Subject(
                        comparison.baselineName(),
                        Theme.ORANGE,
                        comparison.baselinePlan(),
                        comparison.baselineCounts()),
                new Subject(
                        "Plan (rho " + Words.rho(comparison.result().levers().rho()) + ")",
                        theme.planned(),
                        comparison.plan(),
                        comparison.counts()));
    }

    static Figure draw(Driver driver, Focus focus, List<Subject> subjects, Canvas canvas) {
        List<Integer> edges = driver.edges();
        String label = Character.toUpperCase(driver.noun.charAt(0)) + driver.noun.substring(1);
        Bars bars = new Bars(label, groupNames(edges), "Mean EDD (min)");
        for (Subject subject : subjects) {
            int minutes = subject.plan.day().grid().periodMinutes();
            bars.addCounted(subject.name, subject.colour, group -> {
                IntSummaryStatistics delays = inGroup(
                                subject.plan, focus, edges, group, f -> driver.count(subject.counts, f))
                        .map(subject.plan::effectiveDelay)
                        .summaryStatistics();
                return new Bars.Counted(delays.getAverage() * minutes, (int) delays.getCount());
            });
        }
        return bars.sketch(canvas).finish("EDD by " + driver.noun + scope(focus), driver.meaning, bars.data());
    }

    private static String scope(Focus focus) {
        return " at " + focus.airport() + (focus.carrier().isEmpty() ? "" : ", carrier " + focus.carrier());
    }

    private static IntStream inGroup(Plan plan, Focus focus, List<Integer> edges, int group, IntUnaryOperator measure) {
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
