package org.gatehold.disruption;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.jspecify.annotations.Nullable;

/** A carrier's flights as they were flown, checked and priced with no code of the search. */
public record Ledger(List<Sortie> sorties, List<Entry> entries) {
    public enum Kind {
        DELAY("delay", "Delay"),
        FUEL("fuel", "Extra fuel"),
        SWAP("swaps", "Swaps"),
        CANCELLATION("cancellations", "Cancellations"),
        OUT_OF_PLACE("outOfPlace", "Out of place");

        private final String key;
        private final String label;

        Kind(String key, String label) {
            this.key = key;
            this.label = label;
        }

        /** Its name in files. */
        public String key() {
            return key;
        }

        public String label() {
            return label;
        }
    }

    /** Dollars spent on account of one planned aircraft, in the epoch that decided it. */
    public record Entry(int epoch, int aircraft, Kind kind, double dollars) {}

    /** Aircraft are charged for standing out of place only once the day is over. */
    static Ledger of(Day day, Charges charges, List<Sortie> unsorted, boolean over) {
        List<Sortie> sorties = unsorted.stream()
                .sorted(Comparator.comparingInt(Sortie::leaves).thenComparingInt(Sortie::flight))
                .toList();
        require(sorties.stream().map(Sortie::flight).distinct().count() == sorties.size(), "a flight is decided twice");
        List<Entry> entries = new ArrayList<>();
        Map<Integer, Sortie> last = new HashMap<>();
        Map<Integer, Flight> plannedLast = new TreeMap<>();
        for (Sortie sortie : sorties) {
            Flight flight = day.flight(sortie.flight());
            BiConsumer<Kind, Double> spend =
                    (kind, dollars) -> entries.add(new Entry(sortie.epoch(), sortie.plannedAircraft(), kind, dollars));
            plannedLast.merge(
                    sortie.plannedAircraft(),
                    flight,
                    (one, other) -> one.departure().isAfter(other.departure()) ? one : other);
            if (!sortie.flown()) {
                spend.accept(Kind.CANCELLATION, charges.cancelling(day, sortie.flight()));
                continue;
            }
            Sortie before = last.put(sortie.aircraft(), sortie);
            require(flight.origin().equals(standing(day, sortie.aircraft(), before)), flight.id() + " has no aircraft");
            require(
                    before == null || before.lands() + Leg.turnMinutes(day, sortie.flight()) <= sortie.leaves(),
                    flight.id() + " leaves before its aircraft has turned");
            require(
                    sortie.leaves() >= flight.departureMinute() + sortie.primaryDelay(),
                    flight.id() + " leaves before its delay is over");
            require(
                    sortie.lands() - sortie.leaves() == sortie.speed().blockMinutes(flight),
                    flight.id() + " flies at no known speed");
            spend.accept(Kind.DELAY, charges.delayMinute() * Math.max(0, sortie.lands() - flight.arrivalMinute()));
            spend.accept(Kind.FUEL, charges.fuelSeatHour() * sortie.speed().extraSeatHours(flight));
            spend.accept(Kind.SWAP, sortie.swapped() ? charges.swap() : 0);
        }
        int lastEpoch = sorties.stream().mapToInt(Sortie::epoch).max().orElse(0);
        plannedLast.forEach((aircraft, flight) -> {
            if (over && !standing(day, aircraft, last.get(aircraft)).equals(flight.destination())) {
                entries.add(new Entry(lastEpoch, aircraft, Kind.OUT_OF_PLACE, charges.outOfPlace()));
            }
        });
        entries.removeIf(entry -> entry.dollars == 0);
        return new Ledger(sorties, List.copyOf(entries));
    }

    private static String standing(Day day, int aircraft, @Nullable Sortie last) {
        return last == null
                ? day.flight(aircraft).origin()
                : day.flight(last.flight()).destination();
    }

    private static void require(boolean rule, String fault) {
        if (!rule) {
            throw new IllegalStateException("In the recovery, " + fault);
        }
    }

    public double dollars(Predicate<Entry> counted) {
        return entries.stream().filter(counted).mapToDouble(Entry::dollars).sum();
    }

    public double total() {
        return dollars(entry -> true);
    }

    public long count(Predicate<Sortie> kind) {
        return sorties.stream().filter(kind).count();
    }
}
