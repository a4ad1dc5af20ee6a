package org.gatehold.studies.recovery.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Some legs of one stage and scenario, to be shared out afresh, and every route that an aircraft could make of them. */
final class RoutePool {
    static final int MOST_LEGS = Long.SIZE;
    /** Only a pool of very many short flights comes near this. It then yields the routes found first. */
    private static final int MOST_ROUTES = 4000;

    /** A route by its last stop, and the legs it flies as bits by their places in the pool. */
    record Route(GroundStay end, long legs) {}

    private final EpochProblem horizon;
    private final List<Leg> legs;
    private final int scenario;
    private final boolean closing;

    /** The routes of a closing pool bear the cost of what comes after the window. */
    RoutePool(EpochProblem horizon, List<Leg> legs, int scenario, boolean closing) {
        this.horizon = horizon;
        this.legs = legs;
        this.scenario = scenario;
        this.closing = closing;
    }

    List<Leg> legs() {
        return legs;
    }

    /** The excess of cancelling all but some legs. */
    double cancellingAllBut(long flown) {
        double excess = 0;
        for (int i = 0; i < legs.size(); i++) {
            excess += (flown >> i & 1) == 0 ? legs.get(i).cancelling - horizon.least(legs.get(i), scenario) : 0;
        }
        return excess;
    }

    /** Those with less excess than a budget, least first. */
    List<Route> routes(int aircraft, GroundStay start, double budget) {
        List<Route> routes = new ArrayList<>();
        extend(aircraft, List.of(start.afresh()), 0, budget, routes);
        routes.sort(Comparator.comparingDouble(route -> route.end.excess()));
        return routes;
    }

    /** Takes the stops that one path of legs can end in, at one speed or another. */
    private void extend(int aircraft, List<GroundStay> stops, long flown, double budget, List<Route> routes) {
        if (closing) {
            GroundStay best = null;
            for (GroundStay stop : stops) {
                GroundStay closed = best != null && stop.excess() >= best.excess()
                        ? best
                        : stop.costing(horizon.afterwards(aircraft, stop));
                best = best == null || closed.excess() < best.excess() ? closed : best;
            }
            if (best != null && best.excess() < budget) {
                routes.add(new Route(best, flown));
            }
        } else {
            stops.forEach(stop -> routes.add(new Route(stop, flown)));
        }
        for (int i = 0; i < legs.size() && routes.size() < MOST_ROUTES; i++) {
            Leg leg = legs.get(i);
            if (leg.origin == stops.get(0).airport() && (flown >> i & 1) == 0 && !horizon.grounded(leg, scenario)) {
                List<GroundStay> next = fly(aircraft, leg, stops, budget);
                if (!next.isEmpty()) {
                    extend(aircraft, next, flown | 1L << i, budget, routes);
                }
            }
        }
    }

    /** Keeps only the stops that no other beats on both time and cost. */
    private List<GroundStay> fly(int aircraft, Leg leg, List<GroundStay> stops, double budget) {
        int earliest = horizon.earliest(leg, scenario);
        List<GroundStay> next = new ArrayList<>();
        for (GroundStay stop : stops) {
            int hold = horizon.hold(leg, earliest, stop.lands());
            for (int speed = 0; speed < leg.block.length && hold <= horizon.longestHold; speed++) {
                double excess = stop.excess()
                        + horizon.cost(leg, aircraft, earliest + hold, speed)
                        - horizon.least(leg, scenario);
                int lands = earliest + hold + leg.block[speed];
                if (excess < budget && !beaten(next, lands, excess)) {
                    next.removeIf(other -> other.lands() >= lands && other.excess() >= excess);
                    next.add(new GroundStay(stop, leg, earliest + hold, speed, leg.destination, lands, excess));
                }
            }
        }
        return next;
    }

    private static boolean beaten(List<GroundStay> stops, int lands, double excess) {
        for (GroundStay stop : stops) {
            if (stop.lands() <= lands && stop.excess() <= excess) {
                return true;
            }
        }
        return false;
    }
}
