package org.gatehold.policies.replanning;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gatehold.flying.World;
import org.gatehold.rationing.SlotBook;
import org.gatehold.scenario.Exemptions;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Taxiing;
import org.gatehold.scenario.TimeGrid;

/**
 * One program's slots, given afresh from how the day stands. Flights that cannot be held take theirs first. The others
 * take, in order of schedule, the first that they can still reach, which both revises and compresses. Each airline then
 * exchanges its flights among its own slots for as long as that lowers its cost.
 */
final class SlotRevision {
    private static final int STEP = ReplanTuning.STEP;
    private static final double WORTH_A_CHANGE = 1e-6;

    /** A flight that can be held, and the minutes at which it could first touch down and has its slot. */
    private static final class Holder {
        final int flight;
        final int earliest;
        int slot;
        /** By steps from the earliest, in points. */
        double[] cost = {};

        Holder(int flight, int earliest) {
            this.flight = flight;
            this.earliest = earliest;
        }

        double costAt(int minute) {
            int k = (minute - earliest) / STEP;
            return minute < earliest || k + 1 >= cost.length
                    ? Double.POSITIVE_INFINITY
                    : cost[k] + (cost[k + 1] - cost[k]) * (minute - earliest - k * STEP) / STEP;
        }
    }

    private final Outlook outlook;
    private final World world;
    private final Program program;
    private final TimeGrid minutes;
    /** The flights bound for the airport, by scheduled arrival. */
    private final int[] inbound;

    /** By flight, the minutes from touchdown to its gate. */
    private final int[] taxiIn;

    private final BitSet exempt = new BitSet();

    SlotRevision(Outlook outlook, Program program) {
        this.outlook = outlook;
        this.program = program;
        world = outlook.world;
        minutes = world.day().grid();
        inbound = IntStream.range(0, world.size())
                .filter(f -> world.flight(f).destination().equals(program.airport()))
                .boxed()
                .sorted(Comparator.comparingInt(world::arrival))
                .mapToInt(Integer::intValue)
                .toArray();
        Exemptions exemptions = new Exemptions(world.scenario(), program);
        Taxiing taxiing = new Taxiing(world.scenario());
        taxiIn = new int[world.size()];
        for (int f : inbound) {
            taxiIn[f] =
                    f < world.day().size() ? (int) taxiing.in(world.flight(f)).toMinutes() : 0;
            exempt.set(f, f >= world.day().size() || exemptions.exempt(world.flight(f)));
        }
    }

    /** Raises each held flight's entry to the minute at which it must leave its gate to meet its slot. */
    void revise(AircraftPlanner planner, boolean substituting, int[] edct) {
        SlotBook book = new SlotBook(program);
        int from = minutes.period(program.from());
        int until = minutes.period(program.until());
        List<Holder> holders = new ArrayList<>();
        for (int f : inbound) {
            if (outlook.atGate(f) && !exempt.get(f) && !planner.fixed(f)) {
                holders.add(new Holder(f, outlook.earliest(f) + toTouchdown(f)));
            } else if ((outlook.atGate(f) || outlook.phase[f] == Outlook.Phase.RELEASED)
                    && outlook.lands[f] - taxiIn[f] >= from) {
                book.takeFrom(minutes.startOf(outlook.lands[f] - taxiIn[f]));
            }
        }
        Map<Integer, List<Holder>> byAirline = new TreeMap<>();
        for (Holder holder : holders) {
            Instant earliest = minutes.startOf(holder.earliest);
            if (holder.earliest >= from
                    && (holder.earliest < until || (program.rateAfter() != null && book.queueAt(earliest)))) {
                holder.slot = minutes.period(book.time(book.takeFrom(earliest)));
                byAirline
                        .computeIfAbsent(world.airline(holder.flight), airline -> new ArrayList<>())
                        .add(holder);
            }
        }
        for (List<Holder> own : byAirline.values()) {
            substitute(
                    planner,
                    own.stream()
                            .filter(holder -> substituting
                                    && holder.earliest - toTouchdown(holder.flight)
                                            < outlook.now + ReplanTuning.NEAR_MINUTES)
                            .toList());
            for (Holder holder : own) {
                if (holder.slot > holder.earliest) {
                    edct[holder.flight] = Math.max(edct[holder.flight], holder.slot - toTouchdown(holder.flight));
                }
            }
        }
    }

    private int toTouchdown(int flight) {
        return world.block(flight) - taxiIn[flight];
    }

    private void substitute(AircraftPlanner planner, List<Holder> own) {
        int last = own.stream().mapToInt(holder -> holder.slot).max().orElse(0);
        for (Holder holder : own) {
            int block = toTouchdown(holder.flight);
            holder.cost = planner.costOfHolds(holder.flight, holder.earliest - block, last - block);
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Holder one : own) {
                for (Holder other : own) {
                    if (one.slot < other.slot
                            && one.costAt(other.slot) + other.costAt(one.slot)
                                    < one.costAt(one.slot) + other.costAt(other.slot) - WORTH_A_CHANGE) {
                        int slot = one.slot;
                        one.slot = other.slot;
                        other.slot = slot;
                        changed = true;
                    }
                }
            }
        }
    }
}
