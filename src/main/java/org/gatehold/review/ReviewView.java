package org.gatehold.review;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.holding.Levers;
import org.gatehold.inputs.CommandText;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.review.method.DelaySource;
import org.gatehold.review.method.ReplayParameters;
import org.gatehold.review.method.ReplayStudy;
import org.gatehold.scenario.BadInputException;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.state.PlanningService;
import org.gatehold.workbench.study.StudyPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The window's plan and its baseline, flown. It follows the levers. */
public final class ReviewView extends StudyPane {
    private static final long POLL_NANOS = 20_000_000;

    private final TextField samples;
    private final TextField seed;

    public ReviewView(ViewContext context) {
        super(
                "review",
                "Review",
                "How much of the gain is left when the plan is flown to the minute, on a day when things go wrong?",
                context);
        form.choice(ReplayInputs.DELAYS, DelaySource::label);
        samples = form.text(ReplayInputs.SAMPLES);
        seed = form.text(ReplayInputs.SEED);
        form.addRest(ReplayInputs.ALL);
        form.note(
                "The plan, its baseline and the weather are those of Plan. A connection buffer there helps more connections survive.");
        context.workspace().latest().addListener((property, before, now) -> refresh());
        context.workspace().planning().running().addListener((property, before, now) -> refresh());
        context.workspace().planning().failure().addListener((property, before, now) -> refresh());
    }

    public static void addTo(WindowFrame window) {
        Supplier<Node> view = new Supplier<>() {
            private @Nullable Node built;

            @Override
            public Node get() {
                if (built == null) {
                    built = new ReviewView(window.context());
                }
                return built;
            }
        };
        window.addMode("Review", Feather.CHECK_CIRCLE, view);
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        form.suggest(
                ReplayInputs.DELAYS, DelaySource.usualFor(project.scenario()).toString());
        ReplayParameters parameters = ReplayInputs.parameters(form.values(), project.scenario());
        samples.setDisable(parameters.delays() != DelaySource.MODELLED);
        seed.setDisable(samples.isDisable());
        PlanningService planning = context.workspace().planning();
        if (planning.running().get()) {
            return new BackgroundResult.Request<>(List.of(), (stop, progress, partial) -> awaitPlan(stop, progress));
        }
        Comparison latest = context.workspace()
                .latest()
                .getValue()
                .filter(shown -> planning.failure().get().isEmpty())
                .orElseThrow(() -> new BadInputException("Review", "there is no plan to fly", "Make one under Plan"));
        Levers levers = latest.result().levers();
        return new BackgroundResult.Request<>(
                List.of(latest.plan(), latest.baselinePlan(), levers, parameters),
                (stop, progress, partial) -> new ReplayCharts(new ReplayStudy(
                                        latest.scenario(), levers, parameters, stop)
                                .run(
                                        latest.plan(),
                                        latest.baselinePlan(),
                                        latest.baseline().levers().against().label(),
                                        progress,
                                        soFar -> partial.accept(new ReplayCharts(soFar).findings())))
                        .findings());
    }

    /** Keeps the pane busy until the finished plan's request takes this one's place, or the user stops it. */
    private static StudyReport awaitPlan(StopSignal stop, Progress progress) {
        progress.at(0, "Waiting for the plan");
        while (true) {
            stop.throwIfStopped();
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    @Override
    protected String command(Project project) {
        List<String> plan = new ArrayList<>(LeverInputs.of(project.levers()).flags(LeverInputs.PLAN));
        plan.addAll(List.of("--baseline", "--out", "plan"));
        return CommandText.of("plan", List.of(CommandText.SCENARIO), plan) + " && "
                + CommandText.ofStudy(
                        "replay",
                        List.of(CommandText.SCENARIO),
                        List.of("--plan", "plan"),
                        form.values().flags(ReplayInputs.ALL));
    }
}
