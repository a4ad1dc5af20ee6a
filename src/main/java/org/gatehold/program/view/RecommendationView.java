package org.gatehold.program.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.CommandText;
import org.gatehold.inputs.Values;
import org.gatehold.program.RecommendationFindings;
import org.gatehold.program.SlotReport;
import org.gatehold.rationing.recommendation.ProgramCost;
import org.gatehold.rationing.recommendation.Recommendation;
import org.gatehold.rationing.recommendation.Recommender;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.study.StudyPane;
import org.kordamp.ikonli.feather.Feather;

/** The recommended program for the airport on show, beside the user's own. */
final class RecommendationView extends StudyPane {
    private final ProgramModel setUp;

    /** The latest, which is that of the outcome whenever there is one. */
    private volatile Optional<Recommendation> found = Optional.empty();

    RecommendationView(ProgramModel setUp, ViewContext context) {
        super(
                "recommend",
                "Recommendation",
                "Searches the start, end, hourly rates and scope by flying them, over the forecast if there is one.",
                context);
        this.setUp = setUp;

        Button adopt = form.button(
                "Adopt",
                "Puts the recommendation in place of this airport's programs. Undo takes it back.",
                Feather.CHECK,
                () -> found.ifPresent(setUp::adopt));
        runner.outcome.subscribe(report -> adopt.setDisable(report.flatMap(shown -> found)
                .map(one -> one.own().equals(one.recommended().stream().toList()))
                .orElse(true)));
        form.note(
                "The search starts from the acceptance rates, and changes rate at most four times. Rho is that of Plan.");
        setUp.program.addListener((property, before, now) -> refresh());
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        Scenario scenario = Recommender.believed(
                project.levers().applyTo(project.scenario()), project.levers().weather());
        String airport = setUp.airport();
        ProgramCost cost = new ProgramCost(project.levers().rho());
        return new BackgroundResult.Request<>(List.of(scenario, airport, cost), (stop, progress, partial) -> {
            Recommendation made = Recommendation.of(scenario, airport, cost, stop, progress);
            stop.throwIfStopped();
            found = Optional.of(made);
            return RecommendationFindings.of(scenario, made);
        });
    }

    @Override
    protected String command(Project project) {
        return CommandText.of(
                "program",
                List.of(CommandText.SCENARIO),
                Stream.concat(
                                Stream.of("--recommend", "--airport", setUp.airport(), "--out", "results"),
                                Values.NONE
                                        .with(SlotReport.RHO, project.levers().rho())
                                        .flags(List.of(SlotReport.RHO))
                                        .stream())
                        .toList());
    }
}
