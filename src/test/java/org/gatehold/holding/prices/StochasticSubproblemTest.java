package org.gatehold.holding.prices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.gatehold.Cases;
import org.gatehold.holding.StochasticDecision;
import org.gatehold.holding.WeatherOutcome;
import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.Nonanticipativity;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.ContingencyRules;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Rules;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One aircraft of two legs, in two outcomes, against every pair of plans that uses no news too soon. */
class StochasticSubproblemTest {
    private record Charges(long seed, int offset) implements AircraftSubproblem.DualPrices {
        private double at(int leg, int kind, int delay) {
            return new SplittableRandom(seed * 100_003 + leg * 1009L + kind * 101L + delay).nextDouble(14);
        }

        @Override
        public int reach(int leg) {
            return 3;
        }

        @Override
        public void chargeHolds(int leg, int from, int to, double[] charges) {
            IntStream.rangeClosed(from, to).forEach(hold -> charges[hold] = at(leg, 0, hold));
        }

        @Override
        public void chargeLates(int leg, int from, int to, double[] charges) {
            IntStream.rangeClosed(from, to).forEach(late -> charges[late + offset] = at(leg, 1, late));
        }

        @Override
        public double chargeCancelling(int leg) {
            return at(leg, 2, 0);
        }
    }

    private record Priced(Plan plan, double cost) {}

    private static List<Priced> allPlans(Day day, Charges charges, int outcome, int outcomes) {
        List<Priced> plans = new ArrayList<>();
        for (int code = 0; code < 25 * 25; code++) {
            int[] hold = {code % 5 - 1, code / 5 % 5 - 1};
            int[] late = {code / 25 % 5 - 1, code / 125 - 1};
            CheckedPlan.of(new Plan(day, hold, late))
                    .ifPresent(plan -> plans.add(new Priced(
                            plan.plan(),
                            plan.flightCost()
                                    + IntStream.range(0, 2)
                                            .mapToDouble(f -> {
                                                int leg = f * outcomes + outcome;
                                                return hold[f] < 0
                                                        ? charges.chargeCancelling(leg)
                                                        : charges.at(leg, 0, hold[f]) + charges.at(leg, 1, late[f]);
                                            })
                                            .sum())));
        }
        return plans;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itFindsTheCheapestPolicy(boolean fixedHolds) {
        for (long seed = 0; seed < 120; seed++) {
            boolean capped = seed >= 60;
            Settings settings = new Settings(
                    15,
                    30,
                    0.1,
                    45,
                    1440,
                    1.05,
                    1.1,
                    2,
                    seed % 3 == 0 ? null : 6.0,
                    List.of(),
                    capped ? Rules.OPERATIONAL : Rules.PAPER,
                    seed % 2 == 0 ? 15 : 30,
                    45);
            Scenario scenario = new Cases()
                    .flight("a", "T", "A", "B", "01:00", "02:30", 9)
                    .flight("b", "T", "B", "C", "03:15", "04:45", 9)
                    .build(settings);
            Day day = Day.of(scenario, new ContingencyRules(!capped, seed % 3 == 1 ? null : Set.of(), 0));
            int news = 4 + (int) (seed % 19);
            FlightNetwork network = new FlightNetwork(
                    List.of(new WeatherOutcome(day, 0.3, news), new WeatherOutcome(day, 0.7, WeatherOutcome.NEVER)));
            Charges charges = new Charges(seed, network.maxFlex);
            BiPredicate<Plan, Plan> allowed = (one, other) -> Nonanticipativity.agreeBefore(one, other, news)
                    && (!fixedHolds
                            || IntStream.range(0, 2)
                                    .allMatch(f ->
                                            one.flown(f) == other.flown(f) && one.departure(f) == other.departure(f)));
            double least = Double.MAX_VALUE;
            List<Priced> others = allPlans(day, charges, 1, 2);
            for (Priced one : allPlans(day, charges, 0, 2)) {
                for (Priced other : others) {
                    double cost = 0.3 * one.cost + 0.7 * other.cost;
                    least = cost < least && allowed.test(one.plan, other.plan) ? cost : least;
                }
            }
            DelayWindows windows =
                    DelayWindows.rest(network, new LegDelays(4), StochasticDecision.AT_DAWN, fixedHolds, null);
            LegDelays times = new LegDelays(4);
            assertThat(AircraftSubproblem.of(network, windows).solve(windows.chains.get(0), charges, times))
                    .as("seed " + seed)
                    .isCloseTo(least, within(1e-9));
            assertThat(allowed.test(network.planOf(times, 0, day), network.planOf(times, 1, day)))
                    .isTrue();

            FlightNetwork single = new FlightNetwork(day);
            DelayWindows open = DelayWindows.wholeDay(single);
            assertThat(AircraftSubproblem.of(single, open).solve(open.chains.get(0), charges, new LegDelays(2)))
                    .isCloseTo(
                            allPlans(day, charges, 0, 1).stream()
                                    .mapToDouble(Priced::cost)
                                    .min()
                                    .orElseThrow(),
                            within(1e-9));
        }
    }
}
