package org.gatehold.policies.replanning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The queue that is expected for one airport's landings, or for its take-offs, in steps of about a quarter of an hour.
 *
 * <p>It is a fluid queue in which each step's load may be some flights more or fewer than expected, so a short queue is
 * expected even just below capacity. There is one for each way that the weather may turn out. The waiting that one more
 * flight would add, to itself and to all behind it, is the derivative of the whole wait, and is found backward in time.
 */
final class FluidQueue {
    private static final int DECAY_STEPS = 256;

    /** The chance that a runway idles, relative to that with no excess, by steps of excess over doubt. */
    private static final double[] DECAY = IntStream.rangeClosed(0, 6 * DECAY_STEPS)
            .mapToDouble(step -> StrictMath.exp(-2.0 * step / DECAY_STEPS))
            .toArray();

    private final int firstMinute;
    private final int stepMinutes;

    /** Dividing is slow in the innermost loops. */
    private final double stepsPerMinute;

    // By step, in flights.
    private final double[] load;
    private final int[] served;
    private final double[] carried;

    /** How much more load the step takes before any queue could form; negative if one could. */
    private final double[] room;

    /** By step, in minutes. */
    private final double[] wait;

    /** By step, the minutes that all flights together wait longer if one more comes. */
    private final double[] marginal;

    // By weather, then by step: the chance of a queue, and how much of the step its flights are charged for.
    private double[][] slope = {};
    private double[][] weight = {};

    private double[] probability = {};

    /** By weather, then by step, in flights. */
    private double[][] capacity = {};

    /** Likewise, by how many flights the load may differ from what is expected. */
    private double[][] doubts = {};

    private int present;

    /** From this step on the flights are not planned yet, so their queue will be moved to the ground, and counts for less. */
    private int planned = Integer.MAX_VALUE;

    private double unplannedWeight = 1;

    // The first and the last step that have changed since the queue was worked out.
    private int staleFrom = Integer.MAX_VALUE;
    private int staleUntil = -1;

    FluidQueue(int firstMinute, int stepMinutes, int steps) {
        this.firstMinute = firstMinute;
        this.stepMinutes = stepMinutes;
        stepsPerMinute = 1.0 / stepMinutes;
        load = new double[steps + 1];
        served = new int[steps + 1];
        carried = new double[steps + 1];
        room = new double[steps + 1];
        wait = new double[steps + 1];
        marginal = new double[steps + 1];
        room[steps] = Double.MAX_VALUE;
        outdate(0, steps);
    }

    /** The last step stands for all later time, and has no limit. */
    int step(int minute) {
        return Math.max(0, Math.min(load.length - 1, (int) ((minute + 0.5 - firstMinute) * stepsPerMinute)));
    }

    /** The flights that want the runway in a step, with those that it is expected to take over. */
    double demand(int step) {
        return load[step] + served[step] + carried[step];
    }

    void limit(double[] chances, double[][] flights) {
        List<double[]> distinct = new ArrayList<>();
        double[] merged = new double[chances.length];
        for (int weather = 0; weather < chances.length; weather++) {
            if (weather == 0 || !Arrays.equals(flights[weather], flights[weather - 1])) {
                distinct.add(flights[weather]);
            }
            merged[distinct.size() - 1] += chances[weather];
        }
        probability = merged;
        capacity = distinct.toArray(double[][]::new);
        doubts = new double[capacity.length][load.length - 1];
        slope = new double[capacity.length][load.length - 1];
        weight = new double[capacity.length][load.length - 1];
        for (int weather = 0; weather < capacity.length; weather++) {
            for (int step = present; step < load.length - 1; step++) {
                double limit = capacity[weather][step];
                doubts[weather][step] = Math.min(limit, ReplanTuning.LOAD_DOUBT * Math.sqrt(limit));
            }
        }
        outdate(present, load.length);
    }

    void plannedUntil(int minute, double weightAfter) {
        planned = step(minute);
        unplannedWeight = weightAfter;
        outdate(present, load.length);
    }

    /** A flight that is still to come is shared between the two steps whose middles it lies between. */
    void add(int minute, double flights) {
        int step = step(minute - stepMinutes / 2);
        double next = shareOfNext(step, minute);
        addTo(step, flights * (1 - next));
        if (next > 0) {
            addTo(step + 1, flights * next);
        }
    }

    private double shareOfNext(int step, int minute) {
        return step == load.length - 1
                ? 0
                : Math.max(0, minute - stepMinutes / 2 - firstMinute - step * stepMinutes) * stepsPerMinute;
    }

    private void addTo(int step, double flights) {
        load[step] += flights;

        int felt = Math.max(step, present);
        if (room[felt] < 0 || room[felt] < flights) {
            outdate(felt, felt);
        }
        room[felt] -= flights;
    }

    void serve(int minute) {
        int step = step(minute);
        served[step]++;
        if (--room[step] < 0) {
            outdate(step, step);
        }
    }

    private void outdate(int from, int until) {
        staleFrom = Math.min(staleFrom, from);
        staleUntil = Math.max(staleUntil, until);
    }

