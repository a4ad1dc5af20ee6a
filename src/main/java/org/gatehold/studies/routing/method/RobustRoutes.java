package org.gatehold.studies.routing.method;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;

/**
 * The routes chosen at one Gamma, and what is known of their worst total in the uncertainty set, in minutes.
 *
 * @param worstFound they can come to this
 * @param worstBound they can come to no more; not a number if that was not worked out
 * @param lowerBound any routes can come to this; not a number if none is proven
 * @param cuts the robustifying constraints that it took
 */
@RecordBuilder
public record RobustRoutes(
        double gamma,
        List<List<Integer>> routes,
        double worstFound,
        double worstBound,
        double lowerBound,
        int cuts,
        double shrinkage)
        implements RobustRoutesBuilder.With {}
