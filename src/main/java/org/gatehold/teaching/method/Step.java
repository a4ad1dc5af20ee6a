package org.gatehold.teaching.method;

import org.gatehold.holding.Result;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * One page of a lesson: its words, whose figures come from the run, and the run to draw.
 *
 * @param trueCapacity when not null, the picture is demand against this capacity rather than the time-space network
 */
public record Step(
        String heading,
        String text,
        Scenario scenario,
        Result result,
        Result baseline,
        @Nullable Capacities trueCapacity) {
    /** The airport at which every lesson takes place. */
    public static final String HUB = "ORD";
}
