package org.gatehold.charts.comparison;

import io.soabase.recordbuilder.core.RecordBuilder;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.Ordering;
import org.gatehold.files.project.DayRecord;
import org.gatehold.files.project.Project;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.Sampling;
import org.gatehold.holding.Result;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.RunChoice;
import org.gatehold.plan.Fairness;
import org.gatehold.policies.PolicyName;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherOverride;
import org.jspecify.annotations.Nullable;

/**
 * All that a {@link Run} depends on.
 *
 * @param desk what was decided at the desk, if anything
 * @param made a network plan that was kept for these levers, and stands in for a new one
 */
@RecordBuilder
public record RunSetUp(
        Scenario scenario,
        Levers levers,
        DayChoice day,
        RunChoice choice,
        @Nullable DayRecord desk,
        @Nullable Result made)
        implements RunSetUpBuilder.With {
    public RunSetUp {
        levers = day.observed() ? levers.underObservedCapacity() : levers;
    }

    /** The run on show. */
    public static RunSetUp of(Project project) {
        RunChoice choice = RunChoice.onShow(project);
        boolean desk =
                choice.equals(RunChoice.DESK) || RunChoice.beside(project).equals(RunChoice.DESK);
        return new RunSetUp(
                project.scenario(), project.levers(), DayChoice.of(project), choice, desk ? project.day() : null, null);
    }

    public boolean onPaper() {
        return choice.equals(RunChoice.PAPER);
    }

    /** Another run of the same day. */
    public RunSetUp beside(RunChoice other) {
        return other.equals(RunChoice.SAME_AT_RHO_0) ? under(levers.withRho(0)) : withChoice(other);
    }

    public RunSetUp under(Levers changed) {
        return new RunSetUp(scenario, changed, day, choice, desk, null);
    }

    /** With only what makes the day, so that two set-ups of one day are equal. It is also the run with no orders. */
    RunSetUp dayAlone() {
        Levers same = levers.withObjective(Levers.USUAL.objective())
                .withLookAhead(Levers.USUAL.lookAhead())
                .withFairness(Fairness.NONE)
                .withOrdering(Ordering.USUAL.withForesight(levers.ordering().foresight()));
        return new RunSetUp(scenario, same, day, RunChoice.NONE, null, null);
    }

    /** Without what its run does not depend on. */
    RunSetUp essential() {
        PolicyName policy = choice.policy();
        return policy != null && !policy.holdsFlights()
                ? dayAlone().withChoice(choice)
                : new RunSetUp(scenario, levers, day, choice, choice.equals(RunChoice.DESK) ? desk : null, made);
    }

    /** Like "the run “Live plan”. Observed capacity, with the day's own delays". */
    public String inWords() {
        return "the run “" + choice.label() + "”. " + dayInWords();
    }

    /** Like "Observed capacity, with the day's own delays". */
    public String dayInWords() {
        Sampling days = day.sampling();
        String capacity = day.observed()
                ? "Observed capacity"
                : levers.weather() instanceof WeatherOverride weather
                        ? weather.condition()
                        : days.outcome() == null ? "The scenario's weather" : "The outcome “" + days.outcome() + "”";
        return capacity
                + switch (onPaper() ? DelaySource.NONE : days.delays()) {
                    case HISTORY -> ", with the day's own delays";
                    case MODELLED -> ", with one sampled day of modelled delays";
                    case NONE -> ", with no other delays";
                };
    }

    @Override
    @SuppressWarnings("NullAway") // The generated method loses the component's @Nullable.
    public RunSetUp withMade(@Nullable Result changed) {
        return RunSetUpBuilder.With.super.withMade(changed);
    }
}
