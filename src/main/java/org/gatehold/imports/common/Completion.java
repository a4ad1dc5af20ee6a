package org.gatehold.imports.common;

import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.scenario.About;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.synthetic.MarketDemand;
import org.gatehold.synthetic.ModelledPassengers;
import org.jspecify.annotations.Nullable;

/**
 * Gives a bare schedule what it needs to be planned: seats, partners, envelopes and passengers, all marked as modelled.
 * They are worked out on the whole day, which is only then cut to the chosen airports.
 */
public final class Completion {
    public static final int UNKNOWN_SEATS = -1;

    private final ImportOptions options;
    private final @Nullable List<List<String>> partners;
    private final ImportLog log;

    /** The partners are those that the file states, or null if it states none. */
    public Completion(ImportOptions options, @Nullable List<List<String>> partners, ImportLog log) {
        this.partners = partners;
        this.options = options;
        this.log = log;
    }

    /** Takes every flight of the day, whatever airports were chosen. */
    public Imported complete(About about, List<Flight> bare, List<FlightOutcome> history, Map<String, ZoneId> zones) {
        if (bare.isEmpty()) {
            throw new BadInputException(
                    "import", "no flight could be used" + log.firstDrop(), "Check the file's columns");
        }
        SeatTable seats = SeatTable.read(options.t100(), log);
        List<Flight> flights = bare.stream()
                .map(flight -> flight.seats() == UNKNOWN_SEATS ? flight.withSeats(seats.seats(flight)) : flight)
                .sorted(Comparator.comparing(Flight::departure).thenComparing(Flight::id))
                .toList();
        List<Flight> kept = AirportFilter.kept(flights, options.airports(), log);
        for (int left = kept.size(); left < flights.size(); left++) {
            log.skip(AirportFilter.ELSEWHERE);
        }
        if (options.t100() != null) {
            log.note(kept.stream().filter(seats::knows).count(), "Flights whose route is in the T-100 file");
            log.warn(
                    kept.stream()
                            .filter(flight -> !seats.knows(flight) && seats.covers(flight))
                            .count(),
                    "flights whose route is not in the T-100 file, given their carrier's means");
            log.warn(
                    kept.stream().filter(flight -> !seats.covers(flight)).count(),
                    "flights with neither carrier nor route in the T-100 file, given typical loads");
        }
        log.note(
                kept.stream().filter(flight -> flight.tail().isEmpty()).count(),
                "Flights with no tail, which are in no rotation");
        List<Flight> unseated = AirportFilter.kept(bare, options.airports(), log).stream()
                .filter(flight -> flight.seats() == UNKNOWN_SEATS)
                .toList();
        AircraftTypes.account(unseated, log);
        log.warn(
                unseated.stream()
                        .filter(flight -> AircraftTypes.seats(flight.fleet()).isEmpty() && !seats.covers(flight))
                        .count(),
                "flights with no seats or known type, given seats typical of their carrier");
        log.note(
                kept.stream().filter(flight -> flight.seats() == 0).count(),
                "Cargo, positioning and other flights without passengers, kept with no seats");
        log.note(
                kept.stream()
                        .filter(flight ->
                                !flight.tail().isEmpty() && flight.turnMinutes() == Flight.DEFAULT_TURN_MINUTES)
                        .count(),
                "Flights in a rotation with the default turn of " + Flight.DEFAULT_TURN_MINUTES + " minutes");
        List<String> modelled = new ArrayList<>(about.modelled());
        if (!unseated.isEmpty()) {
            modelled.add("seats");
        }

        Map<String, Long> traffic = flights.stream()
                .flatMap(flight -> Stream.of(flight.origin(), flight.destination()))
                .collect(Collectors.groupingBy(code -> code, TreeMap::new, Collectors.counting()));
        options.zones().keySet().stream()
                .filter(code -> !traffic.containsKey(code))
                .sorted()
                .forEach(code -> log.unused(ImportInputs.ZONE, code, "no flight of that day goes there"));
        ProposedCapacity proposed = ProposedCapacity.of(flights, history, traffic, options, log);
        modelled.addAll(List.of("passengers", "capacities"));
        if (!proposed.added().isEmpty()) {
            modelled.add("added traffic");
        }
        List<Airport> airports = traffic.keySet().stream()
                .map(code -> new Airport(
                        code,
                        zones.get(code),
                        Airports.find(code).map(Airport::position).orElse(null)))
                .toList();
        Scenario scenario = new Scenario(
                        new About(about.name(), about.description(), modelled),
                        flights.get(0).departure().truncatedTo(ChronoUnit.HOURS),
                        Settings.OPERATIONAL.withPartners(
                                partners == null
                                        ? Partners.of(flights, options.partners(), log)
                                        : Partners.stated(partners, log)),
                        flights,
                        List.of(),
                        proposed.envelopes(),
                        List.of(),
                        airports)
                .withHistory(history)
                .withTraffic(proposed.added());
        MarketDemand demand = options.demand().apply(log);
        demand.requireHubs(flights, problem -> log.refusal(ImportInputs.CONNECTING, problem, "Check the code"));
        ModelledPassengers.Booked booked = ModelledPassengers.book(scenario, seats::load, demand, options.seed());
        booked.report().forEach(log::note);
        return Imported.of(AirportFilter.cut(booked.scenario(), kept, log), log);
    }
}
