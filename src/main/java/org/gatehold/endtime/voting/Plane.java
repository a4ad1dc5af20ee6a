package org.gatehold.endtime.voting;

import java.util.List;
import java.util.stream.IntStream;

/** A linear function of a design. */
public record Plane(List<Double> slope, double intercept) {

    double at(List<Double> design) {
        return intercept
                + IntStream.range(0, slope.size())
                        .mapToDouble(j -> slope.get(j) * design.get(j))
                        .sum();
    }
}
