package org.gatehold.holding.model;

import java.util.List;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Timetable;

/**
 * The connections that must be waited for, unless one of their flights is cancelled.
 *
 * <p>Its arrays are written only by the constructor, and may then be read by any thread.
 */
public final class GuaranteedConnections {
    public final int count;

    /** By guarantee: its first leg. */
    public final int[] first;

    /** By guarantee: its second leg. */
    public final int[] second;

    /** By guarantee: the periods by which its first leg may be later than its second is held. */
    public final int[] slack;

    public final GroupedIndex outgoing;
    public final GroupedIndex incoming;

    GuaranteedConnections(Day day, int[] legOf) {
        Timetable timetable = day.timetable();
        List<Bookings.Connection> kept = day.bookings().connections().stream()
                .filter(day.rules()::guarantees)
                .toList();
        count = kept.size();
        first = kept.stream().mapToInt(one -> legOf[one.first()]).toArray();
        second = kept.stream().mapToInt(one -> legOf[one.second()]).toArray();
        slack = kept.stream()
                .mapToInt(one -> timetable.departure(one.second()) - timetable.arrival(one.first()) - one.minimum())
                .toArray();
        outgoing = new GroupedIndex(legOf.length, first);
        incoming = new GroupedIndex(legOf.length, second);
    }

    /** The least hold that a guarantee asks of its second leg. */
    public int neededHold(int guarantee, LegDelays times) {
        return times.flown(first[guarantee]) ? times.late[first[guarantee]] - slack[guarantee] : 0;
    }

    public boolean broken(int guarantee, LegDelays times) {
        return times.flown(second[guarantee]) && times.hold[second[guarantee]] < neededHold(guarantee, times);
    }

    /** How many of a leg's guarantees are broken. */
    public int brokenAt(int leg, LegDelays times) {
        int broken = 0;
        for (int i = outgoing.start[leg]; i < outgoing.start[leg + 1]; i++) {
            broken += broken(outgoing.members[i], times) ? 1 : 0;
        }
        for (int i = incoming.start[leg]; i < incoming.start[leg + 1]; i++) {
            broken += broken(incoming.members[i], times) ? 1 : 0;
        }
        return broken;
    }
}
