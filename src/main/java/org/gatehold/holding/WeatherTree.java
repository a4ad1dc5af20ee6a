package org.gatehold.holding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.ContingencyRules;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Forecast;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.PeriodEnvelope;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * A forecast as a tree. Two outcomes are told apart by a bulletin, or else in the first period in which their capacities
 * differ.
 *
 * @param names of the outcomes
 * @param outcomes so ordered that those under any node are neighbours
 */
public record WeatherTree(List<String> names, List<WeatherOutcome> outcomes) {
    /** The outcomes still possible from a period on: from one place up to but not including another. */
    public record Node(int from, int until, int now) {
        public IntStream places() {
            return IntStream.range(from, until);
        }
    }

    public static WeatherTree of(Scenario scenario, ContingencyRules rules) {
        if (scenario.forecast().isEmpty()) {
            throw new BadInputException(
                    Forecast.FILE,
                    "the scenario has no forecast",
                    "Add that file, or say when one airport clears, as in --airport SFO --clears 10:00=0.3,11:00=0.7");
        }
        if ((long) Forecast.of(scenario.forecast()).branches().size()
                        * scenario.flights().size()
                > Limits.FORECAST_FLIGHTS) {
            throw new BadInputException(
                    Forecast.FILE,
                    String.format(
                            Locale.ROOT, "outcomes times flights is over the limit of %,d", Limits.FORECAST_FLIGHTS),
                    "Use fewer outcomes, or a smaller part of the day");
        }
        // On paper a program ends with its weather, and so its rate tells outcomes apart too.
        return over(Day.of(scenario, rules), Capacities::at);
    }

    /** Of any size, so not for planning. The day's scenario has a forecast. */
    static WeatherTree over(Day base) {
        return over(base, Capacities::forAllTraffic);
    }

    private static WeatherTree over(Day base, Limit limit) {
        Scenario scenario = base.scenario();
        Forecast forecast = Forecast.of(scenario.forecast());
        List<Forecast.Branch> branches = forecast.branches();
        List<Day> days = branches.stream()
                .map(branch -> base.under(forecast.realised(scenario, branch)))
                .toList();
        int[][] apart = new int[days.size()][days.size()];
        for (int one = 0; one < days.size(); one++) {
            for (int other = 0; other < one; other++) {
                int bulletin = forecast.bulletin(one, other)
                        .map(time -> base.grid().period(time.minusSeconds(1)) + 1L)
                        .map(period ->
                                (int) Math.max(StochasticDecision.AT_DAWN + 1, Math.min(WeatherOutcome.NEVER, period)))
                        .orElse(WeatherOutcome.NEVER);
                apart[one][other] =
                        Math.min(bulletin, firstDifference(days.get(one), days.get(other), forecast.airports(), limit));
                apart[other][one] = apart[one][other];
            }
        }
        // Putting each outcome next to the one it stays like longest keeps every node's outcomes together.
        List<Integer> order = new ArrayList<>(List.of(0));
        while (order.size() < days.size()) {
            int[] fromLast = apart[order.get(order.size() - 1)];
            order.add(IntStream.range(0, days.size())
                    .boxed()
                    .filter(other -> !order.contains(other))
                    .max(Comparator.comparingInt(other -> fromLast[other]))
                    .orElseThrow());
        }
        return new WeatherTree(
                order.stream().map(place -> branches.get(place).name()).toList(),
                IntStream.range(0, order.size())
                        .mapToObj(i -> new WeatherOutcome(
                                days.get(order.get(i)),
                                branches.get(order.get(i)).probability(),
                                i + 1 < order.size() ? apart[order.get(i)][order.get(i + 1)] : WeatherOutcome.NEVER))
                        .toList());
    }

    private interface Limit {
        @Nullable
        PeriodEnvelope of(Capacities capacities, String airport, int period);
    }

    /** The first period in which the runways of two days differ. */
    static int firstDifference(Day one, Day other, List<String> airports) {
        return firstDifference(one, other, airports, Capacities::forAllTraffic);
    }

    private static int firstDifference(Day one, Day other, List<String> airports, Limit limit) {
        return IntStream.rangeClosed(
                        one.timetable().firstDeparture(),
                        one.timetable().lastArrival() + one.settings().maxDelayPeriods())
                .filter(period -> airports.stream()
                        .anyMatch(airport -> !Objects.equals(
                                limit.of(one.capacities(), airport, period),
                                limit.of(other.capacities(), airport, period))))
                .findFirst()
                .orElse(WeatherOutcome.NEVER);
    }

    public int size() {
        return outcomes.size();
    }

    public Day day(int outcome) {
        return outcomes.get(outcome).day();
    }

    public double probability(int outcome) {
        return outcomes.get(outcome).probability();
    }

    public Node root() {
        return new Node(0, size(), StochasticDecision.AT_DAWN);
    }

    /** The nodes that the next news leads to; none when no more is to come. */
    public List<Node> children(Node node) {
        int news = IntStream.range(node.from, node.until - 1)
                .map(o -> outcomes.get(o).partsAt())
                .min()
                .orElse(WeatherOutcome.NEVER);
        List<Node> children = new ArrayList<>();
        int from = node.from;
        for (int o = from; o < node.until && news < WeatherOutcome.NEVER; o++) {
            if (o == node.until - 1 || outcomes.get(o).partsAt() == news) {
                children.add(new Node(from, o + 1, news));
                from = o + 1;
            }
        }
        return children;
    }

    /** The nodes passed on the way to an outcome, from the root. */
    public List<Node> pathTo(int outcome) {
        return Stream.iterate(root(), Objects::nonNull, node -> children(node).stream()
                        .filter(child -> child.from() <= outcome && outcome < child.until())
                        .findAny()
                        .orElse(null))
                .toList();
    }

    /** The same outcomes, with all news coming this many periods sooner. */
    public WeatherTree sooner(int periods) {
        return new WeatherTree(
                names,
                outcomes.stream()
                        .map(one -> one.partsAt() == WeatherOutcome.NEVER
                                ? one
                                : new WeatherOutcome(one.day(), one.probability(), one.partsAt() - periods))
                        .toList());
    }
}
