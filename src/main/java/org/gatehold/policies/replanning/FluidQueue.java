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

    /** One way that the weather may turn out. Its arrays are by step. */
    private static final class Weather {
        double probability;

        /** In flights. */
        final double[] capacity;

        /** By how many flights the load may differ from what is expected. */
        final double[] doubt;

        /** The chance of a queue. */
        final double[] slope;

        /** The minutes of the step that its flights are charged for. */
        final double[] charged;

        /** The queue that the last step which was worked out leaves. */
        double queue;

        Weather(double[] capacity, int present) {
            this.capacity = capacity;
            doubt = new double[capacity.length];
            slope = new double[capacity.length];
            charged = new double[capacity.length];
            for (int step = present; step < capacity.length; step++) {
                doubt[step] =
                        ConnectionCosts.lesser(capacity[step], ReplanTuning.LOAD_DOUBT * Math.sqrt(capacity[step]));
            }
        }
    }

    private final QueueSteps steps;
    private final int stepMinutes;
    private final int halfStep;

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

    private Weather[] weathers = {};

    private int present;

    /** No later step has had a queue, so most flights need read no more than this. */
    private int lastQueued = -1;

    /** From this step on the flights are not planned yet, so their queue will be moved to the ground, and counts for less. */
    private int planned = Integer.MAX_VALUE;

    private double unplannedWeight = 1;

    // The first and the last step that have changed since the queue was worked out.
    private int staleFrom = Integer.MAX_VALUE;
    private int staleUntil = -1;

    FluidQueue(QueueSteps steps) {
        this.steps = steps;
        stepMinutes = steps.minutes;
        halfStep = stepMinutes / 2;
        load = new double[steps.count + 1];
        served = new int[load.length];
        carried = new double[load.length];
        room = new double[load.length];
        wait = new double[load.length];
        marginal = new double[load.length];
        room[steps.count] = Double.MAX_VALUE;
        outdate(0, steps.count);
    }

    /** The last step stands for all later time, and has no limit. */
    int step(int minute) {
        return steps.of(minute);
    }

    /** The flights that want the runway in a step, with those that it is expected to take over. */
    double demand(int step) {
        return load[step] + served[step] + carried[step];
    }

    void limit(double[] chances, double[][] flights) {
        List<Weather> distinct = new ArrayList<>();
        for (int weather = 0; weather < chances.length; weather++) {
            if (weather == 0 || !Arrays.equals(flights[weather], flights[weather - 1])) {
                distinct.add(new Weather(flights[weather], present));
            }
            distinct.get(distinct.size() - 1).probability += chances[weather];
        }
        weathers = distinct.toArray(Weather[]::new);
        outdate(present, load.length);
    }

    void plannedUntil(int minute, double weightAfter) {
        planned = step(minute);
        unplannedWeight = weightAfter;
        outdate(present, load.length);
    }

    /** A flight that is still to come is shared between the two steps whose middles it lies between. */
    void add(int minute, double flights) {
        int step = step(minute - halfStep);
        double next = steps.share(minute - halfStep);
        addTo(step, flights * (1 - next));
        if (next > 0) {
            addTo(step + 1, flights * next);
        }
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
        for (int step = Math.max(present, step(from - halfStep)), last = step(from + minutes + halfStep);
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
        int step = step(minute - halfStep);
        if (Math.max(step, present) > lastQueued) {
            return 0;
        } else if (step < present) {
            return values[present];
        }
        double next = steps.share(minute - halfStep);
        if (next == 0 || (values[step] == 0 && values[step + 1] == 0)) {
            return values[step];
        } else if (weathers.length > 0 && weathers[weathers.length - 1].capacity[step] == 0) {
            // A closure ends with its step, and nobody who comes later waits for it.
            next = Math.min(1, 2 * next);
        }
        return values[step] * (1 - next) + values[step + 1] * next;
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
        for (Weather weather : weathers) {
            weather.queue = overdue;
        }
        int end = from;
        while (end < load.length - 1 && (end == from || end <= staleUntil || room[end - 1] < 0 || carried[end] > 0)) {
            pass(end++);
        }
        for (Weather weather : weathers) {
            double later = 0;
            for (int step = end - 1; step >= from; step--) {
                later = weather.slope[step] * (weather.charged[step] + later);
                marginal[step] += weather.probability * later;
            }
        }
        staleFrom = Integer.MAX_VALUE;
        staleUntil = -1;
    }

    /** Takes each weather's queue from the start of a step to its end. */
    private void pass(int step) {
        double coming = load[step] + served[step];
        double waited = 0;
        double taken = 0;
        double least = Double.MAX_VALUE;
        for (Weather weather : weathers) {
            double before = weather.queue;
            double limit = weather.capacity[step];
            double doubt = weather.doubt[step];
            double excess = before + coming - limit;
            taken += weather.probability * before;
            // The flight that is priced is not in the load, and counts half.
            double above = excess + 0.5 + doubt;
            least = ConnectionCosts.lesser(least, -above);
            if (above <= 0) {
                weather.slope[step] = 0;
                weather.queue = 0;
                continue;
            }
            double perDoubt = 1 / doubt;
            double queue = expectedQueue(excess, doubt, perDoubt);
            weather.slope[step] = chanceOfQueue(excess + 0.5, doubt, perDoubt);
            weather.queue = queue;
            weather.charged[step] = stepMinutes * (step >= planned ? unplannedWeight : shareCharged(queue, limit));
            waited += weather.probability * clearing(weather.capacity, step, (before + queue) * 0.5);
        }
        wait[step] = waited;
        carried[step] = taken;
        room[step] = least;
        lastQueued = least < 0 ? Math.max(lastQueued, step) : lastQueued;
        marginal[step] = 0;
    }

    /** A short queue is served early in the next step, and so waits less than a whole one. */
    private static double shareCharged(double queue, double limit) {
        double longQueue = ReplanTuning.LONG_QUEUE_STEPS * limit;
        return queue >= longQueue
                ? 1
                : ReplanTuning.SHORT_QUEUE_WEIGHT + (1 - ReplanTuning.SHORT_QUEUE_WEIGHT) * queue / longQueue;
    }

    /**
     * The queue that a step leaves, for its expected excess. The chance that the runway idles falls off exponentially with
     * the excess, so that one flight never changes the charge for a long queue by much.
     */
    private static double expectedQueue(double excess, double doubt, double perDoubt) {
        if (excess <= -doubt) {
            return 0;
        }
        return excess < 0
                ? 0.25 * (excess + doubt) * (excess + doubt) * perDoubt
                : excess + 0.25 * doubt * decay(excess * perDoubt);
    }

    /** The derivative of that, where it is not zero. */
    private static double chanceOfQueue(double excess, double doubt, double perDoubt) {
        return excess < 0 ? 0.5 * (excess + doubt) * perDoubt : 1 - 0.5 * decay(excess * perDoubt);
    }

    /** At a closure, which has no doubt, the ratio is infinite or no number. */
    private static double decay(double excessOverDoubt) {
        return excessOverDoubt < 6 ? DECAY[(int) (DECAY_STEPS * excessOverDoubt)] : 0;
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
