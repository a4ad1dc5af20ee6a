package org.gatehold.holding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.gatehold.Cases;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.Scenario;

class AgainstBruteForceTest {
    private static final double[] RHOS = {0, 0.003, 0.01, 0.1};

    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
    void boundsLieUnderTheOptimumAndPlansOverIt(
            @ForAll @IntRange(max = 100_000) int seed, @ForAll @IntRange(max = 3) int rho, @ForAll DelayMeasure measure)
            throws NoFeasiblePlanException {
        Scenario scenario = Cases.tiny(seed);
        Levers levers = Levers.USUAL.withRho(RHOS[rho]).withMeasure(measure).withLookAhead(LookAhead.DAY);
        double optimum = BruteForce.optimum(scenario, levers.objective());
        Planner planner = new Planner(scenario);
        if (Double.isInfinite(optimum)) {
            assertThatThrownBy(() -> planner.plan(levers)).isInstanceOf(NoFeasiblePlanException.class);
            assertThatThrownBy(() -> planner.plan(levers.withMethod(Method.EXACT)))
                    .hasMessageContaining("proved");
            return;
        }
        Result fast = planner.plan(levers);
        assertThat(fast.lowerBound()).isLessThanOrEqualTo(optimum + 1e-9);
        assertThat(fast.objective()).isBetween(optimum - 1e-9, optimum * 1.05 + 1e-9);

        Result exact = planner.plan(levers.withMethod(Method.EXACT));
        assertThat(exact.objective()).isCloseTo(optimum, within(1e-4));
        assertThat(exact.lowerBound()).isBetween(optimum - 1e-3, optimum + 1e-9);

        for (Method method : Method.values()) {
            Result rolling = planner.plan(levers.withMethod(method).withLookAhead(LookAhead.hours(1)));
            assertThat(rolling.lowerBound()).isLessThanOrEqualTo(optimum + 1e-9);
            assertThat(rolling.objective()).isGreaterThanOrEqualTo(optimum - 1e-9);
        }
    }
}
