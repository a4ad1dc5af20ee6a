package org.gatehold.endtime.voting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.solver.LinearProgram;

/** A voter's grade of any design, from 0 to 1: the least of some rising planes, and so concave. */
public record GradeFunction(List<Plane> planes) {
    /** The thesis bounds the squared length of a slope by 10; this bounds each of its parts alike. */
    private static final double STEEPEST = Math.sqrt(10);

    private static final int TANGENT_ROUNDS = 14;

    public double at(List<Double> design) {
        return Math.min(
                1, planes.stream().mapToDouble(plane -> plane.at(design)).min().orElseThrow());
    }

    /** The least that any concave, rising function can be that has this grade at its favourite design (Theorem 3.3). */
    public static GradeFunction atLeast(List<Double> favourite, double grade) {
        List<Plane> planes = new ArrayList<>(
                List.of(new Plane(favourite.stream().map(part -> 0.0).toList(), grade)));
        IntStream.range(0, favourite.size())
                .filter(j -> favourite.get(j) > 1e-9)
                .forEach(j -> planes.add(new Plane(
                        IntStream.range(0, favourite.size())
                                .mapToObj(k -> k == j ? grade / favourite.get(j) : 0)
                                .toList(),
                        0)));
        return new GradeFunction(planes);
    }

    /**
     * Concave regression (appendix B.1): the concave, rising function nearest in least squares to some grades, and
     * nowhere negative. Each square is approached from below by tangents, so that a linear solver will do.
     */
    public static GradeFunction fit(List<List<Double>> designs, List<Double> grades) {
        int count = designs.size();
        try (LinearProgram program = LinearProgram.continuous()) {
            List<Integer> fitted = program.columns(count, 0, 1);
            List<Integer> squares = program.columns(count, 0, 1);
            List<List<Integer>> slopes = designs.stream()
                    .map(design -> program.columns(design.size(), 0, STEEPEST))
                    .toList();
            for (int i = 0; i < count; i++) {
                List<Double> here = designs.get(i);
                program.set(program.atMost(slopes.get(i), here, 0), fitted.get(i), -1);
                for (int j = 0; j < count; j++) {
                    List<Double> there = designs.get(j);
                    if (i != j) {
                        int under = program.atMost(
                                slopes.get(i),
                                IntStream.range(0, here.size())
                                        .mapToObj(k -> here.get(k) - there.get(k))
                                        .toList(),
                                0);
                        program.set(under, fitted.get(j), 1);
                        program.set(under, fitted.get(i), -1);
                    }
                }
            }
            for (int round = 0; round < TANGENT_ROUNDS; round++) {
                program.minimise(squares, 1);
                List<Double> values = program.values(fitted);
                for (int i = 0; i < count; i++) {
                    double miss = values.get(i) - grades.get(i);
                    if (Math.abs(miss) > 1e-4) {
                        program.atMost(
                                List.of(fitted.get(i), squares.get(i)),
                                List.of(2 * miss, -1.0),
                                miss * miss + 2 * miss * grades.get(i));
                    }
                }
            }
            program.minimise(squares, 1);
            return new GradeFunction(IntStream.range(0, count)
                    .mapToObj(i -> {
                        List<Double> slope = program.values(slopes.get(i));
                        return new Plane(slope, program.value(fitted.get(i)) - new Plane(slope, 0).at(designs.get(i)));
                    })
                    .toList());
        }
    }
}
