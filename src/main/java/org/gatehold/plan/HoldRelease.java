package org.gatehold.plan;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Timetable;

/**
 * Undoes a plan's deliberate holds. In order of departure, each flight that could leave sooner into unused room does,
 * landing as much sooner (or on time), until none can. No flight gives up its place.
 */
final class HoldRelease {
    private final Day day;
    private final Timetable timetable;
    private final SpareCapacity room;
    private final int[] hold;
    private final int[] late;

    private HoldRelease(Plan plan) {
        day = plan.day();
        timetable = day.timetable();
        room = new SpareCapacity(plan);
        hold = IntStream.range(0, day.size())
                .map(f -> plan.flown(f) ? plan.departureDelay(f) : Plan.CANCELLED)
                .toArray();
        late = IntStream.range(0, day.size()).map(plan::arrivalDelay).toArray();
    }

    static Plan of(Plan plan) {
        HoldRelease release = new HoldRelease(plan);
        int[] held = IntStream.range(0, plan.day().size())
                .filter(f -> plan.departureDelay(f) > 0 && plan.day().flight(f).pinnedDelayMinutes() == null)
                .boxed()
                .sorted(Comparator.comparingInt(plan::departure))
                .mapToInt(Integer::intValue)
                .toArray();
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int flight : held) {
                moved |= release.advance(flight);
            }
        }
        return new Plan(plan.day(), release.hold, release.late);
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
