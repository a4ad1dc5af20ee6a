package org.gatehold.policies.replanning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gatehold.flying.Gates;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.World;

/**
 * Finds the cheapest times for the rest of one aircraft's day, with all other aircraft held still. It is dynamic
 * programming backward along the rotation, so a wait is weighed with the delay that it passes on. For a flight at its
 * gate this is the choice between holding and going.
 */
final class AircraftPlanner {
    private static final int STEP = ReplanTuning.STEP;
    private static final int LONGEST_HOLD_MINUTES = 24 * 60;

    /** The steps over which the cost of a minute's wait is measured. */
    private static final int WAIT_STEPS = 4;

    /** The charge for a closure falls only once in each quarter of an hour, so the best time need not be the very last. */
    private static final int NEAR_THE_LAST = 3;

    /** One flight of the rotation. Its arrays are by steps from its first possible minute, in points. */
    private static final class Leg {
        int flight;
        int first;
        int count;
        int departure;

        /** What a minute's delay costs those whose trip ends with it, in points. */
        double perMinute;

        /** The last step until which an order can hold it. A late aircraft may still make it later. */
        int lastChoice;

        /** Whether an EDCT can still move it. */
        boolean open;

        /** It is ready at its first minute if its aircraft lands by this one. */
        int landBy;

        /** The seats on other flights that its own passengers could have, and how late they would then be. */
        double spareSeats;

        int spareMinutes;

        /** Of leaving then, with all that follows. */
        double[] cost = new double[0];

        /** Of being ready then. */
        double[] best = new double[0];
    }

    final ConnectionCosts connections;

    private final Schedule schedule;
    private final World world;
    private final ExpectedTimes times;
    private final ExpectedQueues queues;
    private final ConnectionValues values;
    private final OrderLimits limits;
    private final Spares spares;
    private final double weight;
    private final List<Leg> legs = new ArrayList<>();
    private int legCount;

    /** By flight, when its time was last chosen with no earlier flight of its aircraft to wait for. */
    private final int[] chosenAt;

    /** What a minute of any flight's airborne holding is charged, in points; zero for a policy that sees no prices. */
    private double holdingCharge;

    /** By minutes of delay, what it costs a flight itself, in points. Beyond the last it grows in proportion. */
    private double[] delayCost;

    private int turnMargin = ReplanTuning.TURN_MARGIN;

    AircraftPlanner(
            Schedule schedule,
            ExpectedTimes times,
            ExpectedQueues queues,
            ConnectionValues values,
            OrderLimits limits,
            Spares spares,
            ReplanParameters parameters) {
        this.spares = spares;
        this.schedule = schedule;
        this.times = times;
        this.queues = queues;
        this.values = values;
        this.limits = limits;
        world = times.world;
        delayCost = schedule.delayCost;
        chosenAt = new int[world.size()];
        Arrays.fill(chosenAt, Integer.MIN_VALUE);
        weight = parameters.rho() / world.periodMinutes();
        connections = new ConnectionCosts(times, values, weight, parameters.allows(OrderKind.AIRLINE));
    }

    /** From now on each landing pays for the holding that it adds. Pressure makes that cheaper. */
    void chargeForHolding(int pressureMinutes) {
        double onTheGround = schedule.delayCost[60] / 60 + weight * values.meanAboard();
        if (holdingCharge == 0) {
            delayCost = new double[delayCost.length];
            Arrays.setAll(
                    delayCost,
                    late -> schedule.delayCost[late]
                            + ReplanTuning.VERY_LATE_COST
                                    * Math.max(0, Math.min(60, late - ReplanTuning.VERY_LATE_MINUTES)));
        }
        turnMargin = ReplanTuning.CHARGED_TURN_MARGIN;
        double inTheAir = world.scenario().settings().airborneCost() / world.periodMinutes();
        holdingCharge = ReplanTuning.KNOCK_ON * onTheGround
                + ReplanTuning.AIRBORNE_WEIGHT
                        * inTheAir
                        * ReplanTuning.HALVING_PRESSURE
                        / (ReplanTuning.HALVING_PRESSURE + pressureMinutes);
        queues.plannedUntil(
                values.horizon + ReplanTuning.BEYOND_MINUTES, ReplanTuning.LATER_COST * onTheGround / holdingCharge);
    }

