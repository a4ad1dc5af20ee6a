package org.gatehold.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.Timetable;

/**
 * Undoes a plan's holds. In order of departure, each flight that could leave sooner into unused room does,
 * landing as much sooner (or on time), until none can. No flight gives up its place.
 */
final class HoldRelease {
    private final Day day;
    private final Timetable timetable;
    private final SpareCapacity room;
    private final int[] hold;
    private final int[] late;
    private final Map<Integer, List<Wait>> waits = new HashMap<>();

    /** Passengers come in on a flight, and need so many periods from its landing. */
    private record Wait(int inbound, int periods) {}

    private HoldRelease(Plan plan) {
        day = plan.day();
        timetable = day.timetable();
        room = new SpareCapacity(plan);
        hold = IntStream.range(0, day.size())
                .map(f -> plan.flown(f) ? plan.departureDelay(f) : Plan.CANCELLED)
                .toArray();
        late = IntStream.range(0, day.size()).map(plan::arrivalDelay).toArray();
    }

    static Plan ofAll(Plan plan) {
        return new HoldRelease(plan).run(plan);
    }

    /** Releases only the idle holds: whoever makes a connection or is rebooked still catches that flight. */
    static Plan ofIdle(Plan plan, Rebooking passengers) {
        HoldRelease release = new HoldRelease(plan);
        for (Connection connection : plan.day().bookings().connections()) {
            if (Rebooking.holds(plan, connection)) {
                release.waitFor(connection.second(), connection.first(), connection.minimum());
            }
        }
        Settings settings = plan.day().settings();
        for (Rebooking.Move move : passengers.moves()) {
            if (move.flight() != Timetable.NONE) {
                int inbound = move.connection().first();
                int spare = plan.departureTick(move.flight()) - plan.arrivalTick(inbound) - settings.connectTicks();
                release.waitFor(
                        move.flight(),
                        inbound,
                        plan.departure(move.flight()) - plan.arrival(inbound) - spare / settings.ticksPerPeriod());
            }
        }
        return release.run(plan);
    }

    private void waitFor(int flight, int inbound, int periods) {
        waits.computeIfAbsent(flight, first -> new ArrayList<>()).add(new Wait(inbound, periods));
    }

    private Plan run(Plan plan) {
        int[] held = IntStream.range(0, plan.day().size())
                .filter(f -> plan.departureDelay(f) > 0 && plan.day().flight(f).pinnedDelayMinutes() == null)
                .boxed()
                .sorted(Comparator.comparingInt(plan::departure))
                .mapToInt(Integer::intValue)
                .toArray();
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int flight : held) {
                moved |= advance(flight);
            }
        }
        return new Plan(plan.day(), hold, late);
    }

    private boolean advance(int flight) {
        int inbound = timetable.previous(flight);
        int earliest = inbound == Timetable.NONE || hold[inbound] == Plan.CANCELLED
                ? 0
                : Math.max(
                        0,
                        timetable.arrival(inbound)
                                + late[inbound]
                                + timetable.turn(flight)
                                - timetable.departure(flight));
        earliest = Math.max(earliest, timetable.imposed(flight));
        for (Wait wait : waits.getOrDefault(flight, List.of())) {
            earliest = Math.max(
                    earliest,
                    timetable.arrival(wait.inbound) + late[wait.inbound] + wait.periods - timetable.departure(flight));
        }
        int planned = hold[flight];
        if (earliest >= planned) {
            return false;
        }
        room.count(flight, planned, late[flight], -1);
        int stretch = late[flight] - planned;
        for (int sooner = earliest; sooner < hold[flight]; sooner++) {
            int lastLanding = Math.max(sooner + stretch, Math.min(late[flight], 0));
            for (int lands = sooner - timetable.flex(flight); lands <= lastLanding && sooner < hold[flight]; lands++) {
                if (room.toLeave(flight, sooner) && room.toLand(flight, lands)) {
                    hold[flight] = sooner;
                    late[flight] = lands;
                }
            }
        }
        room.count(flight, hold[flight], late[flight], 1);
        return hold[flight] < planned;
    }
}
