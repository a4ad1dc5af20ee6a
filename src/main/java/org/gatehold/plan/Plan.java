package org.gatehold.plan;

import java.time.Instant;
import java.util.Arrays;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Timetable;

/** When each flight of a day leaves and lands, as whole periods after its schedule. Immutable. */
public final class Plan {
    /** The departure delay that marks a cancelled flight. */
    public static final int CANCELLED = -1;

    private final Day day;
    private final int[] departureDelay;
    private final int[] arrivalDelay;

    public Plan(Day day, int[] departureDelay, int[] arrivalDelay) {
        this.day = day;
        this.departureDelay = departureDelay.clone();
        this.arrivalDelay = arrivalDelay.clone();
        for (int f = 0; f < day.size(); f++) {
            if (!flown(f)) {
                this.arrivalDelay[f] = 0;
            }
        }
    }

    /** Every flight on time, whether or not the airports can take that. */
    public static Plan asScheduled(Day day) {
        return new Plan(day, new int[day.size()], new int[day.size()]);
    }

    public Day day() {
        return day;
    }

    /** The same times on a day with the same timetable. */
    public Plan under(Day other) {
        return new Plan(other, departureDelay, arrivalDelay);
    }

    public boolean flown(int flight) {
        return departureDelay[flight] != CANCELLED;
    }

    /** Zero for a cancelled flight. */
    public int departureDelay(int flight) {
        return Math.max(0, departureDelay[flight]);
    }

    /** Negative for a flight that lands early; zero for a cancelled one. */
    public int arrivalDelay(int flight) {
        return arrivalDelay[flight];
    }

    /** The arrival delay, with an early landing counted as none. */
    public int lateness(int flight) {
        return Math.max(0, arrivalDelay[flight]);
    }

    public int departure(int flight) {
        return day.timetable().departure(flight) + departureDelay(flight);
    }

    public int arrival(int flight) {
        return day.timetable().arrival(flight) + arrivalDelay[flight];
    }

    /** The scheduled time of departure, moved by the delay. */
    public Instant leaves(int flight) {
        return day.grid().shift(day.flight(flight).departure(), departureDelay(flight));
    }

    public Instant lands(int flight) {
        return day.grid().shift(day.flight(flight).arrival(), arrivalDelay(flight));
    }

    /** The first period in which the schedule, any imposed delay and the inbound aircraft let this flight leave. */
    public int earliestDeparture(int flight) {
        Timetable timetable = day.timetable();
        int inbound = timetable.previous(flight);
        int due = timetable.departure(flight) + timetable.imposed(flight);
        return inbound == Timetable.NONE || !flown(inbound)
                ? due
                : Math.max(due, arrival(inbound) + timetable.turn(flight));
    }

    /** The effective departure delay (EDD): periods spent waiting with the aircraft ready. */
    public int effectiveDelay(int flight) {
        return flown(flight) ? departure(flight) - earliestDeparture(flight) : 0;
    }

    public boolean sameTimesAs(Plan other) {
        return Arrays.equals(departureDelay, other.departureDelay) && Arrays.equals(arrivalDelay, other.arrivalDelay);
    }

    /** The planned departure in {@link Settings#tickMinutes ticks}. */
    public int departureTick(int flight) {
        return day.timetable().departureTick(flight)
                + departureDelay(flight) * day.settings().ticksPerPeriod();
    }

    public int arrivalTick(int flight) {
        return day.timetable().arrivalTick(flight)
                + arrivalDelay[flight] * day.settings().ticksPerPeriod();
    }
}