    /** Whether the flight is planned to leave later than it would if it waited for no passenger. */
    boolean waitsForPassengers(int flight) {
        return connections.unheld[flight] < times.leaves[flight];
    }

    /** Gives new times to a flight whose aircraft has no earlier one at a gate, and to those that follow it. */
    void replan(int flight) {
        replan(flight, false);
    }

    /** The same for a ready flight, unless that has only just been done. */
    void confirm(int flight) {
        if (chosenAt[flight] <= times.now - ReplanTuning.FRESH_MINUTES || times.leaves[flight] < times.now) {
            replan(flight);
        }
    }

    /** The same after news of that flight, which goes no further than the first whose time it leaves much as it was. */
    void followNews(int flight) {
        replan(flight, true);
    }

    private void replan(int flight, boolean whileMoved) {
        for (int f = flight; times.atGate(f); f = times.next(f)) {
            int floor = limits.floor(f, times.earliest(f));
            int was = times.leaves[f];
            if (hasChoice(f, floor)) {
                chosenAt[f] = times.now;
                int reached = Integer.MIN_VALUE;
                for (int further = choose(f); further > reached; further = choose(f)) {
                    reached = further;
                }
                f = legs.get(legCount - 1).flight;
            } else {
                connections.unheld[f] = floor;
                times.move(f, floor);
                if (whileMoved && Math.abs(floor - was) < ExpectedTimes.NEWS_MINUTES) {
                    return;
                }
            }
        }
    }

    /** Whether the flight might gain by leaving later than it can. Most never do, and are not priced. */
    private boolean hasChoice(int flight, int floor) {
        return floor < values.horizon
                && (times.leaves[flight] > floor
                        || (charged(flight) && limits.mayRetime(flight, times.earliest(flight)))
                        || (floor <= times.now + STEP
                                ? connections.atRisk(flight, floor) > 0
                                : connections.leavesBehind(flight, floor)));
    }

    /** Whether the flight pays for holding at the time that is planned for it. */
    boolean charged(int flight) {
        FluidQueue queue = queues.toLand(flight);
        return holdingCharge > 0
                && queue != null
                && queue.marginalWaitAt(times.overhead[flight]) > ReplanTuning.LEAST_CHARGED_MINUTES;
    }

    /** Returns the time of a leg that took nearly the last that was tried for it, since later ones are then worth trying. */
    private int choose(int flight) {
        lay(flight, limits.floor(flight, times.earliest(flight)), times.leaves[flight]);
        for (int i = 0; i < legCount; i++) {
            times.lift(legs.get(i).flight);
        }
        price(true, true);
        int further = Integer.MIN_VALUE;
        for (int i = 0; i < legCount; i++) {
            Leg leg = legs.get(i);
            int f = leg.flight;
            int floor = limits.floor(f, times.earliest(f));
            int from = Math.max(0, Math.min(leg.count - 1, (floor - leg.first) / STEP));
            int k = from;
            while (leg.cost[k] > leg.best[k]) {
                k++;
            }
            int chosen = leg.first + k * STEP;
            further = k > from && k >= leg.count - NEAR_THE_LAST && k < leg.lastChoice ? chosen : further;
            int minute = k == from
                    ? floor
                    : limits.floor(f, connections.trimmed(f, Math.max(floor, chosen - STEP + 1), chosen));
            connections.unheld[f] = Math.min(minute, Math.max(floor, connections.unheld[f]));
            times.place(f, minute);
        }
        return further;
    }

    /** The least cost of an aircraft's remaining day, apart from a constant, if a flight cannot leave before each minute in a span. */
    CostCurve costOfDelay(int flight, int from, int until) {
        lay(flight, from, until);
        price(false, true);
        return new CostCurve(from, Arrays.copyOf(legs.get(0).best, legs.get(0).count));
    }

    /** The same, if it leaves at each minute exactly and its own landing is not charged. */
    CostCurve costOfLeaving(int flight, int from, int until) {
        lay(flight, from, until);
        price(false, false);
        return new CostCurve(from, Arrays.copyOf(legs.get(0).cost, legs.get(0).count));
    }

