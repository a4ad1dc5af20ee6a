package org.gatehold.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A linear program solved roughly, by the restarted, reflected Halpern form of the primal-dual hybrid gradient method
 * (Haihao Lu and Jinwen Yang). OR-Tools has such a solver, but its Java interface cannot go on from the last answer after
 * rows are added. Every column needs finite limits, so that any duals at all prove a bound.
 */
public final class FirstOrderProgram implements LinearModel {
    private record Column(double least, double most, double cost) {}

    private record Row(double least, double most, Map<Integer, Double> coefficients) {}

    /** The matrix by rows or by columns. A product skips the zeros of its vector, which are most of it. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Sparse(int[] start, int[] index, double[] weight) {
        void times(double[] vector, double[] product) {
            Arrays.fill(product, 0);
            for (int i = 0; i < vector.length; i++) {
                double factor = vector[i];
                if (factor != 0) {
                    for (int at = start[i], end = start[i + 1]; at < end; at++) {
                        product[index[at]] += factor * weight[at];
                    }
                }
            }
        }

        Sparse transposed(int width) {
            int[] starts = new int[width + 1];
            Arrays.stream(index).forEach(j -> starts[j + 1]++);
            Arrays.parallelPrefix(starts, Integer::sum);
            Sparse turned = new Sparse(starts, new int[index.length], new double[index.length]);
            int[] next = starts.clone();
            for (int i = 0; i + 1 < start.length; i++) {
                for (int at = start[i]; at < start[i + 1]; at++) {
                    turned.index[next[index[at]]] = i;
                    turned.weight[next[index[at]]++] = weight[at];
                }
            }
            return turned;
        }

        /** Pock and Chambolle's step sizes. */
        double[] steps(double scale) {
            return IntStream.range(0, start.length - 1)
                    .mapToDouble(i -> scale
                            / Math.max(
                                    1e-3,
                                    Arrays.stream(weight, start[i], start[i + 1])
                                            .map(Math::abs)
                                            .sum()))
                    .toArray();
        }
    }

    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private double[] values = {};
    private double[] duals = {};

    private double bound = Double.NEGATIVE_INFINITY;

    /** How much larger the duals' steps are than the values'. */
    private double balance = Double.NaN;

    @Override
    public int column(double least, double most, double cost) {
        columns.add(new Column(least, most, cost));
        return columns.size() - 1;
    }

    @Override
    public int whole(double most, double cost) {
        return column(0, most, cost);
    }

    @Override
    public int row(double least, double most) {
        rows.add(new Row(least, most, new LinkedHashMap<>()));
        return rows.size() - 1;
    }

    @Override
    public void set(int row, int column, double coefficient) {
        rows.get(row).coefficients.put(column, coefficient);
    }

    @Override
    public double value(int column) {
        return column < values.length ? values[column] : 0;
    }

    public void fix(int column, double value) {
        columns.set(column, new Column(value, value, columns.get(column).cost));
    }

    /** No answer costs less, of those that keep the columns fixed so far. */
    public double bound() {
        return bound;
    }

    /** Takes so many steps on from the last answer. */
    public void improve(int steps) {
        int width = columns.size();
        int height = rows.size();
        int[] start = new int[height + 1];
        IntStream.range(0, height)
                .forEach(i -> start[i + 1] = start[i] + rows.get(i).coefficients.size());
        Sparse byRow = new Sparse(start, new int[start[height]], new double[start[height]]);
        for (int i = 0, at = 0; i < height; i++) {
            for (Map.Entry<Integer, Double> cell : rows.get(i).coefficients.entrySet()) {
                byRow.index[at] = cell.getKey();
                byRow.weight[at++] = cell.getValue();
            }
        }
        Sparse byColumn = byRow.transposed(width);
        double[] cost = columns.stream().mapToDouble(Column::cost).toArray();
        double[] least = columns.stream().mapToDouble(Column::least).toArray();
        double[] most = columns.stream().mapToDouble(Column::most).toArray();
        double[] floor = rows.stream().mapToDouble(Row::least).toArray();
        double[] ceiling = rows.stream().mapToDouble(Row::most).toArray();
        if (Double.isNaN(balance)) {
            balance =
                    Math.max(1e-6, Arrays.stream(cost).map(Math::abs).average().orElse(1)) / 2;
        }
        double[] columnStep = byColumn.steps(1 / balance);
        double[] rowStep = byRow.steps(balance);
        double[] firstValues = Arrays.copyOf(values, width);
        double[] firstDuals = Arrays.copyOf(duals, height);
        double[] firstSums = new double[height];
        double[] firstPrices = new double[width];
        byColumn.times(firstValues, firstSums);
        byRow.times(firstDuals, firstPrices);
        values = firstValues.clone();
        duals = firstDuals.clone();
        double[] sums = firstSums.clone();
        double[] prices = firstPrices.clone();
        double[] x = values.clone();
        double[] y = duals.clone();
        double[] sumsAtX = sums.clone();
        double[] pricesAtY = prices.clone();
        for (int step = 0; step < steps; step++) {
            stepValues(x, columnStep, pricesAtY, cost);
            clamp(values, least, most);
            byColumn.times(values, sums);
            stepDuals(y, rowStep, sums, sumsAtX);
            pull(duals, rowStep, floor, ceiling);
            byRow.times(duals, prices);
            double anchor = 1.0 / (step + 2);
            reflect(x, values, firstValues, anchor);
            reflect(y, duals, firstDuals, anchor);
            reflect(sumsAtX, sums, firstSums, anchor);
            reflect(pricesAtY, prices, firstPrices, anchor);
        }

        double[] reducedCosts =
                IntStream.range(0, width).mapToDouble(j -> cost[j] - prices[j]).toArray();
        bound = Math.max(
                bound,
                IntStream.range(0, width)
                                .mapToDouble(j -> reducedCosts[j] * (reducedCosts[j] > 0 ? least[j] : most[j]))
                                .sum()
                        + IntStream.range(0, height)
                                .filter(i -> duals[i] != 0)
                                .mapToDouble(i -> duals[i] * (duals[i] > 0 ? floor[i] : ceiling[i]))
                                .sum());
    }

    // Java gives short loops of their own to the processor's vector unit, and leaves them plain inside a long method.

    private void stepValues(double[] from, double[] step, double[] prices, double[] cost) {
        double[] to = values;
        for (int j = 0; j < to.length; j++) {
            to[j] = from[j] + step[j] * (prices[j] - cost[j]);
        }
    }

    private static void clamp(double[] values, double[] least, double[] most) {
        for (int j = 0; j < values.length; j++) {
            values[j] = Math.max(least[j], Math.min(most[j], values[j]));
        }
    }

    private void stepDuals(double[] from, double[] step, double[] sums, double[] sumsBefore) {
        double[] to = duals;
        for (int i = 0; i < to.length; i++) {
            to[i] = from[i] - step[i] * (2 * sums[i] - sumsBefore[i]);
        }
    }

    /** Leaves only what a row's limits bear out. */
    private static void pull(double[] duals, double[] step, double[] floor, double[] ceiling) {
        for (int i = 0; i < duals.length; i++) {
            duals[i] = Math.max(0, duals[i] + step[i] * floor[i]) + Math.min(0, duals[i] + step[i] * ceiling[i]);
        }
    }

    private static void reflect(double[] point, double[] stepped, double[] first, double anchor) {
        for (int i = 0; i < point.length; i++) {
            point[i] = (1 - anchor) * (2 * stepped[i] - point[i]) + anchor * first[i];
        }
    }
}
