package org.gatehold.rationing;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramParameters;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.SlotNames;
import org.jspecify.annotations.Nullable;

/** Delays the flights that become known after a program is rationed. */
final class PopUps {
    private static final int QUARTER_HOUR = 15;

    private final AddedTraffic traffic;
    private final List<Flight> flights;

    PopUps(Scenario scenario, String airport, AddedTraffic traffic) {
        this.traffic = traffic;
        flights = traffic.popUpsIn(scenario, airport);
    }

    /** Without the pop-ups that are still unknown at a time. */
    static SlotAllocation knownAt(SlotAllocation slots, @Nullable Instant now) {
        return new SlotAllocation(
                slots.program(),
                slots.assignments().stream()
                        .filter(one -> !AddedTraffic.isPopUp(one.flight())
                                || (now != null && one.flight().departure().isBefore(now)))
                        .toList(),
                slots.cancelled(),
                slots.open());
    }

    SlotAllocation addTo(SlotAllocation slots, ProgramParameters parameters, @Nullable Instant now) {
        Set<Flight> seen = new HashSet<>(slots.cancelled());
        SlotBook book = new SlotBook(parameters.issues());
        slots.assignments().forEach(one -> {
            seen.add(one.flight());
            book.take(one.slot());
        });
        Map<Long, Double> averages = slots.assignments().stream()
                .filter(one -> !one.exempt())
                .collect(Collectors.groupingBy(
                        one -> one.flight().arrivalMinute() / QUARTER_HOUR,
                        Collectors.averagingLong(SlotAssignment::delayMinutes)));
        List<SlotAssignment> all = new ArrayList<>(slots.assignments());
        for (Flight flight : flights) {
            if (seen.contains(flight) || !slots.program().covers(flight)) {
                continue;
            }
            Program stop = parameters.stop();
            Instant released =
                    stop != null && stop.covers(flight) ? stop.until().plus(flight.block()) : flight.arrival();
            Instant earliest = released;
            if (traffic.mode() != AddedTraffic.Mode.GAAP) {
                long average = Math.round(averages.getOrDefault(flight.arrivalMinute() / QUARTER_HOUR, 0.0));
                earliest = RationBySchedule.later(earliest, flight.arrival().plus(Duration.ofMinutes(average)));
            }
            Instant limit = flight.arrival().plus(Duration.ofMinutes(traffic.limitMinutes()));
            if (now != null && flight.departure().isBefore(now)) {
                all.add(withoutSlot(flight, flight.arrival(), true));
            } else if (traffic.mode() == AddedTraffic.Mode.DAS) {
                all.add(withoutSlot(flight, earliest, false));
            } else if (book.time(book.firstFree(earliest)).isAfter(limit)) {
                all.add(withoutSlot(flight, RationBySchedule.later(released, limit), false));
            } else {
                all.add(book.hold(flight, earliest));
            }
        }
        return new SlotAllocation(
                slots.program(),
                all,
                slots.cancelled(),
                slots.open().stream()
                        .filter(open ->
                                all.stream().noneMatch(one -> one.slotName().equals(open.name())))
                        .toList());
    }

    /** The letter Z marks a time of arrival that is over and above the rate. */
    private static SlotAssignment withoutSlot(Flight flight, Instant cta, boolean exempt) {
        return new SlotAssignment(
                flight, cta, SlotAssignment.NO_SLOT, SlotNames.ofPopUp(flight.destination(), cta), exempt);
    }
}
