package org.gatehold.holding.exact;

import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.gatehold.holding.WeatherOutcome;
import org.gatehold.holding.model.CapacityConstraints;
import org.gatehold.holding.model.DelayBudgets;
import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.GuaranteedConnections;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.scenario.PeriodEnvelope.Side;
import org.gatehold.solver.CpSatModel;
import org.gatehold.solver.StopSignal;

/**
 * The integer program of Jacquillat's section 3.2 under our rules. Its summed precedence constraints are written
 * period by period instead, which needs no big-M and gives a far tighter relaxation.
 */
final class HoldingFormulation {
    /** Costs are whole multiples of the inverse of this, rounded down so that the solver's bound stays a bound. */
    static final double SCALE = 1e7;

    private final HoldingProblem problem;
    private final FlightNetwork network;
    private final DelayWindows windows;
    private final LegDelays start;
    final CpSatModel clauses;

    /** By leg: its departure delay, in periods. */
    private final OrderEncodedDelay[] hold;

    /** By leg: its arrival delay, in periods. */
    private final OrderEncodedDelay[] late;

    HoldingFormulation(HoldingProblem problem, LegDelays start, int mostConstraints, StopSignal stop) {
        this.problem = problem;
        this.start = start;
        network = problem.network();
        windows = problem.windows();
        clauses = new CpSatModel(mostConstraints, stop);
        hold = new OrderEncodedDelay[network.legs];
        late = new OrderEncodedDelay[network.legs];
        for (int leg = 0; leg < network.legs; leg++) {
            addLeg(leg);
            if (network.linked[leg]) {
                late[leg - network.outcomes].pushes(
                        clauses,
                        hold[leg],
                        -network.slack[leg],
                        hold[leg].flown().not(),
                        clauses.no);
            }
            for (int delay = windows.freeHold[leg] + 1;
                    network.linked[leg] && !windows.fixedHolds && delay <= hold[leg].most;
                    delay++) {
                clauses.any(
                        hold[leg].atLeast(delay).not(),
                        late[leg - network.outcomes].atLeast(delay + network.slack[leg]));
            }
            if (network.needsInbound[leg]) {
                clauses.any(hold[leg].flown().not(), hold[leg - network.outcomes].flown());
            }
            if (leg % network.outcomes > 0) {
                int apart = network.partsAt[leg % network.outcomes - 1];
                hold[leg].agreesWith(
                        clauses,
                        hold[leg - 1],
                        windows.fixedHolds ? WeatherOutcome.NEVER : apart - network.departure[leg]);
                late[leg].agreesWith(clauses, late[leg - 1], apart - network.arrival[leg]);
            }
        }
        GuaranteedConnections guarantees = network.guarantees;
        for (int i = 0; i < guarantees.count; i++) {
            OrderEncodedDelay waiting = hold[guarantees.second[i]];
            late[guarantees.first[i]].pushes(
                    clauses, waiting, -guarantees.slack[i], waiting.flown().not(), clauses.no);
        }
        addEnvelopes();
        addBudgets();
        if (problem.weighsConnections()) {
            new RebookingFormulation(problem, start, clauses, hold, late).addAll();
        }
        clauses.model.minimize(clauses.cost);
    }

    static long scaled(double cost) {
        return (long) Math.floor(cost * SCALE);
    }

