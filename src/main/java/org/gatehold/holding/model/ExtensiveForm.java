package org.gatehold.holding.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gatehold.holding.WeatherOutcome;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.ContingencyRules;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Exemptions;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Scope;
import org.gatehold.scenario.WeatherSpell;

/**
 * Lays the outcomes of a forecast side by side as one day, each with airports, aircraft and passengers of its own. With
 * n outcomes, flight f of outcome o is flight f × n + o.
 */
final class ExtensiveForm {
    private ExtensiveForm() {}

    static Day of(List<WeatherOutcome> weatherOutcomes) {
        Day first = weatherOutcomes.get(0).day();
        if (weatherOutcomes.size() == 1) {
            return first;
        }
        Scenario scenario = first.scenario();
        List<Flight> flights = new ArrayList<>();
        for (Flight flight : scenario.flights()) {
            for (int o = 0; o < weatherOutcomes.size(); o++) {
                flights.add(copy(flight, o));
            }
        }
        List<Itinerary> trips = new ArrayList<>();
        List<Envelope> envelopes = new ArrayList<>();
        List<WeatherSpell> weather = new ArrayList<>();
        List<Program> programs = new ArrayList<>();
        List<CalledRates> capacity = new ArrayList<>();
        Map<String, AddedTraffic> traffic = new HashMap<>();
        Set<String> cancelled = new HashSet<>();
        Set<String> spares = new HashSet<>();
        for (int o = 0; o < weatherOutcomes.size(); o++) {
            for (Itinerary trip : scenario.itineraries()) {
                trips.add(new Itinerary(
                        trip.passengers(), in(o, trip.leg1()), trip.leg2() == null ? null : in(o, trip.leg2())));
            }
            for (Envelope envelope : scenario.envelopes()) {
                envelopes.add(new Envelope(in(o, envelope.airport()), envelope.condition(), envelope.corners()));
            }
            for (WeatherSpell spell : weatherOutcomes.get(o).day().scenario().weather()) {
                weather.add(new WeatherSpell(in(o, spell.airport()), spell.from(), spell.until(), spell.condition()));
            }
            Scenario realised = weatherOutcomes.get(o).day().scenario();
            for (Program program : realised.ratesInForce()) {
                programs.add(copy(program, scenario, o));
            }
            for (CalledRates row : realised.capacity()) {
                capacity.add(row.withAirport(in(o, row.airport())));
            }
            for (String airport : scenario.traffic().keySet()) {
                traffic.put(in(o, airport), scenario.trafficAt(airport));
            }
            for (String flight : scenario.cancelledFlights()) {
                cancelled.add(in(o, flight));
            }
            for (Flight flight : scenario.flights()) {
                if (first.rules().hasSpare(flight.origin())) {
                    spares.add(in(o, flight.origin()));
                }
            }
        }
        return Day.of(
                scenario.withFlights(flights)
                        .withItineraries(trips)
                        .withEnvelopes(envelopes)
                        .withWeather(weather)
                        .withPrograms(programs)
                        .withProgramHistories(List.of())
                        .withCapacity(capacity)
                        .withTraffic(traffic)
                        .withCancelledFlights(cancelled),
                new ContingencyRules(
                        first.rules().circling(), spares, first.rules().guaranteedFrom()));
    }

    private static Flight copy(Flight flight, int outcome) {
        return flight.with()
                .id(in(outcome, flight.id()))
                .tail(flight.tail().isEmpty() ? "" : in(outcome, flight.tail()))
                .origin(in(outcome, flight.origin()))
                .destination(in(outcome, flight.destination()))
                .build();
    }

    /** Copied airports have no place on the map, so the copy names each flight that is exempt whatever the time. */
    private static Program copy(Program program, Scenario scenario, int outcome) {
        Exemptions exemptions = new Exemptions(scenario, program);
        return program.with()
                .airport(in(outcome, program.airport()))
                .scope(Scope.EVERYWHERE)
                .exemptions(scenario.flights().stream()
                        .filter(flight ->
                                flight.destination().equals(program.airport()) && exemptions.exempt(flight, null))
                        .map(flight -> in(outcome, flight.id()))
                        .collect(Collectors.toSet()))
                .build();
    }

    private static String in(int outcome, String name) {
        return outcome + ":" + name;
    }
}
