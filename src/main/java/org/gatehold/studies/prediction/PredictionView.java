package org.gatehold.studies.prediction;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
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

    private record Kept(List<?> inputs, PredictionStudy project) {}

    private final Supplier<Optional<Path>> training;
    private final DoubleSupplier kappa;
    private final BooleanSupplier oneStep;
    private @Nullable Kept kept;

    public PredictionView(ViewContext context) {
        super(
                "predict",
                "Unknown passengers",
                "How much of the gain is kept when the bookings must be guessed from the schedule?",
                context);
        training = form.path(
                "Learn from",
                "The folder of a scenario with itineraries, such as the day before",
                "A modelled day",
                files -> files.folder("Choose the scenario to learn from"));
        form.note("With none chosen, it learns from this schedule with other modelled passengers.");
        kappa = form.slider(
                "Kappa",
                "A pair of flights is taken to have passengers when their probability is above this",
                List.of(0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.7, 0.9),
                PredictionStudy.USUAL_KAPPA);
        oneStep = form.check("One step", "Predicts each pair's passengers directly, with no kappa");
        form.note("The open scenario's own passengers are used only to score. Rho and the weather are those of Plan.");
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        Optional<Path> from = training.get();
        Optional<Double> threshold = oneStep.getAsBoolean() ? Optional.empty() : Optional.of(kappa.getAsDouble());
        return new BackgroundResult.Request<>(
                List.of(project.scenario(), project.levers(), from, threshold),
                (stop, progress, partial) -> new PredictionCharts(studyOf(project.scenario(), from)
                                .run(
                                        threshold.orElse(null),
                                        project.levers(),
                                        stop,
                                        progress,
                                        soFar -> partial.accept(new PredictionCharts(soFar).findings())))
                        .findings());
    }

    private synchronized PredictionStudy studyOf(Scenario target, Optional<Path> from) {
        if (kept == null || !kept.inputs.equals(List.of(target, from))) {
            Scenario day = from.map(path -> ProjectFile.open(path).scenario()).orElseGet(() -> target.withItineraries(
                            ModelledPassengers.book(target, flight -> ModelledPassengers.USUAL_LOAD, SAMPLE_SEED))
                    .withAbout(new About("a modelled day", "", List.of("passengers"))));
            kept = new Kept(List.of(target, from), new PredictionStudy(day, target, 1));
        }
        return kept.project;
    }

    public static void addTo(WindowFrame window) {
        window.addStudy("Predict", Feather.USERS, PredictionView::new);
    }
}
