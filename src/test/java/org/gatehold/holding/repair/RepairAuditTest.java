package org.gatehold.holding.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.gatehold.Cases;
import org.gatehold.Tamper;
import org.gatehold.holding.WeatherOutcome;
import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.tuning.RepairTuning;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Fairness;
import org.gatehold.plan.Objective;
import org.gatehold.plan.RationedLimits;
import org.gatehold.scenario.ContingencyRules;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Settings;
import org.gatehold.solver.CostAudit;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Isolated
class RepairAuditTest {
    private final CostAudit audit = CostAudit.start();

    @AfterEach
    void switchOff() {
        audit.close();
    }

    private static HoldingProblem wholeDay(FlightNetwork network, DelayMeasure measure) {
        return new HoldingProblem(network, new Objective(0.05, measure), DelayWindows.wholeDay(network));
    }

    private static void repair(HoldingProblem problem) {
        WorkingPlan working = new WorkingPlan(problem, new LegDelays(problem.network().legs));
        new PenaltyRepair(working, new SplittableRandom(1), new StopSignal())
                .shake(problem.windows().chains, new double[problem.windows().prices()], RepairTuning.WARM_START, 10);
    }

    @ParameterizedTest
    @EnumSource(DelayMeasure.class)
    void everyIncrementOfARepairIsRight(DelayMeasure measure) {
        for (int seed = 0; seed < 40; seed++) {
            Day day = Day.of(Cases.tiny(seed));
            repair(wholeDay(new FlightNetwork(day), measure));
            repair(wholeDay(
                    new FlightNetwork(Day.of(day.scenario(), new ContingencyRules(true, Set.of(), 15))), measure));
            repair(wholeDay(
                    new FlightNetwork(List.of(
                            new WeatherOutcome(day, 0.3, 13), new WeatherOutcome(day, 0.7, WeatherOutcome.NEVER))),
                    measure));
        }
        FlightNetwork network = new FlightNetwork(connection());
        RationedLimits fair = new RationedLimits(
                network.planOf(FirstComeFirstServed.rationBySchedule(network, DelayWindows.wholeDay(network))),
                new Fairness(Fairness.Among.CARRIER, null));
        repair(new HoldingProblem(network, new Objective(0.05, measure), DelayWindows.wholeDay(network, fair)));
        assertThat(audit.checks())
                .containsOnlyKeys(
                        "cost of the repair",
                        "excess of a side",
                        "count of overflows",
                        "excess of a budget",
                        "count of broken guarantees",
                        "quote for a hold",
                        "quote for a lateness",
                        "quote for cancelling");
    }

    private static Day connection() {
        return Day.of(new Cases()
                .flight("in", "", "A", "HUB", "08:00", "10:00", 100)
                .flight("other", "", "B", "HUB", "08:00", "10:00", 100)
                .flight("out", "", "HUB", "C", "10:30", "12:00", 100)
                .envelope("HUB", "VMC", 4, 4)
                .book(10, "in", "out")
                .build(Settings.OPERATIONAL));
    }

    private static WorkingPlan onSchedule() {
        FlightNetwork network = new FlightNetwork(connection());
        return new WorkingPlan(wholeDay(network, DelayMeasure.ACTUAL), new LegDelays(network.legs));
    }

    private static void assertCaught(WorkingPlan working, String quantity) {
        LegDelays late = working.times.copy();
        late.set(working.problem.network().legOf[0], 2, 2);
        assertThatThrownBy(() -> working.moveAll(late))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(quantity);
    }

    @Test
    void catchesAMarketRepricedFromAWrongCost() throws ReflectiveOperationException {
        WorkingPlan working = onSchedule();
        Arrays.fill(Tamper.field(Tamper.field(working, "rebooking", Object.class), "marketCost", long[].class), 1);
        assertCaught(working, "cost of the repair");
    }

    @Test
    void catchesAFlightCountedTwice() {
        WorkingPlan working = onSchedule();
        working.capacityPenalties.count(working.problem.network().legOf[0], working.times, 1);
        assertCaught(working, "excess of a side");
    }

    @Test
    void catchesAWrongQuote() {
        WorkingPlan working = onSchedule();
        RepairAudit repair = new RepairAudit(audit, working.problem, working.times);
        int in = working.problem.network().legOf[0];
        repair.checkLateQuotes(in, 0, 1, new float[] {0, 10 * 1440}, 0, 0);
        assertThatThrownBy(() -> repair.checkLateQuotes(in, 0, 1, new float[] {0, 0}, 0, 0))
                .hasMessageContaining("quote for a lateness");
    }

    @Test
    void nothingIsCheckedOnceTheAuditIsClosed() {
        audit.close();
        repair(onSchedule().problem);
        assertThat(audit.checks()).isEmpty();
    }
}
