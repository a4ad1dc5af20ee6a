package org.gatehold.studies.recovery.method;

import java.util.Arrays;
import java.util.List;

/** The cheapest way to give each of a few aircraft one route from a pool, with no leg flown twice. */
final class RoutePacking {
    /** What follows from a set of routes, if that is under a budget; otherwise anything that is not. */
    @FunctionalInterface
    interface Sequel {
        double cost(List<GroundStay> ends, double budget);
    }

    /** Empty when nothing comes under the budget. */
    List<GroundStay> ends = List.of();

    double excess;

    private final RoutePool pool;
    private final List<List<RoutePool.Route>> routes;
    private final Sequel sequel;
    private final GroundStay[] trying;

    RoutePacking(RoutePool pool, List<List<RoutePool.Route>> routes, double budget, Sequel sequel) {
        this.pool = pool;
        this.routes = routes;
        this.sequel = sequel;
        excess = budget;
        trying = new GroundStay[routes.size()];
        give(0, 0, 0);
    }

    private void give(int aircraft, long flown, double spent) {
        if (aircraft == trying.length) {
            double total = spent + pool.cancellingAllBut(flown);
            total += total < excess ? sequel.cost(Arrays.asList(trying), excess - total) : 0;
            if (total < excess) {
                excess = total;
                ends = List.of(trying);
            }
            return;
        }
        for (RoutePool.Route route : routes.get(aircraft)) {
            if (spent + route.end().excess() >= excess) {
                return;
            }
            if ((route.legs() & flown) == 0) {
                trying[aircraft] = route.end();
                give(aircraft + 1, flown | route.legs(), spent + route.end().excess());
            }
        }
    }
}
