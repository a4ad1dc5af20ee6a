package org.gatehold.holding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gatehold.decisions.Levers;
import org.gatehold.flying.CapacityOutcome;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.Foresight;
import org.gatehold.flying.Prospect;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.flying.World;
import org.gatehold.scenario.ContingencyRules;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Rules;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherOverride;

/** Gives each sampled day an outcome of the forecast, and says what is expected as that outcome unfolds. */
public final class ForecastDays {
    private final World assumed;
    private final World believed;
    private final boolean endIsSet;
    private final WeatherTree tree;

    /** By outcome. Days share them, and a policy plans afresh only when it is handed another. */
    private final List<World> worlds;

    private ForecastDays(World assumed, Levers levers) {
        this.assumed = assumed;
        believed = assumed.asExpected();
        endIsSet = levers.programsEnd() != null;
        Scenario scenario = assumed.scenario();
        tree = WeatherTree.over(
                Day.of(scenario, new ContingencyRules(scenario.settings().rules() == Rules.PAPER, null, 0)));

        worlds = IntStream.range(0, tree.size())
                .mapToObj(outcome -> assumed.under(tree.day(outcome).scenario()))
                .toList();
    }

    /** Takes a scenario that is already under the levers. */
    public static SampledDays of(Scenario inForce, Levers levers, Sampling sampling) {
        return of(new SampledDays(inForce, sampling), levers);
    }

    public static SampledDays of(SampledDays days, Levers levers) {
        return withOutcomes(days, levers)
                .seenWith(Objects.requireNonNullElse(levers.ordering().foresight(), Foresight.DAY));
    }

    /**
     * The days keep their own weather if there is no forecast, if the levers ask for another day, or if they are not
     * modelled. Naming an outcome overrides the last of these, and an end of the weather.
     */
    private static SampledDays withOutcomes(SampledDays days, Levers levers) {
        Sampling sampling = days.sampling();
        if (days.world().scenario().forecast().isEmpty()
                || levers.weather() instanceof WeatherOverride
                || (sampling.outcome() == null
                        && (levers.weather() != null || sampling.delays() != DelaySource.MODELLED))) {
            return believingTheEndTime(days);
        }
        ForecastDays forecast = new ForecastDays(days.world(), levers);
        List<CapacityOutcome> outcomes = IntStream.range(0, forecast.tree.size())
                .mapToObj(forecast::capacityOutcome)
                .toList();
        return days.turningOut(
                forecast.draw(sampling).stream().map(outcomes::get).toList());
    }

    /** Fair weather is expected from any GDP end time, until the runways show otherwise. */
    private static SampledDays believingTheEndTime(SampledDays days) {
        World truth = days.world();
        Scenario scenario = truth.scenario();
        if (scenario.gdpEnd() == null) {
            return days;
        }
        World believed = truth.asExpected();
        World corrected = truth.under(scenario.withGdpEnd(null));
        Day day = Day.of(scenario);
        int wrong = WeatherTree.firstDifference(day, day.under(believed.scenario()), scenario.limitedAirports());
        List<CapacityOutcome.News> news =
                new ArrayList<>(List.of(CapacityOutcome.News.of(truth.firstMinute(), believed)));
        if (wrong != WeatherOutcome.NEVER) {
            news.add(CapacityOutcome.News.of(wrong * truth.periodMinutes(), corrected));
        }
        return days.turningOut(List.of(new CapacityOutcome("", truth, news, Set.of())));
    }

    /**
     * Each outcome gets its share of the days, to within one. The days are evenly spaced points on a circle that the
     * outcomes divide by their chances. They are taken in bit-reversed order, so that the first 8 of 64 days are the
     * days that 8 alone would be.
     */
    private List<Integer> draw(Sampling sampling) {
        if (sampling.outcome() != null) {
            return List.of(tree.names().indexOf(sampling.outcome()));
        }
        int first = firstDay();
        double start = new SplittableRandom(sampling.seed()).split().nextDouble() * tree.probability(first);
        List<Integer> days = IntStream.range(0, sampling.days())
                .boxed()
                .sorted((one, other) -> Integer.compareUnsigned(Integer.reverse(one), Integer.reverse(other)))
                .toList();
        Integer[] drawn = new Integer[days.size()];
        int passed = 0;
        double reached = tree.probability(first);
        for (int point = 0; point < days.size(); point++) {
            while (passed < tree.size() && start + (double) point / days.size() >= reached) {
                passed++;
                reached += tree.probability((first + passed) % tree.size());
            }
            drawn[days.get(point)] = (first + passed) % tree.size();
        }
        return List.of(drawn);
    }

    /** The scenario's own weather, so that the day can be checked against it. No end time changes the draw. */
    private int firstDay() {
        return tree.root()
                .places()
                .filter(outcome -> provenWrong(outcome, assumed) == WeatherOutcome.NEVER)
                .findFirst()
                .orElse(likeliest(tree.root()));
    }

    private int likeliest(WeatherTree.Node node) {
        return node.places()
                .boxed()
                .max(Comparator.comparingDouble(tree::probability))
                .orElseThrow();
    }

    /** The first period in which an outcome's capacities are not those of a world. */
    private int provenWrong(int outcome, World world) {
        Day day = tree.day(outcome);
        return WeatherTree.firstDifference(
                day, day.under(world.scenario()), world.scenario().limitedAirports());
    }

    /** The outcomes of a node agree until its next news, so each has the true capacity of the present period. */
    private List<Prospect> expectedAt(WeatherTree.Node node) {
        double chance = node.places().mapToDouble(tree::probability).sum();
        return node.places()
                .boxed()
                .sorted(Comparator.comparingLong(outcome -> -landings(worlds.get(outcome))))
                .map(outcome -> new Prospect(tree.probability(outcome) / chance, worlds.get(outcome)))
                .toList();
    }

    /** All that the airports accept while flights are due, which tells fair weather from bad. */
    private static long landings(World world) {
        int first = Math.floorDiv(world.firstMinute(), world.periodMinutes());
        int last = world.day().timetable().lastArrival() / world.periodMinutes();
        return Arrays.stream(world.limitedAirports())
                .mapToLong(airport -> IntStream.rangeClosed(first, last)
                        .mapToLong(period -> world.acceptedArrivals(airport, period))
                        .sum())
                .sum();
    }

    /** An end time that was set is believed until it is proven wrong, and then the outcomes that are left. */
    private CapacityOutcome capacityOutcome(int outcome) {
        List<CapacityOutcome.News> news = new ArrayList<>();
        int doubted = StochasticDecision.AT_DAWN;
        if (endIsSet) {
            news.add(CapacityOutcome.News.of(doubted * assumed.periodMinutes(), believed));
            doubted = provenWrong(outcome, believed);
        }
        for (WeatherTree.Node node : tree.pathTo(outcome)) {
            news.add(new CapacityOutcome.News(
                    Math.max(doubted, node.now()) * assumed.periodMinutes(), expectedAt(node)));
        }
        return new CapacityOutcome(tree.names().get(outcome), worlds.get(outcome), news, Set.of());
    }
}
