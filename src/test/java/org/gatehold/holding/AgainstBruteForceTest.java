package org.gatehold.holding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.gatehold.Cases;
import org.gatehold.Slow;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.decisions.SolverChoice;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.repair.FastSolver;
import org.gatehold.holding.rolling.Incumbent;
import org.gatehold.holding.rolling.PreparedDay;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Plan;
import org.gatehold.plan.RuleCheck;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;

class AgainstBruteForceTest {
    private static final double[] RHOS = {0, 0.003, 0.01, 0.1};

    /** The price-based engine without the integer program that finishes tiny days. */
    static Result engineAlone(Scenario scenario, Levers levers) throws NoFeasiblePlanException {
        PreparedDay prepared = new PreparedDay(Day.of(scenario), levers.fairness());
        Incumbent incumbent = new Incumbent(prepared, levers, 0, progress -> {});
        StopSignal never = new StopSignal();
        incumbent.accept(prepared.firstServed);
        HoldingProblem problem = new HoldingProblem(prepared.network, levers.objective(), prepared.wholeDay);
        new FastSolver(prepared.warmStart(problem, never), 1).solve(problem, prepared.firstServed, never, incumbent);
        return incumbent.result(false);
    }

    @Test
    void theRuleCheckAgreesWithTheWrittenRules() {
        int passed = 0;
        int plans = 0;
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            Scenario tiny = Cases.tiny(seed);
            Scenario scenario = tiny.withFlights(tiny.flights().stream()
                    .map(flight -> switch (random.nextInt(16)) {
                        case 0 -> flight.withPinnedDelayMinutes(random.nextInt(30));
                        case 1 -> flight.withImposedDelayMinutes(random.nextInt(30));
                        default -> flight;
                    })
                    .toList());
            Day day = Day.of(scenario);
            WrittenRules rules = new WrittenRules(scenario);
            for (int i = 0; i < 200; i++, plans++) {
                int[] leaves = new int[day.size()];
                int[] lands = new int[day.size()];
                for (int f = 0; f < day.size(); f++) {
                    leaves[f] = random.nextInt(20) == 0 ? Plan.CANCELLED : random.nextInt(4);
                    lands[f] = leaves[f] + (random.nextInt(6) == 0 ? random.nextInt(-2, 3) : 0);
                }
                boolean kept = rules.keptBy(leaves, lands);
                assertThat(RuleCheck.of(new Plan(day, leaves, lands)).passed())
                        .as("seed %d, plan %d", seed, i)
                        .isEqualTo(kept);
                passed += kept ? 1 : 0;
            }
        }
        assertThat(passed).as("both answers are common").isBetween(plans / 50, plans / 2);
    }

    @Test
    void theEngineAloneNearlyAlwaysFindsTheOptimum() throws NoFeasiblePlanException {
        int missed = 0;
        for (int seed = 0; seed < 150; seed++) {
            Levers levers = Levers.USUAL.withRho(RHOS[seed % RHOS.length]).withLookAhead(LookAhead.DAY);
            double optimum = BruteForce.optimum(Cases.tiny(seed), levers.objective());
            missed += Double.isFinite(optimum)
                            && engineAlone(Cases.tiny(seed), levers).objective() > optimum + 1e-6
                    ? 1
                    : 0;
        }
        assertThat(missed).isLessThanOrEqualTo(3);
    }

    @Slow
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
            assertThatThrownBy(() -> planner.plan(levers.withMethod(SolverChoice.EXACT)))
                    .hasMessageContaining("proved");
            return;
        }
        Result fast = planner.plan(levers);
        assertThat(fast.lowerBound()).isLessThanOrEqualTo(optimum + 1e-9);
        assertThat(fast.objective()).isCloseTo(optimum, within(1e-4));

        Result engine = engineAlone(scenario, levers);
        assertThat(engine.lowerBound()).isLessThanOrEqualTo(optimum + 1e-9);
        assertThat(engine.objective()).isGreaterThanOrEqualTo(optimum - 1e-9);

        Result exact = planner.plan(levers.withMethod(SolverChoice.EXACT));
        assertThat(exact.objective()).isCloseTo(optimum, within(1e-4));
        assertThat(exact.lowerBound()).isBetween(optimum - 1e-3, optimum + 1e-9);

        for (SolverChoice method : SolverChoice.values()) {
            Result rolling = planner.plan(levers.withMethod(method).withLookAhead(LookAhead.hours(1)));
            assertThat(rolling.lowerBound()).isLessThanOrEqualTo(optimum + 1e-9);
            assertThat(rolling.objective()).isGreaterThanOrEqualTo(optimum - 1e-9);
        }
    }
}
