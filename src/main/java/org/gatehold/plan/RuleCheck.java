package org.gatehold.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.PeriodEnvelope;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.Timetable;

/**
 * The rules a plan breaks, found with no code of any planner.
 *
 * @param flightFaults one sentence for each rule that a flight breaks
 * @param overflows by airport, then period
 */
public record RuleCheck(List<String> flightFaults, List<Overflow> overflows) {

    /** A period in which an airport has more traffic than its envelope admits. */
    public record Overflow(String airport, int period, Traffic.Count traffic) {}

    public static RuleCheck of(Plan plan) {
        Day day = plan.day();
        List<String> faults = new ArrayList<>();
        Set<String> cancelled = day.scenario().cancelledFlights();
        for (int f = 0; f < day.size(); f++) {
            if (cancelled.contains(day.flight(f).id())) {
                if (plan.flown(f)) {
                    faults.add(day.flight(f).id() + " flies, though a program has cancelled it");
                }
                continue;
            }
            for (String fault : faultsOf(plan, f)) {
                faults.add(day.flight(f).id() + " " + fault);
            }
        }
        for (Bookings.Connection connection : day.bookings().connections()) {
            if (day.rules().guarantees(connection)
                    && plan.flown(connection.first())
                    && plan.flown(connection.second())
                    && !Rebooking.holds(plan, connection)) {
                faults.add(day.flight(connection.second()).id() + " does not wait for "
                        + day.flight(connection.first()).id());
            }
        }
        List<Overflow> overflows = new ArrayList<>();
        Traffic traffic = new Traffic(plan);
        for (String airport : day.scenario().constrainedAirports()) {
            traffic.at(airport).forEach((period, count) -> {
                PeriodEnvelope envelope = day.capacities().at(airport, period);
                if (envelope != null && !envelope.admits(count.arrivals(), count.departures())) {
                    overflows.add(new Overflow(airport, period, count));
                }
            });
        }
        return new RuleCheck(List.copyOf(faults), List.copyOf(overflows));
    }

    private static List<String> faultsOf(Plan plan, int f) {
        Settings settings = plan.day().settings();
        Timetable timetable = plan.day().timetable();
        List<String> faults = new ArrayList<>(0);
        Integer pin = timetable.flight(f).pinnedDelayMinutes();
        if (pin != null && (!plan.flown(f) || plan.departureDelay(f) != settings.periodsCovering(pin))) {
            faults.add("does not leave at its pinned time");
        }
        if (!plan.flown(f)) {
            if (settings.cancellationCost() == null) {
                faults.add("is cancelled, but the scenario has no cancellationCost");
            }
            return faults;
        }
        if (Math.max(plan.departureDelay(f), plan.arrivalDelay(f)) > settings.maxDelayPeriods()) {
            faults.add("is delayed past the limit");
        }
        int inbound = timetable.previous(f);
        if (inbound != Timetable.NONE
                && !plan.flown(inbound)
                && !plan.day().rules().hasSpare(timetable.flight(f).origin())) {
            faults.add("has no aircraft, since the flight before is cancelled");
        }
        int stretch = plan.arrivalDelay(f) - plan.departureDelay(f);
        if (stretch < -timetable.flex(f) || stretch > plan.day().mostAirborne(f)) {
            faults.add("has a block time out of range");
        }
        if (plan.departureDelay(f) < timetable.imposed(f)) {
            faults.add("leaves before its imposed delay is over");
        } else if (plan.effectiveDelay(f) < 0) {
            faults.add("leaves before its aircraft has turned");
        }
        return faults;
    }

    public boolean passed() {
        return flightFaults.isEmpty() && overflows.isEmpty();
    }
}
