package org.gatehold.scenario;

import static org.gatehold.scenario.InputProblem.quote;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds everything that does not fit together in a scenario. A finding's line is the one its row would have in a
 * clean file: the row's place plus {@link #FIRST_LINE}.
 */
public final class Validation {
    public static final int FIRST_LINE = 2;
    public static final String FLIGHTS = "flights.csv";
    public static final String ITINERARIES = "itineraries.csv";
    public static final String ENVELOPES = "envelopes.csv";
    public static final String WEATHER = "weather.csv";
    public static final String AIRPORTS = "airports.csv";
    public static final String HISTORY = "history.csv";

    private static final long HORIZON_SECONDS =
            Duration.ofDays(Limits.HORIZON_DAYS).toSeconds();
    private static final int FARTHEST_CALLED_DAYS = 4 * Limits.HORIZON_DAYS;

    private final Scenario scenario;
    private final Set<String> unreadable;
    private final Map<String, Integer> places = new HashMap<>();
    private final Map<String, Airport> airports = new HashMap<>();
    private final long[] booked;
    private final List<InputProblem> findings = new ArrayList<>();

    private Validation(Scenario scenario, Set<String> unreadable) {
        this.scenario = scenario;
        this.unreadable = unreadable;
        scenario.airports().forEach(airport -> airports.put(airport.code(), airport));
        booked = new long[scenario.flights().size()];
    }

    /** Lists the findings, passing over mentions of flights whose own rows could not be read. */
    public static List<InputProblem> of(Scenario scenario, Set<String> unreadableFlights) {
        Validation validation = new Validation(scenario, unreadableFlights);
        if (scenario.flights().isEmpty() && unreadableFlights.isEmpty()) {
            validation.findings.add(InputProblem.error(FLIGHTS, 0, "", "there are no flights", "Add at least one row"));
        }
        CompletableFuture<Timetable> timetable = CompletableFuture.supplyAsync(() -> new Timetable(scenario));
        each(scenario.flights(), validation::checkFlight);
        each(scenario.itineraries(), validation::checkItinerary);
        each(scenario.flights(), validation::checkSeats);
        validation.checkRotations(timetable.join());
        validation.checkPlaceholders();
        validation.checkCapacities();
        validation.findings.addAll(ProgramCheck.of(scenario, unreadableFlights.isEmpty()));
        each(scenario.history(), validation::checkOutcome);
        return validation.findings;
    }

    /** Returns the scenario, or throws its errors. */
    public static Scenario require(Scenario scenario) {
        BadInputException.throwAny(of(scenario, Set.of()));
        return scenario;
    }

    /** Java compiles a method that is called for each row long before it compiles a loop that runs only once. */
    private static <T> void each(List<T> rows, ObjIntConsumer<T> check) {
        for (int row = 0; row < rows.size(); row++) {
            check.accept(rows.get(row), row);
        }
    }

    private void checkFlight(Flight flight, int row) {
        if (places.putIfAbsent(flight.id(), row) != null) {
            error(
                    FLIGHTS,
                    row,
                    "flight",
                    quote(flight.id()) + " is listed twice",
                    "Give each flight its own identifier");
        }
        if (beyondHorizon(flight.departure()) || beyondHorizon(flight.arrival())) {
            error(
                    FLIGHTS,
                    row,
                    beyondHorizon(flight.departure()) ? "departure" : "arrival",
                    quote(flight.id()) + " is beyond the limit of " + Limits.HORIZON_DAYS + " days from the start, "
                            + scenario.start(),
                    "Correct the date, or start in scenario.json");
        } else if (!flight.arrival().isAfter(flight.departure())) {
            error(
                    FLIGHTS,
                    row,
                    "arrival",
                    quote(flight.id()) + " does not land after it leaves",
                    "Check the date and the offset of both times");
        } else if (flight.block().toHours() >= Limits.BLOCK_HOURS) {
            error(
                    FLIGHTS,
                    row,
                    "arrival",
                    quote(flight.id()) + " flies for " + Limits.BLOCK_HOURS + " hours or more",
                    "Check the date of both times");
        } else {
            Optional<String> doubt = BlockTimes.doubt(flight, code -> Optional.ofNullable(airports.get(code)));
            if (doubt.isPresent()) {
                warning(FLIGHTS, row, "arrival", doubt.get(), "Check both times, and their time zone");
            }
        }
        if (flight.imposedDelayMinutes() > scenario.settings().maxDelayMinutes()
                && scenario.settings().cancellationCost() == null) {
            error(
                    FLIGHTS,
                    row,
                    "imposed_delay_minutes",
                    quote(flight.id()) + " cannot leave within the delay limit",
                    "Raise maxDelayMinutes, or set cancellationCost");
        }
        Integer pin = flight.pinnedDelayMinutes();
        if (pin != null
                && scenario.settings().periodsCovering(pin)
                        > scenario.settings().maxDelayPeriods()) {
            error(
                    FLIGHTS,
                    row,
                    "pinned_delay_minutes",
                    quote(flight.id()) + " is pinned past the delay limit",
                    "Lower it, or raise maxDelayMinutes");
        }
    }

