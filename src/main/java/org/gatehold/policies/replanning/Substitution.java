package org.gatehold.policies.replanning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gatehold.rationing.RunningProgram;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.SlotAssignment;

/** Each airline exchanges its flights among its own slots, valuing them as the live plan does. */
final class Substitution {
    private final ExpectedTimes times;
    private final ConnectionValues values;
    private final OrderLimits limits;
    private final AircraftPlanner planner;

    Substitution(ExpectedTimes times, ConnectionValues values, OrderLimits limits, AircraftPlanner planner) {
        this.times = times;
        this.values = values;
        this.limits = limits;
        this.planner = planner;
    }

    /** Takes how much sooner than its slot each flight is let go. */
    SlotAllocation arrange(SlotAllocation rationed, RunningProgram program, int pressureMinutes) {
        List<SlotAssignment> taken = new ArrayList<>();
        Map<Integer, List<SlotAssignment>> byAirline = new TreeMap<>();
        int horizon = Math.min(values.horizon, times.now + ReplanTuning.SUBSTITUTION_MINUTES);
        for (SlotAssignment one : rationed.assignments()) {
            int f = program.flight(one);
            if (one.whyFixed().isEmpty()
                    && times.atGate(f)
                    && times.earliest(f) < horizon
                    && limits.mayRetime(f, times.earliest(f))) {
                byAirline
                        .computeIfAbsent(times.world.airline(f), airline -> new ArrayList<>())
                        .add(one);
            } else {
                taken.add(one);
            }
        }
        for (List<SlotAssignment> own : byAirline.values()) {
            if (own.stream()
                    .noneMatch(one -> program.gateMinute(one, one.cta()) - pressureMinutes
                            > times.earliest(program.flight(one)))) {
                taken.addAll(own);
                continue;
            }
            int[] turns = own.stream()
                    .mapToInt(one -> times.world.day().grid().period(one.cta()))
                    .toArray();
            int[] turnOf = TurnExchange.improve(
                    turns,
                    own.stream().map(one -> cost(one, program, pressureMinutes)).toList());
            IntStream.range(0, turns.length).forEach(i -> taken.add(own.get(i).inSlotOf(own.get(turnOf[i]))));
        }
        return rationed.with(taken);
    }

    /** By the minute of a slot. A flight that has its EDCT already pays to change it. */
    private IntToDoubleFunction cost(SlotAssignment one, RunningProgram program, int pressureMinutes) {
        int f = program.flight(one);
        int own = program.gateMinute(one, one.cta());
        int toTouchdown = times.world.day().grid().period(one.cta()) - own;
        int soonest = program.gateMinute(one, Objects.requireNonNull(one.earliest()));
        int latest = Math.max(
                own, Math.min(own + ReplanTuning.FURTHEST_EXCHANGE, limits.fairShares.latest(f) + pressureMinutes));
        CostCurve curve = planner.costOfDelay(f, soonest, latest);
        double change = ReplanTuning.TODAY_CHANGE_COST * limits.edctsGiven(f);
        return slot -> slot - toTouchdown < soonest || slot - toTouchdown > latest
                ? Double.POSITIVE_INFINITY
                : curve.at(Math.max(soonest, slot - toTouchdown - pressureMinutes))
                        + (slot - toTouchdown == own ? 0 : change);
    }
}
