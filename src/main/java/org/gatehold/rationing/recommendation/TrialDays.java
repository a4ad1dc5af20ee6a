package org.gatehold.rationing.recommendation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Orders;
import org.gatehold.flying.Policy;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.flying.World;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.scenario.Forecast;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherSpell;
import org.gatehold.solver.StopSignal;

/** Days on which programs are tried, under each outcome of the forecast if there is one. */
final class TrialDays {
    /** One weather, with its probability and the days that it is flown on. */
    private record Outcome(double probability, SampledDays days, int firstDay) {}

    private final World world;
    private final List<Outcome> outcomes = new ArrayList<>();
    private final int daysEach;

    /** The outcomes share out about so many modelled days, and each has at least one. */
    TrialDays(Scenario scenario, int days, long seed) {
        Forecast forecast = Forecast.of(scenario.forecast());
        Map<List<WeatherSpell>, Double> odds = new LinkedHashMap<>();
        Map<List<WeatherSpell>, Scenario> realised = new HashMap<>();
        List<String> limited = scenario.limitedAirports();
        for (Forecast.Branch branch : forecast.branches()) {
            Scenario outcome = forecast.realised(scenario, branch);
            List<WeatherSpell> felt = outcome.weather().stream()
                    .filter(spell -> limited.contains(spell.airport()))
                    .toList();
            odds.merge(felt, branch.probability(), Double::sum);
            realised.putIfAbsent(felt, outcome);
        }
        if (odds.isEmpty()) {
            odds.put(List.of(), 1.0);
        }
        daysEach = Math.max(1, Math.round((float) days / odds.size()));
        SampledDays sampled =
                new SampledDays(scenario, new Sampling(DelaySource.MODELLED, daysEach * odds.size(), seed));
        world = sampled.world();
        odds.forEach((felt, probability) -> outcomes.add(new Outcome(
                probability,
                sampled.in(world.under(realised.getOrDefault(felt, scenario))),
                outcomes.size() * daysEach)));
    }

    /** Only the first of these days. */
    TrialDays(SampledDays days) {
        world = days.world();
        daysEach = 1;
        outcomes.add(new Outcome(1, days, 0));
    }

    Scenario scenario() {
        return world.scenario();
    }

    /** The scenario under each outcome, the likeliest first. */
    List<Scenario> weathers() {
        return outcomes.stream()
                .sorted(Comparator.comparingDouble(outcome -> -outcome.probability))
                .map(outcome -> outcome.days.world().scenario())
                .toList();
    }

    int days() {
        return daysEach * outcomes.size();
    }

    /** Flies some slots through every day, and returns the mean of each measure, weighted by probability. */
    double[] means(List<SlotAllocation> slots, List<ToDoubleFunction<FlownDay>> measures, StopSignal stop) {
        Orders orders = ScenarioSlots.orders(world, slots);
        double[] means = new double[measures.size()];
        for (Outcome outcome : outcomes) {
            for (int day = 0; day < daysEach; day++) {
                stop.throwIfStopped();
                FlownDay flown = outcome.days.fly(outcome.firstDay + day, Policy.issuing(orders));
                for (int i = 0; i < means.length; i++) {
                    means[i] += outcome.probability / daysEach * measures.get(i).applyAsDouble(flown);
                }
            }
        }
        return means;
    }
}