    private void addLeg(int leg) {
        double weight = network.weight(leg);
        boolean flies = start.flown(leg) && (!windows.open[leg] || windows.canFly(leg));
        if (!windows.open[leg] || !windows.canFly(leg)) {
            int fixedHold = flies ? start.hold[leg] : 0;
            int fixedLate = flies ? start.late[leg] : 0;
            hold[leg] =
                    new OrderEncodedDelay(clauses, flies ? clauses.yes : clauses.no, fixedHold, fixedHold, fixedHold);
            late[leg] = new OrderEncodedDelay(clauses, hold[leg].flown(), fixedLate, fixedLate, fixedLate);
            clauses.cost.add(
                    scaled(weight * problem.ownCost(leg, flies ? fixedHold : LegDelays.NEVER_LEAVES, fixedLate)));
            return;
        }
        Literal flown = windows.mayCancel[leg] ? clauses.choice(flies) : clauses.yes;
        int startLate = flies ? start.late[leg] : LegDelays.NEVER_LEAVES;
        hold[leg] = new OrderEncodedDelay(clauses, flown, windows.minHold[leg], windows.maxHold[leg], start.hold[leg]);
        late[leg] = new OrderEncodedDelay(clauses, flown, windows.minLate[leg], windows.maxLate[leg], startLate);
        hold[leg].pushes(clauses, late[leg], -network.flex[leg], clauses.no, clauses.no);
        if (!windows.circlesFreely(leg)) {
            late[leg].pushes(clauses, hold[leg], -windows.stretch[leg], clauses.no, clauses.no);
        }
        addCost(hold[leg], delay -> weight * network.holdCost[delay]);
        addCost(
                late[leg],
                delay -> weight
                        * (network.lateCost[delay + network.maxFlex] + problem.lateWeight(leg) * Math.max(0, delay)));
        if (windows.mayCancel[leg]) {
            clauses.cost.addTerm(flown.not(), scaled(weight * (network.cancellationCost + problem.cancelWeight(leg))));
        }
        for (int delay = hold[leg].least + 1;
                windows.stretch[leg] > 0 && network.airborneCost > 0 && delay <= late[leg].most;
                delay++) {
            Literal airborne = clauses.choice(startLate >= delay && start.hold[leg] < delay);
            clauses.any(late[leg].atLeast(delay).not(), hold[leg].atLeast(delay), airborne);
            clauses.cost.addTerm(airborne, scaled(weight * network.airborneCost));
        }
    }

    private void addCost(OrderEncodedDelay encoded, IntToDoubleFunction cost) {
        long below = 0;
        for (int delay = encoded.least; delay <= encoded.most; delay++) {
            long here = scaled(cost.applyAsDouble(delay));
            clauses.cost.addTerm(encoded.atLeast(delay), here - below);
            below = here;
        }
    }

    private void addBudgets() {
        DelayBudgets budgets = windows.budgets;
        LinearExprBuilder[] used = new LinearExprBuilder[budgets.limit.length];
        Arrays.setAll(used, group -> LinearExpr.newBuilder());
        for (int leg = 0; leg < network.legs && budgets.any(); leg++) {
            used[budgets.groupOf[leg]].addTerm(late[leg].flown().not(), budgets.whenCancelled[leg]);
            for (int delay = 1; delay <= late[leg].most; delay++) {
                used[budgets.groupOf[leg]].add(late[leg].atLeast(delay));
            }
        }
        for (int group = 0; group < used.length; group++) {
            clauses.model.addLessOrEqual(used[group], budgets.limit[group]);
        }
    }

    private void addEnvelopes() {
        CapacityConstraints capacity = network.capacity;
        LinearExprBuilder[] traffic = new LinearExprBuilder[capacity.sides.size()];
        for (int side = 0; side < traffic.length; side++) {
            traffic[side] = LinearExpr.newBuilder();
        }
        for (int leg = 0; leg < network.legs; leg++) {
            addTraffic(traffic, hold[leg], capacity.departureCell[leg], false);
            addTraffic(traffic, late[leg], capacity.arrivalCell[leg], true);
        }
        for (int side = 0; side < traffic.length; side++) {
            clauses.model.addLessOrEqual(traffic[side], capacity.sides.get(side).limit());
        }
    }

    private void addTraffic(LinearExprBuilder[] traffic, OrderEncodedDelay encoded, int onTimeCell, boolean arriving) {
        CapacityConstraints capacity = network.capacity;
        for (int delay = encoded.least; delay <= encoded.most; delay++) {
            for (int side = capacity.firstSide[onTimeCell + delay];
                    side < capacity.firstSide[onTimeCell + delay + 1];
                    side++) {
                Side edge = capacity.sides.get(side);
                long weight = arriving ? edge.perArrival() : edge.perDeparture();
                if (weight > 0) {
                    traffic[side].addTerm(encoded.atLeast(delay), weight).addTerm(encoded.atLeast(delay + 1), -weight);
                }
            }
        }
    }

    LegDelays read(Predicate<Literal> solution) {
        LegDelays times = new LegDelays(network.legs);
        for (int leg = 0; leg < network.legs; leg++) {
            if (solution.test(hold[leg].flown())) {
                times.set(leg, hold[leg].read(solution), late[leg].read(solution));
            } else {
                times.cancel(leg);
            }
        }
        return times;
    }
}
