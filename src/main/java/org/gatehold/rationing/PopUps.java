package org.gatehold.rationing;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.PopUpRule;
import org.gatehold.scenario.SlotNames;

/** Delays the flights that become known after a program is rationed. Each step does so afresh for those that it can reach. */
record PopUps(Arrivals arrivals, Step step) {
    private static final int QUARTER_HOUR = 15;

    SlotAllocation addTo(SlotAllocation slots, List<Standing> flights) {
        PopUpRule rule = arrivals.popUpRule();
        if (arrivals.traffic().popUps() == 0) {
            return slots;
        }
        SlotBook book = new SlotBook(step.parameters().issues());
        slots.assignments().forEach(one -> book.take(one.slot()));
        Set<Flight> seen =
                slots.assignments().stream().map(SlotAssignment::flight).collect(Collectors.toSet());
        Map<Long, Double> averages = slots.assignments().stream()
                .filter(one -> !one.exempt())
                .collect(Collectors.groupingBy(
                        one -> one.flight().arrivalMinute() / QUARTER_HOUR,
                        Collectors.averagingLong(SlotAssignment::delayMinutes)));
        List<SlotAssignment> all = new ArrayList<>(slots.assignments());
        for (Standing one : flights) {
            Flight flight = one.flight;
            if (!AddedTraffic.isPopUp(flight)
                    || seen.contains(flight)
                    || !(slots.program().covers(flight) || one.stopped || one.before != null)) {
                continue;
            }
            Instant earliest = one.soonest;
            if (rule.mode() != PopUpRule.Mode.GAAP) {
                long average = Math.round(averages.getOrDefault(flight.arrivalMinute() / QUARTER_HOUR, 0.0));
                earliest = one.outsideStop(
                        Standing.later(earliest, flight.arrival().plus(Duration.ofMinutes(average))));
            }
            Instant limit = flight.arrival().plus(Duration.ofMinutes(rule.limitMinutes()));
            int slot = book.firstFree(book.firstFrom(earliest));
            if (one.fixed) {
                all.add(overTheRate(one, one.expected, !one.stopped).withEarliest(null));
            } else if (rule.mode() == PopUpRule.Mode.DAS) {
                all.add(overTheRate(one, earliest, false));
            } else if (book.time(slot).isAfter(limit)) {
                all.add(overTheRate(one, one.outsideStop(Standing.later(one.soonest, limit)), false));
            } else {
                book.take(slot);
                all.add(book.assign(one, slot, one.earliestBeside(book.time(slot))));
            }
        }
        return slots.with(
                all,
                slots.cancelled(),
                slots.open().stream()
                        .filter(open ->
                                all.stream().noneMatch(one -> one.slotName().equals(open.name())))
                        .toList());
    }

    /** The letter Z marks a time of arrival that is over and above the rate. */
    private static SlotAssignment overTheRate(Standing one, Instant cta, boolean exempt) {
        return new SlotAssignment(
                one.flight,
                one.place,
                cta,
                SlotAssignment.NO_SLOT,
                SlotNames.ofPopUp(one.flight.destination(), cta),
                exempt,
                cta,
                cta);
    }
}