    /** Flights that were expected before this minute and have not been served are taken to be waiting. */
    void advance(int now) {
        if (step(now) > present) {
            present = step(now);
            outdate(present, present);
        }
    }

    /** In minutes, for a flight that comes at some minute, as it was last worked out. */
    double waitAt(int minute) {
        return interpolated(wait, minute);
    }

    /** Whether a queue could form in a span of minutes. Elsewhere one more flight adds no wait. */
    boolean queuesBetween(int from, int minutes) {
        for (int step = Math.max(present, step(from - stepMinutes / 2)), last = step(from + minutes + stepMinutes / 2);
                step <= last;
                step++) {
            if (room[step] < 0 || marginal[step] > 0) {
                return true;
            }
        }
        return false;
    }

    double marginalWaitAt(int minute) {
        return interpolated(marginal, minute);
    }

    private double interpolated(double[] values, int minute) {
        int step = step(minute - stepMinutes / 2);
        if (step < present) {
            return values[present];
        }
        double next = shareOfNext(step, minute);
        if (next > 0 && capacity.length > 0 && capacity[capacity.length - 1][step] == 0) {
            // A closure ends with its step, and nobody who comes later waits for it.
            next = Math.min(1, 2 * next);
        }
        return next == 0 ? values[step] : values[step] * (1 - next) + values[step + 1] * next;
    }

    /** Works the queue out again where anything has changed that bears on it. A step with room parts it from the rest of the day. */
    void refresh() {
        if (staleUntil < 0) {
            return;
        }
        int from = Math.max(present, staleFrom);
        while (from > present && room[from - 1] < 0) {
            from--;
        }
        double overdue = 0;
        for (int step = 0; from == present && step < present; step++) {
            overdue += load[step];
        }
        double[] queues = new double[capacity.length];
        Arrays.fill(queues, overdue);
        int end = from;
        while (end < load.length - 1 && (end == from || end <= staleUntil || room[end - 1] < 0 || carried[end] > 0)) {
            pass(end++, queues);
        }
        for (int weather = 0; weather < capacity.length; weather++) {
            double later = 0;
            for (int step = end - 1; step >= from; step--) {
                later = slope[weather][step] * (stepMinutes * weight[weather][step] + later);
                marginal[step] += probability[weather] * later;
            }
        }
        staleFrom = Integer.MAX_VALUE;
        staleUntil = -1;
    }

    /** Takes each weather's queue from the start of a step to its end. */
    private void pass(int step, double[] queues) {
        wait[step] = 0;
        carried[step] = 0;
        marginal[step] = 0;
        room[step] = Double.MAX_VALUE;
        for (int weather = 0; weather < capacity.length; weather++) {
            double[] limit = capacity[weather];
            double before = queues[weather];
            carried[step] += probability[weather] * before;
            double excess = before + load[step] + served[step] - limit[step];
            double doubt = doubts[weather][step];
            // The flight that is priced is not in the load, and counts half.
            double above = excess + 0.5 + doubt;
            room[step] = ConnectionCosts.lesser(room[step], -above);
            if (above <= 0) {
                slope[weather][step] = 0;
                queues[weather] = 0;
                continue;
            }
            slope[weather][step] = chanceOfQueue(excess + 0.5, doubt);
            double queue = expectedQueue(excess, doubt);
            queues[weather] = queue;
            // A short queue is served early in the next step, and so waits less than a whole one.
            double longQueue = ReplanTuning.LONG_QUEUE_STEPS * limit[step];
            weight[weather][step] = step >= planned
                    ? unplannedWeight
                    : queue >= longQueue
                            ? 1
                            : ReplanTuning.SHORT_QUEUE_WEIGHT
                                    + (1 - ReplanTuning.SHORT_QUEUE_WEIGHT) * queue / longQueue;
            wait[step] += probability[weather] * clearing(limit, step, (before + queue) / 2);
        }
    }

    /**
     * The queue that a step leaves, for its expected excess. The chance that the runway idles falls off exponentially with
     * the excess, so that one flight never changes the charge for a long queue by much.
     */
    private static double expectedQueue(double excess, double doubt) {
        if (excess <= -doubt) {
            return 0;
        }
        return excess < 0
                ? (excess + doubt) * (excess + doubt) / (4 * doubt)
                : excess + doubt / 4 * decay(excess, doubt);
    }

    /** The derivative of that. */
    private static double chanceOfQueue(double excess, double doubt) {
        if (excess <= -doubt) {
            return 0;
        }
        return excess < 0 ? (excess + doubt) / (2 * doubt) : 1 - decay(excess, doubt) / 2;
    }

    private static double decay(double excess, double doubt) {
        return excess >= 6 * doubt ? 0 : DECAY[(int) (DECAY_STEPS * excess / doubt)];
    }

    /** The minutes until so many flights have been served, from the middle of a step. */
    private double clearing(double[] limit, int from, double flights) {
        double left = flights;
        int step = from;
        for (; step < load.length - 1 && (left > limit[step] || limit[step] == 0); step++) {
            left -= limit[step];
        }
        return stepMinutes * (step - from + (step < load.length - 1 ? left / limit[step] : 0));
    }
}
