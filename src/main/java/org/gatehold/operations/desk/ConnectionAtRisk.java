package org.gatehold.operations.desk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.gatehold.flying.RebookingOutlook;
import org.gatehold.flying.Situation;
import org.gatehold.flying.accounts.Travellers;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Flight;

/**
 * Passengers who are expected to miss a flight that is still at its gate. Times are minutes after the scenario's start.
 *
 * @param until how long their second flight would have to stay at its gate for them to catch it
 * @param missingHours what missing it is likely to cost them
 * @param waitingHours what waiting would cost them and those aboard, leaving out the aircraft's later flights
 */
public record ConnectionAtRisk(
        Flight first,
        Flight second,
        int passengers,
        int until,
        int waitMinutes,
        double missingHours,
        double waitingHours) {
    private static final int AHEAD_MINUTES = 60;

    /** Those whose second flight is let go in the next hour, from the one that waiting would help most. */
    public static List<ConnectionAtRisk> of(Desk.Moment moment) {
        Situation known = moment.known();
        Plan times = moment.expected().times();
        Bookings bookings = times.day().bookings();
        Map<List<Integer>, Bookings.Connection> broken = new LinkedHashMap<>();
        IntPredicate leavesSoon = f ->
                times.flown(f) && !known.released(f) && moment.expected().released(f) <= known.now() + AHEAD_MINUTES;
        for (Bookings.Connection one : new Travellers(moment.expected()).connectionsTo(leavesSoon)) {
            if (!Rebooking.holds(times, one)) {
                broken.merge(
                        List.of(one.first(), one.second()),
                        one,
                        (some, more) -> new Bookings.Connection(
                                some.passengers() + more.passengers(), one.first(), one.second(), one.minimum()));
            }
        }
        Map<Integer, List<Bookings.Connection>> bySecond =
                broken.values().stream().collect(Collectors.groupingBy(Bookings.Connection::second));
        RebookingOutlook seats = RebookingOutlook.asScheduled(known.world());
        List<ConnectionAtRisk> risks = new ArrayList<>();
        for (Bookings.Connection one : broken.values()) {
            if (times.flown(one.first())) {
                int until = times.arrival(one.first()) + one.minimum();
                int wait = until - moment.expected().released(one.second());
                int absent = bySecond.getOrDefault(one.second(), List.of()).stream()
                        .mapToInt(Bookings.Connection::passengers)
                        .sum();
                int aboard = bookings.booked(one.second()) - absent;
                double missing = seats.minutes(one.second(), times.arrival(one.first()), one.passengers());
                risks.add(new ConnectionAtRisk(
                        times.day().flight(one.first()),
                        times.day().flight(one.second()),
                        one.passengers(),
                        until,
                        wait,
                        one.passengers() * missing / 60,
                        (aboard * wait + one.passengers() * (times.lateness(one.second()) + wait)) / 60.0));
            }
        }
        risks.sort(Comparator.comparingDouble(risk -> risk.waitingHours - risk.missingHours));
        return List.copyOf(risks);
    }
}
