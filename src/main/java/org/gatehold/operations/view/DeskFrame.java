package org.gatehold.operations.view;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.comparison.Focus;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.Run;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.operations.desk.AirportStanding;
import org.gatehold.operations.desk.ConnectionAtRisk;
import org.gatehold.operations.desk.Desk;
import org.gatehold.operations.desk.DeskFlight;
import org.gatehold.plan.Plan;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.rationing.SlotExchange;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.TimeGrid;

/**
 * All that the desk shows of one minute. It is made from a {@link Desk.Moment} and nothing else, so it cannot give the
 * future away. Make it off the UI thread.
 *
 * @param periods the day in the scenario's own periods, under the weather that is expected
 * @param end the last landing that is expected
 */
record DeskFrame(
        Desk.Moment moment,
        Instant time,
        Instant end,
        String airport,
        Day periods,
        AirportStanding standing,
        List<ConnectionAtRisk> risks,
        List<DeskFlight> flights) {

    /** Takes the day in its own periods, under any weather. */
    static DeskFrame of(Desk.Moment moment, Instant time, String airport, Day periods) {
        Plan times = moment.expected().times();
        return new DeskFrame(
                moment,
                time,
                IntStream.range(0, times.day().size())
                        .filter(times::flown)
                        .mapToObj(times::lands)
                        .max(Comparator.naturalOrder())
                        .orElse(time),
                airport,
                periods.under(moment.known().world().scenario()),
                AirportStanding.of(moment, airport),
                ConnectionAtRisk.of(moment),
                DeskFlight.at(moment, airport));
    }

    boolean over() {
        return !time.isBefore(end);
    }

    Plan times() {
        return moment.expected().times();
    }

    /** The minute at which a flight is expected to leave its gate. */
    int letGo(int flight) {
        return moment.expected().released(flight);
    }

    TimeGrid minutes() {
        return times().day().grid();
    }

    /** It may have run out. */
    Optional<Program> program() {
        return Optional.ofNullable(moment.programs().get(airport));
    }

    /** Empty once it has run out. */
    Optional<Program> stop() {
        return Optional.ofNullable(moment.stops().get(airport))
                .filter(stop -> stop.until().isAfter(time));
    }

    /** Those of the program or ground stop in force. */
    Optional<SlotExchange> slots() {
        return Optional.ofNullable(moment.slots().get(airport));
    }

    /** The slots that a flight's airline could give it in exchange for its own. */
    List<SlotAssignment> partners(int flight) {
        return slots().flatMap(
                        slots -> slots.slotOf(periods.flight(flight).id()).map(slots::partners))
                .orElse(List.of());
    }

    /** The flights to or from the airport that an order can still reach, in order of departure. */
    List<Integer> atGates() {
        Plan times = times();
        return IntStream.range(0, times.day().size())
                .filter(f -> times.flown(f) && !moment.known().released(f))
                .filter(f -> times.day().flight(f).origin().equals(airport)
                        || times.day().flight(f).destination().equals(airport))
                .boxed()
                .sorted(Comparator.comparingInt(this::letGo))
                .toList();
    }

    /** Those of them that an order holds. */
    List<Integer> held() {
        return atGates().stream()
                .filter(f -> Optional.ofNullable(moment.expected().hold(f))
                        .filter(hold -> hold.departure() > moment.known().now())
                        .isPresent())
                .toList();
    }

    DisplayClock clock(boolean local) {
        return new DisplayClock(
                minutes(), DisplayClock.of(periods.scenario(), airport, local).zone());
    }

    /** The day as it is expected, beside no other. Make it off the UI thread. */
    PlanDisplay display(boolean local) {
        // A person has no look-ahead for a chart to shade.
        Run run = Run.flown(
                "Your day",
                Levers.USUAL.withLookAhead(LookAhead.DAY),
                null,
                moment.expected(),
                periods,
                over() ? Run.OVER : moment.known().now());
        return new PlanDisplay(
                RunPair.of(run, run),
                Focus.on(airport).withPeriod(periods.grid().period(time)),
                local);
    }
}
