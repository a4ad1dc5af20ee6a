package org.gatehold.endtime.method;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.endtime.response.Airline;
import org.gatehold.endtime.response.AirlineOperation;
import org.gatehold.rationing.SlotBook;
import org.gatehold.scenario.EpochMinutes;
import org.gatehold.scenario.Program;

/**
 * What becomes of the airlines' plans when the weather ends at another time than planned (Yan's section 4.2.2). The
 * program is revised once, at the earlier of the two ends. Routes and cancellations stand.
 */
final class PassiveRecovery {
    private record Leg(AirlineOperation planned, AirlineOperation real, int place) {
        int arrival() {
            return planned.arrival(place);
        }
    }

    private final Program plan;
    private final SlotBook book;
    private final int plannedEnd;
    private final int trueEnd;

    private PassiveRecovery(Program plan, Instant trueEnd) {
        this.plan = plan;
        book = new SlotBook(plan.until(trueEnd));
        plannedEnd = Airline.minute(plan.until());
        this.trueEnd = Airline.minute(trueEnd);
    }

    static List<AirlineOperation> run(Program plan, Instant trueEnd, List<AirlineOperation> planned) {
        if (trueEnd.equals(plan.until())) {
            return planned;
        }
        List<AirlineOperation> real =
                planned.stream().map(AirlineOperation::copy).toList();
        PassiveRecovery recovery = new PassiveRecovery(plan, trueEnd);
        // Whatever a flight waits for lands before it does, so this order settles causes before effects.
        List<Leg> legs = IntStream.range(0, planned.size())
                .boxed()
                .flatMap(a -> planned.get(a).flown().mapToObj(place -> new Leg(planned.get(a), real.get(a), place)))
                .sorted(Comparator.comparingInt(Leg::arrival))
                .toList();
        if (trueEnd.isAfter(plan.until())) {
            legs.forEach(recovery::extend);
        } else {
            recovery.release(legs);
        }
        return real;
    }

    private boolean inbound(Leg leg) {
        return leg.planned.airline().flight(leg.place).destination().equals(plan.airport());
    }

    /** Delay passes along the route, and arrivals past the planned end queue for the true slots: in the air if they have left. */
    private void extend(Leg leg) {
        AirlineOperation real = leg.real;
        real.leave(leg.place, Math.max(leg.planned.departure(leg.place), real.aircraftReady(leg.place)));
        int due = real.arrival(leg.place);
        if (inbound(leg) && due >= plannedEnd && (due < trueEnd || book.queueAt(EpochMinutes.instant(due)))) {
            int wait = Airline.minute(book.time(book.takeFrom(EpochMinutes.instant(due)))) - due;
            if (real.departure(leg.place) < plannedEnd || real.airline().exempt(leg.place)) {
                real.circle(leg.place, wait);
            } else {
                real.leave(leg.place, real.departure(leg.place) + wait);
            }
        }
    }

    /** Flights still on the ground go as soon as their aircraft, their connecting passengers and the runway allow. */
    private void release(List<Leg> legs) {
        legs.stream()
                .filter(leg -> inbound(leg) && leg.arrival() >= trueEnd && leg.planned.departure(leg.place) <= trueEnd)
                .forEach(leg -> book.takeFrom(EpochMinutes.instant(leg.arrival())));
        for (Leg leg : legs) {
            int planned = leg.planned.departure(leg.place);
            if (planned > trueEnd) {
                int soonest = Math.max(trueEnd, leg.real.soonestKeeping(leg.place, leg.planned));
                int block = leg.arrival() - planned;
                if (inbound(leg) && soonest < planned) {
                    soonest = Airline.minute(book.time(book.takeFrom(EpochMinutes.instant(soonest + block)))) - block;
                } else if (inbound(leg)) {
                    book.takeFrom(EpochMinutes.instant(leg.arrival()));
                }
                leg.real.leave(leg.place, Math.min(planned, soonest));
            }
        }
    }
}
