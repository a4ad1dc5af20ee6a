package org.gatehold.rationing;

import static org.gatehold.rationing.Standing.later;
import static org.gatehold.rationing.Standing.sooner;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.gatehold.flying.Gates;
import org.gatehold.rationing.DaySoFar.Status;
import org.gatehold.rationing.SlotQueue.Claim;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramParameters;
import org.gatehold.scenario.RationingRule;

/**
 * Ration by schedule, for a first issue or from some time on. Earlier slots stand. Flights that cannot be held take
 * slots first. The others keep the order of the slots that they had, and newcomers join them by their schedule.
 */
final class Revision {
    /** An EDCT is met within this either way, so a smaller miss does not cost a flight its slot. */
    private static final int COMPLIANCE_SECONDS = 60 * Gates.COMPLIANCE_MINUTES;

    /** The order of the schedule. */
    private static final Comparator<Standing> BY_PLACE = (one, other) -> one.place - other.place;

    private final Arrivals arrivals;
    private final RationingRule rule;
    private final Step step;
    private final Program program;
    private final IntPredicate scope;
    private final SlotBook book;
    private final Instant firstSlot;

    /** The time from which slots are given anew. */
    private final Instant start;

    /** Under a new ground stop no flight moves up, and those outside its scope do not move at all. */
    private final boolean onlyLater;

    private final List<SlotAssignment> given = new ArrayList<>();
    private final List<Flight> cancelled = new ArrayList<>();
    private final List<Claim> holders = new ArrayList<>();
    private final List<Claim> newcomers = new ArrayList<>();
    private final List<Standing> afterwards = new ArrayList<>();

    Revision(Arrivals arrivals, RationingRule rule, Step step) {
        this.arrivals = arrivals;
        this.rule = rule;
        this.step = step;
        program = step.parameters().latest();
        scope = arrivals.scopeOf(program);
        book = new SlotBook(step.parameters().issues());
        firstSlot = step.parameters().issues().get(0).from();
        SlotAllocation before = step.before();
        ProgramParameters old =
                before == null ? step.parameters() : before.step().parameters();
        Instant now = Objects.requireNonNullElse(step.time(), Instant.EPOCH);
        if (step.action() instanceof ProgramAction.Issue) {
            start = program.from();
        } else if (step.action() instanceof ProgramAction.Extension && !program.groundStop()) {
            start = old.latest().until();
        } else {
            start = now;
        }
        Program stop = old.stopInForce();
        onlyLater = step.action() instanceof ProgramAction.Stop
                && !program.groundStop()
                && (stop == null || !stop.until().isAfter(now));
    }

    SlotAllocation ration(List<Standing> flights) {
        List<Standing> fresh = new ArrayList<>();
        List<Standing> reopened = new ArrayList<>();
        for (Standing one : flights) {
            SlotAssignment had = one.before;
            if (AddedTraffic.isPopUp(one.flight) && !one.fixed) {
                continue;
            }
            if (had != null && stands(one, had)) {
                book.take(had.slot());
                given.add(onlyLater ? had.withEarliest(null) : one.keeping(had));
            } else if (had != null && had.slot() != SlotAssignment.NO_SLOT) {
                reopened.add(one);
            } else if (had != null || !AddedTraffic.isPopUp(one.flight)) {
                fresh.add(one);
            }
        }
        reopened.sort(Comparator.comparingInt(
                one -> Objects.requireNonNull(one.before).slot()));
        for (Standing one : reopened) {
            if (!reopen(one, Objects.requireNonNull(one.before))) {
                fresh.add(one);
            }
        }
        fresh.sort(rule == RationingRule.SCHEDULE ? BY_PLACE : Comparator.comparing(one -> one.flight, rule.order()));
        fresh.forEach(this::admit);
        book.reserve(
                arrivals.popUpRule().reservedPerHour(arrivals.traffic()), later(start, firstSlot), program.until());
        List<SlotAssignment> vacated = new ArrayList<>();
        new SlotQueue(book, arrivals.owners(), queue()).fill(given, vacated);
        joinUntilClear();
        SlotAllocation before = step.before();
        List<SlotAllocation.OpenSlot> open = new ArrayList<>();
        if (before != null) {
            cancelled.addAll(0, before.cancelled());
            before.open().stream().filter(slot -> slot.time().isBefore(start)).forEach(open::add);
        }
        return Compression.fill(
                new SlotAllocation(step.parameters().inForce(), given, cancelled, open, step),
                vacated,
                arrivals.owners());
    }

    private boolean stands(Standing one, SlotAssignment had) {
        return one.status != Status.CANCELLED
                && ((onlyLater && !one.stoppable)
                        || (had.slotTime().isBefore(start) && had.slot() != SlotAssignment.NO_SLOT && meets(one, had)));
    }

    private static boolean meets(Standing one, SlotAssignment had) {
        boolean beyondReach =
                one.status == Status.LEFT || (one.fixed && !one.stopped && one.expected.isAfter(had.cta()));
        return beyondReach
                ? Math.abs(one.expected.getEpochSecond() - had.cta().getEpochSecond()) <= COMPLIANCE_SECONDS
                : one.expected.equals(had.cta());
    }

