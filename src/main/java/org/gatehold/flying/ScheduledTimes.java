package org.gatehold.flying;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.TimeGrid;
import org.gatehold.scenario.Timetable;

/** The schedule of the listed flights and then the added ones, by flight and in minutes. It is flat, for the innermost loops. */
final class ScheduledTimes {
    final int[] departure;
    final int[] arrival;
    final int[] due;
    final int[] previous;
    final int[] next;
    final int[] turn;

    ScheduledTimes(Day day, List<Flight> added) {
        Timetable listed = day.timetable();
        TimeGrid grid = day.grid();
        departure = each(day, added, listed::departure, flight -> grid.period(flight.departure()));
        arrival = each(day, added, listed::arrival, flight -> grid.period(flight.arrival()));
        due = each(day, added, f -> listed.departure(f) + listed.imposed(f), flight -> grid.period(flight.departure()));
        previous = each(day, added, listed::previous, flight -> Timetable.NONE);
        next = each(day, added, listed::next, flight -> Timetable.NONE);
        turn = each(day, added, listed::turn, flight -> 0);
    }

    private static int[] each(Day day, List<Flight> added, IntUnaryOperator ofListed, ToIntFunction<Flight> ofAdded) {
        int[] values = new int[day.size() + added.size()];
        Arrays.setAll(
                values, f -> f < day.size() ? ofListed.applyAsInt(f) : ofAdded.applyAsInt(added.get(f - day.size())));
        return values;
    }
}