    /** What a flight that is ready at some minute would give to take off then rather than a quarter of an hour later. */
    double urgency(int flight, int ready) {
        int later = ready + 15;
        CostCurve curve = costOfDelay(flight, ready, ready);
        return curve.at(later) - curve.at(ready) + Math.min(0, charge(flight, later) - charge(flight, ready));
    }

    /** For the holding that a flight adds at its destination, if it leaves at some minute. */
    private double charge(int flight, int leaves) {
        FluidQueue queue = queues.toLand(flight);
        return queue == null || holdingCharge == 0
                ? 0
                : holdingCharge * queue.marginalWaitAt(leaves + times.overhead[flight] - times.leaves[flight]);
    }

    /** Lays out the times that are tried for each leg, as far along the rotation as the first one's delay can reach. */
    private void lay(int flight, int first, int present) {
        legCount = 0;
        for (int f = flight, aircraftLands = 0, landsAtLatest = 0; times.atGate(f); f = times.next(f)) {
            int from = f == flight ? first : limits.floor(f, times.earliest(f, aircraftLands));
            int planned = Math.max(from, f == flight ? present : times.leaves[f]);
            int until = planned + ReplanTuning.MARGIN_MINUTES;
            if (f != flight) {
                int reached = times.earliest(f, landsAtLatest + turnMargin);
                if (reached <= from) {
                    return;
                } else if (!hasChoice(f, from)) {
                    until = Math.min(until, reached + STEP - 1);
                }
            }
            if (legCount == legs.size()) {
                legs.add(new Leg());
            }
            Leg leg = legs.get(legCount++);
            leg.flight = f;
            leg.first = from;
            leg.departure = world.departure(f);
            leg.perMinute = weight * values.aboard(f);
            leg.landBy = from - times.trouble[f] - times.turn(f) - turnMargin;
            leg.spareSeats = until - world.departure(f) > ReplanTuning.LEAST_MOVE_MINUTES ? spares.seats(f) : 0;
            leg.spareMinutes = spares.seatMinutes(f);
            leg.open = holdingCharge > 0 && limits.mayRetime(f, times.earliest(f));
            leg.count = (until - from) / STEP + 1;
            leg.lastChoice = Math.floorDiv(lastChoice(leg) - leg.first, STEP);
            if (leg.cost.length < leg.count) {
                leg.cost = new double[2 * leg.count];
                leg.best = new double[2 * leg.count];
            }
            aircraftLands = from + times.lands[f] - times.leaves[f];
            landsAtLatest = aircraftLands + (leg.count - 1) * STEP;
        }
    }

    /** A hold for passengers names a time a little after the one that is wanted, since the flight may go early. */
    private int lastChoice(Leg leg) {
        int f = leg.flight;
        if (schedule.fixed(f) || leg.first >= values.horizon) {
            return leg.first;
        }
        int latest = Math.min(limits.fairShares.latest(f), world.departure(f) + LONGEST_HOLD_MINUTES);
        return leg.open ? latest : Math.min(latest - Gates.COMPLIANCE_MINUTES, limits.longestHold(f, leg.first));
    }

    private void price(boolean remember, boolean chargeFirst) {
        for (int i = legCount - 1; i >= 0; i--) {
            Leg leg = legs.get(i);
            int f = leg.flight;
            int flying = times.lands[f] - times.leaves[f];
            for (int k = 0, minute = leg.first; k < leg.count; k++, minute += STEP) {
                leg.cost[k] = ownCost(leg, minute);
            }
            if (i + 1 < legCount) {
                addNextLeg(leg, legs.get(i + 1), leg.first + flying);
            }
            if (i > 0 || chargeFirst) {
                addCharges(leg);
            }
            connections.addOnward(f, leg.first + flying, leg.cost, leg.count);
            if (remember) {
                rememberUnheld(leg);
            }
            connections.addLeftBehind(f, leg.first, leg.cost, leg.count);
            leg.best[leg.count - 1] = leg.cost[leg.count - 1];
            for (int k = leg.count - 2; k >= 0; k--) {
                leg.best[k] = k < leg.lastChoice ? ConnectionCosts.lesser(leg.cost[k], leg.best[k + 1]) : leg.cost[k];
            }
        }
    }

