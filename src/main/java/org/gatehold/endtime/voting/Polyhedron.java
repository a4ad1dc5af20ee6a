package org.gatehold.endtime.voting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.solver.LinearProgram;

/** The designs that can be had: every mix of some corners, and anything below one. More of each part is better. */
public record Polyhedron(List<List<Double>> corners) {
    /** A majority must pass half the weight by this share, which the solver's tolerance could otherwise blur. */
    private static final double MARGIN = 1e-5;

    private List<Integer> design(LinearProgram program) {
        List<Integer> mix = program.columns(corners.size(), 0, 1);
        program.atMost(mix, Collections.nCopies(mix.size(), 1.0), 1);
        List<Integer> design = program.columns(corners.get(0).size(), 0, LinearProgram.NO_LIMIT);
        IntStream.range(0, design.size())
                .forEach(j -> program.set(
                        program.atMost(
                                mix,
                                corners.stream().map(corner -> -corner.get(j)).toList(),
                                0),
                        design.get(j),
                        1));
        return design;
    }

    /** The efficient design reached by going as far as can be in a direction, then up any edge (appendix B.2). */
    public List<Double> efficientToward(List<Double> direction) {
        List<Double> reached;
        try (LinearProgram program = LinearProgram.continuous()) {
            List<Integer> design = design(program);
            int distance = program.column(0, 1e6, 0);
            IntStream.range(0, design.size())
                    .forEach(j -> program.atMost(List.of(distance, design.get(j)), List.of(direction.get(j), -1.0), 0));
            program.minimise(List.of(distance), -1);
            reached = direction.stream()
                    .map(part -> part * program.value(distance))
                    .toList();
        }
        try (LinearProgram program = LinearProgram.continuous()) {
            List<Integer> design = design(program);
            IntStream.range(0, design.size())
                    .forEach(j -> program.limitColumn(
                            design.get(j), Math.max(0, reached.get(j) - 1e-8), LinearProgram.NO_LIMIT));
            program.minimise(design, -1);
            return program.values(design);
        }
    }

    /** The design with the highest majority grade (section 3.2.2): choose a majority, and raise the least of its grades. */
    public List<Double> majorityWinner(List<GradeFunction> voters, List<Double> weights) {
        double total = weights.stream().mapToDouble(Double::doubleValue).sum();
        // With one choice a voter, branching is far quicker than cuts.
        try (LinearProgram program = LinearProgram.branching(-1, 0)) {
            List<Integer> design = design(program);
            int grade = program.column(0, 1, 0);
            List<Integer> members = new ArrayList<>();
            for (GradeFunction voter : voters) {
                int member = program.whole(1, 0);
                members.add(member);
                for (Plane plane : voter.planes()) {
                    int row = program.atMost(
                            design, plane.slope().stream().map(part -> -part).toList(), plane.intercept() + 1);
                    program.set(row, grade, 1);
                    program.set(row, member, 1);
                }
            }
            program.atMost(
                    members, weights.stream().map(weight -> -weight / total).toList(), -0.5 - MARGIN);
            program.minimise(List.of(grade), -1);
            return efficientToward(program.values(design));
        }
    }
}
