package org.gatehold.scenario;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Flights in each hour that the schedule lacks. They are modelled, and carry no passengers.
 *
 * @param foreign arrivals that are known at issue, and exempt
 * @param domestic cargo and private flights that are known at issue, and rationed like any other
 * @param popUps unknown until they are ready to leave
 * @param seed draws the pop-ups' times
 * @param arrivalsByHour further domestic arrivals in each hour of the UTC day; empty for none, as is {@code departuresByHour}
 */
public record AddedTraffic(
        int foreign,
        int domestic,
        int popUps,
        long seed,
        List<Integer> arrivalsByHour,
        List<Integer> departuresByHour) {
    public static final String FILE = "traffic.csv";
    public static final int MOST_PER_HOUR = 60;
    public static final AddedTraffic NONE = new AddedTraffic(0, 0, 0, 1);

    /** ICAO's code for an aerodrome that has none. */
    private static final String NOWHERE = "ZZZZ";

    private static final String FOREIGN = "Foreign";
    private static final String DOMESTIC = "Unlisted";
    private static final String POP_UP = "Pop-up";
    private static final Duration LONG_HAUL = Duration.ofHours(8);
    private static final Duration SHORT_HAUL = Duration.ofHours(1);

    public AddedTraffic {
        arrivalsByHour = List.copyOf(arrivalsByHour);
        departuresByHour = List.copyOf(departuresByHour);
    }

    public AddedTraffic(int foreign, int domestic, int popUps, long seed) {
        this(foreign, domestic, popUps, seed, List.of(), List.of());
    }

    public AddedTraffic withHours(List<Integer> arrivals, List<Integer> departures) {
        return new AddedTraffic(foreign, domestic, popUps, seed, arrivals, departures);
    }

    public static boolean isDeparture(Flight flight) {
        return includes(flight) && flight.destination().equals(NOWHERE);
    }

    public static boolean includes(Flight flight) {
        return (flight.origin().equals(NOWHERE) || flight.destination().equals(NOWHERE))
                && List.of(FOREIGN, DOMESTIC, POP_UP).contains(flight.carrier());
    }

    public static boolean isForeign(Flight flight) {
        return includes(flight) && flight.carrier().equals(FOREIGN);
    }

    public static boolean isPopUp(Flight flight) {
        return includes(flight) && flight.carrier().equals(POP_UP);
    }

    /** The arrivals in the busiest hour. */
    public int perHour() {
        return foreign + domestic + popUps + arrivalsByHour.stream().reduce(0, Math::max);
    }

    private static int inHour(List<Integer> byHour, Instant hour) {
        return byHour.isEmpty() ? 0 : byHour.get(hour.atOffset(ZoneOffset.UTC).getHour());
    }

    /** The scenario with the flights that are known at issue, spread evenly over each hour of its day. For rationing only. */
    public Scenario knownIn(Scenario scenario, String airport) {
        List<Flight> known = knownArrivals(scenario, airport);
        return known.isEmpty()
                ? scenario
                : scenario.withFlights(Stream.concat(scenario.flights().stream(), known.stream())
                        .toList());
    }

    private List<Flight> knownArrivals(Scenario scenario, String airport) {
        List<Flight> flights = new ArrayList<>();
        for (Instant hour : perHour() == popUps ? List.<Instant>of() : hours(scenario, airport)) {
            for (int k = 0; k < foreign; k++) {
                flights.add(flight(FOREIGN, airport, hour, k, (60 * k + 15) / foreign));
            }
            int unlisted = domestic + inHour(arrivalsByHour, hour);
            for (int k = 0; k < unlisted; k++) {
                flights.add(flight(DOMESTIC, airport, hour, k, (60 * k + 45) / unlisted));
            }
        }
        return flights;
    }

    private List<Flight> departures(Scenario scenario, String airport) {
        List<Flight> flights = new ArrayList<>();
        for (Instant hour : departuresByHour.isEmpty() ? List.<Instant>of() : hours(scenario, airport)) {
            int count = inHour(departuresByHour, hour);
            for (int k = 0; k < count; k++) {
                Instant leaves = hour.plus(Duration.ofMinutes((60L * k + 30) / count));
                flights.add(new Flight(
                        name(airport + "-out", hour, k),
                        DOMESTIC,
                        "",
                        airport,
                        NOWHERE,
                        leaves,
                        leaves.plus(SHORT_HAUL),
                        0,
                        0,
                        null));
            }
        }
        return flights;
    }

    private static String name(String kind, Instant hour, int number) {
        return kind + "-" + SlotNames.stamp(hour).substring(0, 4) + "-" + (number + 1);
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
                name(kind, hour, number),
                kind,
                "",
                NOWHERE,
                airport,
                arrival.minus(kind.equals(FOREIGN) ? LONG_HAUL : SHORT_HAUL),
                arrival,
                0,
                0,
                null);
    }

    /** The arrivals that are known at issue, then the pop-ups, and then the departures. */
    public List<Flight> flightsIn(Scenario scenario, String airport) {
        return Stream.of(knownArrivals(scenario, airport), popUpsIn(scenario, airport), departures(scenario, airport))
                .flatMap(List::stream)
                .toList();
    }
}