    /** Returns false if the program no longer covers the flight. */
    private boolean reopen(Standing one, SlotAssignment had) {
        Instant floor = onlyLater ? had.cta() : sooner(had.cta(), start);
        Instant earliest = one.outsideStop(later(one.soonest, floor));
        Instant earned = one.outsideStop(sooner(earliest, had.cta()));
        if (one.status == Status.CANCELLED) {
            cancelled.add(one.flight);
            holders.add(Claim.vacant(one, earned));
        } else if (one.fixed || (onlyLater && had.exempt() && !one.stopped)) {
            boolean onTime = meets(one, had);
            pass(one, onTime ? had.cta() : one.expected, had.exempt() && !one.stopped);
        } else if (!scope.test(one.place)) {
            Instant lands = onlyLater ? one.expected : one.soonest;
            SlotAssignment passed = slotFor(one, lands, lands.equals(one.ready));
            given.add(lands.equals(one.expected) ? passed : passed.withEarliest(lands));
        } else if (onlyLater || timeOf(one, one.ready).isBefore(program.until()) || !one.soonest.equals(one.ready)) {
            holders.add(new Claim(one, earned, earliest));
        } else {
            return false;
        }
        return true;
    }

    /** The time by which a flight falls in or out of the program: its touchdown, or for a ground stop its take-off. */
    private Instant timeOf(Standing one, Instant touchdown) {
        return program.groundStop() ? touchdown.minus(one.flight.block()) : touchdown;
    }

    private boolean covers(Standing one, Instant touchdown) {
        Instant time = timeOf(one, touchdown);
        return !time.isBefore(program.from()) && time.isBefore(program.until());
    }

    /** Takes in a flight that has no slot. */
    private void admit(Standing one) {
        Flight flight = one.flight;
        boolean inScope = scope.test(one.place);
        Instant lands = one.fixed || one.stopped ? one.expected : one.ready;
        boolean covered = program.groundStop()
                ? one.stopped || covers(one, lands)
                : covers(one, lands) || (one.stopped && !lands.isBefore(firstSlot) && lands.isBefore(program.until()));
        Instant earned = one.outsideStop(later(flight.arrival(), one.stopped ? firstSlot : program.from()));
        boolean earns = inScope && !one.fixed && !program.groundStop() && !onlyLater && covers(one, flight.arrival());
        if (one.status == Status.CANCELLED) {
            if (earns) {
                cancelled.add(flight);
                newcomers.add(Claim.vacant(one, earned));
            }
        } else if (AddedTraffic.isPopUp(flight) && one.before != null && !one.stopped) {
            given.add(one.before.withEarliest(null));
        } else if (onlyLater && !one.stopped) {
            keepDelay(one);
        } else if (!covered) {
            if (earns) {
                newcomers.add(Claim.vacant(one, earned));
            }
            afterwards.add(one);
        } else if (one.fixed || !inScope || (program.groundStop() && !one.stopped)) {
            pass(one, lands, lands.equals(one.ready) && one.before == null);
        } else {
            Instant earliest = later(one.soonest, one.outsideStop(later(firstSlot, one.stopped ? lands : one.ready)));
            newcomers.add(new Claim(one, program.groundStop() ? earliest : sooner(earned, earliest), earliest));
        }
    }

    /** Those that had slots keep their order. By schedule, a newcomer goes ahead of the first of them that is due after it. */
    private List<Claim> queue() {
        List<Claim> queue = new ArrayList<>();
        int next = 0;
        for (Claim holder : holders) {
            while (rule == RationingRule.SCHEDULE
                    && next < newcomers.size()
                    && newcomers
                            .get(next)
                            .flight()
                            .arrival()
                            .isBefore(holder.flight().arrival())) {
                queue.add(newcomers.get(next++));
            }
            queue.add(holder);
        }
        queue.addAll(newcomers.subList(next, newcomers.size()));
        return queue;
    }

    /** Flights due after the end join the queue until it clears, if there is a rate for that or a stop has held them. */
    private void joinUntilClear() {
        boolean joining = program.rateAfter() != null;
        if (!joining) {
            afterwards.removeIf(one -> !listedAnyway(one));
        }
        afterwards.sort((one, other) ->
                one.ready.equals(other.ready) ? one.place - other.place : one.ready.compareTo(other.ready));
        for (Standing one : afterwards) {
            Instant lands = one.fixed ? one.expected : one.soonest;
            if (timeOf(one, lands).isBefore(program.until()) || !(joining || one.stopped)) {
                keepDelay(one);
            } else if (!book.queueAt(lands)) {
                joining &= program.groundStop() || one.stopped;
                keepDelay(one);
            } else if (one.fixed || !scope.test(one.place)) {
                pass(one, one.expected, one.expected.equals(one.ready));
            } else {
                int slot = book.takeFrom(lands);
                given.add(book.assign(one, slot, one.earliestBeside(book.time(slot))));
            }
        }
    }

    /** A flight outside the program's hours is listed only if a stop has delayed it, or its slot can no longer be taken back. */
    private static boolean listedAnyway(Standing one) {
        return one.stopped || (one.before != null && one.fixed);
    }

    private void keepDelay(Standing one) {
        if (listedAnyway(one)) {
            given.add(SlotAssignment.withoutSlot(one, one.expected, false, null));
        }
    }

    private void pass(Standing one, Instant lands, boolean exempt) {
        given.add(slotFor(one, lands, exempt));
    }

    /** Uses up a slot for a flight that lands at its own time. */
    private SlotAssignment slotFor(Standing one, Instant lands, boolean exempt) {
        if (lands.isBefore(firstSlot)) {
            return SlotAssignment.withoutSlot(one, lands, exempt, null);
        }
        int slot = book.takeFrom(lands);
        return new SlotAssignment(one.flight, one.place, lands, slot, book.name(slot), exempt, book.time(slot), null);
    }
}
