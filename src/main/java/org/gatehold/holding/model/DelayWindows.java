package org.gatehold.holding.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.plan.RationedLimits;
import org.jspecify.annotations.Nullable;

/**
 * What is open to decide: each leg's range of holds and lateness, and whether it may be cancelled.
 *
 * <p>Its arrays are written only by the factory methods, and may then be read by any thread.
 */
public final class DelayWindows {
    /** Neighbouring legs of one rotation that are all open, from one leg up to but not including another. */
    public record Chain(int from, int until) {
        public int size() {
            return until - from;
        }

        public IntStream legs() {
            return IntStream.range(from, until);
        }
    }

    public final boolean wholeDay;
    /** Whether every outcome must have the same ground holds. */
    public final boolean fixedHolds;

    /** By leg: its least hold, in periods. */
    public final int[] minHold;

    /** By leg: its longest hold, in periods. */
    public final int[] maxHold;

    /** By leg: its least lateness, in periods; negative if it may land early. */
    public final int[] minLate;

    /** By leg: its greatest lateness, in periods. */
    public final int[] maxLate;

    /** By leg: whether it may be cancelled. */
    public final boolean[] mayCancel;

    /** By leg: the periods by which its block time may grow. */
    public final int[] stretch;

    /** By leg: whether it is to be decided. Any other keeps its current times, whatever its ranges say. */
    public final boolean[] open;

    public final List<Chain> chains = new ArrayList<>();

    /** By leg: the most periods that it may be held, unless its aircraft keeps it longer. */
    public final int[] freeHold;

    public final DelayBudgets budgets;

    private final CapacityConstraints capacity;

    private DelayWindows(FlightNetwork network, boolean wholeDay, boolean fixedHolds, @Nullable RationedLimits limits) {
        budgets = new DelayBudgets(network, limits);
        freeHold = new int[network.legs];
        Arrays.fill(freeHold, RationedLimits.NONE);
        this.fixedHolds = fixedHolds;
        this.wholeDay = wholeDay;
        capacity = network.capacity;
        minHold = new int[network.legs];
        maxHold = new int[network.legs];
        minLate = new int[network.legs];
        maxLate = new int[network.legs];
        mayCancel = new boolean[network.legs];
        stretch = IntStream.of(network.flightOf).map(network.day::mostAirborne).toArray();
        open = new boolean[network.legs];
        for (int leg = 0; leg < network.legs; leg++) {
            Integer pin = network.day.flight(network.flightOf[leg]).pinnedDelayMinutes();
            minHold[leg] = pin == null ? 0 : network.day.settings().periodsCovering(pin);
            maxHold[leg] = pin == null ? network.maxDelay : minHold[leg];
            minHold[leg] = Math.max(
                    minHold[leg],
                    Math.min(
                            network.maxDelay + 1,
                            Math.max(
                                    network.stopped[leg],
                                    network.day.timetable().imposed(network.flightOf[leg]))));
            minLate[leg] = -network.flex[leg];
            maxLate[leg] = network.maxDelay;
            mayCancel[leg] = network.cancellable && pin == null;
            open[leg] = true;
            if (limits != null) {
                int flight = network.flightOf[leg];
                freeHold[leg] = limits.freeHold(flight);
                stretch[leg] = Math.min(stretch[leg], limits.mostAirborne(flight));
                maxLate[leg] = Math.min(maxLate[leg], limits.latest(flight));
                mayCancel[leg] &= limits.mayCancel(flight);
                minHold[leg] = Math.max(minHold[leg], Math.min(network.maxDelay + 1, limits.firstHold(flight)));
                maxHold[leg] = Math.min(maxHold[leg], limits.lastHold(flight));
            }
            if (network.cancelled[leg]) {
                minHold[leg] = network.maxDelay + 1;
                mayCancel[leg] = true;
            }
        }
    }

    public static DelayWindows wholeDay(FlightNetwork network) {
        return wholeDay(network, null);
    }

    public static DelayWindows wholeDay(FlightNetwork network, @Nullable RationedLimits limits) {
        return new DelayWindows(network, true, false, limits).tightened(network, null);
    }

    /** Opens every leg still on the ground, and the landings of those in the air. */
    public static DelayWindows epoch(
            FlightNetwork network, @Nullable RationedLimits limits, LegDelays current, int now) {
        DelayWindows windows = new DelayWindows(network, false, false, limits);
        for (int leg = 0; leg < network.legs; leg++) {
            int due = network.departure[leg];
            boolean settled = current.flown(leg)
                    ? network.arrival[leg] + current.late[leg] < now && due + current.hold[leg] < now
                    : due < now;
            windows.open[leg] = !settled;
            windows.minLate[leg] = Math.max(windows.minLate[leg], now - network.arrival[leg]);
            windows.minHold[leg] = Math.max(windows.minHold[leg], now - due);
            if (!windows.open[leg] || (current.flown(leg) && due + current.hold[leg] < now)) {
                windows.minHold[leg] = current.hold[leg];
                windows.maxHold[leg] = current.hold[leg];
                windows.mayCancel[leg] = false;
            }
            if (!windows.open[leg]) {
                windows.minLate[leg] = current.late[leg];
                windows.maxLate[leg] = current.late[leg];
            }
        }
        return windows.tightened(network, current);
    }

