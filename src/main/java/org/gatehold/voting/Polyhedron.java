package org.gatehold.voting;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The designs that can be had: every mix of some corners, and anything below one. More of each part is better. */
public record Polyhedron(List<List<Double>> corners) {
    /** A majority must pass half the weight by this share, which the solver's tolerance could otherwise blur. */
    private static final double MARGIN = 1e-5;

    private List<MPVariable> design(Linear program) {
        List<MPVariable> mix = program.variables(corners.size(), 0, 1);
        program.atMost(mix, Collections.nCopies(mix.size(), 1.0), 1);
        List<MPVariable> design = program.variables(corners.get(0).size(), 0, Linear.NO_LIMIT);
        IntStream.range(0, design.size()).forEach(j -> program.atMost(
                        mix, corners.stream().map(corner -> -corner.get(j)).toList(), 0)
                .setCoefficient(design.get(j), 1));
        return design;
    }

    /** The efficient design reached by going as far as can be in a direction, then up any edge (appendix B.2). */
    public List<Double> efficientToward(List<Double> direction) {
        List<Double> reached;
        try (Linear program = new Linear(false)) {
            List<MPVariable> design = design(program);
            MPVariable distance = program.variable(0, 1e6);
            IntStream.range(0, design.size())
                    .forEach(j -> program.atMost(List.of(distance, design.get(j)), List.of(direction.get(j), -1.0), 0));
            program.maximise(List.of(distance), 1);
            reached = direction.stream()
                    .map(part -> part * distance.solutionValue())
                    .toList();
        }
        try (Linear program = new Linear(false)) {
            List<MPVariable> design = design(program);
            IntStream.range(0, design.size()).forEach(j -> design.get(j).setLb(Math.max(0, reached.get(j) - 1e-8)));
            program.maximise(design, 1);
            return Linear.values(design);
        }
    }

    /** The design with the highest majority grade (section 3.2.2): choose a majority, and raise the least of its grades. */
    public List<Double> majorityWinner(List<GradeFunction> voters, List<Double> weights) {
        double total = weights.stream().mapToDouble(Double::doubleValue).sum();
        try (Linear program = new Linear(true)) {
            List<MPVariable> design = design(program);
            MPVariable grade = program.variable(0, 1);
            List<MPVariable> members = new ArrayList<>();
            for (GradeFunction voter : voters) {
                MPVariable member = program.solver.makeBoolVar("");
                members.add(member);
                for (Plane plane : voter.planes()) {
                    MPConstraint row = program.atMost(
                            design, plane.slope().stream().map(part -> -part).toList(), plane.intercept() + 1);
                    row.setCoefficient(grade, 1);
                    row.setCoefficient(member, 1);
                }
            }
            program.atMost(
                    members, weights.stream().map(weight -> -weight / total).toList(), -0.5 - MARGIN);
            program.maximise(List.of(grade), 1);
            return efficientToward(Linear.values(design));
        }
    }
}
