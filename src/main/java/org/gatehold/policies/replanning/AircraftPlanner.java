package org.gatehold.policies.replanning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.World;
import org.gatehold.plan.ProgramHolds;
import org.gatehold.scenario.Settings;

/**
 * Finds the cheapest times for the rest of one aircraft's day, with all other aircraft held still. It works backward
 * along the rotation, so a wait is weighed with the delay that it passes on. For a flight at its gate this is the choice
 * between holding and going.
 */
final class AircraftPlanner {
    private static final int STEP = ReplanTuning.STEP;
    /** Dearer than any time that is allowed. */
    private static final double BARRED = 1e7;
    /** The steps over which the cost of a minute's wait is measured. */
    private static final int WAIT_STEPS = 4;

    /** One flight of the rotation. Its arrays are by steps from its first possible minute, in points. */
    private static final class Leg {
        int flight;
        int first;
        int count;
        /** Of leaving then, with all that follows. */
        double[] cost = new double[0];
        /** Of being ready then. */
        double[] best = new double[0];
    }

    private final World world;
    private final Outlook outlook;
    private final Stakes stakes;
    private final Charges charges;
    private final ConnectionCosts connections;
    private final ProgramHolds programs;
    private final ReplanParameters parameters;
    private final double weight;
    /** By minutes of delay, the planner's flight cost. */
    private final double[] delayCost;

    private final List<Leg> legs = new ArrayList<>();
    private int legCount;
    private double[] aboard;

    AircraftPlanner(
            Outlook outlook, Stakes stakes, ProgramHolds programs, Charges charges, ReplanParameters parameters) {
        this.outlook = outlook;
        this.stakes = stakes;
        this.programs = programs;
        this.charges = charges;
        this.parameters = parameters;
        world = outlook.world;
        weight = parameters.rho() / world.periodMinutes();
        connections = new ConnectionCosts(outlook, stakes, weight, parameters.allows(OrderKind.AIRLINE));
        Settings settings = world.scenario().settings();
        delayCost = IntStream.rangeClosed(0, 2 * 24 * 60)
                .mapToDouble(late -> settings.delayCost(late, late))
                .toArray();
        aboard = new double[world.size()];
    }

    /** Learns of the passengers that the look-ahead now shows. */
    void lookAhead() {
        connections.horizon = (int) Math.min(Integer.MAX_VALUE, (long) outlook.now + parameters.lookAheadMinutes());
        aboard = stakes.aboard(connections.horizon);
    }

    /** What a period's delay costs a typical flight, in points. */
    double typicalCost() {
        return delayCost[world.periodMinutes()]
                + parameters.rho() * Arrays.stream(aboard).average().orElse(0);
    }

    /** Whether the flight leaves as soon as it may: it is pinned, or is not one of the schedule's. */
    boolean fixed(int flight) {
        return flight >= world.day().size() || world.flight(flight).pinnedDelayMinutes() != null;
    }

    /** Whether the flight is planned to leave later than it would if it waited for no passenger. */
    boolean waitsForPassengers(int flight) {
        return connections.unheld[flight] < outlook.leaves[flight];
    }

    /** The first minute from some time on that pins, ground stops and the policy allow. */
    int allowed(int flight, int ready) {
        int minute = Math.max(ready, charges.floor(flight));
        if (flight < world.day().size()) {
            Integer pin = world.flight(flight).pinnedDelayMinutes();
            minute = Math.max(
                    minute, world.departure(flight) + Math.max(programs.stopped(flight), pin == null ? 0 : pin));
            while (barred(flight, minute)) {
                minute++;
            }
        }
        return minute;
    }

    private boolean barred(int flight, int minute) {
        return programs.barred(flight, minute - world.departure(flight));
    }

    /** Gives new times to a flight whose aircraft has no earlier one at a gate, and to those that follow it. */
    void replan(int flight) {
        lay(flight, allowed(flight, outlook.ready(flight)), outlook.leaves[flight]);
        for (int i = 0; i < legCount; i++) {
            outlook.count(legs.get(i).flight, -1);
        }
        price(true);
        for (int i = 0; i < legCount; i++) {
            Leg leg = legs.get(i);
            int f = leg.flight;
            int ready = allowed(f, outlook.ready(f));
            int from = Math.min(leg.count - 1, (ready - leg.first) / STEP);
            int k = from;
            while (leg.cost[k] > leg.best[k]) {
                k++;
            }
            int chosen = leg.first + k * STEP;
            outlook.leaves[f] =
                    k == from ? ready : allowed(f, connections.trimmed(f, Math.max(ready, chosen - STEP + 1), chosen));
            outlook.lands[f] = outlook.leaves[f] + Outlook.flightMinutes(world, f);
            outlook.count(f, 1);
        }
    }

