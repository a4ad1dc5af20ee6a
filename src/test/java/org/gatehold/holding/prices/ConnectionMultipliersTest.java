package org.gatehold.holding.prices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.gatehold.Cases;
import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.tuning.StepSchedule;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Objective;
import org.gatehold.plan.Rebooking;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ConnectionMultipliersTest {
    private static final double RHO = 0.1;

    /** What the relaxation charges for connecting passengers when the legs have these times. */
    private static double charged(FlightNetwork network, ConnectionCharges charges, LegDelays times) {
        double sum = charges.constant();
        for (int leg = 0; leg < network.legs; leg++) {
            if (!times.flown(leg)) {
                sum += charges.cancelCharge(leg);
                continue;
            }
            double[] holds = new double[network.lateCost.length];
            double[] lates = new double[holds.length];
            charges.addHoldCharges(leg, 0, network.maxDelay, holds);
            charges.addLateCharges(leg, -network.flex[leg], network.maxDelay, lates, new double[holds.length]);
            sum += holds[times.hold[leg]] + lates[times.late[leg] + network.maxFlex];
        }
        return sum;
    }

    /** Any times that keep the turns; capacity plays no part in this inequality. */
    private static void scatter(FlightNetwork network, LegDelays times, Random random) {
        for (int leg = 0; leg < network.legs; leg++) {
            int ready = network.linked[leg] && times.flown(leg - 1)
                    ? Math.max(0, times.late[leg - 1] - network.slack[leg])
                    : 0;
            int hold = ready + random.nextInt(network.maxDelay + 1 - ready);
            times.set(
                    leg,
                    hold,
                    Math.min(
                            network.maxDelay,
                            hold
                                    + random.nextInt(
                                            -network.flex[leg], network.day.mostAirborne(network.flightOf[leg]) + 1)));
            if (network.day.settings().cancellationCost() != null && random.nextInt(6) == 0) {
                times.cancel(leg);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(DelayMeasure.class)
    void noPlanIsChargedMoreThanItsPassengersLoseWhateverTheMultipliers(DelayMeasure measure) {
        int tight = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            FlightNetwork network = new FlightNetwork(Day.of(Cases.tiny(seed)));
            HoldingProblem problem =
                    new HoldingProblem(network, new Objective(RHO, measure), DelayWindows.wholeDay(network));
            LegDelays times = new LegDelays(network.legs);
            ConnectionMultipliers multipliers = new ConnectionMultipliers(problem);
            ConnectionCharges charges = new ConnectionCharges(problem, multipliers);
            MultiplierSteps steps = new MultiplierSteps(problem, multipliers, charges, times);

            for (int step = 0; step < 80; step++) {
                if (step % 8 == 0 || step < 24) {
                    scatter(network, times, random);
                }
                steps.step(10 * random.nextDouble());
                double real = RHO * Rebooking.of(network.planOf(times), measure).connectingMinutes() / 15;
                double charged = charged(network, charges, times);
                assertThat(charged).as("seed %d, step %d", seed, step).isLessThanOrEqualTo(real + 1e-9);
                tight += real > 0 && charged > real / 2 ? 1 : 0;
            }
        }
        assertThat(tight).as("plans on which the bound says something").isGreaterThan(50);
    }

    /** The inbound flight is an hour late, and its 10 passengers have one later flight, two hours on. */
    @ParameterizedTest
    @CsvSource({"0.001, 100, 0.08", "0.001, 0, 0.96", "0.5, 100, 8.8819"})
    void theBoundReachesTheKnownCostOfRebookingStrandingOrHolding(double rho, int seatsLater, double cost) {
        Scenario scenario = new Cases()
                .flight("in", "", "AAA", "HUB", "01:00", "02:00", 10)
                .flight("out", "", "HUB", "END", "02:30", "03:30", 10)
                .flight("later", "", "HUB", "END", "04:30", "05:30", seatsLater)
                .book(10, "in", "out")
                .build();
        FlightNetwork network = new FlightNetwork(Day.of(scenario.withFlights(scenario.flights().stream()
                .map(flight -> flight.id().equals("in") ? flight.withPinnedDelayMinutes(60) : flight)
                .toList())));
        HoldingProblem problem =
                new HoldingProblem(network, new Objective(rho, DelayMeasure.SCHEDULED), DelayWindows.wholeDay(network));
        LagrangianRelaxation relaxation = new LagrangianRelaxation(problem, new LegDelays(network.legs), new double[0]);
        relaxation.ascend(new StepSchedule(6000, 1, 1, 4, 0.001), new StopSignal(), bound -> {});
        assertThat(relaxation.bound() - scenario.settings().flightCost(4, 4)).isBetween(0.97 * cost, cost + 1e-4);
    }
}
