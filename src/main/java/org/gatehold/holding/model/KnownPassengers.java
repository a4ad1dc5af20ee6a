package org.gatehold.holding.model;

import java.util.stream.IntStream;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Objective;
import org.gatehold.scenario.Bookings;

/**
 * What an epoch may know of a day's passengers: those whose first flight is due to leave before its horizon, and the free
 * seats in which they could be rebooked. The solvers get a network that holds nothing else, so nothing else can sway
 * them. A later flight is taken to be as full, for its seats, as the known ones are.
 */
public final class KnownPassengers {
    private KnownPassengers() {}

    /** Connections that the windows can no longer break are left out. */
    public static HoldingProblem problem(
            FlightNetwork network, Objective objective, DelayWindows windows, int horizon, int bufferMinutes) {
        int[] boarding = new int[network.legs];
        for (Bookings.Connection connection : network.day.bookings().connections()) {
            if (network.departure[network.legOf[connection.first()]] < horizon) {
                boarding[network.legOf[connection.second()]] += connection.passengers();
            }
        }
        ConnectionTable all = network.connectionTable;
        int buffer = network.day.settings().periodsCovering(bufferMinutes);
        int[] kept = IntStream.range(0, all.count)
                .filter(c -> network.departure[all.first[c]] < horizon
                        && (windows.mayCancel[all.first[c]]
                                || windows.mayCancel[all.second[c]]
                                || windows.maxLate[all.first[c]]
                                        > windows.minHold[all.second[c]] + all.slack[c] - buffer))
                .toArray();
        FlightNetwork seen = new FlightNetwork(
                network,
                nonstop(network, objective, horizon, boarding),
                new ConnectionTable(network, kept, boarding, bufferMinutes));
        return new HoldingProblem(seen, objective, windows);
    }

    /** Beyond the horizon this stands for everyone unknown who would bear the flight's lateness. */
    private static int[] nonstop(FlightNetwork network, Objective objective, int horizon, int[] boarding) {
        boolean actual = objective.measure() == DelayMeasure.ACTUAL;
        double seats = 0;
        double bearing = 0;
        for (int leg = 0; leg < network.legs; leg++) {
            if (network.departure[leg] < horizon) {
                seats += network.day.flight(network.flightOf[leg]).seats();
                bearing += actual ? network.day.bookings().booked(network.flightOf[leg]) : network.nonstop[leg];
            }
        }
        double load = seats == 0 ? 0 : bearing / seats;
        return IntStream.range(0, network.legs)
                .map(leg -> network.departure[leg] < horizon
                        ? network.nonstop[leg]
                        : Math.max(
                                0,
                                (int) Math.round(load
                                                * network.day
                                                        .flight(network.flightOf[leg])
                                                        .seats())
                                        - (actual ? boarding[leg] : 0)))
                .toArray();
    }
}
