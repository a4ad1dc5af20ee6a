package org.gatehold.rationing.assignment;

import java.util.Arrays;

/**
 * An exact penalty for the rule that no airline loses: each unit of cost above an airline's limit is charged several times
 * over. Changes are added up by airline, priced, and then kept or dropped.
 */
final class LossPenalty {
    /** Above what a unit of one airline's cost can buy for the others, and low enough for annealing to cross the limits. */
    static final double WEIGHT = 5;

    private final double[] excess;
    private final double[] pending;

    /** @param excess by airline, its cost less its limit; empty when airlines have no limits */
    LossPenalty(double... excess) {
        this.excess = excess.clone();
        pending = new double[excess.length];
    }

    void add(int airline, double change) {
        if (pending.length > 0) {
            pending[airline] += change;
        }
    }

    /** By how much the changes added so far raise the penalty. */
    double change() {
        double change = 0;
        for (int a = 0; a < excess.length; a++) {
            if (pending[a] != 0) {
                change += Math.max(0, excess[a] + pending[a]) - Math.max(0, excess[a]);
            }
        }
        return WEIGHT * change;
    }

    void keep() {
        for (int a = 0; a < excess.length; a++) {
            excess[a] += pending[a];
        }
        drop();
    }

    void drop() {
        Arrays.fill(pending, 0);
    }
}
