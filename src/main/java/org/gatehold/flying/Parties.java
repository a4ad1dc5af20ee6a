package org.gatehold.flying;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gatehold.scenario.Timetable;

/** A day's parties, each known by its row of the itineraries. */
public final class Parties {
    private final Routes routes;

    public Parties(World world) {
        routes = world.routes();
    }

    public int size() {
        return routes.passengers.length;
    }

    public int firstLeg(int party) {
        return routes.firstLeg[party];
    }

    /** The same as the first for a non-stop. */
    public int lastLeg(int party) {
        return routes.secondLeg[party] == Timetable.NONE ? firstLeg(party) : routes.secondLeg[party];
    }

    /** Each party's delay in passenger-minutes. They add up to the day's. */
    public long[] minutes(FlownDay day) {
        return day.minutesByItinerary();
    }

    /** The part of a day's passenger-minutes that those who booked one flight bear. */
    public long nonstopMinutes(FlownDay day) {
        long[] minutes = minutes(day);
        return IntStream.range(0, size())
                .filter(party -> firstLeg(party) == lastLeg(party))
                .mapToLong(party -> minutes[party])
                .sum();
    }

    /** The passenger-minutes that everyone booked on some flights saves on one day against another, to the end of their trips. */
    public long saved(FlownDay day, FlownDay other, IntPredicate flights) {
        long[] own = minutes(day);
        long[] theirs = minutes(other);
        return IntStream.range(0, size())
                .filter(party -> flights.test(firstLeg(party)) || flights.test(lastLeg(party)))
                .mapToLong(party -> theirs[party] - own[party])
                .sum();
    }
}
