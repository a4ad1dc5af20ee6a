package org.gatehold.voting;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import java.util.stream.Stream;
import org.gatehold.solver.OrTools;

/** A small linear or integer program, freed when closed. */
final class Linear implements AutoCloseable {
    static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    final MPSolver solver;

    Linear(boolean integer) {
        OrTools.load();
        solver = MPSolver.createSolver(integer ? "SCIP" : "GLOP");
        if (integer) {
            // With one choice a voter, branching is far quicker than cuts.
            solver.setSolverSpecificParametersAsString(
                    "separating/maxroundsroot = 0\nseparating/maxrounds = 0\npresolving/maxrestarts = 0");
        }
    }

    MPVariable variable(double least, double most) {
        return solver.makeNumVar(least, most, "");
    }

    List<MPVariable> variables(int count, double least, double most) {
        return Stream.generate(() -> variable(least, most)).limit(count).toList();
    }

    /** Requires the weighted sum to be at most a limit; more terms can be added to the result. */
    MPConstraint atMost(List<MPVariable> variables, List<Double> weights, double limit) {
        MPConstraint row = solver.makeConstraint(-NO_LIMIT, limit);
        for (int j = 0; j < variables.size(); j++) {
            row.setCoefficient(variables.get(j), weights.get(j));
        }
        return row;
    }

    /** Maximises the sum of some variables, times a sign. */
    void maximise(List<MPVariable> variables, double sign) {
        variables.forEach(variable -> solver.objective().setCoefficient(variable, sign));
        solver.objective().setMaximization();
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            MPSolver.ResultStatus status = solver.solve(parameters);
            if (status != MPSolver.ResultStatus.OPTIMAL) {
                throw new IllegalStateException("A voting program ended as " + status);
            }
        } finally {
            parameters.delete();
        }
    }

    static List<Double> values(List<MPVariable> variables) {
        return variables.stream().map(MPVariable::solutionValue).toList();
    }

    @Override
    public void close() {
        solver.delete();
    }
}
