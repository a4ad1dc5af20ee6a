package org.gatehold.rationing;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gatehold.rationing.DaySoFar.Status;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramParameters;
import org.jspecify.annotations.Nullable;

/** What one step of a program can still do with one flight, given the notice and any ground stop. Every time is a touchdown. */
final class Standing {
    final Flight flight;
    /** Among the arrivals. */
    final int place;

    final Status status;

    /** What the step before gave it. */
    final @Nullable SlotAssignment before;

    /** The soonest that it could land but for this program. */
    final Instant ready;

    /** When it lands if this step gives it no EDCT. */
    final Instant expected;

    /** The soonest that this step may have it land. */
    final Instant soonest;

    /** Whether it leaves too soon for an EDCT to reach it. */
    final boolean fixed;

    /** Whether it lands later for the ground stop. */
    final boolean stopped;

    /** Whether the ground stop would hold it, should it come to leave then. */
    final boolean stoppable;

    // The touchdowns that the stop rules out.
    private final Instant stopFrom;
    private final Instant stopUntil;

    private Standing(
            Arrivals arrivals, int place, DaySoFar day, ProgramParameters parameters, @Nullable SlotAssignment before) {
        this.place = place;
        this.before = before;
        flight = arrivals.flights().get(place);
        status = day.status(place);
        ready = day.earliest(place);
        Program program = parameters.latest();
        Program stop = parameters.stopInForce();
        stoppable = stop != null
                && status == Status.AT_GATE
                && arrivals.scopeOf(stop).test(place);
        stopFrom = stoppable && stop != null ? firstStopped(stop).plus(flight.block()) : Instant.MAX;
        stopUntil = stoppable && stop != null ? stop.until().plus(flight.block()) : Instant.MAX;
        Instant now = day.now();
        if (status == Status.LEFT || status == Status.LANDED) {
            expected = ready;
            soonest = ready;
            fixed = true;
            stopped = false;
            return;
        }
        Instant leavingNow = now == null ? Instant.MIN : arrivals.touchdown(place, now);
        // A ground stop's own slots are stop orders, which need no notice.
        Instant firstReached = now == null || program.groundStop() ? leavingNow : leavingNow.plus(arrivals.notice());
        Instant unheld = later(ready, leavingNow);
        Instant unstopped = day.underEdcts(place, unheld);
        stopped = !outsideStop(unstopped).equals(unstopped);
        expected = stopped ? day.underEdcts(place, stopUntil) : unstopped;
        soonest = outsideStop(later(ready, firstReached));
        fixed = expected.isBefore(firstReached)
                || (now != null
                        && !program.groundStop()
                        && expected.getEpochSecond() - arrivals.blockSeconds(place)
                                < now.getEpochSecond() + 60L * program.exemptMinutes());
    }

    /** Of each flight that has not landed, and that no earlier step knew to be cancelled, in order of schedule. */
    static List<Standing> of(
            Arrivals arrivals, DaySoFar day, ProgramParameters parameters, @Nullable SlotAllocation before) {
        @Nullable SlotAssignment[] had = new SlotAssignment[arrivals.flights().size()];
        BitSet gone = new BitSet();
        if (before != null) {
            before.assignments().forEach(one -> had[one.place()] = one);
            before.cancelled().forEach(flight -> gone.set(arrivals.place(flight)));
        }
        List<Standing> all = new ArrayList<>();
        for (int place = 0; place < had.length; place++) {
            if (day.status(place) != Status.LANDED && !gone.get(place)) {
                all.add(new Standing(arrivals, place, day, parameters, had[place]));
            }
        }
        return all;
    }

    /** The first take-off that a stop holds. */
    static Instant firstStopped(Program stop) {
        Instant issued = stop.issued();
        return issued == null ? stop.from() : later(stop.from(), issued.plus(Duration.ofMinutes(stop.exemptMinutes())));
    }

    static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }

    static Instant sooner(Instant one, Instant other) {
        return one.isBefore(other) ? one : other;
    }

    /** The first touchdown from some time on for which the flight would not take off during the stop. */
    Instant outsideStop(Instant touchdown) {
        return touchdown.isBefore(stopFrom) || !touchdown.isBefore(stopUntil) ? touchdown : stopUntil;
    }

    /** The soonest slot that it could take in exchange for one at some time, without crossing the stop. */
    Instant earliestBeside(Instant cta) {
        return cta.isBefore(stopUntil) ? soonest : later(soonest, stopUntil);
    }

    /** Keeps a slot or a time, with what may now be done about it. */
    SlotAssignment keeping(SlotAssignment one) {
        return one.withEarliest(fixed || stopped || one.exempt() ? null : earliestBeside(one.cta()));
    }
}
