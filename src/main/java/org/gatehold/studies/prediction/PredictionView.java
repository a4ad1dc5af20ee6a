package org.gatehold.studies.prediction;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.inputs.CommandText;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.About;
import org.gatehold.scenario.Scenario;
import org.gatehold.studies.prediction.method.PredictionStudy;
import org.gatehold.synthetic.ModelledPassengers;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.study.StudyPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The open scenario's passengers, predicted from another day's. */
public final class PredictionView extends StudyPane {
    /** No generated day uses this seed for its own passengers. */
    private static final long SAMPLE_SEED = -1;

    private record Kept(List<?> inputs, PredictionStudy study) {}

    private @Nullable Kept kept;

    public PredictionView(ViewContext context) {
        super(
                "predict",
                "Unknown passengers",
                "How much of the gain is kept when the bookings must be guessed from the schedule?",
                context);
        form.add(PredictionInputs.TRAIN.otherwise("a modelled day"));
        form.note("With none chosen, it learns from this schedule with other modelled passengers.");
        form.slider(PredictionInputs.KAPPA, List.of(0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.7, 0.9));
        form.addRest(PredictionInputs.ALL);
        form.note("The open scenario's own passengers are used only to score. Rho and the weather are those of Plan.");
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        Optional<Path> from = Optional.ofNullable(form.values().find(PredictionInputs.TRAIN));
        Optional<Double> threshold = Optional.ofNullable(PredictionInputs.threshold(form.values()));
        return new BackgroundResult.Request<>(
                List.of(project.scenario(), project.levers(), from, threshold),
                (stop, progress, partial) -> new PredictionCharts(studyOf(
                                        project.scenario(),
                                        from,
                                        project.levers().seed())
                                .run(
                                        threshold.orElse(null),
                                        project.levers(),
                                        stop,
                                        progress,
                                        soFar -> partial.accept(new PredictionCharts(soFar).findings())))
                        .findings());
    }

    @Override
    protected String command(Project project) {
        Values values = form.values()
                .with(PredictionInputs.KAPPA, PredictionInputs.threshold(form.values()))
                .with(PredictionInputs.TRAIN, form.values().get(PredictionInputs.TRAIN, Path.of("TRAINING-DAY")));
        return CommandText.ofStudy(
                "predict",
                List.of("--target", CommandText.SCENARIO),
                values.flags(PredictionInputs.ALL),
                LeverInputs.of(project.levers()).flags(LeverInputs.ON_PAPER));
    }

    public static void addTo(WindowFrame window) {
        window.addStudy("Predict", Feather.USERS, PredictionView::new);
    }

    private synchronized PredictionStudy studyOf(Scenario target, Optional<Path> from, long seed) {
        if (kept == null || !kept.inputs.equals(List.of(target, from, seed))) {
            Scenario day = from.map(path -> ProjectFile.open(path).scenario()).orElseGet(() -> target.withItineraries(
                            ModelledPassengers.book(target, flight -> ModelledPassengers.USUAL_LOAD, SAMPLE_SEED))
                    .withAbout(new About("a modelled day", "", List.of("passengers"))));
            kept = new Kept(List.of(target, from, seed), new PredictionStudy(day, target, seed));
        }
        return kept.study;
    }
}
