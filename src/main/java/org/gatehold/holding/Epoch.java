package org.gatehold.holding;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.decisions.LookAhead;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Timetable;

/**
 * One decision of a rolling run.
 *
 * @param number counted from 1
 * @param now the period in which it is taken; all before it is past
 * @param horizon it knows the passengers of flights due to leave before this period
 */
public record Epoch(int number, int now, int horizon) {

    /** Hourly from the hour of the first departure, until one sees the last: later ones would learn nothing new. */
    public static List<Epoch> of(Day day, LookAhead lookAhead) {
        Timetable timetable = day.timetable();
        int hour = day.grid().periodsPerHour();
        int first = Math.floorDiv(timetable.firstDeparture(), hour) * hour;
        int last =
                IntStream.range(0, day.size()).map(timetable::departure).max().orElse(first);
        int reach = lookAhead.wholeDay() ? last + 1 - first : day.settings().periodsCovering(lookAhead.minutes());
        List<Epoch> epochs = new ArrayList<>();
        for (int now = first; epochs.isEmpty() || now - hour + reach <= last; now += hour) {
            epochs.add(new Epoch(epochs.size() + 1, now, now + reach));
        }
        return List.copyOf(epochs);
    }
}
