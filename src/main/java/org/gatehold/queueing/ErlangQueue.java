package org.gatehold.queueing;

import java.util.SplittableRandom;

/**
 * The M/E3/1 queue. Its state is the stages of work left, three for each aircraft, and an aircraft that finds it full is
 * turned away. Rates are aircraft in one period.
 */
final class ErlangQueue {
    static final int STAGES = 3;

    /** More events than this in one step would make the first Poisson weight underflow. */
    private static final double MOST_EVENTS = 200;

    private static final double NEGLIGIBLE = 1e-12;

    private ErlangQueue() {}

    /** Solves the Chapman-Kolmogorov equations over one period, by uniformisation. */
    static double[] advance(double[] probabilities, double demand, double service) {
        double events = demand + STAGES * service;
        int parts = (int) Math.ceil(events / MOST_EVENTS);
        double[] result = probabilities;
        for (int part = 0; part < parts; part++) {
            double[] state = result;
            result = new double[state.length];
            double weight = Math.exp(-events / parts);
            for (int count = 0; count < events / parts || weight > NEGLIGIBLE; weight *= events / parts / ++count) {
                for (int i = 0; i < state.length; i++) {
                    result[i] += weight * state[i];
                }
                state = afterAnEvent(state, demand / events);
            }
        }
        return result;
    }

    /** The state of three stages is reached from the empty one too, which the paper's equation 2 leaves out. */
    private static double[] afterAnEvent(double[] state, double joining) {
        double[] next = new double[state.length];
        for (int i = 0; i < state.length; i++) {
            next[i + STAGES < state.length ? i + STAGES : i] += joining * state[i];
            next[Math.max(0, i - 1)] += (1 - joining) * state[i];
        }
        return next;
    }

    /** One random period of the same process. */
    static int sample(int stages, int mostAircraft, double demand, double service, SplittableRandom random) {
        double events = demand + STAGES * service;
        int left = stages;
        for (double time = random.nextExponential() / events; time < 1; time += random.nextExponential() / events) {
            if (random.nextDouble() * events >= demand) {
                left = Math.max(0, left - 1);
            } else if (left + STAGES <= STAGES * mostAircraft) {
                left += STAGES;
            }
        }
        return left;
    }

    static int aircraft(int stages) {
        return (stages + STAGES - 1) / STAGES;
    }

    /** By aircraft at the start of a period, then at its end. */
    static double[][] transitions(int mostAircraft, double demand, double service) {
        double[][] transitions = new double[mostAircraft + 1][mostAircraft + 1];
        for (int start = 0; start <= mostAircraft; start++) {
            double[] stages = new double[STAGES * mostAircraft + 1];
            stages[STAGES * start] = 1;
            stages = advance(stages, demand, service);
            for (int i = 0; i < stages.length; i++) {
                transitions[start][aircraft(i)] += stages[i];
            }
        }
        return transitions;
    }
}
