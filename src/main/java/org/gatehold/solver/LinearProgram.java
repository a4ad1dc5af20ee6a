package org.gatehold.solver;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A linear or integer program that minimises. Rows and columns are known by number, and it is freed when closed. */
public final class LinearProgram implements LinearModel, AutoCloseable {
    public static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    /** The setting by which SCIP branches on its estimates alone, without trying each branch first. */
    public static final String QUICK_BRANCHES = "branching/pscost/priority = 100000";

    /** The answer of the last solve, which outlives changes to the program. */
    private double[] values = {};

    private double[] duals = {};
    private double objective = Double.NaN;
    private double bound = -NO_LIMIT;
    private boolean optimal;
    private boolean infeasible;

    private final boolean integer;
    private final MPSolver solver;
    private final MPObjective costs;
    private final List<MPVariable> columns = new ArrayList<>();
    private final List<MPConstraint> rows = new ArrayList<>();

    private record Cell(int row, int column) {}

    /** An integer program's coefficients, until it is solved. */
    private final Map<Cell, Double> unsent = new LinkedHashMap<>();

    private final String settings;

    private LinearProgram(boolean integer, String settings) {
        this(integer, integer ? "SCIP" : "GLOP", settings);
    }

    private LinearProgram(boolean integer, String method, String settings) {
        this.settings = settings;
        OrTools.load();
        this.integer = integer;
        solver = MPSolver.createSolver(method);
        costs = solver.objective();
        solver.setSolverSpecificParametersAsString(settings);
    }

    /** For a program that is solved once. */
    public static LinearProgram continuous() {
        return new LinearProgram(false, "");
    }

    /** For a program that is solved again as it changes. With no presolve, each solve starts from the last. */
    public static LinearProgram growing() {
        return new LinearProgram(false, "use_preprocessing: false");
    }

    /**
     * As {@link #growing}, for one whose new columns have coefficients of all sizes. The solver would scale the rows afresh for
     * those, and then lose its last answer.
     */
    public static LinearProgram growingUnscaled() {
        return new LinearProgram(false, "use_preprocessing: false use_scaling: false");
    }

    /** As {@link #growing}, for one whose limits change or that gains rows. */
    public static LinearProgram tightening() {
        return new LinearProgram(false, "use_preprocessing: false use_dual_simplex: true");
    }

    /** For a program too large for the simplex method. A first-order method solves it to within a share, so its objective is no bound. */
    public static LinearProgram approximate(double share) {
        return new LinearProgram(
                false,
                "PDLP",
                "termination_criteria { simple_optimality_criteria { eps_optimal_absolute: " + share
                        + " eps_optimal_relative: " + share + " } }");
    }

    /** Takes SCIP's own settings, each like "limits/nodes = 100". */
    public static LinearProgram integer(String... settings) {
        return new LinearProgram(true, "misc/catchctrlc = FALSE\n" + String.join("\n", settings));
    }

    /** One that searches so many nodes, or all for -1, and cuts only at the root, for so many rounds. */
    public static LinearProgram branching(int nodes, int cutRounds, String... more) {
        return integer(
                "limits/nodes = " + nodes,
                "separating/maxroundsroot = " + cutRounds,
                "separating/maxrounds = 0",
                "presolving/maxrestarts = 0",
                String.join("\n", more));
    }

    public boolean isInteger() {
        return integer;
    }

    @Override
    public int column(double least, double most, double cost) {
        return add(solver.makeNumVar(least, most, ""), cost);
    }

    @Override
    public int whole(double most, double cost) {
        return add(solver.makeVar(0, most, integer, ""), cost);
    }

    private int add(MPVariable column, double cost) {
        columns.add(column);
        cost(columns.size() - 1, cost);
        return columns.size() - 1;
    }

    /** Some columns alike, at no cost. */
    public List<Integer> columns(int count, double least, double most) {
        return Stream.generate(() -> column(least, most, 0)).limit(count).toList();
    }

    /** A row that keeps a weighted sum at most at a limit. */
    public int atMost(List<Integer> summed, List<Double> weights, double limit) {
        int row = row(-NO_LIMIT, limit);
        IntStream.range(0, summed.size()).forEach(j -> set(row, summed.get(j), weights.get(j)));
        return row;
    }

