package org.gatehold.program.method;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gatehold.rationing.ProgramSteps;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.Estimates;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Taxiing;

/**
 * An airspace flow program. The line is rationed as if it were an airport, at which each flight lands when it crosses.
 *
 * @param crossers every flight of the day that crosses, in the program's hours or not
 * @param atLine the slots, whose flights end at the line
 * @param unplaced the airports with no known position, whose flights are left out
 */
public record AirspaceFlow(
        FlowLine line,
        FlowLine.Direction direction,
        Map<String, Crosser> crossers,
        SlotAllocation atLine,
        List<String> unplaced) {
    /** What the line is called in the names of slots: a flow constrained area. */
    public static final String AREA = "FCA";

    /** A flight, its route, and where and when it is scheduled to cross. */
    public record Crosser(
            Flight flight,
            Airport.Position origin,
            Airport.Position destination,
            Airport.Position place,
            Instant time) {
        private Flight endingAtLine() {
            return new Flight(
                    flight.id(),
                    flight.carrier(),
                    "",
                    flight.origin(),
                    AREA,
                    flight.departure(),
                    time,
                    flight.seats(),
                    flight.turnMinutes(),
                    flight.pinnedDelayMinutes(),
                    flight.imposedDelayMinutes(),
                    flight.fleet());
        }
    }

    /** Takes a program at {@link #AREA}. A flight covers its great circle at an even speed from take-off to touchdown. */
    public static AirspaceFlow ration(Scenario day, FlowLine line, FlowLine.Direction direction, Program program) {
        Scenario scenario = Taxiing.takenOut(day);
        Map<String, Optional<Airport.Position>> positions = new TreeMap<>();
        Map<String, Crosser> crossers = new LinkedHashMap<>();
        for (Flight flight : Estimates.of(scenario).flights()) {
            Airport.Position from = positions
                    .computeIfAbsent(flight.origin(), code -> position(scenario, code))
                    .orElse(null);
            Airport.Position to = positions
                    .computeIfAbsent(flight.destination(), code -> position(scenario, code))
                    .orElse(null);
            if (from != null && to != null) {
                line.crossing(from, to, direction)
                        .ifPresent(met -> crossers.put(
                                flight.id(),
                                new Crosser(
                                        flight,
                                        from,
                                        to,
                                        met.place(),
                                        flight.departure()
                                                .plus(Duration.ofMinutes(Math.round(met.share()
                                                        * flight.block().toMinutes()))))));
            }
        }
        List<Flight> cut = crossers.values().stream().map(Crosser::endingAtLine).toList();
        // The other flights stay, so that an exemption may name any of the day's.
        Scenario toLine = scenario.withFlights(Stream.concat(
                        cut.stream(),
                        scenario.flights().stream()
                                .filter(flight -> !crossers.containsKey(flight.id())
                                        && !flight.destination().equals(AREA)))
                .toList());
        return new AirspaceFlow(
                line,
                direction,
                crossers,
                cut.stream().anyMatch(program::covers)
                        ? ProgramSteps.issue(
                                placed(
                                        toLine,
                                        crossers.values().iterator().next().place()),
                                program)
                        : SlotAllocation.empty(program),
                positions.entrySet().stream()
                        .filter(known -> known.getValue().isEmpty())
                        .map(Map.Entry::getKey)
                        .toList());
    }

    /** An airport in Montana has the area's code too, and a place tells the two apart. */
    private static Scenario placed(Scenario scenario, Airport.Position place) {
        return scenario.withAirports(
                Stream.concat(Stream.of(new Airport(AREA, null, place)), scenario.airports().stream())
                        .toList());
    }

    public static Optional<Airport.Position> position(Scenario scenario, String code) {
        return scenario.airport(code).map(Airport::position).or(() -> Airports.findDomestic(code)
                .map(Airport::position));
    }

    public Crosser crosser(SlotAssignment slot) {
        return Objects.requireNonNull(crossers.get(slot.flight().id()));
    }

    /** The same EDCTs on the whole flights, with controlled times at their destinations. */
    public SlotAllocation atDestinations() {
        return atLine.with(
                atLine.assignments().stream()
                        .map(one -> one.forWhole(crosser(one).flight()))
                        .toList(),
                List.of(),
                List.of());
    }
}
