package org.gatehold.inputs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gatehold.decisions.Baseline;
import org.gatehold.files.project.DayRecord;
import org.gatehold.files.project.Project;
import org.gatehold.policies.PolicyName;
import org.jspecify.annotations.Nullable;

/**
 * Whose day can be put on show, or beside it.
 *
 * @param policy null for the choices that are not one of the policies
 */
public record RunChoice(String flag, String label, @Nullable PolicyName policy) {
    /** The name under which a project keeps both choices. */
    public static final String FEATURE = "cards";

    public static final RunChoice LIVE = of(PolicyName.LIVE);
    public static final RunChoice NONE = of(PolicyName.NONE);
    public static final RunChoice PAPER = new RunChoice("paper", "Plan on paper", null);
    public static final RunChoice DESK = new RunChoice("desk", "Your day at the desk", null);
    public static final RunChoice SAME_AT_RHO_0 = new RunChoice("same-at-rho-0", "The same at rho 0", null);

    public static final Input<RunChoice> POLICY = Input.of(
                    "policy",
                    "Policy",
                    Type.choice(policiesAnd(PAPER, DESK)).called("NAME"),
                    "The policy on show: one of compare's, paper for the plan on paper, or desk for a project's day at the desk.")
            .usually(LIVE);
    public static final Input<RunChoice> BESIDE = Input.of(
                    "beside",
                    "Beside",
                    Type.choice(policiesAnd(SAME_AT_RHO_0, DESK)).called("NAME"),
                    "What it is set beside: another policy, same-at-rho-0 or desk. The plan on paper goes beside rho-0 or rbs.")
            .usually(NONE);

    /** Release 1.0.0 kept what the flown plan was set against under this name. */
    private static final Input<RunChoice> AGAINST = Input.of("against", "Against", BESIDE.type(), "");

    public static RunChoice of(PolicyName policy) {
        return new RunChoice(policy.toString(), policy.label(), policy);
    }

    /** What a plan on paper can be set beside. */
    public static RunChoice onPaper(Baseline baseline) {
        return baseline == Baseline.RHO_0
                ? new RunChoice("rho-0", "The same at rho 0", null)
                : new RunChoice("rbs", "First scheduled, first served", null);
    }

    /** The baseline on paper that goes by this name, if one does. */
    public Optional<Baseline> baseline() {
        return equals(SAME_AT_RHO_0)
                ? Optional.of(Baseline.RHO_0)
                : Stream.of(Baseline.values())
                        .filter(baseline -> onPaper(baseline).flag.equals(flag))
                        .findFirst();
    }

    /** Whether it needs the network plan, and so heeds the solver's levers. */
    public boolean plansOnPaper() {
        return equals(PAPER) || policy == PolicyName.PLAN || policy == PolicyName.RHO_0;
    }

    private static List<RunChoice> policiesAnd(RunChoice... others) {
        return Stream.concat(Stream.of(PolicyName.values()).map(RunChoice::of), Stream.of(others))
                .toList();
    }

    public static RunChoice onShow(Project project) {
        return saved(project, POLICY).orElse(LIVE);
    }

    public static RunChoice beside(Project project) {
        return saved(project, BESIDE).or(() -> saved(project, AGAINST)).orElse(NONE);
    }

    private static Optional<RunChoice> saved(Project project, Input<RunChoice> input) {
        String text = project.inputsOf(FEATURE).getOrDefault(input.name(), "");
        return offered(project, input).stream()
                .filter(choice -> choice.flag.equals(text))
                .findFirst();
    }

    /** The desk is among them once the user has decided something on the project's own day. */
    public static List<RunChoice> offered(Project project, Input<RunChoice> input) {
        DayRecord desk = project.day();
        return input.type().choices().stream()
                .filter(choice ->
                        !choice.equals(DESK) || (desk != null && desk.exercise().isEmpty()))
                .toList();
    }

    public Project chosenAs(Input<RunChoice> input, Project project) {
        return project.withInputs(
                FEATURE, Values.of(project, FEATURE).with(input, this).texts());
    }

    @Override
    public String toString() {
        return flag;
    }
}
