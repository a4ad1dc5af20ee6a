package org.gatehold.holding.prices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.gatehold.holding.model.CapacityConstraints;
import org.gatehold.holding.model.DelayBudgets;
import org.gatehold.holding.model.DelayWindows.Chain;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.model.Tuning;
import org.gatehold.holding.model.Tuning.StepSchedule;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrangian relaxation: with a price on each side of each envelope and {@link ConnectionMultipliers} on connections, aircraft are
 * independent, and the sum of their least costs is a lower bound. Subgradient steps with momentum raise it.
 *
 * <p>It owns {@link #prices} and {@link #times}. Others may read them between ascents. Within a step, each task writes
 * the entries of its own legs only.
 */
public final class LagrangianRelaxation {
    private static final Tuning.Ascent TUNING = Tuning.USUAL.ascent();

    /** One for each side of {@link CapacityConstraints}, and then one for each budget. */
    public final double[] prices;

    /** What each aircraft chose at the last prices. */
    public final LegDelays times;

    private final FlightNetwork network;
    private final CapacityConstraints capacity;
    private final @Nullable ConnectionMultipliers multipliers;
    private final double[] velocity;
    private final double[] damping;
    private final double[] arrivalCharge;
    private final double[] departureCharge;
    private final int[] arrivals;
    private final int[] departures;
    /** For each airport's run of cells, the probability of its outcome. */
    private final double[] cellWeight;

    private final DelayBudgets budgets;
    private final int[] budgetUsed;
    /** The times that the traffic counts stand for. */
    private final LegDelays counted;

    private final int[] reach;
    private final int[] recentHold;
    private final HoldingProblem problem;
    private final List<Task> tasks = new ArrayList<>();
    private final int[] cells;
    private AveragedTimes recent;
    private boolean complete;
    private double bound;

    public LagrangianRelaxation(HoldingProblem problem, LegDelays current, double[] startingPrices) {
        this.problem = problem;
        network = problem.network();
        capacity = network.capacity;
        prices = Arrays.copyOf(startingPrices, problem.windows().prices());
        budgets = problem.windows().budgets;
        budgetUsed = new int[budgets.limit.length];
        times = new LegDelays(network.legs);
        recent = new AveragedTimes(problem);
        multipliers = problem.weighsConnections() ? new ConnectionMultipliers(problem, times) : null;
        velocity = new double[prices.length];
        damping = new double[capacity.limit.length];
        arrivalCharge = new double[capacity.cells];
        departureCharge = new double[capacity.cells];
        arrivals = new int[capacity.cells];
        departures = new int[capacity.cells];
        reach = new int[network.legs];
        cellWeight = new double[capacity.airports() + 1];
        for (int leg = 0; leg < network.legs; leg++) {
            cellWeight[capacity.departureCell[leg] / capacity.periods] = network.weight(leg);
            cellWeight[capacity.arrivalCell[leg] / capacity.periods] = network.weight(leg);
        }
        recentHold = new int[network.legs];
        for (int leg = 0; leg < network.legs; leg++) {
            times.set(leg, current.hold[leg], current.late[leg]);
            count(leg, times, 1);
        }
        counted = times.copy();
        List<Chain> chains = problem.windows().chains;
        cells = problem.windows().cellsWithinReach(chains);

        int from = 0;
        int legs = 0;
        for (int i = 0; i < chains.size(); i++) {
            legs += chains.get(i).size();
            if (legs >= TUNING.legsPerTask() || i == chains.size() - 1) {
                tasks.add(new Task(chains.subList(from, i + 1)));
                from = i + 1;
                legs = 0;
            }
        }
    }

    /** A relaxation of the next epoch, starting from these prices and multipliers. This one must not be used again. */
    public LagrangianRelaxation carriedTo(HoldingProblem next, LegDelays current) {
        LagrangianRelaxation carried = new LagrangianRelaxation(next, current, prices);
        if (multipliers != null && carried.multipliers != null) {
            carried.multipliers.inherit(multipliers);
        }
        return carried;
    }

    /** The best lower bound so far. It holds for the objective only when the problem is a whole day. */
    public double bound() {
        return bound;
    }

    /** Takes the steps, hurrying them if the signal has a deadline. */
    public void ascend(StepSchedule stepSchedule, StopSignal stop, DoubleConsumer betterBound) {
        double scale = problem.costScale();
        recent = new AveragedTimes(problem);
        int hour = network.day.grid().periodsPerHour();
        for (int i = 0; i < stepSchedule.steps() && !stop.stopped(); i++) {
            double progress = Math.max((double) i / stepSchedule.steps(), stop.spent());
            complete = i % TUNING.stepsPerBound() == 0 || i == stepSchedule.steps() - 1;
            double value = evaluate(stop);
            if (complete) {
                scaleSteps();
            }
            if (multipliers != null && progress >= 1 - TUNING.averagedShare()) {
                recent.add(times);
            }
            if (complete && !stop.stopped()) {
                bound = Math.max(bound, value);
                betterBound.accept(bound);
            }
            stepPrices(scale
                    * stepSchedule.first()
                    * StrictMath.pow(stepSchedule.last() / stepSchedule.first(), progress));
            if (multipliers != null && i % TUNING.stepsPerFeeStep() == 0) {
                multipliers.step(hour
                        * stepSchedule.firstFee()
                        * StrictMath.pow(stepSchedule.lastFee() / stepSchedule.firstFee(), progress));
            }
        }
    }

    /** What the aircraft chose over the end of the last ascent, on average. It fits the airports better than any one choice. */
    public LegDelays averagedTimes() {
        return recent.mean(times);
    }

    /** Null when connections do not count. */
    public @Nullable ConnectionFees fees() {
        return multipliers == null ? null : new ConnectionFees(problem, multipliers);
    }

    /** An airport with low prices takes short steps, so that it settles while the others are still climbing. */
    private void scaleSteps() {
        double[] highest = new double[capacity.airports() + 1];
        for (int cell : cells) {
            highest[cell / capacity.periods] =
                    Math.max(highest[cell / capacity.periods], Math.max(arrivalCharge[cell], departureCharge[cell]));
        }
        double top = Arrays.stream(highest).max().orElse(0);
        for (int cell : cells) {
            double share = top == 0 || multipliers == null
                    ? 1
                    : TUNING.leastStepShare() + (1 - TUNING.leastStepShare()) * highest[cell / capacity.periods] / top;
            for (int side = capacity.firstSide[cell]; side < capacity.firstSide[cell + 1]; side++) {
                damping[side] = Math.sqrt(1 + capacity.limit[side]) / share;
            }
        }
    }

    private void stepPrices(double step) {
        for (int group = 0; group < budgetUsed.length; group++) {
            stepPrice(
                    capacity.limit.length + group,
                    budgetUsed[group] - budgets.limit[group],
                    step * TUNING.budgetStep(),
                    TUNING.budgetDamping() + budgets.limit[group]);
        }
        for (int cell : cells) {
            for (int side = capacity.firstSide[cell]; side < capacity.firstSide[cell + 1]; side++) {
                stepPrice(side, capacity.excess(side, arrivals[cell], departures[cell]), step, damping[side]);
            }
        }
    }

    private void stepPrice(int price, double excess, double step, double damping) {
        velocity[price] = TUNING.momentum() * velocity[price] + (1 - TUNING.momentum()) * excess;
        prices[price] += step * velocity[price] / damping;
        if (prices[price] < 0) {
            prices[price] = 0;
            velocity[price] = 0;
        }
    }

    /** What a period of lateness costs a leg's group. */
    private double budgetPrice(int leg) {
        return budgets.any() ? prices[capacity.limit.length + budgets.groupOf[leg]] : 0;
    }

    private double evaluate(StopSignal stop) {
        double value = multipliers != null && complete ? multipliers.constant() : 0;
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

        tasks.parallelStream().filter(task -> !stop.stopped()).forEach(Task::run);
        for (Task task : tasks) {
            task.recount();
            value += task.value;
        }
        return value;
    }

    private void count(int leg, LegDelays times, int change) {
        if (budgets.any()) {
            budgetUsed[budgets.groupOf[leg]] += change * budgets.used(leg, times);
        }
        if (times.flown(leg)) {
            departures[capacity.departureCell[leg] + times.hold[leg]] += change;
            arrivals[capacity.arrivalCell[leg] + times.late[leg]] += change;
        }
    }

    /** A fixed share of the aircraft, so that sums come out the same on any number of cores. */
    private final class Task implements AircraftSubproblem.DualPrices {
        private final List<Chain> chains;
        private final AircraftSubproblem subproblem = AircraftSubproblem.of(network, problem.windows());
        private final double[] scratch = new double[network.lateCost.length];

        /** By chain: for how many visits running it has kept its times, and how many steps it may now skip. */
        private final int[] calm;

        private final int[] rest;

        private final int[] moved;
        private int movedCount;

        /** The reach of every leg while a chain is solved exactly, and otherwise negative. */
        private int provenReach = -1;

        private double value;

        Task(List<Chain> chains) {
            this.chains = chains;
            calm = new int[chains.size()];
            rest = new int[chains.size()];
            moved = new int[chains.stream().mapToInt(Chain::size).sum()];
        }

        void recount() {
            while (movedCount > 0) {
                int leg = moved[--movedCount];
                count(leg, counted, -1);
                counted.set(leg, times.hold[leg], times.late[leg]);
                count(leg, counted, 1);
            }
        }

        void run() {
            value = 0;
            for (int i = 0; i < calm.length; i++) {
                if (rest[i]-- <= 0 || complete) {
                    int before = movedCount;
                    solve(chains.get(i));
                    calm[i] = movedCount > before ? 0 : calm[i] + 1;
                    rest[i] = calm[i] < TUNING.visitsBeforeRest()
                            ? 0
                            : Math.min(TUNING.longestRest(), calm[i] - TUNING.visitsBeforeRest());
                }
            }
        }

        private void solve(Chain chain) {
            double cost = subproblem.solve(chain, this, times);
            if (complete) {
                provenReach = longestWorthTrying(chain, cost);
                cost = provenReach == 0 ? cost : subproblem.solve(chain, this, times);
                provenReach = -1;
            }
            value += cost;
            for (int leg = chain.from(); leg < chain.until(); leg++) {
                if (!times.agrees(counted, leg)) {
                    moved[movedCount++] = leg;
                }
                if (times.flown(leg)) {
                    recentHold[leg] =
                            Math.max(recentHold[leg], Math.max(times.hold[leg], times.late[leg] - network.flex[leg]));
                }
                reach[leg] = Math.max(complete ? reach[leg] - 1 : reach[leg], recentHold[leg] + 1);
                if (complete) {
                    recentHold[leg] = 0;
                }
            }
        }

        /** A longer delay would by itself cost more than some known times do, even with all that the chain could earn. */
        private int longestWorthTrying(Chain chain, double known) {
            double most = known;
            double leastWeight = 1;
            for (int leg = chain.from(); leg < chain.until(); leg++) {
                most += multipliers == null ? 0 : multipliers.mostEarned(leg);
                leastWeight = Math.min(leastWeight, network.weight(leg));
            }
            int longest = 0;
            while (longest < network.maxDelay
                    && leastWeight
                                    * Math.min(
                                            network.holdCost[longest + 1],
                                            network.lateCost[network.maxFlex + longest + 1])
                            <= most) {
                longest++;
            }
            return longest;
        }

        @Override
        public int reach(int leg) {
            return provenReach < 0 ? reach[leg] : provenReach;
        }

        @Override
        public void chargeHolds(int leg, int from, int to, double[] charges) {
            System.arraycopy(departureCharge, capacity.departureCell[leg] + from, charges, from, to - from + 1);
            if (multipliers != null) {
                multipliers.addHoldCharges(leg, from, to, charges);
            }
        }

        @Override
        public void chargeLates(int leg, int from, int to, double[] charges) {
            int cell = capacity.arrivalCell[leg];
            double weight = budgetPrice(leg)
                    + (multipliers == null ? problem.lateWeight(leg) : problem.rho() * network.nonstop[leg]);
            for (int late = from; late <= to; late++) {
                charges[late + network.maxFlex] = arrivalCharge[cell + late] + weight * Math.max(0, late);
            }
            if (multipliers != null) {
                multipliers.addLateCharges(leg, from, to, charges, scratch);
            }
        }

        @Override
        public double chargeCancelling(int leg) {
            return problem.cancelWeight(leg)
                    + budgetPrice(leg) * budgets.whenCancelled[leg]
                    + (multipliers == null ? 0 : multipliers.cancelCharge(leg));
        }
    }
}
