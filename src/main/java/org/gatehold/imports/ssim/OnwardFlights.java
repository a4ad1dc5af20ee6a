package org.gatehold.imports.ssim;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gatehold.imports.common.ImportLog;

/** Chains a day's legs into rotations. A schedule has no registrations, so each chain gets a name like XX-320-1. */
final class OnwardFlights {
    private record Departure(String flight, String airport) {}

    private OnwardFlights() {}

    /** The tail of each leg that is chained to another. */
    static Map<DatedLeg, String> tails(List<DatedLeg> legs, ImportLog log) {
        List<DatedLeg> inOrder =
                legs.stream().sorted(Comparator.comparing(DatedLeg::departure)).toList();
        Map<Departure, List<DatedLeg>> unclaimed = inOrder.stream()
                .collect(Collectors.groupingBy(
                        leg -> new Departure(leg.record().flight(), leg.origin()),
                        Collectors.toCollection(ArrayList::new)));
        Map<DatedLeg, DatedLeg> next = new HashMap<>();
        // Of two aircraft that name one onward flight, the later to land takes it.
        for (DatedLeg leg : legs.stream()
                .sorted(Comparator.comparing(DatedLeg::arrival).reversed())
                .toList()) {
            String onward = leg.record().onward();
            List<DatedLeg> waiting = unclaimed.getOrDefault(
                    new Departure(onward.isEmpty() ? leg.record().flight() : onward, leg.destination()),
                    new ArrayList<>());
            waiting.stream().filter(later -> follows(leg, later)).findFirst().ifPresent(later -> {
                waiting.remove(later);
                next.put(leg, later);
            });
        }
        Map<DatedLeg, String> tails = new HashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        for (DatedLeg leg : inOrder) {
            if (next.containsKey(leg)) {
                String fleet = leg.record().carrier() + "-" + leg.record().aircraft();
                tails.put(
                        next.get(leg),
                        tails.computeIfAbsent(leg, first -> fleet + "-" + counts.merge(fleet, 1, Integer::sum)));
            }
        }
        log.note(
                counts.values().stream().mapToInt(Integer::intValue).sum(),
                "Rotations from onward flights and through flights, with made-up tails");
        log.note(
                legs.stream()
                        .filter(leg -> !leg.record().onward().isEmpty() && !next.containsKey(leg))
                        .count(),
                "Flights whose onward flight does not leave later that day, so their rotation ends");
        return tails;
    }

    /** With no onward flight named, the aircraft flies its flight's next leg, unless the type changes. */
    private static boolean follows(DatedLeg leg, DatedLeg later) {
        return !later.departure()
                        .isBefore(
                                leg.arrival().plus(Duration.ofDays(leg.record().layoverDays())))
                && (!leg.record().onward().isEmpty()
                        || (later.record().sequence() == leg.record().sequence() + 1
                                && later.record()
                                        .itinerary()
                                        .equals(leg.record().itinerary())
                                && later.record().aircraft().equals(leg.record().aircraft())));
    }
}
