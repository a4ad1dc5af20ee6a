package org.gatehold.charts.comparison;

import java.util.Arrays;
import java.util.Optional;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.World;
import org.gatehold.holding.Levers;
import org.gatehold.holding.Result;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.MinutePlans;
import org.gatehold.plan.PassengerCounts;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Traffic;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * One day as it went under some decisions: a policy's, a person's, or those of a plan on paper. Every chart, table and
 * export is a function of one of these, or of a {@link RunPair}. Make it off the UI thread.
 */
public final class Run {
    /** What {@link #now} is once the whole day has happened. */
    public static final int OVER = Integer.MAX_VALUE;

    private final String name;
    private final Levers levers;
    private final FlownDay flown;
    private final int now;
    private final @Nullable Result paper;
    private final @Nullable SampledDays days;
    private final Plan inPeriods;
    private final Traffic traffic;
    private final PassengerCounts counts;

    private Run(
            String name,
            Levers levers,
            FlownDay flown,
            int now,
            Plan inPeriods,
            @Nullable Result paper,
            @Nullable SampledDays days) {
        this.name = name;
        this.levers = levers;
        this.flown = flown;
        this.now = now;
        this.inPeriods = inPeriods;
        this.paper = paper;
        this.days = days;
        traffic = new Traffic(inPeriods);
        counts = new PassengerCounts(paper == null ? flown.times() : inPeriods);
    }

    /** The first of some sampled days, flown to its end. */
    public static Run flown(String name, Levers levers, SampledDays days, FlownDay flown) {
        return flown(name, levers, days, flown, Day.of(flown.world().scenario()), OVER);
    }

    /**
     * A day that has happened up to a minute, and is as expected from there on.
     *
     * @param periods the same day in the scenario's own periods
     */
    public static Run flown(
            String name, Levers levers, @Nullable SampledDays days, FlownDay flown, Day periods, int now) {
        return new Run(name, levers, flown, now, inPeriods(flown.times(), periods), null, days);
    }

    /** A plan on a day when nothing goes wrong, as it stands after the epochs decided so far. */
    public static Run onPaper(String name, Result result, World world) {
        Plan plan = result.plan().plan();
        int decided = result.decided().size();
        int now = decided == 0 || decided == result.epochs().size()
                ? OVER
                : result.epochs().get(decided - 1).now() * plan.day().grid().periodMinutes();
        FlownDay priced = FlownDay.priced(world, MinutePlans.of(plan, world.day()));
        return new Run(name, result.levers(), priced, now, plan, result, null);
    }

    private static Plan inPeriods(Plan times, Day periods) {
        int minutes = periods.grid().periodMinutes();
        Timetable due = periods.timetable();
        int[] departure = new int[periods.size()];
        int[] arrival = new int[periods.size()];
        Arrays.setAll(
                departure,
                f -> times.flown(f) ? Math.floorDiv(times.departure(f), minutes) - due.departure(f) : Plan.CANCELLED);
        Arrays.setAll(arrival, f -> Math.floorDiv(times.arrival(f), minutes) - due.arrival(f));
        return new Plan(periods, departure, arrival);
    }

    /** As a legend has it, like "Live plan". */
    public String name() {
        return name;
    }

    public Levers levers() {
        return levers;
    }

    /** A plan on paper has its times here, but no orders and no queues. */
    public FlownDay flown() {
        return flown;
    }

    /** The search's result, with its points and its bound, if this is a plan on paper. */
    public Optional<Result> paper() {
        return Optional.ofNullable(paper);
    }

    /** The days of which this is the first, for flying it again under other orders. Empty on paper. */
    public Optional<SampledDays> days() {
        return Optional.ofNullable(days);
    }

    /** The minute before which everything has happened, or {@link #OVER}. Later times are only expected. */
    public int now() {
        return now;
    }

    public boolean over() {
        return now == OVER;
    }

    /** To the minute. */
    public Plan times() {
        return flown.times();
    }

    /** In the periods in which runways are counted. */
    public Plan inPeriods() {
        return inPeriods;
    }

    /** In those periods. */
    public Traffic traffic() {
        return traffic;
    }

    public PassengerCounts counts() {
        return counts;
    }

    /** The effective departure delay (EDD): how long the flight waited to take off once it could have left its gate. */
    public int eddMinutes(int flight) {
        return paper != null
                ? inPeriods.effectiveDelay(flight) * inPeriods.day().grid().periodMinutes()
                : times().flown(flight) ? times().departure(flight) - flown.ready(flight) : 0;
    }

    /** The part of that wait which orders caused. On paper, that is all of it. */
    public int heldMinutes(int flight) {
        return paper != null || !times().flown(flight) ? eddMinutes(flight) : flown.heldMinutes(flight);
    }

    /** The wait to land. */
    public int airborneMinutes(int flight) {
        return paper == null
                ? flown.circlingMinutes(flight)
                : Math.max(0, times().arrivalDelay(flight) - times().departureDelay(flight));
    }

    /** Until each passenger's last flight lands. A plan on paper seats them as its own rules do. */
    public double passengerHours() {
        return paper == null
                ? flown.figures().passengerHours()
                : paper.plan().passengers(DelayMeasure.ACTUAL).hours();
    }

    public int missedConnections() {
        return paper == null
                ? flown.figures().passengers().missedConnections()
                : paper.passengers().missed();
    }
}