    private boolean beyondHorizon(Instant time) {
        return Math.abs(time.getEpochSecond() - scenario.start().getEpochSecond()) > HORIZON_SECONDS;
    }

    private void checkItinerary(Itinerary itinerary, int row) {
        Flight first = book(row, "leg1", itinerary.leg1(), itinerary);
        Flight second = itinerary.leg2() == null ? null : book(row, "leg2", itinerary.leg2(), itinerary);
        if (first == null || second == null) {
            return;
        }
        if (!first.destination().equals(second.origin())) {
            error(
                    ITINERARIES,
                    row,
                    "leg2",
                    "the legs do not meet: " + quote(first.id()) + " lands at " + first.destination() + " but "
                            + quote(second.id()) + " leaves from " + second.origin(),
                    "Choose a second leg from where the first lands");
        } else if (second.departure().isBefore(first.arrival())) {
            error(
                    ITINERARIES,
                    row,
                    "leg2",
                    "the legs do not meet: " + quote(second.id()) + " leaves before " + quote(first.id()) + " lands",
                    "Choose a later second leg");
        }
    }

    private void checkSeats(Flight flight, int row) {
        if (booked[row] > flight.seats()) {
            error(
                    FLIGHTS,
                    row,
                    "seats",
                    quote(flight.id()) + " is overbooked, with " + booked[row] + " passengers for " + flight.seats()
                            + " seats",
                    "Raise its seats, or lower its passengers in " + ITINERARIES);
        }
    }

    private @Nullable Flight book(int row, String field, String id, Itinerary itinerary) {
        Integer place = places.get(id);
        if (place == null) {
            if (!unreadable.contains(id)) {
                error(ITINERARIES, row, field, "unknown flight " + quote(id), "Use an identifier from " + FLIGHTS);
            }
            return null;
        }
        booked[place] += itinerary.passengers();
        return scenario.flights().get(place);
    }

    private void checkOutcome(FlightOutcome outcome, int row) {
        String id = outcome.flight();
        if (!places.containsKey(id) && !unreadable.contains(id)) {
            warning(
                    HISTORY,
                    row,
                    "flight",
                    "unknown flight " + quote(id),
                    "Use an identifier from " + FLIGHTS + ", or remove the row");
        }
    }

    private void checkRotations(Timetable timetable) {
        for (int row = 0; row < timetable.size(); row++) {
            int before = timetable.previousOfTail(row);
            if (before != Timetable.NONE && timetable.previous(row) == Timetable.NONE) {
                Flight flight = timetable.flight(row);
                Flight inbound = timetable.flight(before);
                String gap = inbound.destination().equals(flight.origin())
                        ? " leaves before " + quote(inbound.id()) + " lands"
                        : " leaves from " + flight.origin() + " but " + quote(inbound.id()) + " lands at "
                                + inbound.destination();
                warning(
                        FLIGHTS,
                        row,
                        "tail",
                        "broken rotation of " + quote(flight.tail()) + ": " + quote(flight.id()) + gap,
                        "No delay passes between them; correct the tail or add the missing flight if it should");
            }
        }
    }

