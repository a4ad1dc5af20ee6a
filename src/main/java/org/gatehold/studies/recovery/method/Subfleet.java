package org.gatehold.studies.recovery.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Timetable;

/**
 * A carrier's aircraft of one type, which may take each other's flights. An unbroken rotation is one aircraft.
 * If it has no tail, or its tail also flies elsewhere, nothing says where that aircraft is at other times. It is then a
 * subfleet of its own, which neither lends nor borrows.
 */
final class Subfleet {
    final List<Leg> legs = new ArrayList<>();
    final List<List<Leg>> rotations = new ArrayList<>();

    private Subfleet() {}

    static List<Subfleet> of(Day day, String carrier, RecoveryCosts charges) {
        Timetable timetable = day.timetable();
        Map<String, Subfleet> fleets = new TreeMap<>();
        Map<String, Integer> airports = new HashMap<>();
        IntPredicate own = f -> f != Timetable.NONE && day.flight(f).carrier().equals(carrier);
        Map<String, Long> flightsOfTail =
                day.scenario().flights().stream().collect(Collectors.groupingBy(Flight::tail, Collectors.counting()));
        List<Subfleet> alone = new ArrayList<>();
        for (int first : timetable.byDeparture()) {
            if (own.test(first) && !own.test(timetable.previous(first))) {
                String tail = day.flight(first).tail();
                boolean accountedFor = !tail.isEmpty()
                        && IntStream.iterate(first, own, timetable::next).count()
                                == flightsOfTail.getOrDefault(tail, 0L);
                Subfleet fleet = accountedFor
                        ? fleets.computeIfAbsent(day.flight(first).fleet(), unseen -> new Subfleet())
                        : new Subfleet();
                if (!accountedFor) {
                    alone.add(fleet);
                }
                List<Leg> rotation = new ArrayList<>();
                for (int f = first; own.test(f); f = timetable.next(f)) {
                    rotation.add(new Leg(
                            fleet.legs.size() + rotation.size(),
                            fleet.rotations.size(),
                            day,
                            f,
                            charges,
                            code -> airports.computeIfAbsent(code, unseen -> airports.size())));
                }
                fleet.legs.addAll(rotation);
                fleet.rotations.add(rotation);
            }
        }
        return Stream.concat(fleets.values().stream(), alone.stream()).toList();
    }
}