    /** Gives some columns one cost, and solves a small program that is known to have an answer. */
    public void minimise(List<Integer> summed, double cost) {
        summed.forEach(column -> cost(column, cost));
        if (!solve(new StopSignal()) || !optimal) {
            throw new IllegalStateException("A small program has no best answer");
        }
    }

    public List<Double> values(List<Integer> some) {
        return some.stream().map(this::value).toList();
    }

    public int columns() {
        return columns.size();
    }

    @Override
    public int row(double least, double most) {
        rows.add(solver.makeConstraint(least, most));
        return rows.size() - 1;
    }

    @Override
    public void set(int row, int column, double coefficient) {
        if (integer) {
            unsent.put(new Cell(row, column), coefficient);
        } else {
            rows.get(row).setCoefficient(columns.get(column), coefficient);
        }
    }

    public void cost(int column, double cost) {
        costs.setCoefficient(columns.get(column), cost);
    }

    public void limitRow(int row, double least, double most) {
        rows.get(row).setBounds(least, most);
    }

    public void limitColumn(int column, double least, double most) {
        columns.get(column).setBounds(least, most);
    }

    /** Values for some columns, for an integer program to start from. */
    public void hint(Map<Integer, Double> start) {
        List<Integer> known = List.copyOf(start.keySet());
        solver.setHint(
                known.stream().map(columns::get).toArray(MPVariable[]::new),
                known.stream()
                        .mapToDouble(column -> start.getOrDefault(column, 0.0))
                        .toArray());
    }

    /**
     * OR-Tools hands SCIP each row in the order of memory addresses, and a limited search then ends differently from run to
     * run. Rows that SCIP already has grow in the order given, so it gets them empty, in a solve that ends at once.
     */
    private void sendInOrder() {
        solver.setSolverSpecificParametersAsString(settings + "\nlimits/time = 0");
        solver.solve();
        solver.setSolverSpecificParametersAsString(settings);
        unsent.forEach((cell, coefficient) -> rows.get(cell.row).setCoefficient(columns.get(cell.column), coefficient));
        unsent.clear();
    }

    /** Returns whether it has an answer. An integer program that is stopped keeps the best it has found. */
    public boolean solve(StopSignal stop) {
        if (!unsent.isEmpty()) {
            sendInOrder();
        }
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            MPSolver.ResultStatus status = stop.stopped()
                    ? MPSolver.ResultStatus.NOT_SOLVED
                    : Threads.interrupting(() -> solver.solve(parameters), stop, solver::interruptSolve);
            optimal = status == MPSolver.ResultStatus.OPTIMAL;
            infeasible = status == MPSolver.ResultStatus.INFEASIBLE;
            if (!optimal && !(integer && status == MPSolver.ResultStatus.FEASIBLE)) {
                return false;
            }
        } finally {
            parameters.delete();
        }
        values = columns.stream().mapToDouble(MPVariable::solutionValue).toArray();
        duals = integer
                ? duals
                : rows.stream().mapToDouble(MPConstraint::dualValue).toArray();
        objective = costs.value();
        bound = integer ? costs.bestBound() : objective;
        return true;
    }

    /**
     * Column generation: solves, lets the pricer add columns at the duals, and goes on until it adds none. Returns
     * whether it got that far, and so whether the objective holds over all columns.
     *
     * @param pricer returns how many it added
     */
    public boolean generate(StopSignal stop, IntSupplier pricer) {
        while (solve(stop)) {
            if (integer || pricer.getAsInt() == 0) {
                return !stop.stopped();
            }
        }
        return false;
    }

    @Override
    public double value(int column) {
        return column < values.length ? values[column] : 0;
    }

    /** Zero for a row added since the last solve. */
    public double dual(int row) {
        return row < duals.length ? duals[row] : 0;
    }

    public double objective() {
        return objective;
    }

    /** No answer costs less. */
    public double bound() {
        return bound;
    }

    public boolean optimal() {
        return optimal;
    }

    /** Whether the last solve proved that there is no answer. */
    public boolean infeasible() {
        return infeasible;
    }

    @Override
    public void close() {
        solver.delete();
    }
}
