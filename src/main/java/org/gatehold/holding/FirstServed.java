package org.gatehold.holding;

/**
 * First scheduled, first served: each flight in turn takes the cheapest times that still have room. A flight that finds
 * none is cancelled if it may be, and otherwise leaves when its aircraft is ready, so the result may overflow.
 */
final class FirstServed {
    private FirstServed() {}

    static Times plan(Network network, Windows windows) {
        Times times = new Times(network.legs);
        Congestion congestion = new Congestion(network.runways);
        for (int flight : network.day.timetable().byDeparture()) {
            int leg = network.legOf[flight];
            int earliest = windows.minHold[leg];
            if (network.linked[leg] && times.flown(leg - 1)) {
                earliest = Math.max(earliest, times.late[leg - 1] - network.slack[leg]);
            }
            earliest = windows.mayCancel[leg] ? earliest : Math.min(earliest, network.maxDelay);
            if (windows.mayCancel[leg]) {
                times.cancel(leg);
            } else {
                times.set(
                        leg,
                        earliest,
                        Math.min(network.maxDelay, Math.max(windows.minLate[leg], earliest - network.flex[leg])));
            }
            takeCheapest(network, windows, congestion, leg, earliest, times);
            congestion.count(leg, times, 1);
        }
        return times;
    }

    private static void takeCheapest(
            Network network, Windows windows, Congestion congestion, int leg, int earliest, Times times) {
        double least = Router.BARRED;
        for (int hold = earliest; hold <= windows.maxHold[leg] && network.holdCost[hold] < least; hold++) {
            double leaving = congestion.departureCharge[network.runways.departureCell[leg] + hold];
            int earliestLate = Math.max(windows.minLate[leg], hold - network.flex[leg]);
            for (int late = Math.min(windows.maxLate[leg], hold + network.flex[leg]); late >= earliestLate; late--) {
                double cost = leaving
                        + congestion.arrivalCharge[network.runways.arrivalCell[leg] + late]
                        + network.flightCost(hold, late);
                if (cost < least) {
                    least = cost;
                    times.set(leg, hold, late);
                }
            }
        }
    }
}
