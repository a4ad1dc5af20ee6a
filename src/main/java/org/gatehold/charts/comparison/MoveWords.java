package org.gatehold.charts.comparison;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gatehold.charts.Words;
import org.gatehold.flying.EarlyRebooking;
import org.gatehold.flying.World;
import org.gatehold.scenario.Timetable;

/** Early rebookings in words. */
public final class MoveWords {
    private static final int MOST_NAMED = 3;

    private MoveWords() {}

    public static String passengers(List<EarlyRebooking> moves) {
        return Words.count(moves.stream().mapToInt(EarlyRebooking::passengers).sum(), "passenger");
    }

    /** Like "ZA7 (12), ZA9 then ZA30 (4) and 2 others", with the passengers of each. */
    public static String routes(World world, List<EarlyRebooking> moves) {
        return largest(
                moves,
                move -> world.flight(move.first()).id()
                        + (move.second() == Timetable.NONE
                                ? ""
                                : " then " + world.flight(move.second()).id()));
    }

    /** The names that have most passengers. */
    public static String largest(List<EarlyRebooking> moves, Function<EarlyRebooking, String> name) {
        Map<String, Integer> counts = moves.stream()
                .collect(Collectors.groupingBy(name, TreeMap::new, Collectors.summingInt(EarlyRebooking::passengers)));
        return counts.entrySet().stream()
                        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                        .limit(MOST_NAMED)
                        .map(one -> one.getKey() + (counts.size() == 1 ? "" : " (" + one.getValue() + ")"))
                        .collect(Collectors.joining(", "))
                + (counts.size() > MOST_NAMED ? " and " + Words.count(counts.size() - (long) MOST_NAMED, "other") : "");
    }
}
