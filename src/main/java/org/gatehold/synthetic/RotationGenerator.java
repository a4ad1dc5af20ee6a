package org.gatehold.synthetic;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.Flight;

/** Flies made-up aircraft between hubs and their spokes until the day has enough flights. Most meet their hub's banks. */
final class RotationGenerator {
    private record Fleet(int seats, int turnMinutes, int rangeMiles, boolean regional) {}

    private static final List<Fleet> FLEETS = List.of(
            new Fleet(50, 25, 700, true),
            new Fleet(76, 30, 1000, true),
            new Fleet(128, 35, 1500, false),
            new Fleet(160, 40, 2400, false),
            new Fleet(160, 40, 1200, false),
            new Fleet(199, 50, 5000, false));
    private static final int CARRIERS = 6;
    private static final double HOME_CARRIER_SHARE = 0.6;
    private static final double BANKED_SHARE = 0.45;
    private static final int SHORTEST_MILES = 130;

    /** Times are minutes after the hub's midnight. */
    private static final int FIRST_BANK = 8 * 60;

    private static final int BANK_SPACING = 135;
    private static final int LAST_DEPARTURE = 22 * 60;
    private static final int LAST_ARRIVAL = 24 * 60;

    /** After this many aircraft in a row find no slot, the hub is full, and the rest are scheduled regardless. */
    private static final int MOST_REFUSALS = 1000;

    private final GeneratorSettings recipe;
    private final RunwaySlots slots;
    private final SplittableRandom random;
    private final List<Flight> flights = new ArrayList<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();
    private int tails;
    private int refusals;

    /** The hubs' spokes depend on the seed alone, whatever the slots. */
    RotationGenerator(GeneratorSettings recipe, RunwaySlots slots) {
        this.slots = slots;
        this.recipe = recipe;
        this.random = new SplittableRandom(recipe.seed());
    }

    /** Each made-up carrier with its regional partner. */
    static List<List<String>> partners() {
        return IntStream.range(0, CARRIERS)
                .mapToObj(family -> List.of(carrier(family, false), carrier(family, true)))
                .toList();
    }

    private static String carrier(int family, boolean regional) {
        return "Z" + (char) ('A' + family) + (regional ? "R" : "");
    }

    List<Flight> build() {
        int hubs = recipe.hubs().size();
        int spokesEach = Math.max(3, Math.min(90, recipe.flights() / hubs / 14));
        List<List<Airport>> networks =
                recipe.hubs().stream().map(hub -> spokes(hub, spokesEach)).toList();
        for (int h = 0; h < hubs; h++) {
            Airport hub = recipe.hubs().get(h);
            int until = (int) ((long) recipe.flights() * (h + 1) / hubs);
            List<Airport> spokes = networks.get(h);
            refusals = 0;
            while (flights.size() < until) {
                int family = random.nextDouble() < HOME_CARRIER_SHARE ? h % CARRIERS : random.nextInt(CARRIERS);
                // A visiting carrier serves a few spokes often rather than all of them once.
                List<Airport> served = family == h % CARRIERS
                        ? spokes
                        : IntStream.range(0, Math.max(1, spokes.size() / 8))
                                .mapToObj(i -> spokes.get((family + i * CARRIERS) % spokes.size()))
                                .toList();
                int before = flights.size();
                fly(hub, served, family, until);
                refusals = flights.size() > before && refusals < MOST_REFUSALS ? 0 : refusals + 1;
            }
        }
        return flights;
    }

    /** A weighted draw that favours large airports, and near ones. */
    private List<Airport> spokes(Airport hub, int count) {
        List<Airport> all = Airports.domestic();
        int large = Math.max(30, recipe.hubs().size());
        double[] keys = IntStream.range(0, all.size())
                .mapToDouble(rank -> -StrictMath.log(1 - random.nextDouble())
                        * (1 + StrictMath.pow(2.0 * rank / large, 2))
                        * (300 + miles(hub, all.get(rank))))
                .toArray();
        return IntStream.range(0, all.size())
                .boxed()
                .filter(rank -> miles(hub, all.get(rank)) >= SHORTEST_MILES)
                .sorted(Comparator.comparingDouble(rank -> keys[rank]))
                .limit(count)
                .map(all::get)
                .toList();
    }

    private void fly(Airport hub, List<Airport> spokes, int family, int until) {
        Fleet fleet = FLEETS.get(random.nextInt(FLEETS.size()));
        List<Airport> inRange = spokes.stream()
                .filter(spoke -> miles(hub, spoke) <= fleet.rangeMiles)
                .toList();
        if (inRange.isEmpty()) {
            return;
        }
        String carrier = carrier(family, fleet.regional);
        String tail = String.format(Locale.ROOT, "N%04d%s", ++tails, carrier.substring(0, 2));
        boolean banked = random.nextDouble() < BANKED_SHARE;
        Airport at = random.nextInt(4) == 0 ? hub : inRange.get(random.nextInt(inRange.size()));
        int clockGap = (int) ChronoUnit.MINUTES.between(midnight(hub), midnight(at));
        int ready = 6 * 60 + clockGap + random.nextInt(210);
        Instant midnight = midnight(hub);
        while (flights.size() < until) {
            boolean outbound = at.equals(hub);
            Airport to = outbound ? inRange.get(random.nextInt(inRange.size())) : hub;
            int block = roundUp(32 + miles(at, to) / 7.3);
            int leaves = roundUp(
                    !banked
                            ? ready + random.nextInt(25)
                            : outbound ? inBank(ready, 5, 90) : inBank(ready + block, -80, 0) - block);
            while (refusals < MOST_REFUSALS
                    && !slots.free(
                            at.code(),
                            midnight.plus(leaves, ChronoUnit.MINUTES),
                            to.code(),
                            midnight.plus((long) leaves + block, ChronoUnit.MINUTES))) {
                leaves += 5;
            }
            if (leaves > LAST_DEPARTURE || (!outbound && leaves + block > LAST_ARRIVAL)) {
                return;
            }
            Flight flight = new Flight(
                    carrier + (100 + lastNumber.merge(carrier, 1, Integer::sum)),
                    carrier,
                    tail,
                    at.code(),
                    to.code(),
                    midnight.plus(leaves, ChronoUnit.MINUTES),
                    midnight.plus((long) leaves + block, ChronoUnit.MINUTES),
                    fleet.seats,
                    fleet.turnMinutes,
                    null);
            flights.add(flight);
            slots.take(flight);
            ready = leaves + block + fleet.turnMinutes + 5 + random.nextInt(15);
            at = to;
        }
    }

    /** A time no sooner than the earliest, between two offsets from the first bank that allows it. */
    private int inBank(int earliest, int from, int until) {
        int bank = FIRST_BANK - BANK_SPACING;
        while (bank + until < earliest) {
            bank += BANK_SPACING;
        }
        return random.nextInt(Math.max(earliest, bank + from), bank + until + 1);
    }

    private Instant midnight(Airport airport) {
        return recipe.date()
                .atStartOfDay(Objects.requireNonNull(airport.zone()))
                .toInstant();
    }

    private static int roundUp(double minutes) {
        return 5 * (int) Math.ceil(minutes / 5);
    }

    private static double miles(Airport from, Airport to) {
        return Math.rint(
                Objects.requireNonNull(from.position()).nauticalMilesTo(Objects.requireNonNull(to.position())));
    }
}