    /**
     * The whole day, with what happened before a period fixed. A flight that has not left may still fly, even if the plan
     * in force cancels it.
     *
     * @param landings if given, aircraft in the air land as it says, and no other circles
     */
    public static DelayWindows rest(
            FlightNetwork network, LegDelays past, int now, boolean fixedHolds, @Nullable LegDelays landings) {
        DelayWindows windows = new DelayWindows(network, true, fixedHolds, null);
        int beyond = network.maxDelay + 1;
        for (int leg = 0; leg < network.legs; leg++) {
            windows.minLate[leg] = Math.max(windows.minLate[leg], Math.min(beyond, now - network.arrival[leg]));
            if (!past.flown(leg) || network.departure[leg] + past.hold[leg] >= now) {
                windows.minHold[leg] = Math.max(windows.minHold[leg], Math.min(beyond, now - network.departure[leg]));
                windows.freeHold[leg] = network.exempt[leg] ? 0 : RationedLimits.NONE;
                if (landings != null) {
                    windows.stretch[leg] = network.day.timetable().stretch(network.flightOf[leg]);
                }
                continue;
            }
            windows.minHold[leg] = past.hold[leg];
            windows.maxHold[leg] = past.hold[leg];
            windows.mayCancel[leg] = false;
            LegDelays fixed = network.arrival[leg] + past.late[leg] < now ? past : landings;
            if (fixed != null) {
                windows.minLate[leg] = fixed.late[leg];
                windows.maxLate[leg] = fixed.late[leg];
            }
        }
        return windows.tightened(network, null);
    }

    /** Passes each leg's limits along its rotation, as far as no cancellation could break the link. */
    private DelayWindows tightened(FlightNetwork network, @Nullable LegDelays current) {
        int step = network.outcomes;
        for (int leg = 0; leg < network.legs; leg++) {
            if (open[leg]) {
                if (network.linked[leg] && surelyFlown(leg - step, current)) {
                    minHold[leg] = Math.max(minHold[leg], minLate[leg - step] - network.slack[leg]);
                }
                minLate[leg] = Math.max(minLate[leg], minHold[leg] - network.flex[leg]);
                freeHold[leg] = Math.max(freeHold[leg], minHold[leg]);
                if (!network.linked[leg] || !open[leg - step]) {
                    maxHold[leg] = Math.min(maxHold[leg], freeHold[leg]);
                }
            }
        }
        for (int leg = network.legs - 1; leg >= 0; leg--) {
            if (open[leg]) {
                if (network.linked[leg + step] && surelyFlown(leg + step, current)) {
                    maxLate[leg] = Math.min(maxLate[leg], maxHold[leg + step] + network.slack[leg + step]);
                }
                maxHold[leg] = Math.min(maxHold[leg], maxLate[leg] + network.flex[leg]);
                maxLate[leg] = Math.min(maxLate[leg], maxHold[leg] + stretch[leg]);
            }
        }
        int from = 0;
        for (int leg = 0; leg < network.legs; leg++) {
            if (!open[leg]) {
                from = leg + 1;
            } else if ((leg + 1) % step == 0 && (!network.linked[leg + 1] || !open[leg + 1])) {
                chains.add(new Chain(from, leg + 1));
                from = leg + 1;
            }
        }
        return this;
    }

    private boolean surelyFlown(int leg, @Nullable LegDelays current) {
        return open[leg] ? !mayCancel[leg] : current != null && current.flown(leg);
    }

    public boolean canFly(int leg) {
        return minHold[leg] <= maxHold[leg] && minLate[leg] <= maxLate[leg];
    }

    /** Whether pins leave some leg no time at all. */
    public boolean contradictory() {
        for (int leg = 0; leg < open.length; leg++) {
            if (open[leg] && !mayCancel[leg] && !canFly(leg)) {
                return true;
            }
        }
        return false;
    }

    /** The cells with limits that some chains could use. */
    public int[] cellsWithinReach(List<Chain> some) {
        BitSet cells = new BitSet();
        some.stream().flatMapToInt(Chain::legs).filter(this::canFly).forEach(leg -> {
            cells.set(capacity.departureCell[leg] + minHold[leg], capacity.departureCell[leg] + maxHold[leg] + 1);
            cells.set(capacity.arrivalCell[leg] + minLate[leg], capacity.arrivalCell[leg] + maxLate[leg] + 1);
        });
        return cells.stream().filter(capacity::limited).toArray();
    }

    public int openLegs() {
        return chains.stream().mapToInt(Chain::size).sum();
    }

    /** Whether a leg may stay in the air for as long as its lateness allows. */
    public boolean circlesFreely(int leg) {
        return stretch[leg] >= maxLate[leg] - minHold[leg];
    }

    /** The number of prices: one for each side of an envelope, and then one for each budget. */
    public int prices() {
        return capacity.limit.length + budgets.limit.length;
    }
}
