package org.gatehold.planner.view;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.FlownPlan;
import org.gatehold.charts.comparison.Headline;
import org.gatehold.files.project.Project;
import org.gatehold.flying.Sampling;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.policies.PolicyName;
import org.gatehold.scenario.BadInputException;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.state.Workspace;

/** What the cards show: the plan on paper while it is being made, and then the plan as flown. */
final class HeadlineModel {
    private static final String FEATURE = "cards";
    private static final Input<PolicyName> AGAINST =
            Input.of("against", "Against", Type.choice(FlownPlan.BASELINES), "What the flown plan is set against.");

    /** The figures, the last of which is dollars, and what they mean. */
    record Cards(boolean flown, List<Headline.Stat> stats, String sentence) {}

    final ObjectProperty<Optional<Cards>> cards = new SimpleObjectProperty<>(Optional.empty());
    private final Workspace workspace;
    private final BackgroundResult<FlownPlan> flying;

    HeadlineModel(Workspace workspace, Executor ui) {
        this.workspace = workspace;
        flying = new BackgroundResult<>(ui);
        // Later, because a changed project starts its planning only after it has told its listeners.
        workspace.project().addListener((property, before, now) -> ui.execute(this::fly));
        workspace.planning().running().addListener((property, before, now) -> fly());
        workspace.display().addListener((property, before, now) -> show());
        workspace.onPaper().addListener((property, before, now) -> show());
        flying.outcome.addListener((property, before, now) -> show());
        flying.failure.addListener((property, before, now) -> show());
    }

    /** The user's choice, or else the policy nearest to the baseline on paper. */
    PolicyName baseline() {
        return workspace
                .project()
                .getValue()
                .map(project -> readable(project, FEATURE, List.of(AGAINST))
                        .get(AGAINST, FlownPlan.usualBaseline(project.levers())))
                .orElse(PolicyName.RHO_0);
    }

    void setBaseline(PolicyName baseline) {
        workspace.setInputs(FEATURE, Values.NONE.with(AGAINST, baseline));
    }

    private void fly() {
        Project project = workspace.project().getValue().orElse(null);
        Comparison run = workspace.latest().getValue().orElse(null);
        if (project == null || run == null || workspace.planning().running().get()) {
            flying.drop("");
        } else {
            PolicyName baseline = baseline();
            Sampling sampling = SamplingInputs.sampling(project, run.scenario());
            flying.ask(new BackgroundResult.Request<>(
                    List.of(run.plan(), baseline, sampling),
                    (stop, progress, partial) -> FlownPlan.of(run, List.of(baseline), sampling, stop, progress)));
        }
        show();
    }

    private void show() {
        cards.set(workspace.display().getValue().map(display -> cards(display.comparison())));
    }

    private Cards cards(Comparison run) {
        PolicyName baseline = baseline();
        boolean whole = run.equals(workspace.latest().getValue().orElse(null));
        FlownPlan flown = flying.outcome.get().orElse(null);
        String notes = String.join(" ", run.result().notes());
        if (flown != null
                && flown.has(baseline)
                && whole
                && !workspace.onPaper().get()) {
            return new Cards(
                    true,
                    priced(flown.against(flown.days(baseline))),
                    (flown.sentence(baseline) + " " + notes).strip());
        }
        Headline paper = run.headline();
        return new Cards(
                false,
                priced(List.of(paper.passengerDelay(), paper.flightDelay(), paper.missedConnections())),
                (notes.isEmpty() ? paper.sentence() : notes)
                        + (flying.failure.get().isEmpty() ? "" : " It could not be flown: " + flying.failure.get()));
    }

    private List<Headline.Stat> priced(List<Headline.Stat> stats) {
        DollarRates rates = DollarRates.of(workspace
                .project()
                .getValue()
                .map(project -> readable(project, DollarRates.FEATURE, DollarRates.ALL))
                .orElse(Values.NONE));
        return Stream.concat(stats.stream(), Stream.of(rates.price(stats))).toList();
    }

    /** While an input cannot be read, its field says so and the usual values stand in. */
    private static Values readable(Project project, String feature, List<Input<?>> inputs) {
        try {
            return Values.of(project, feature).checked(inputs);
        } catch (BadInputException unreadable) {
            return Values.NONE;
        }
    }
}
