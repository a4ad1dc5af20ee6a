package org.gatehold.scenario;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Arrivals in each hour that the schedule lacks. They are modelled, and carry no passengers.
 *
 * @param foreign known at issue, and exempt
 * @param domestic cargo and private flights that are known at issue, and rationed like any other
 * @param popUps unknown until they are ready to leave
 * @param seed draws the pop-ups' times
 */
public record AddedTraffic(int foreign, int domestic, int popUps, long seed) {
    public static final String FILE = "traffic.csv";
    public static final int MOST_PER_HOUR = 60;
    public static final AddedTraffic NONE = new AddedTraffic(0, 0, 0, 1);

    /** ICAO's code for an aerodrome that has none. */
    private static final String ORIGIN = "ZZZZ";

    private static final String FOREIGN = "Foreign";
    private static final String DOMESTIC = "Unlisted";
    private static final String POP_UP = "Pop-up";
    private static final Duration LONG_HAUL = Duration.ofHours(8);
    private static final Duration SHORT_HAUL = Duration.ofHours(1);

    public static boolean includes(Flight flight) {
        return flight.origin().equals(ORIGIN)
                && List.of(FOREIGN, DOMESTIC, POP_UP).contains(flight.carrier());
    }

    public static boolean isForeign(Flight flight) {
        return includes(flight) && flight.carrier().equals(FOREIGN);
    }

    public static boolean isPopUp(Flight flight) {
        return includes(flight) && flight.carrier().equals(POP_UP);
    }

    public int perHour() {
        return foreign + domestic + popUps;
    }

    /** The scenario with the flights that are known at issue, spread evenly over each hour of its day. For rationing only. */
    public Scenario knownIn(Scenario scenario, String airport) {
        if (foreign + domestic == 0) {
            return scenario;
        }
        List<Flight> flights = new ArrayList<>(scenario.flights());
        for (Instant hour : hours(scenario, airport)) {
            for (int k = 0; k < foreign; k++) {
                flights.add(flight(FOREIGN, airport, hour, k, (60 * k + 15) / foreign));
            }
            for (int k = 0; k < domestic; k++) {
                flights.add(flight(DOMESTIC, airport, hour, k, (60 * k + 45) / domestic));
            }
        }
        return scenario.withFlights(flights);
    }

    /** So many in each hour, at random minutes, in the order in which they become known. */
    public List<Flight> popUpsIn(Scenario scenario, String airport) {
        Random random = new Random(seed);
        List<Flight> flights = new ArrayList<>();
        for (Instant hour : popUps == 0 ? List.<Instant>of() : hours(scenario, airport)) {
            int[] minutes = random.ints(popUps, 0, 60).sorted().toArray();
            for (int k = 0; k < popUps; k++) {
                flights.add(flight(POP_UP, airport, hour, k, minutes[k]));
            }
        }
        return flights;
    }

    private static List<Instant> hours(Scenario scenario, String airport) {
        Instant last = scenario.flights().stream()
                .filter(flight -> flight.destination().equals(airport))
                .map(Flight::arrival)
                .max(Comparator.naturalOrder())
                .orElse(Instant.MIN);
        return Stream.iterate(
                        scenario.start().truncatedTo(ChronoUnit.HOURS),
                        hour -> !hour.isAfter(last),
                        hour -> hour.plus(Duration.ofHours(1)))
                .toList();
    }

    private static Flight flight(String kind, String airport, Instant hour, int number, int minute) {
        Instant arrival = hour.plus(Duration.ofMinutes(minute));
        return new Flight(
                kind + "-" + SlotNames.stamp(hour).substring(0, 4) + "-" + (number + 1),
                kind,
                "",
                ORIGIN,
                airport,
                arrival.minus(kind.equals(FOREIGN) ? LONG_HAUL : SHORT_HAUL),
                arrival,
                0,
                0,
                null);
    }

    /** Those known at issue, and then the pop-ups. */
    List<Flight> flightsIn(Scenario scenario, String airport) {
        List<Flight> known = knownIn(scenario, airport).flights();
        return Stream.concat(known.stream().skip(scenario.flights().size()), popUpsIn(scenario, airport).stream())
                .toList();
    }
}
