package org.gatehold.studies.recovery.method;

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
public record CheckedRecovery(List<FlownLeg> flownLegs, List<Entry> entries) {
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
    static CheckedRecovery of(Day day, RecoveryCosts charges, List<FlownLeg> unsorted, boolean over) {
        List<FlownLeg> flownLegs = unsorted.stream()
                .sorted(Comparator.comparingInt(FlownLeg::leaves).thenComparingInt(FlownLeg::flight))
                .toList();
        require(
                flownLegs.stream().map(FlownLeg::flight).distinct().count() == flownLegs.size(),
                "a flight is decided twice");
        List<Entry> entries = new ArrayList<>();
        Map<Integer, FlownLeg> last = new HashMap<>();
        Map<Integer, Flight> plannedLast = new TreeMap<>();
        for (FlownLeg flownLeg : flownLegs) {
            Flight flight = day.flight(flownLeg.flight());
            BiConsumer<Kind, Double> spend = (kind, dollars) ->
                    entries.add(new Entry(flownLeg.epoch(), flownLeg.plannedAircraft(), kind, dollars));
            plannedLast.merge(
                    flownLeg.plannedAircraft(),
                    flight,
                    (one, other) -> one.departure().isAfter(other.departure()) ? one : other);
            if (!flownLeg.flown()) {
                spend.accept(Kind.CANCELLATION, charges.cancelling(day, flownLeg.flight()));
                continue;
            }
            FlownLeg before = last.put(flownLeg.aircraft(), flownLeg);
            require(
                    flight.origin().equals(standing(day, flownLeg.aircraft(), before)),
                    flight.id() + " has no aircraft");
            require(
                    before == null
                            || before.lands() + day.timetable().turnMinutes(flownLeg.flight()) <= flownLeg.leaves(),
                    flight.id() + " leaves before its aircraft has turned");
            require(
                    flownLeg.leaves() >= flight.departureMinute() + flownLeg.primaryDelay(),
                    flight.id() + " leaves before its delay is over");
            require(
                    flownLeg.lands() - flownLeg.leaves() == flownLeg.speed().blockMinutes(flight),
                    flight.id() + " flies at no known speed");
            spend.accept(Kind.DELAY, charges.delayMinute() * Math.max(0, flownLeg.lands() - flight.arrivalMinute()));
            spend.accept(Kind.FUEL, charges.fuelSeatHour() * flownLeg.speed().extraSeatHours(flight));
            spend.accept(Kind.SWAP, flownLeg.swapped() ? charges.swap() : 0);
        }
        int lastEpoch = flownLegs.stream().mapToInt(FlownLeg::epoch).max().orElse(0);
        plannedLast.forEach((aircraft, flight) -> {
            if (over && !standing(day, aircraft, last.get(aircraft)).equals(flight.destination())) {
                entries.add(new Entry(lastEpoch, aircraft, Kind.OUT_OF_PLACE, charges.outOfPlace()));
            }
        });
        entries.removeIf(entry -> entry.dollars == 0);
        return new CheckedRecovery(flownLegs, List.copyOf(entries));
    }

    private static String standing(Day day, int aircraft, @Nullable FlownLeg last) {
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

    public long count(Predicate<FlownLeg> kind) {
        return flownLegs.stream().filter(kind).count();
    }
}
