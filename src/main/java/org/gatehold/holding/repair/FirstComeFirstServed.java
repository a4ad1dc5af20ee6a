package org.gatehold.holding.repair;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.gatehold.holding.model.CapacityConstraints;
import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.GroupedIndex;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.prices.AircraftSubproblem;
import org.gatehold.holding.tuning.EffortTuning;

/**
 * First scheduled, first served: each flight in turn takes the cheapest times that still have room. A flight that finds
 * none is cancelled if it may be, and otherwise leaves when its aircraft is ready, so the result may overflow. It may change block times
 * as freely as any other plan.
 */
public final class FirstComeFirstServed {
    private FirstComeFirstServed() {}

    public static LegDelays plan(FlightNetwork network, DelayWindows windows) {
        return serve(network, windows, network.day.timetable().byDeparture());
    }

    /**
     * In order of each flight's scheduled time at the more overloaded of its two airports, or else of its arrival. By
     * arrival alone, a long flight out of a congested airport would queue behind hours of later departures.
     */
    public static LegDelays rationBySchedule(FlightNetwork network, DelayWindows windows) {
        return serve(network, windows, inOrder(network, bySchedule(network)));
    }

    /**
     * Serves what has landed, then the aircraft in the air as they come due, then the rest by schedule.
     */
    public static LegDelays airborneFirst(FlightNetwork network, DelayWindows windows, int now) {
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
        return serve(network, windows, inOrder(network, started.thenComparing(bySchedule(network))));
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

    /**
     * Exempt flights reserve their periods first. One whose aircraft then comes late has lost its reservation, so the day is
     * served again with the reservation moved.
     */
    private static LegDelays serve(FlightNetwork network, DelayWindows windows, int[] order) {
        int[] exempt = IntStream.of(order)
                .map(flight -> network.legOf[flight])
                .filter(leg -> network.exempt[leg])
                .toArray();
        int[] ready = windows.minHold.clone();
        for (int round = 1; ; round++) {
            LegDelays times = new LegDelays(network.legs);
            CapacityPenalties traffic = new CapacityPenalties(network.capacity);
            for (int leg : exempt) {
                take(network, windows, traffic, leg, ready[leg], times);
            }
            for (int flight : order) {
                serveOne(network, windows, traffic, network.legOf[flight], times);
            }
            boolean settled = true;
            for (int leg : exempt) {
                int now = earliest(network, windows, leg, times);
                settled &= now <= ready[leg];
                ready[leg] = Math.max(ready[leg], now);
            }
            if (settled || round == EffortTuning.RESERVATION_ROUNDS) {
                return times;
            }
        }
    }

    private static void serveOne(
            FlightNetwork network, DelayWindows windows, CapacityPenalties traffic, int leg, LegDelays times) {
        if (network.exempt[leg]) {
            traffic.count(leg, times, -1);
        }
        if (network.needsInbound[leg] && !times.flown(leg - network.outcomes) && windows.mayCancel[leg]) {
            times.cancel(leg);
        } else {
            take(network, windows, traffic, leg, earliest(network, windows, leg, times), times);
        }
    }

    private static int earliest(FlightNetwork network, DelayWindows windows, int leg, LegDelays times) {
        int earliest = windows.minHold[leg];
        int inbound = leg - network.outcomes;
        if (network.linked[leg] && times.flown(inbound)) {
            earliest = Math.max(earliest, times.late[inbound] - network.slack[leg]);
        }
        GroupedIndex awaited = network.guarantees.incoming;
        for (int i = awaited.start[leg];
                i < awaited.start[leg + 1] && windows.minHold[leg] < windows.maxHold[leg];
                i++) {
            earliest = Math.max(earliest, network.guarantees.neededHold(awaited.members[i], times));
        }
        return windows.mayCancel[leg] ? earliest : Math.min(earliest, network.maxDelay);
    }

    private static void take(
            FlightNetwork network,
            DelayWindows windows,
            CapacityPenalties traffic,
            int leg,
            int earliest,
            LegDelays times) {
        if (windows.mayCancel[leg]) {
            times.cancel(leg);
        } else {
            times.set(
                    leg,
                    earliest,
                    Math.min(network.maxDelay, Math.max(windows.minLate[leg], earliest - network.flex[leg])));
        }
        takeCheapest(network, windows, traffic, leg, earliest, times);
        traffic.count(leg, times, 1);
    }

    private static void takeCheapest(
            FlightNetwork network,
            DelayWindows windows,
            CapacityPenalties capacityPenalties,
            int leg,
            int earliest,
            LegDelays times) {
        double least = AircraftSubproblem.BARRED;
        for (int hold = earliest; hold <= windows.maxHold[leg] && network.holdCost[hold] < least; hold++) {
            if (network.barred(leg, hold)) {
                continue;
            }
            double leaving = capacityPenalties.departureCharge[network.capacity.departureCell[leg] + hold];
            int earliestLate = Math.max(windows.minLate[leg], hold - network.flex[leg]);
            // Only a flight that can no longer wait on the ground circles for longer than the usual rules allow.
            int stretch = windows.minHold[leg] == windows.maxHold[leg]
                    ? windows.stretch[leg]
                    : network.day.timetable().stretch(network.flightOf[leg]);
            for (int late = Math.min(windows.maxLate[leg], hold + stretch); late >= earliestLate; late--) {
                double cost = leaving
                        + capacityPenalties.arrivalCharge[network.capacity.arrivalCell[leg] + late]
                        + network.flightCost(hold, late);
                if (cost < least) {
                    least = cost;
                    times.set(leg, hold, late);
                }
            }
            if (network.exempt[leg] && least < AircraftSubproblem.BARRED) {
                return;
            }
        }
    }
}
