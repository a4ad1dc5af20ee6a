package org.gatehold.studies.recovery.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Timetable;

/** A carrier's aircraft of one type, which may take each other's flights. An unbroken rotation is one aircraft. */
final class Subfleet {
    final List<Leg> legs = new ArrayList<>();
    final List<List<Leg>> rotations = new ArrayList<>();

    private Subfleet() {}

    static List<Subfleet> of(Day day, String carrier, RecoveryCosts charges) {
        Timetable timetable = day.timetable();
        Map<String, Subfleet> fleets = new TreeMap<>();
        Map<String, Integer> airports = new HashMap<>();
        IntPredicate own = f -> f != Timetable.NONE && day.flight(f).carrier().equals(carrier);
        for (int first : timetable.byDeparture()) {
            if (own.test(first) && !own.test(timetable.previous(first))) {
                Subfleet fleet = fleets.computeIfAbsent(day.flight(first).fleet(), unseen -> new Subfleet());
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
        return List.copyOf(fleets.values());
    }
}