    /**
     * What the flight that was last replanned would give to leave now, rather than after some minutes or later, if that
     * cost it nothing. It is negative if the flight would sooner wait.
     */
    double bid(int minutes) {
        Leg leg = legs.get(0);
        int later = Math.min(leg.count - 1, (minutes + STEP - 1) / STEP);
        double bid = leg.best[later] - leg.cost[0] + charges.ofDeparture(leg.flight, leg.first);
        for (int k = 1; k < later; k++) {
            bid = leg.cost[k] < leg.cost[0] ? Math.min(bid, leg.cost[k] - leg.cost[0]) : bid;
        }
        return leg.first > outlook.now ? -BARRED : bid;
    }

    /** What it costs for a flight to be held until each minute from one to another, by steps, whatever its present floor. */
    double[] costOfHolds(int flight, int from, int until) {
        lay(flight, from, until);
        price(false);
        return Arrays.copyOf(legs.get(0).best, legs.get(0).count);
    }

    /** Lays out the times that are tried for each leg. */
    private void lay(int flight, int first, int present) {
        legCount = 0;
        for (int f = flight, earliest = first; outlook.atGate(f); f = world.next(f)) {
            if (legCount == legs.size()) {
                legs.add(new Leg());
            }
            Leg leg = legs.get(legCount++);
            leg.flight = f;
            leg.first = f == flight ? first : allowed(f, outlook.ready(f, earliest));
            int planned = Math.max(leg.first, f == flight ? present : outlook.leaves[f]);
            int last = Math.min(
                    planned + ReplanTuning.MARGIN_MINUTES,
                    world.departure(f) + world.scenario().settings().maxDelayMinutes());
            leg.count = Math.max(2, (last - leg.first) / STEP + 1);
            if (leg.cost.length < leg.count) {
                leg.cost = new double[2 * leg.count];
                leg.best = new double[2 * leg.count];
            }
            earliest = leg.first + Outlook.flightMinutes(world, f);
        }
    }

    private void price(boolean remember) {
        for (int i = legCount - 1; i >= 0; i--) {
            Leg leg = legs.get(i);
            int f = leg.flight;
            int flying = Outlook.flightMinutes(world, f);
            for (int k = 0, minute = leg.first; k < leg.count; k++, minute += STEP) {
                leg.cost[k] = ownCost(f, minute)
                        + charges.ofDeparture(f, minute)
                        + charges.ofArrival(f, minute + flying)
                        + (i + 1 < legCount ? costWhenLanded(legs.get(i + 1), minute + flying) : 0);
            }
            connections.addOnward(f, leg.first + flying, leg.cost, leg.count);
            if (remember) {
                rememberUnheld(leg);
            }
            connections.addLeftBehind(f, leg.first, leg.cost, leg.count);
            boolean fixed = fixed(f);
            leg.best[leg.count - 1] = leg.cost[leg.count - 1];
            for (int k = leg.count - 2; k >= 0; k--) {
                leg.best[k] = fixed ? leg.cost[k] : Math.min(leg.cost[k], leg.best[k + 1]);
            }
        }
    }

    private double ownCost(int flight, int leaves) {
        int late = leaves - world.departure(flight);
        return delayCost[Math.min(delayCost.length - 1, late)] + weight * aboard[flight] * late;
    }

    private void rememberUnheld(Leg leg) {
        int cheapest = 0;
        for (int k = 1; k < leg.count && !fixed(leg.flight); k++) {
            cheapest = leg.cost[k] < leg.cost[cheapest] ? k : cheapest;
        }
        int minute = leg.first + cheapest * STEP;
        int further = Math.min(leg.count - 1, cheapest + WAIT_STEPS);
        double own = ownCost(leg.flight, minute + 1) - ownCost(leg.flight, minute);
        connections.unheld[leg.flight] = minute;
        connections.waitCost[leg.flight] = fixed(leg.flight)
                ? BARRED
                : Math.max(own, (leg.cost[further] - leg.cost[cheapest]) / Math.max(1, (further - cheapest) * STEP));
    }

    /** The least cost of a leg and those after it, if its aircraft lands at some minute. */
    private double costWhenLanded(Leg leg, int lands) {
        int after = Math.max(0, outlook.ready(leg.flight, lands) - leg.first);
        int k = after / STEP;
        if (k >= leg.count - 1) {
            int last = leg.first + (leg.count - 1) * STEP;
            return leg.best[leg.count - 1] + ownCost(leg.flight, leg.first + after) - ownCost(leg.flight, last);
        }
        return leg.best[k] + (leg.best[k + 1] - leg.best[k]) * (after - k * STEP) / STEP;
    }
}
