package org.gatehold.holding.repair;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.gatehold.holding.model.CapacityConstraints;
import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.GroupedIndex;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.prices.AircraftSubproblem;

/**
 * First scheduled, first served: each flight in turn takes the cheapest times that still have room. A flight that finds
 * none is cancelled if it may be, and otherwise leaves when its aircraft is ready, so the result may overflow.
 */
public final class FirstComeFirstServed {
    private FirstComeFirstServed() {}

    public static LegDelays plan(FlightNetwork network, DelayWindows windows) {
        return serve(network, windows, network.day.timetable().byDeparture(), false);
    }

    /**
     * In order of each flight's scheduled time at the more overloaded of its two airports, or else of its arrival. By
     * arrival alone, a long flight out of a congested airport would queue behind hours of later departures.
     */
    public static LegDelays rationBySchedule(FlightNetwork network, DelayWindows windows) {
        return serve(network, windows, inOrder(network, bySchedule(network)), true);
    }

    /**
     * Serves what has landed, then the aircraft in the air as they come due, then the rest by schedule.
     *
     * @param keepingBlocks whether flights keep their scheduled speed where they can
     */
    public static LegDelays airborneFirst(FlightNetwork network, DelayWindows windows, int now, boolean keepingBlocks) {
        Comparator<Integer> started = Comparator.comparingInt(flight -> {
            int leg = network.legOf[flight];
            if (network.departure[leg] + windows.minHold[leg] >= now || !windows.canFly(leg)) {
                return Integer.MAX_VALUE;
            }
            return network.arrival[leg]
                    + (network.arrival[leg] + windows.maxLate[leg] < now
                            ? windows.maxLate[leg]
                            : Math.max(windows.minHold[leg], windows.minLate[leg]));
        });
        return serve(network, windows, inOrder(network, started.thenComparing(bySchedule(network))), keepingBlocks);
    }

    private static int[] inOrder(FlightNetwork network, Comparator<Integer> order) {
        return IntStream.of(network.day.timetable().byDeparture())
                .boxed()
                .sorted(order)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static Comparator<Integer> bySchedule(FlightNetwork network) {
        CapacityConstraints capacity = network.capacity;
        double[] overload = capacity.scheduledOverload();
        return Comparator.comparing(flight -> {
            int leg = network.legOf[flight];
            return overload[capacity.departureCell[leg] / capacity.periods]
                            > overload[capacity.arrivalCell[leg] / capacity.periods]
                    ? network.day.flight(flight).departure()
                    : network.day.flight(flight).arrival();
        });
    }

    private static LegDelays serve(FlightNetwork network, DelayWindows windows, int[] order, boolean keepingBlocks) {
        LegDelays times = new LegDelays(network.legs);
        CapacityPenalties capacityPenalties = new CapacityPenalties(network.capacity);
        for (int flight : order) {
            int leg = network.legOf[flight];
            int earliest = windows.minHold[leg];
            int inbound = leg - network.outcomes;
            if (network.linked[leg] && times.flown(inbound)) {
                earliest = Math.max(earliest, times.late[inbound] - network.slack[leg]);
            } else if (network.needsInbound[leg] && windows.mayCancel[leg]) {
                times.cancel(leg);
                continue;
            }
            GroupedIndex awaited = network.guarantees.incoming;
            for (int i = awaited.start[leg];
                    i < awaited.start[leg + 1] && windows.minHold[leg] < windows.maxHold[leg];
                    i++) {
                earliest = Math.max(earliest, network.guarantees.neededHold(awaited.members[i], times));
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
            if (!keepingBlocks || !takeCheapest(network, windows, capacityPenalties, leg, earliest, 0, times)) {
                takeCheapest(network, windows, capacityPenalties, leg, earliest, network.flex[leg], times);
            }
            capacityPenalties.count(leg, times, 1);
        }
        return times;
    }

    /** Returns whether any times had room. */
    private static boolean takeCheapest(
            FlightNetwork network,
            DelayWindows windows,
            CapacityPenalties capacityPenalties,
            int leg,
            int earliest,
            int flex,
            LegDelays times) {
        double least = AircraftSubproblem.BARRED;
        for (int hold = earliest; hold <= windows.maxHold[leg] && network.holdCost[hold] < least; hold++) {
            double leaving = capacityPenalties.departureCharge[network.capacity.departureCell[leg] + hold];
            int earliestLate = Math.max(windows.minLate[leg], hold - flex);
            // Only a flight that can no longer wait on the ground waits in the air.
            boolean circles = windows.mayCircle[leg] && windows.minHold[leg] == windows.maxHold[leg];
            for (int late = Math.min(windows.maxLate[leg], circles ? network.maxDelay : hold + flex);
                    late >= earliestLate;
                    late--) {
                double cost = leaving
                        + capacityPenalties.arrivalCharge[network.capacity.arrivalCell[leg] + late]
                        + network.flightCost(hold, late);
                if (cost < least) {
                    least = cost;
                    times.set(leg, hold, late);
                }
            }
        }
        return least < AircraftSubproblem.BARRED;
    }
}
