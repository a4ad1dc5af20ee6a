package org.gatehold.flying.accounts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Parties;

/**
 * Splits what passengers gain on one flown day against another into parts that add up to it exactly, and each part among
 * flights. Both days are priced again with their early rebookings undone, then their swaps, and then the airlines' holds.
 * Each of those is worth what its step changes, and allocation is the difference that is left. Figures are in
 * passenger-minutes, and a loss is negative.
 */
public final class GainSplit {
    public enum Part {
        ALLOCATION("Allocation"),
        INTRODUCTION("Introduction"),
        SWAPS("Swaps"),
        REBOOKING("Early rebooking");

        private final String label;

        Part(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    private final Parties parties;
    /** For each part, by flight. */
    private final Map<Part, long[]> minutes = new EnumMap<>(Part.class);

    public GainSplit(FlownDay day, FlownDay other) {
        parties = new Parties(day.world());
        Stream.of(Part.values())
                .forEach(part -> minutes.put(part, new long[day.times().day().size()]));
        credit(Part.ALLOCATION, undo(other, -1), undo(day, 1), f -> f, 1);
    }

    /** Credits what a day's airlines did, which counts against the gain on the other day. Returns the day without it. */
    private FlownDay undo(FlownDay flown, int sign) {
        FlownDay bare = flown;
        if (!flown.log().rebookings().isEmpty()) {
            bare = FlownDay.priced(flown.world(), flown.times());
            long[] before = parties.minutes(bare);
            long[] after = parties.minutes(flown);
            for (int party = 0; party < parties.size(); party++) {
                byFlight(Part.REBOOKING)[parties.firstLeg(party)] += sign * (before[party] - after[party]);
            }
        }
        if (flown.figures().orders().swaps() > 0) {
            RetimedDay unswapped = RetimedDay.unswapped(flown);
            credit(Part.SWAPS, unswapped.day, bare, unswapped::cause, sign);
            bare = unswapped.day;
        }
        RetimedDay unheld = RetimedDay.unheld(flown, bare);
        credit(Part.INTRODUCTION, unheld.day, bare, unheld::cause, sign);
        return unheld.day;
    }

    /** Each party's gain goes to whichever of its flights moved most, or to the flight that is behind that move. */
    private void credit(Part part, FlownDay from, FlownDay to, IntUnaryOperator behind, int sign) {
        long[] before = parties.minutes(from);
        long[] after = parties.minutes(to);
        IntUnaryOperator moved = f -> from.times().flown(f) == to.times().flown(f)
                ? Math.abs(from.times().arrival(f) - to.times().arrival(f))
                : Integer.MAX_VALUE;
        for (int party = 0; party < parties.size(); party++) {
            int first = parties.firstLeg(party);
            int last = parties.lastLeg(party);
            int flight = behind.applyAsInt(moved.applyAsInt(first) > moved.applyAsInt(last) ? first : last);
            byFlight(part)[flight] += sign * (before[party] - after[party]);
        }
    }

    private long[] byFlight(Part part) {
        return Objects.requireNonNull(minutes.get(part));
    }

    public long minutes(Part part) {
        return Arrays.stream(byFlight(part)).sum();
    }

    public long minutes(Part part, int flight) {
        return byFlight(part)[flight];
    }

    /** The flights behind a part, from the greatest gain to the greatest loss. */
    public List<Integer> flights(Part part) {
        long[] own = byFlight(part);
        return IntStream.range(0, own.length)
                .filter(f -> own[f] != 0)
                .boxed()
                .sorted(Comparator.comparingLong(f -> -own[f]))
                .toList();
    }
}
