package org.gatehold.imports.bts;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Airports;
import org.jspecify.annotations.Nullable;

/**
 * Turns a day's local times into instants. An airport with no known zone gets the offset that most of its flights imply,
 * through their scheduled elapsed times, from airports already settled.
 */
public final class Clocks {
    private static final int DAY_MINUTES = 24 * 60;

    /** Offsets are taken to lie between this and a day more, which covers the US and its territories. */
    private static final int WESTMOST_MINUTES = -11 * 60 - 30;

    /** A flight's word on an airport's offset at one moment. */
    private record Vote(int minutes, LocalDateTime local) {}

    private final Map<String, ZoneId> zones = new HashMap<>();
    private final Map<String, ZoneOffset> derived = new TreeMap<>();
    private final Map<String, List<Vote>> changing = new HashMap<>();
    private final NavigableSet<String> unsettled = new TreeSet<>();
    private final boolean clocksChange;

    public Clocks(List<BtsRow> rows, Map<String, ZoneId> given) {
        rows.stream()
                .flatMap(row -> Stream.of(row.origin(), row.destination()))
                .distinct()
                .forEach(code -> Optional.ofNullable(given.get(code))
                        .or(() -> Airports.find(code).map(Airport::zone))
                        .ifPresentOrElse(zone -> zones.put(code, zone), () -> unsettled.add(code)));
        LocalDateTime midnight = rows.get(0).leaves().toLocalDate().atStartOfDay();
        clocksChange = zones.values().stream().anyMatch(zone -> !midnight.atZone(zone)
                .getOffset()
                .equals(midnight.plusDays(2).atZone(zone).getOffset()));
        for (int before = -1; before != unsettled.size(); ) {
            before = unsettled.size();
            votes(rows).forEach(this::settle);
        }
    }

    private Map<String, List<Vote>> votes(List<BtsRow> rows) {
        Map<String, List<Vote>> votes = new HashMap<>();
        for (BtsRow row : rows) {
            LocalTime lands = row.lands();
            Integer elapsed = row.elapsed();
            boolean fromUnknown = unsettled.contains(row.origin());
            if (lands == null || elapsed == null || fromUnknown == unsettled.contains(row.destination())) {
                continue;
            }
            // The two clocks differ by the time they show passing, less the time that does pass.
            int gain = (int) Duration.between(row.leaves().toLocalTime(), lands).toMinutes() - elapsed;
            LocalDateTime landing = row.leaves()
                    .plusMinutes(elapsed + Math.floorMod(gain + DAY_MINUTES / 2, DAY_MINUTES) - DAY_MINUTES / 2L);
            int known = offset(fromUnknown ? row.destination() : row.origin(), fromUnknown ? landing : row.leaves())
                            .getTotalSeconds()
                    / 60;
            int minutes = Math.floorMod(known + (fromUnknown ? -gain : gain) - WESTMOST_MINUTES, DAY_MINUTES)
                    + WESTMOST_MINUTES;
            if (minutes % 15 == 0) {
                votes.computeIfAbsent(fromUnknown ? row.origin() : row.destination(), code -> new ArrayList<>())
                        .add(new Vote(minutes, fromUnknown ? row.leaves() : landing));
            }
        }
        return votes;
    }

    private void settle(String airport, List<Vote> votes) {
        Map<Integer, Long> tally =
                votes.stream().collect(Collectors.groupingBy(Vote::minutes, TreeMap::new, Collectors.counting()));
        Map.Entry<Integer, Long> most =
                tally.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow();
        List<Vote> near = votes.stream()
                .filter(vote -> Math.abs(vote.minutes - most.getKey()) == 60 || vote.minutes == most.getKey())
                .toList();
        if (2 * (clocksChange ? near.size() : most.getValue()) > votes.size()) {
            derived.put(airport, ZoneOffset.ofTotalSeconds(60 * most.getKey()));
            zones.put(airport, ZoneOffset.ofTotalSeconds(60 * most.getKey()));
            unsettled.remove(airport);
            if (clocksChange) {
                changing.put(airport, near);
            }
        }
    }

    /** When clocks change, a derived offset is that of the flight nearest in time. */
    private ZoneOffset offset(String airport, LocalDateTime local) {
        return changing.getOrDefault(airport, List.of()).stream()
                .min(Comparator.comparing(
                        vote -> Duration.between(vote.local, local).abs()))
                .map(vote -> ZoneOffset.ofTotalSeconds(60 * vote.minutes))
                .orElseGet(() -> zone(airport).getRules().getOffset(local));
    }

    public ZoneId zone(String airport) {
        return zones.getOrDefault(airport, ZoneOffset.UTC);
    }

    /** The airports that nothing settles. Times there must not be asked for. */
    public NavigableSet<String> unsettled() {
        return unsettled;
    }

    public Map<String, ZoneOffset> derived() {
        return derived;
    }

    /** Null for a time that happens twice as clocks go back, unless the flight's other times say which is meant. */
    public @Nullable Instant departure(BtsRow row) {
        List<ZoneOffset> offsets = zone(row.origin()).getRules().getValidOffsets(row.leaves());
        if (offsets.size() < 2) {
            return row.leaves().toInstant(offset(row.origin(), row.leaves()));
        }
        Integer elapsed = row.elapsed();
        return offsets.stream()
                .map(row.leaves()::toInstant)
                .filter(leaves -> elapsed != null
                        && leaves.plus(Duration.ofMinutes(elapsed)).equals(arrivalByClock(row, leaves)))
                .findAny()
                .orElse(null);
    }

    /** The first time after leaving that the destination's clock shows the scheduled arrival; null if there is none given. */
    public @Nullable Instant arrivalByClock(BtsRow row, Instant leaves) {
        LocalTime lands = row.lands();
        if (lands == null) {
            return null;
        }
        return Stream.of(-1, 0, 1, 2)
                .map(days -> row.leaves().toLocalDate().plusDays(days).atTime(lands))
                .map(local -> local.toInstant(offset(row.destination(), local)))
                .filter(leaves::isBefore)
                .findFirst()
                .orElse(null);
    }
}
