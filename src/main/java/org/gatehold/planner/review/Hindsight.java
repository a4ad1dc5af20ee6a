package org.gatehold.planner.review;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.Run;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Orders;
import org.gatehold.flying.Policy;
import org.gatehold.flying.SampledDays;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.rationing.recommendation.ProgramCost;
import org.gatehold.rationing.recommendation.Recommender;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * A program that would have paid on one day: flown through it, all delay costs fewer dollars than with no program. It
 * must also pay on each of some further draws of what is left to chance, which the search did not see.
 *
 * @param redrawn the dollars saved on those draws
 * @param fasterRunways the dollars saved if the airport's called rates were {@link #RATE_ERROR} higher; null if it has none
 */
record Hindsight(Program program, Run run, DoubleSummaryStatistics redrawn, @Nullable Double fasterRunways) {
    static final int DRAWS = 8;

    /** What landed shows only the least that the runways could take, and a program wastes whatever more they could. */
    static final double RATE_ERROR = 0.1;

    /** Takes the day flown with no program. Empty if the search finds none that pays. */
    static Optional<Hindsight> of(Run none, String airport, DollarRates rates, StopSignal stop, Progress progress) {
        SampledDays days = none.days().orElseThrow();
        // A descent on dollars alone soon settles on a token program, so the recommender's own cost goes first.
        List<ToDoubleFunction<FlownDay>> costs = List.of(ProgramCost.USUAL::of, day -> rates.dollars(day.figures()));
        for (int i = 0; i < costs.size(); i++) {
            Optional<Hindsight> found = Recommender.inHindsight(
                            days, airport, costs.get(i), stop, progress.between(i / 2.0, (i + 1) / 2.0))
                    .map(program -> flown(program, none, rates, stop))
                    .filter(one -> rates.dollars(one.run.flown().figures())
                                    < rates.dollars(none.flown().figures())
                            && one.redrawn.getMin() > 0);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static Hindsight flown(Program program, Run none, DollarRates rates, StopSignal stop) {
        SampledDays days = none.days().orElseThrow();
        Scenario scenario = days.world().scenario();
        Scenario issued = scenario.withProgramHistories(List.of()).withPrograms(List.of(program));
        Orders orders = ScenarioSlots.orders(days.world(), List.of(ScenarioSlots.of(issued, program)));
        ToDoubleFunction<SampledDays> saved = other -> {
            stop.throwIfStopped();
            return rates.dollars(other.fly(0, Policy.NONE).figures())
                    - rates.dollars(other.fly(0, Policy.issuing(orders)).figures());
        };
        List<CalledRates> faster = scenario.capacity().stream()
                .map(row -> row.airport().equals(program.airport())
                        ? new CalledRates(
                                row.airport(),
                                row.from(),
                                row.until(),
                                row.arrivalsPerHour() * (1 + RATE_ERROR),
                                row.departuresPerHour() * (1 + RATE_ERROR),
                                row.weather())
                        : row)
                .toList();
        return new Hindsight(
                program,
                Run.flown(
                        "The program at " + program.airport(),
                        none.levers(),
                        days,
                        days.fly(0, Policy.issuing(orders))),
                IntStream.rangeClosed(1, DRAWS)
                        .mapToDouble(draw ->
                                saved.applyAsDouble(days.redrawn(days.sampling().seed() + draw)))
                        .summaryStatistics(),
                faster.equals(scenario.capacity())
                        ? null
                        : saved.applyAsDouble(days.in(days.world().under(scenario.withCapacity(faster)))));
    }
}
