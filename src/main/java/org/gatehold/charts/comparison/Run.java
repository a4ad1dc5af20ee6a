package org.gatehold.charts.comparison;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatehold.decisions.Levers;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Orders;
import org.gatehold.flying.Policy;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.World;
import org.gatehold.flying.accounts.FlightAccount;
import org.gatehold.flying.accounts.Travellers;
import org.gatehold.holding.Result;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.MinutePlans;
import org.gatehold.plan.PassengerCounts;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Traffic;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * One day as it went under some decisions: a policy's, a person's, or those of a plan on paper. Every chart, table and
 * export is a function of one of these, or of a {@link RunPair}. Make it off the UI thread.
 *
 * @param name as a legend has it, like "Live plan"
 * @param flown a plan on paper has its times here, but no orders and no queues
 * @param now the minute before which everything has happened, or {@link #OVER}; later times are only expected
 * @param inPeriods its times, in the periods in which runways are counted
 * @param traffic in those periods
 */
@RecordBuilder
public record Run(
        String name,
        Levers levers,
        FlownDay flown,
        int now,
        Plan inPeriods,
        Traffic traffic,
        PassengerCounts counts,
        @Nullable Result result,
        @Nullable SampledDays sampledDays)
        implements RunBuilder.With {
    /** What {@link #now} is once the whole day has happened. */
    public static final int OVER = Integer.MAX_VALUE;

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
        Plan inPeriods = inPeriods(flown.times(), periods);
        PassengerCounts counts = new PassengerCounts(
                flown.times(), f -> Math.max(flown.world().due(f), new FlightAccount(flown, f).aircraftReady()));
        return new Run(name, levers, flown, now, inPeriods, new Traffic(inPeriods), counts, null, days);
    }

    /** A plan on a day when nothing goes wrong, as it stands after the epochs decided so far. */
    public static Run onPaper(String name, Result result, World world) {
        Plan plan = result.plan().plan();
        int decided = result.decided().size();
        int now = decided == 0 || decided == result.epochs().size()
                ? OVER
                : result.epochs().get(decided - 1).now() * plan.day().grid().periodMinutes();
        FlownDay priced = FlownDay.priced(world, MinutePlans.of(plan, world.day()));
        return new Run(
                name, result.levers(), priced, now, plan, new Traffic(plan), new PassengerCounts(plan), result, null);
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

    /** The search's result, with its points and its bound, if this is a plan on paper. */
    public Optional<Result> paper() {
        return Optional.ofNullable(result);
    }

    /** The days of which this is the first, for flying it again under other orders. Empty on paper. */
    public Optional<SampledDays> days() {
        return Optional.ofNullable(sampledDays);
    }

    /** The minute of each epoch: dawn, and then on from the hour of the first departure until the last is due. */
    static List<Integer> epochs(World world, Levers levers) {
        int last = IntStream.range(0, world.size()).map(world::departure).max().orElse(0);
        int step = levers.ordering().epochMinutes();
        IntStream later = IntStream.iterate(
                Math.floorDiv(world.firstMinute() + 1, 60) * 60, at -> at < last + step, at -> at + step);
        return IntStream.concat(IntStream.of(world.dawn()), later.filter(at -> at > world.dawn()))
                .boxed()
                .toList();
    }

    public int epochs() {
        return result == null
                ? epochs(flown.world(), levers).size()
                : result.epochs().size();
    }

    public int epochsPassed() {
        return result == null
                ? (int) epochs(flown.world(), levers).stream()
                        .filter(at -> at <= now)
                        .count()
                : result.decided().size();
    }

    /** A flown day as it was expected after some epochs. Its own orders are played back, so no policy works again. */
    Run after(int epochs) {
        int minute = epochs(flown.world(), levers).get(epochs - 1);
        Orders given = new Orders(flown.world());
        flown.log().all().stream().filter(order -> order.minute() <= minute).forEach(given::later);
        flown.log().rebookings().stream()
                .filter(move -> move.minute() <= minute)
                .forEach(given::later);
        Policy again = Policy.issuing(given);
        FlownDay expected = days().orElseThrow().flyUntil(0, again, minute).expectedUnder(again);
        return flown(
                name,
                levers,
                sampledDays,
                expected,
                inPeriods.day().under(expected.world().scenario()),
                minute);
    }

    public boolean over() {
        return now == OVER;
    }

    /** To the minute. */
    public Plan times() {
        return flown.times();
    }

    /** The effective departure delay (EDD): how long the flight waited to take off once it could have left its gate. */
    public int eddMinutes(int flight) {
        return result != null
                ? inPeriods.effectiveDelay(flight) * inPeriods.day().grid().periodMinutes()
                : times().flown(flight) ? times().departure(flight) - flown.ready(flight) : 0;
    }

    /** The tail of the aircraft that flies a flight, after any swaps. Across a gap in a rotation, it is the one that flew up to the gap. */
    public String tail(int flight) {
        int first = firstOfRotation(flight);
        while (true) {
            int before = times().day().timetable().previousOfTail(first);
            if (before == Timetable.NONE
                    || flown.world().departure(firstOfRotation(before))
                            >= flown.world().departure(first)) {
                return flown.world().flight(first).tail();
            }
            first = firstOfRotation(before);
        }
    }

    private int firstOfRotation(int flight) {
        int inbound = flown.rotations().previous(flight);
        return inbound == Timetable.NONE ? flight : firstOfRotation(inbound);
    }

    /** Whether a flight has another aircraft than the schedule gives it. */
    public boolean swapped(int flight) {
        return !tail(flight).equals(flown.world().flight(flight).tail());
    }

    /** The flight, with the tail that flies it. */
    public Flight flight(int flight) {
        return flown.world().flight(flight).withTail(tail(flight));
    }

    /** The connections that passengers set out to make. On paper they are in the plan's periods, and otherwise in minutes. */
    public List<Bookings.Connection> connections() {
        return result == null
                ? new Travellers(flown).connections()
                : inPeriods.day().bookings().connections();
    }

    /** The part of the wait to take off which orders caused. On paper, that is all of it. */
    public int heldMinutes(int flight) {
        return result != null || !times().flown(flight) ? eddMinutes(flight) : flown.heldMinutes(flight);
    }

    /** The wait to land. */
    public int airborneMinutes(int flight) {
        return result == null
                ? flown.circlingMinutes(flight)
                : Math.max(0, times().arrivalDelay(flight) - times().departureDelay(flight));
    }

    /** Until each passenger's last flight lands. A plan on paper seats them as its own rules do. */
    public double passengerHours() {
        return result == null
                ? flown.figures().passengerHours()
                : result.plan().passengers(DelayMeasure.ACTUAL).hours();
    }

    public int missedConnections() {
        return result == null
                ? flown.figures().passengers().missedConnections()
                : result.passengers().missed();
    }
}
