package org.gatehold.policies.replanning;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.gatehold.rationing.RunningProgram;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.SlotAssignment;

/** Each airline exchanges its flights among its own slots, two at a time, for as long as that lowers its cost. */
final class Substitution {
    private static final int STEP = ReplanTuning.STEP;
    private static final double WORTH_A_CHANGE = 1e-6;

    private Substitution() {}

    /** A flight that can change slots. Its times are minutes of touchdown. */
    private static final class Holder {
        final SlotAssignment given;
        final int earliest;
        SlotAssignment slot;
        int lands;

        /** By steps from the earliest, in points. */
        double[] cost = {};

        Holder(SlotAssignment given, int earliest, int lands) {
            this.given = given;
            this.earliest = earliest;
            this.lands = lands;
            slot = given;
        }

        double costAt(int minute) {
            int k = (minute - earliest) / STEP;
            return minute < earliest || k + 1 >= cost.length
                    ? Double.POSITIVE_INFINITY
                    : cost[k] + (cost[k + 1] - cost[k]) * (minute - earliest - k * STEP) / STEP;
        }
    }

    static SlotAllocation of(
            SlotAllocation rationed, RunningProgram program, Outlook outlook, AircraftPlanner planner) {
        List<SlotAssignment> taken = new ArrayList<>();
        Map<Integer, List<Holder>> byAirline = new TreeMap<>();
        for (SlotAssignment one : rationed.assignments()) {
            int f = program.flight(one);
            Instant earliest = Objects.requireNonNullElse(one.earliest(), one.cta());
            if (one.whyFixed().isEmpty()
                    && !planner.fixed(f)
                    && program.gateMinute(one, earliest) < outlook.now + ReplanTuning.NEAR_MINUTES) {
                byAirline
                        .computeIfAbsent(outlook.world.airline(f), airline -> new ArrayList<>())
                        .add(new Holder(
                                one,
                                outlook.world.day().grid().period(earliest),
                                outlook.world.day().grid().period(one.cta())));
            } else {
                taken.add(one);
            }
        }
        for (List<Holder> own : byAirline.values()) {
            Instant last = own.get(own.size() - 1).given.cta();
            for (Holder holder : own) {
                holder.cost = planner.costOfHolds(
                        program.flight(holder.given),
                        program.gateMinute(holder.given, Objects.requireNonNull(holder.given.earliest())),
                        program.gateMinute(holder.given, last));
            }
            exchange(own);
            own.forEach(holder -> taken.add(holder.given.inSlotOf(holder.slot)));
        }
        return rationed.with(taken);
    }

    private static void exchange(List<Holder> own) {
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Holder one : own) {
                for (Holder other : own) {
                    if (one.lands < other.lands
                            && one.costAt(other.lands) + other.costAt(one.lands)
                                    < one.costAt(one.lands) + other.costAt(other.lands) - WORTH_A_CHANGE) {
                        SlotAssignment slot = one.slot;
                        int lands = one.lands;
                        one.slot = other.slot;
                        one.lands = other.lands;
                        other.slot = slot;
                        other.lands = lands;
                        changed = true;
                    }
                }
            }
        }
    }
}
