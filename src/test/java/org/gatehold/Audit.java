package org.gatehold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.solver.LinearProgram;
import org.gatehold.solver.StopSignal;

/** Prices a day's times straight from docs/methods/model.md, with none of the product's pricing. Every flight must fly. */
public final class Audit {
    /** Delays are in passenger-minutes. */
    public record Prices(long nonstop, long connecting, int missed, int stranded) {}

    private record Leg(Flight flight, Instant leaves, Instant lands) {}

    private final Scenario scenario;
    private final Settings settings;
    private final Map<String, Leg> legs = new LinkedHashMap<>();

    private Audit(Scenario scenario) {
        this.scenario = scenario;
        settings = scenario.settings();
    }

    /** Reads a plan.csv or a flown.csv. */
    public static Audit of(Scenario scenario, Path times) throws IOException {
        Map<String, String[]> rows = new HashMap<>();
        Files.readAllLines(times).stream().map(line -> line.split(",", -1)).forEach(row -> rows.put(row[0], row));
        Audit audit = new Audit(scenario);
        for (Flight flight : scenario.flights()) {
            String[] row = Objects.requireNonNull(rows.get(flight.id()));
            assertThat(row[3]).isEqualTo("flown");
            audit.legs.put(
                    flight.id(),
                    new Leg(
                            flight,
                            OffsetDateTime.parse(row[1]).toInstant(),
                            OffsetDateTime.parse(row[2]).toInstant()));
        }
        return audit;
    }

    /** Takes a plan whose periods are minutes. */
    public static Audit of(Scenario scenario, Plan minutes) {
        Audit audit = new Audit(scenario);
        for (int f = 0; f < scenario.flights().size(); f++) {
            Flight flight = scenario.flights().get(f);
            audit.legs.put(
                    flight.id(),
                    new Leg(
                            flight,
                            flight.departure().plusSeconds(60L * minutes.departureDelay(f)),
                            flight.arrival().plusSeconds(60L * minutes.arrivalDelay(f))));
        }
        return audit;
    }

    public double flightCost() {
        double cost = 0;
        for (Leg leg : legs.values()) {
            long held = ticks(leg.flight().departure(), leg.leaves(), settings.periodMinutes());
            long late = ticks(leg.flight().arrival(), leg.lands(), settings.periodMinutes());
            cost += Math.pow((double) held, settings.departureExponent())
                    + Math.pow((double) Math.max(0, late), settings.arrivalExponent())
                    + settings.airborneCost() * Math.max(0, late - held);
        }
        return cost;
    }

    /**
     * Rebooks by a linear program, in which each missed party is spread over the flights it can catch.
     *
     * @param tick the minutes in which connections and delays are judged
     * @param actual whether a connecting passenger's delay runs to the landing, and not to the scheduled arrival
     */
    public Prices prices(int tick, boolean actual) {
        int connect = (settings.minConnectMinutes() + tick - 1) / tick;
        long nonstop = 0;
        long connecting = 0;
        int missed = 0;
        Map<String, Integer> taken = new HashMap<>();
        try (LinearProgram rebooking = LinearProgram.continuous()) {
            Map<String, Integer> seatRows = new HashMap<>();
            legs.keySet().forEach(id -> seatRows.put(id, rebooking.row(0, 0)));
            int stranded = rebooking.column(0, LinearProgram.NO_LIMIT, settings.strandedMinutes());
            int strandedRow = rebooking.row(0, 0);
            rebooking.set(strandedRow, stranded, -1);
            for (Itinerary party : scenario.itineraries()) {
                int size = party.passengers();
                Leg first = Objects.requireNonNull(legs.get(party.leg1()));
                Leg second = legs.get(party.leg2());
                taken.merge(party.leg1(), size, Integer::sum);
                if (second == null) {
                    nonstop += size * delay(first, first, tick, true);
                } else if (ticks(first.lands(), second.leaves(), tick)
                        >= Math.min(
                                connect,
                                ticks(first.flight().arrival(), second.flight().departure(), tick))) {
                    taken.merge(second.flight().id(), size, Integer::sum);
                    connecting += size * delay(second, second, tick, actual);
                } else {
                    missed += size;
                    int partyRow = rebooking.row(size, size);
                    int left = rebooking.column(0, size, 0);
                    rebooking.set(partyRow, left, 1);
                    rebooking.set(strandedRow, left, 1);
                    for (Leg other : legs.values()) {
                        if (replaces(other.flight(), second.flight())
                                && ticks(
                                                first.flight().arrival(),
                                                other.flight().departure(),
                                                tick)
                                        >= connect
                                && ticks(first.lands(), other.leaves(), tick) >= connect) {
                            int moved = rebooking.column(0, size, (double) delay(second, other, tick, actual));
                            rebooking.set(partyRow, moved, 1);
                            rebooking.set(
                                    Objects.requireNonNull(
                                            seatRows.get(other.flight().id())),
                                    moved,
                                    1);
                        }
                    }
                }
            }
            legs.forEach((id, leg) -> rebooking.limitRow(
                    Objects.requireNonNull(seatRows.get(id)), 0, leg.flight().seats() - taken.getOrDefault(id, 0)));
            assertThat(rebooking.solve(new StopSignal())).isTrue();
            return new Prices(nonstop, connecting + Math.round(rebooking.objective()), missed, (int)
                    Math.round(rebooking.value(stranded)));
        }
    }

    private boolean replaces(Flight other, Flight booked) {
        return other.origin().equals(booked.origin())
                && other.destination().equals(booked.destination())
                && (other.carrier().equals(booked.carrier())
                        || settings.partners().stream()
                                .anyMatch(group -> group.containsAll(List.of(other.carrier(), booked.carrier()))));
    }

    private long delay(Leg booked, Leg flown, int tick, boolean actual) {
        return tick
                * Math.max(
                        0,
                        ticks(
                                booked.flight().arrival(),
                                actual ? flown.lands() : flown.flight().arrival(),
                                tick));
    }

    /** How many boundaries between ticks lie from one time to the other. */
    private long ticks(Instant from, Instant to, int tick) {
        return Math.floorDiv(Duration.between(scenario.start(), to).toMinutes(), tick)
                - Math.floorDiv(Duration.between(scenario.start(), from).toMinutes(), tick);
    }
}
