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
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.OrderLog;
import org.gatehold.flying.Parties;
import org.gatehold.flying.World;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Timetable;

/**
 * Splits what passengers gain on one flown day against another into parts that add up to it exactly, and each part among
 * flights. Both days are priced again with the airlines' holds undone. Allocation is the difference that is left between
 * them, and introduction is what the holds add to it. Figures are in passenger-minutes, and a loss is negative.
 */
public final class GainSplit {
    public enum Part {
        ALLOCATION("Allocation"),
        INTRODUCTION("Introduction");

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
        Unheld own = new Unheld(day);
        Unheld theirs = new Unheld(other);
        credit(Part.INTRODUCTION, other, theirs.day, theirs::heldFlight);
        credit(Part.ALLOCATION, theirs.day, own.day, f -> f);
        credit(Part.INTRODUCTION, own.day, day, own::heldFlight);
    }

    /** Each party's gain goes to whichever of its flights moved most, or to the flight that is behind that move. */
    private void credit(Part part, FlownDay from, FlownDay to, IntUnaryOperator behind) {
        long[] before = parties.minutes(from);
        long[] after = parties.minutes(to);
        IntUnaryOperator moved = f -> from.times().flown(f) == to.times().flown(f)
                ? Math.abs(from.times().arrival(f) - to.times().arrival(f))
                : Integer.MAX_VALUE;
        for (int party = 0; party < parties.size(); party++) {
            int first = parties.firstLeg(party);
            int last = parties.lastLeg(party);
            int flight = behind.applyAsInt(moved.applyAsInt(first) > moved.applyAsInt(last) ? first : last);
            byFlight(part)[flight] += before[party] - after[party];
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

    /**
     * A day with its airlines' holds undone. Such a flight leaves once it is ready and its other holds have ended, and its
     * aircraft's later flights follow. Each flight keeps its own trouble and its waits for runways.
     */
    private static final class Unheld {
        final FlownDay day;
        /** By flight, the one whose hold delayed it, or else itself. */
        private final int[] heldFlight;

        Unheld(FlownDay flown) {
            World world = flown.world();
            Plan times = flown.times();
            int size = times.day().size();
            heldFlight = IntStream.range(0, size).toArray();
            int[] sooner = new int[size];
            for (int f : times.day().timetable().byDeparture()) {
                if (!times.flown(f)) {
                    continue;
                }
                int inbound = world.previous(f);
                int aircraftSooner = inbound == Timetable.NONE
                        ? 0
                        : Math.min(sooner[inbound], times.earliestDeparture(f) - world.due(f));
                OrderKind heldBy = new FlightAccount(flown, f).heldBy().orElse(null);
                if (heldBy == null || heldBy == OrderKind.AIRLINE) {
                    int goes = Math.max(flown.ready(f) - aircraftSooner, otherHoldsEnd(flown, f));
                    sooner[f] = Math.max(0, flown.released(f) - goes);
                    heldFlight[f] = heldBy == null && sooner[f] > 0 && aircraftSooner > 0 ? heldFlight[inbound] : f;
                }
            }
            int[] leaves = new int[size];
            int[] lands = new int[size];
            Arrays.setAll(leaves, f -> times.flown(f) ? times.departureDelay(f) - sooner[f] : Plan.CANCELLED);
            Arrays.setAll(lands, f -> times.arrivalDelay(f) - sooner[f]);
            day = FlownDay.priced(world, new Plan(times.day(), leaves, lands));
        }

        private static int otherHoldsEnd(FlownDay flown, int flight) {
            OrderLog log = flown.log();
            return OrderKind.HOLDS.stream()
                    .filter(kind -> kind != OrderKind.AIRLINE)
                    .mapToInt(kind -> log.timeOf(log.inForce(flight, kind, flown.released(flight)), flight))
                    .max()
                    .orElseThrow();
        }

        int heldFlight(int flight) {
            return heldFlight[flight];
        }
    }
}