    /** In a scenario only a blank means no tail, so a placeholder is one aircraft. Warns where each first repeats. */
    private void checkPlaceholders() {
        Map<String, Integer> uses = new HashMap<>();
        for (int row = 0; row < scenario.flights().size(); row++) {
            String tail = scenario.flights().get(row).tail();
            if (!tail.isEmpty() && uses.merge(tail, 1, Integer::sum) == 2 && Tails.isPlaceholder(tail)) {
                warning(
                        FLIGHTS,
                        row,
                        "tail",
                        quote(tail) + " looks like a placeholder, but its flights are taken as one aircraft's",
                        "Leave the tail blank where the aircraft is not known");
            }
        }
    }

    private void checkCapacities() {
        Set<String> served = new HashSet<>();
        for (Flight flight : scenario.flights()) {
            served.add(flight.origin());
            served.add(flight.destination());
        }
        if (scenario.constrainedAirports().size() > Limits.AIRPORTS_WITH_ENVELOPES) {
            findings.add(InputProblem.error(
                    ENVELOPES,
                    0,
                    "airport",
                    "more than the limit of " + Limits.AIRPORTS_WITH_ENVELOPES
                            + " airports have envelopes, called rates or programs",
                    "Leave out those that are never congested"));
        }
        Set<List<String>> limited = new HashSet<>();
        each(scenario.envelopes(), (envelope, row) -> {
            limited.add(List.of(envelope.airport(), envelope.condition()));
            if (!served.contains(envelope.airport()) && unreadable.isEmpty()) {
                warning(ENVELOPES, row, "airport", "no flight uses " + quote(envelope.airport()), "Check the code");
            }
        });
        each(scenario.weather(), (spell, row) -> checkSpell(WEATHER, row, spell, limited));
        for (int row = 0; row < scenario.forecast().size(); row++) {
            WeatherSpell spell = scenario.forecast().get(row).spell();
            if (spell != null) {
                checkSpell(Forecast.FILE, row, spell, limited);
            }
        }
        findings.addAll(Forecast.check(scenario.forecast()));
        each(scenario.capacity(), (rates, row) -> checkCalled(row, rates, served));
    }

    private void checkCalled(int row, CalledRates rates, Set<String> served) {
        if (!rates.until().isAfter(rates.from())) {
            error(CalledRates.FILE, row, "until", "the rates do not end after they begin", "Check both times");
        } else if (Duration.between(scenario.start(), rates.from()).abs().toDays() > FARTHEST_CALLED_DAYS
                || Duration.between(scenario.start(), rates.until()).abs().toDays() > FARTHEST_CALLED_DAYS) {
            error(
                    CalledRates.FILE,
                    row,
                    "from",
                    "these hours are more than " + FARTHEST_CALLED_DAYS + " days from the start, " + scenario.start(),
                    "Check both dates");
        } else if (!served.contains(rates.airport()) && unreadable.isEmpty()) {
            warning(CalledRates.FILE, row, "airport", "no flight uses " + quote(rates.airport()), "Check the code");
        }
    }

    private void checkSpell(String file, int row, WeatherSpell spell, Set<List<String>> limited) {
        if (!spell.until().isAfter(spell.from())) {
            error(file, row, "until", "the spell does not end after it begins", "Check both times");
        } else if (!spell.condition().equals(Envelope.FAIR)
                && (scenario.capacity().stream().map(CalledRates::airport).noneMatch(spell.airport()::equals)
                        || limited.contains(List.of(spell.airport(), Envelope.FAIR)))
                && !limited.contains(List.of(spell.airport(), spell.condition()))) {
            warning(
                    file,
                    row,
                    "condition",
                    quote(spell.airport()) + " has no " + quote(spell.condition())
                            + " envelope, so it has no limit during this spell",
                    "Add one to " + ENVELOPES + " if it should");
        }
    }

    private void error(String file, int row, String field, String problem, String remedy) {
        findings.add(InputProblem.error(file, row + (long) FIRST_LINE, field, problem, remedy));
    }

    private void warning(String file, int row, String field, String problem, String remedy) {
        findings.add(InputProblem.warning(file, row + (long) FIRST_LINE, field, problem, remedy));
    }
}
