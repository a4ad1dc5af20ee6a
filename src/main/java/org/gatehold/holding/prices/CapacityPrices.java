package org.gatehold.holding.prices;

import java.util.Arrays;
import org.gatehold.holding.model.CapacityConstraints;
import org.gatehold.holding.model.DelayBudgets;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.tuning.AscentTuning;

/**
 * The prices of airport capacity and of fairness budgets, with the traffic that moves them. Each step follows the excess,
 * with momentum.
 *
 * <p>It alone writes its arrays, and never while aircraft are being solved.
 */
final class CapacityPrices {
    /** By side, in points a flight; and then by budget, in points a period. */
    final double[] prices;

    /** By cell: what an arrival pays, in points. */
    final double[] arrivalCharge;

    /** By cell: what a departure pays, in points. */
    final double[] departureCharge;

    private final CapacityConstraints capacity;
    private final DelayBudgets budgets;
    private final boolean connecting;

    /** As {@link #prices}: the running mean of the excess, in flights or periods. */
    private final double[] velocity;

    /** By side: the number that divides its step. */
    private final double[] damping;

    /** By cell: the flights that land. */
    private final int[] arrivals;

    /** By cell: the flights that leave. */
    private final int[] departures;

    /** By group: the periods of lateness that it takes. */
    private final int[] budgetUsed;

    /** By airport's run of cells: the probability of its outcome. */
    private final double[] cellWeight;

    /** A list of the cells that open legs can reach. */
    private final int[] cells;

    /** The times that the traffic counts stand for. */
    private final LegDelays counted;

    CapacityPrices(HoldingProblem problem, LegDelays times, double[] startingPrices) {
        FlightNetwork network = problem.network();
        capacity = network.capacity;
        budgets = problem.windows().budgets;
        connecting = problem.weighsConnections();
        prices = Arrays.copyOf(startingPrices, problem.windows().prices());
        budgetUsed = new int[budgets.limit.length];
        velocity = new double[prices.length];
        damping = new double[capacity.limit.length];
        arrivalCharge = new double[capacity.cells];
        departureCharge = new double[capacity.cells];
        arrivals = new int[capacity.cells];
        departures = new int[capacity.cells];
        cells = problem.windows().cellsWithinReach(problem.windows().chains);
        counted = times.copy();
        cellWeight = new double[capacity.airports() + 1];
        for (int leg = 0; leg < network.legs; leg++) {
            cellWeight[capacity.departureCell[leg] / capacity.periods] = network.weight(leg);
            cellWeight[capacity.arrivalCell[leg] / capacity.periods] = network.weight(leg);
            count(leg, 1);
        }
    }

    /** Works out the charges at the present prices. Returns a part of the bound, less what all the capacity is worth. */
    double post(double part) {
        double value = part;
        for (int group = 0; group < budgetUsed.length; group++) {
            value -= prices[capacity.limit.length + group] * budgets.limit[group];
        }
        for (int cell : cells) {
            double arrival = 0;
            double departure = 0;
            for (int side = capacity.firstSide[cell]; side < capacity.firstSide[cell + 1]; side++) {
                arrival += prices[side] * capacity.perArrival[side];
                departure += prices[side] * capacity.perDeparture[side];
                value -= cellWeight[cell / capacity.periods] * prices[side] * capacity.limit[side];
            }
            arrivalCharge[cell] = arrival;
            departureCharge[cell] = departure;
        }
        return value;
    }

    /** An airport with low prices takes short steps, so that it settles while the others are still climbing. */
    void scaleSteps() {
        double[] highest = new double[capacity.airports() + 1];
        for (int cell : cells) {
            highest[cell / capacity.periods] =
                    Math.max(highest[cell / capacity.periods], Math.max(arrivalCharge[cell], departureCharge[cell]));
        }
        double top = Arrays.stream(highest).max().orElse(0);
        for (int cell : cells) {
            double share = top == 0 || !connecting
                    ? 1
                    : AscentTuning.LEAST_STEP_SHARE
                            + (1 - AscentTuning.LEAST_STEP_SHARE) * highest[cell / capacity.periods] / top;
            for (int side = capacity.firstSide[cell]; side < capacity.firstSide[cell + 1]; side++) {
                damping[side] = Math.sqrt(1 + capacity.limit[side]) / share;
            }
        }
    }

    void step(double step) {
        for (int group = 0; group < budgetUsed.length; group++) {
            stepPrice(
                    capacity.limit.length + group,
                    budgetUsed[group] - budgets.limit[group],
                    step * AscentTuning.BUDGET_STEP,
                    AscentTuning.BUDGET_DAMPING + budgets.limit[group]);
        }
        for (int cell : cells) {
            for (int side = capacity.firstSide[cell]; side < capacity.firstSide[cell + 1]; side++) {
                stepPrice(side, capacity.excess(side, arrivals[cell], departures[cell]), step, damping[side]);
            }
        }
    }

    private void stepPrice(int price, double excess, double step, double damping) {
        velocity[price] = AscentTuning.MOMENTUM * velocity[price] + (1 - AscentTuning.MOMENTUM) * excess;
        prices[price] += step * velocity[price] / damping;
        if (prices[price] < 0) {
            prices[price] = 0;
            velocity[price] = 0;
        }
    }

    /** What a period of lateness costs a leg's group. */
    double budgetPrice(int leg) {
        return budgets.any() ? prices[capacity.limit.length + budgets.groupOf[leg]] : 0;
    }

    /** Whether the traffic counts have a leg at these times. */
    boolean counts(int leg, LegDelays times) {
        return times.agrees(counted, leg);
    }

    /** Moves a leg to these times in the traffic counts. */
    void recount(int leg, LegDelays times) {
        count(leg, -1);
        counted.set(leg, times.hold[leg], times.late[leg]);
        count(leg, 1);
    }

    private void count(int leg, int change) {
        if (budgets.any()) {
            budgetUsed[budgets.groupOf[leg]] += change * budgets.used(leg, counted);
        }
        if (counted.flown(leg)) {
            departures[capacity.departureCell[leg] + counted.hold[leg]] += change;
            arrivals[capacity.arrivalCell[leg] + counted.late[leg]] += change;
        }
    }
}