    /** A flight that no EDCT can reach gains nothing by waiting for a lower charge. Any other pays to be given one, or to change it. */
    private void addCharges(Leg leg) {
        int f = leg.flight;
        FluidQueue queue = queues.toLand(f);
        if (queue == null || holdingCharge == 0 || world.departure(f) >= values.horizon) {
            return;
        }
        if (queue.queuesBetween(leg.first + times.overhead[f] - times.leaves[f], leg.count * STEP)) {
            queue.refresh();
        } else if (limits.edctsGiven(f) == 0) {
            return;
        }
        int edct = leg.open && limits.edctsGiven(f) > 0 ? Math.max(leg.first, limits.edct(f)) : Integer.MIN_VALUE;
        int flying = times.overhead[f] - times.leaves[f];
        double change = ReplanTuning.CHANGE_COST * limits.edctsGiven(f);
        double first = charge(f, leg.first);
        double highest = 0;
        for (int k = 0, minute = leg.first; k < leg.count; k++, minute += STEP) {
            double charge = holdingCharge * queue.marginalWaitAt(minute + flying);
            highest = charge > highest ? charge : highest;
            leg.cost[k] += leg.open ? charge : highest;
            if (leg.open && edct == Integer.MIN_VALUE && charge < first) {
                leg.cost[k] += ConnectionCosts.lesser(first - charge, ReplanTuning.FIRST_EDCT_COST);
            }
            if (edct != Integer.MIN_VALUE && Math.abs(minute - edct) > STEP / 2) {
                leg.cost[k] += change;
            }
        }
    }

    /** To the flight and to those whose trip ends with it. */
    double ownCost(int flight, int leaves) {
        int late = leaves - world.departure(flight);
        return delayCost(late) + weight * values.aboard(flight) * late;
    }

    private double delayCost(int late) {
        return late < delayCost.length ? delayCost[late < 0 ? 0 : late] : longDelayCost(late);
    }

    private double longDelayCost(int late) {
        return delayCost[delayCost.length - 1] * late / (delayCost.length - 1);
    }

    /** The same, less what moves to other flights would spare them. */
    private double ownCost(Leg leg, int leaves) {
        int late = leaves - leg.departure;
        double cost = delayCost(late) + leg.perMinute * late;
        return late > leg.spareMinutes ? cost - weight * leg.spareSeats * (late - leg.spareMinutes) : cost;
    }

    private void rememberUnheld(Leg leg) {
        int cheapest = 0;
        for (int k = 1; k < leg.count && k <= leg.lastChoice; k++) {
            cheapest = leg.cost[k] < leg.cost[cheapest] ? k : cheapest;
        }
        int minute = leg.first + cheapest * STEP;
        int further = Math.min(leg.count - 1, cheapest + WAIT_STEPS);
        double own = ownCost(leg, minute + 1) - ownCost(leg, minute);
        connections.unheld[leg.flight] = minute;
        connections.waitCost[leg.flight] =
                Math.max(own, (leg.cost[further] - leg.cost[cheapest]) / Math.max(1, (further - cheapest) * STEP));
    }

    /** Adds the least cost of the aircraft's later legs, for each landing from the first by steps. */
    private void addNextLeg(Leg leg, Leg next, int lands) {
        double dear = next.best[0] + ReplanTuning.SWAP_COST;
        for (int k = 0, late = lands - next.landBy; k < leg.count; k++, late += STEP) {
            double own = late <= 0 ? next.best[0] : costWhenReady(next, late);
            int spareUntil = own > dear ? spares.aircraftUntil(next.flight) : Spares.NONE;
            if (spareUntil > next.first) {
                // With a spare aircraft it leaves on time, and a flight like it bears what is left of the delay.
                double swapped =
                        ReplanTuning.SWAP_COST + costWhenReady(next, Math.max(0, next.first + late - spareUntil));
                own -= swapped < own ? ReplanTuning.SPARE_AIRCRAFT_SHARE * (own - swapped) : 0;
            }
            leg.cost[k] += own;
        }
    }

    /** The least cost of a leg and those after it, if it is ready so many minutes after its first. */
    private double costWhenReady(Leg leg, int after) {
        int k = after / STEP;
        if (k >= leg.count - 1) {
            int last = leg.first + (leg.count - 1) * STEP;
            return leg.best[leg.count - 1] + ownCost(leg, leg.first + after) - ownCost(leg, last);
        }
        return CostCurve.between(leg.best, k, after - k * STEP);
    }
}
