package org.gatehold.rationing.assignment;

import java.util.Arrays;

/**
 * Solves assignment problems by shortest augmenting paths (Jonker and Volgenant, A Shortest Augmenting Path Algorithm
 * for Dense and Sparse Linear Assignment Problems). Each starts from the prices of the last. A native solver cannot, and
 * takes longer to load than the whole search may.
 */
final class LinearAssignment {
    private final int[] blockEnd;
    private final double[] price;
    private long effort;

    /** The costs are block diagonal: give the last index of each row's block. */
    LinearAssignment(int[] blockEnd) {
        this.blockEnd = blockEnd;
        price = new double[blockEnd.length];
    }

    /** The costs looked at so far. */
    long effort() {
        return effort;
    }

    /** Each row's column. A barred pair costs infinity, and some assignment must avoid them all. */
    int[] solve(double[][] cost) {
        int[] columnOf = new int[price.length];
        int[] rowOf = new int[price.length];
        Arrays.fill(rowOf, -1);
        for (int from = 0; from < price.length; from = blockEnd[from] + 1) {
            for (int row = blockEnd[from]; row >= from; row--) {
                augment(cost, row, from, columnOf, rowOf);
            }
        }
        return columnOf;
    }

    private void augment(double[][] cost, int start, int from, int[] columnOf, int[] rowOf) {
        int until = blockEnd[from] + 1;
        double[] distance = new double[until];
        int[] via = new int[until];
        boolean[] settled = new boolean[until];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        int end = -1;
        for (int row = start; row >= 0; row = rowOf[end]) {
            double[] own = cost[row];
            double reached = end < 0 ? 0 : distance[end] - own[end] + price[end];
            double nearest = Double.POSITIVE_INFINITY;
            for (int column = from; column < until; column++) {
                if (!settled[column]) {
                    double through = reached + own[column] - price[column];
                    if (through < distance[column]) {
                        distance[column] = through;
                        via[column] = row;
                    }
                    if (distance[column] < nearest) {
                        nearest = distance[column];
                        end = column;
                    }
                }
            }
            settled[end] = true;
            effort += until - from;
        }
        for (int column = from; column < until; column++) {
            price[column] += settled[column] ? distance[column] - distance[end] : 0;
        }
        for (int row = -1; row != start; ) {
            row = via[end];
            rowOf[end] = row;
            int left = columnOf[row];
            columnOf[row] = end;
            end = left;
        }
    }
}
