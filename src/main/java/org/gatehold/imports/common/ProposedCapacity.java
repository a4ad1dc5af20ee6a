package org.gatehold.imports.common;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.synthetic.GeneratorSettings;
import org.gatehold.synthetic.MissingTraffic;
import org.gatehold.synthetic.ObservedCapacity;

/** The envelopes of an imported day, with any traffic that is added to use them as the real airports are used. */
record ProposedCapacity(List<Envelope> envelopes, Map<String, AddedTraffic> added) {
    /** The schedule's share of an airport is its busy-hour traffic and this much more, over the FAA's rate. */
    private static final double SHARE_HEADROOM = 1.1;
    /** An airport whose schedule is far below its rates is taken to have room to spare, and not that much unlisted traffic. */
    private static final double LEAST_ESTIMATED_SHARE = 0.6;
    /** For an airport with no FAA rates to estimate it from. */
    private static final double USUAL_SHARE = 0.75;

    private static final int BUSIEST_WITH_ENVELOPES = 3;

    /** The traffic is each airport's number of flights. */
    static ProposedCapacity of(
            List<Flight> flights,
            List<FlightOutcome> history,
            Map<String, Long> traffic,
            ImportOptions options,
            ImportLog log) {
        List<String> limited = limited(traffic, options);
        boolean faa = options.capacity() == ImportOptions.Capacity.FAA;
        ObservedCapacity observed = observe(flights, faa ? List.of() : history);
        Map<String, Double> given = options.listedShares();
        ProposedCapacity proposed = new ProposedCapacity(new ArrayList<>(), new TreeMap<>());
        List<String> shares = new ArrayList<>();
        int fromFaa = 0;
        for (String airport : limited) {
            Optional<Airports.CoreRates> known = Airports.coreRates(airport);
            Optional<Airports.CoreRates> core = known.filter(rates -> faa);
            double busy = observed.perHour(airport);
            double fair = core.map(rates -> Math.min(rates.visual(), SHARE_HEADROOM * busy))
                    .orElse(busy);
            if (given != null) {
                double share = given.getOrDefault(
                        airport,
                        known.map(rates -> Math.max(
                                        LEAST_ESTIMATED_SHARE, Math.min(1, SHARE_HEADROOM * busy / rates.visual())))
                                .orElse(USUAL_SHARE));
                fair = core.map(rates -> (double) rates.visual()).orElse(busy / share);
                proposed.added.put(airport, MissingTraffic.at(airport, flights, share));
                shares.add(airport + " " + Math.round(100 * share) + "%");
            }
            proposed.envelopes.add(ObservedCapacity.balanced(airport, Envelope.FAIR, fair));
            proposed.envelopes.add(ObservedCapacity.balanced(
                    airport,
                    "IMC",
                    fair
                            * core.map(rates -> (double) rates.instrument() / rates.visual())
                                    .orElse(GeneratorSettings.USUAL_IMC_SHARE)));
            fromFaa += core.isPresent() ? 1 : 0;
        }
        proposed.added.values().removeIf(AddedTraffic.NONE::equals);
        log.note(
                fromFaa,
                "Airports with envelopes from the FAA's Core 30 rates, "
                        + (given == null ? "cut to this schedule's share of the traffic" : "as they stand"));
        log.note(limited.size() - (long) fromFaa, "Airports with envelopes estimated from their busiest hours");
        if (given != null) {
            log.note("Modelled traffic was added, taking the file to list these shares: " + String.join(", ", shares)
                    + ".");
            given.keySet().stream()
                    .filter(code -> !limited.contains(code))
                    .sorted()
                    .forEach(code -> log.unused(ImportInputs.LISTED_SHARE, code, "that airport has no envelope"));
        }
        return proposed;
    }

    private static List<String> limited(Map<String, Long> traffic, ImportOptions options) {
        List<String> limited = options.airports().isEmpty()
                ? traffic.keySet().stream()
                        .filter(code -> Airports.coreRates(code).isPresent())
                        .toList()
                : options.airports();
        return limited.isEmpty()
                ? traffic.keySet().stream()
                        .sorted(Comparator.comparingLong(code -> -traffic.getOrDefault(code, 0L)))
                        .limit(BUSIEST_WITH_ENVELOPES)
                        .toList()
                : limited;
    }

    /** Counts flights when they really ran, where the history says. */
    private static ObservedCapacity observe(List<Flight> flights, List<FlightOutcome> history) {
        Map<String, FlightOutcome> outcomes = new HashMap<>();
        history.forEach(outcome -> outcomes.put(outcome.flight(), outcome));
        ObservedCapacity observed = new ObservedCapacity();
        for (Flight flight : flights) {
            Optional<FlightOutcome> outcome = Optional.ofNullable(outcomes.get(flight.id()));
            if (outcome.filter(known -> known.status() == FlightOutcome.Status.CANCELLED)
                    .isEmpty()) {
                observed.count(
                        flight.origin(),
                        flight.departure()
                                .plus(Duration.ofMinutes(outcome.map(FlightOutcome::departureDelayMinutes)
                                        .orElse(0))));
                observed.count(
                        flight.destination(),
                        flight.arrival()
                                .plus(Duration.ofMinutes(outcome.map(FlightOutcome::arrivalDelayMinutes)
                                        .orElse(0))));
            }
        }
        return observed;
    }
}
