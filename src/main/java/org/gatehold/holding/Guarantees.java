package org.gatehold.holding;

import java.util.List;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Timetable;

/** The connections that must be waited for, unless one of their flights is cancelled. */
final class Guarantees {
    final int count;
    final int[] first;
    final int[] second;
    /** The first leg may be this much later than the second is held. */
    final int[] slack;

    final Groups outgoing;
    final Groups incoming;

    Guarantees(Day day, int[] legOf) {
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
        outgoing = new Groups(legOf.length, first);
        incoming = new Groups(legOf.length, second);
    }

    /** The least hold that a guarantee asks of its second leg. */
    int neededHold(int guarantee, Times times) {
        return times.flown(first[guarantee]) ? times.late[first[guarantee]] - slack[guarantee] : 0;
    }

    boolean broken(int guarantee, Times times) {
        return times.flown(second[guarantee]) && times.hold[second[guarantee]] < neededHold(guarantee, times);
    }

    /** How many of a leg's guarantees are broken. */
    int brokenAt(int leg, Times times) {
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
