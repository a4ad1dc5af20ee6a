package org.gatehold.charts.comparison;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownDays;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.holding.Baseline;
import org.gatehold.holding.ForecastDays;
import org.gatehold.holding.Levers;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.policies.Policies;
import org.gatehold.policies.PolicyName;
import org.gatehold.policies.PolicyTrial;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/** A finished plan and some other policies, flown through the same days as {@code compare} flies them. */
public record FlownPlan(PolicyTrial trial) {
    /** What a flown plan can be set against. */
    public static final List<PolicyName> BASELINES = List.of(PolicyName.NONE, PolicyName.RBS, PolicyName.RHO_0);

    /** Takes a while, so keep it off the UI thread. A stop is thrown as a {@link CancellationException}. */
    public static FlownPlan of(
            Comparison run, List<PolicyName> beside, Sampling sampling, StopSignal stop, Progress progress)
            throws NoFeasiblePlanException {
        Levers levers = run.result().levers();
        SampledDays days = ForecastDays.of(run.scenario(), levers, sampling);
        Policies policies = new Policies(days.world(), levers, stop).with(PolicyName.PLAN, run.plan());
        if (run.baseline().levers().equals(levers.baseline().against(Baseline.RHO_0))) {
            policies.with(PolicyName.RHO_0, run.baselinePlan());
        }
        Set<PolicyName> names = EnumSet.of(PolicyName.PLAN);
        names.addAll(beside);
        PolicyTrial trial = PolicyTrial.run(days, policies, names, stop, progress);
        stop.throwIfStopped();
        return new FlownPlan(trial);
    }

    /** The policy that is nearest to a run's baseline on paper. */
    public static PolicyName usualBaseline(Levers levers) {
        return levers.against() == Baseline.RHO_0 ? PolicyName.RHO_0 : PolicyName.RBS;
    }

    public boolean has(PolicyName name) {
        return trial.flown().containsKey(name);
    }

    public FlownDays days(PolicyName name) {
        return Objects.requireNonNull(trial.flown().get(name));
    }

    private String flownThrough() {
        String outcome = trial.sampling().outcome();
        return Verdict.flownThrough(trial.sampling().delays(), trial.sampling().days())
                + (outcome == null ? "" : " in the outcome “" + outcome + "”");
    }

    /** Passenger delay, flight delay, missed connections and circling, each a mean over the days. */
    public List<Headline.Stat> against(FlownDays other) {
        return List.of(
                stat(
                        "Passenger delay",
                        "h",
                        other,
                        DayFigures::passengerHours,
                        "Hours lost by all passengers, through late flights, missed connections and cancellations."),
                stat(
                        "Flight delay",
                        "h",
                        other,
                        DayFigures::flightHours,
                        "Hours by which all flights land after their schedule."),
                stat(
                        "Missed connections",
                        "",
                        other,
                        day -> day.passengers().missedConnections(),
                        "Passengers who land to find their second flight gone."),
                stat(
                        "Airborne holding",
                        "h",
                        other,
                        DayFigures::circlingHours,
                        "Hours that all flights wait to land."));
    }

    private Headline.Stat stat(
            String name, String unit, FlownDays other, ToDoubleFunction<DayFigures> figure, String meaning) {
        return new Headline.Stat(
                name,
                unit,
                days(PolicyName.PLAN).mean(figure),
                other.mean(figure),
                meaning + " " + flownThrough() + ".");
    }

    /** What the plan does for passengers and for circling. */
    public String sentence(PolicyName baseline) {
        return flownThrough() + ", the plan "
                + Verdict.against(days(PolicyName.PLAN), days(baseline), inSentence(baseline)) + ".";
    }

    public static String inSentence(PolicyName baseline) {
        return baseline == PolicyName.RHO_0
                ? "planning for flights alone"
                : baseline.label().toLowerCase(Locale.ROOT);
    }
}
