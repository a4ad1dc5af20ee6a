package org.gatehold.program.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.Cases;
import org.gatehold.program.method.FlowLine.Direction;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.scenario.Airport.Position;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;

class AirspaceFlowTest {
    private static final FlowLine MERIDIAN = line(-10, 0, 10, 0);

    private static FlowLine line(double north, double east, double otherNorth, double otherEast) {
        return new FlowLine(new Position(north, east), new Position(otherNorth, otherEast));
    }

    private static Optional<FlowLine.Crossing> route(
            FlowLine line, double north, double east, double toNorth, double toEast) {
        return line.crossing(new Position(north, east), new Position(toNorth, toEast), Direction.BOTH);
    }

    @Test
    void aRouteOnTheEquatorCrossesInProportionToLongitude() {
        assertThat(route(MERIDIAN, 0, -10, 0, 30).orElseThrow().share()).isCloseTo(0.25, within(1e-9));
        assertThat(route(MERIDIAN, 0, 5, 0, 30)).isEmpty();
    }

    @Test
    void aGreatCircleBowsTowardsThePole() {
        // From 45N 45W to 45N 45E, its highest latitude has a tangent of the root of two.
        assertThat(route(line(50, 0, 60, 0), 45, -45, 45, 45)
                        .orElseThrow()
                        .place()
                        .latitude())
                .isCloseTo(Math.toDegrees(Math.atan(Math.sqrt(2))), within(1e-9));
        assertThat(route(line(40, 0, 50, 0), 45, -45, 45, 45)).isEmpty();
    }

    @Test
    void theDateLineIsNoEdge() {
        FlowLine dateLine = line(-10, 180, 10, -180);
        assertThat(dateLine.crossing(new Position(0, 170), new Position(0, -150), Direction.EASTBOUND)
                        .orElseThrow()
                        .share())
                .isCloseTo(0.25, within(1e-9));
        assertThat(route(MERIDIAN, 0, 170, 0, -150)).isEmpty();
        assertThat(route(line(0, 170, 0, -170), -5, -175, 15, -175)).isPresent();
        assertThat(route(line(0, 170, 0, -170), -5, 0, 15, 0)).isEmpty();
    }

    @Test
    void touchingIsNotCrossingButTheEndsBelongToTheLine() {
        assertThat(route(MERIDIAN, -20, 0, 20, 0)).isEmpty();
        assertThat(route(MERIDIAN, 5, 0, 5, 20)).isEmpty();
        assertThat(route(MERIDIAN, 5, 20, 10, 0)).isEmpty();
        assertThat(route(line(0, 0, 10, 0), 0, -5, 0, 5)).isPresent();
        assertThat(route(line(10, 0, 0, 0), 0, -5, 0, 5)).isPresent();
        assertThat(route(line(0.01, 0, 10, 0), 0, -5, 0, 5)).isEmpty();
    }

    @Test
    void directionDoesNotDependOnWhichEndComesFirst() {
        Position southWest = new Position(-3, -3);
        Position northEast = new Position(3, 3);
        for (FlowLine line : List.of(line(5, -5, -5, 5), line(-5, 5, 5, -5))) {
            assertThat(Stream.of(Direction.values()).filter(way -> line.crossing(southWest, northEast, way)
                            .isPresent()))
                    .containsExactly(Direction.BOTH, Direction.EASTBOUND, Direction.NORTHBOUND);
        }
        assertThatThrownBy(() -> MERIDIAN.crossing(southWest, northEast, Direction.NORTHBOUND))
                .hasMessageContaining("north and south");
        assertThatThrownBy(() -> line(5, 180, 5, -180)).hasMessageContaining("same place");
    }

    @Test
    void crossingsAgreeWithAWalkAlongTheRoute() {
        Random random = new Random(1);
        FlowLine line = line(30, -95, 45, -95);
        for (int trial = 0; trial < 200; trial++) {
            Position from = new Position(20 + 35 * random.nextDouble(), -125 + 29 * random.nextDouble());
            Position to = new Position(20 + 35 * random.nextDouble(), -94 + 29 * random.nextDouble());
            Position reached = IntStream.rangeClosed(0, 5000)
                    .mapToObj(step -> FlowLine.along(from, to, step / 5000.0))
                    .filter(place -> place.longitude() >= -95)
                    .findFirst()
                    .orElseThrow();
            Optional<FlowLine.Crossing> found = line.crossing(from, to, Direction.EASTBOUND);
            assertThat(found.isPresent()).isEqualTo(reached.latitude() >= 30 && reached.latitude() <= 45);
            found.ifPresent(met -> assertThat(met.share())
                    .isCloseTo(from.nauticalMilesTo(reached) / from.nauticalMilesTo(to), within(3e-4)));
        }
    }

    @Test
    void slotsGoByCrossingTimeAndFlightsInTheAirKeepTheirs() {
        Scenario day = new Cases()
                .flight("ZA", "airborne", "SFO", "JFK", "08:00", "12:00")
                .flight("ZB", "second", "SFO", "JFK", "09:02", "11:02")
                .flight("ZA", "first", "SFO", "JFK", "09:00", "11:00")
                .flight("ZA", "westbound", "JFK", "SFO", "09:00", "11:00")
                .flight("ZA", "afterwards", "SFO", "JFK", "12:00", "14:00")
                .flight("ZA", "lost", "QQQQ", "JFK", "09:00", "11:00")
                .build();
        Position half = FlowLine.along(
                AirspaceFlow.position(day, "SFO").orElseThrow(),
                AirspaceFlow.position(day, "JFK").orElseThrow(),
                0.5);
        AirspaceFlow flow = AirspaceFlow.ration(
                day,
                line(30, half.longitude(), 50, half.longitude()),
                Direction.EASTBOUND,
                Program.of(AirspaceFlow.AREA, Cases.at("10:00"), Cases.at("11:00"), List.of(4))
                        .withIssued(Cases.at("08:15")));
        assertThat(flow.atLine().assignments().stream()
                        .map(one -> one.flight().id() + " " + one.slotName() + " " + one.delayMinutes()))
                .containsExactly("airborne FCA.151000A 0", "first FCA.151015A 15", "second FCA.151030A 28");
        assertThat(flow.atDestinations().assignments().stream().map(SlotAssignment::edct))
                .containsExactly(Cases.at("09:15"), Cases.at("09:30"), Cases.at("08:00"));
        assertThat(flow.unplaced()).containsExactly("QQQQ");
    }
}
