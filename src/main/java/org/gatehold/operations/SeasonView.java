package org.gatehold.operations;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.gatehold.charts.Pick;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.flying.CapacitySource;
import org.gatehold.inputs.CommandText;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.RunChoice;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.plan.Objective;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.study.Form;
import org.gatehold.workbench.study.StudyPane;
import org.kordamp.ikonli.feather.Feather;

/** The policies compared over a folder of days. Its settings are no part of the open project, so they stay as one day after another is opened. */
public final class SeasonView extends StudyPane {
    private static final String ID = "season";
    private static final String NAME = "Season";

    private static final Input<Path> DAYS = Input.of(
                    "days",
                    "Folder of days",
                    Type.FOLDER,
                    "A folder with a scenario in each of its folders, as an import of several dates writes them.")
            .otherwise("Choose…");
    private static final List<Input<?>> FLAGS = List.of(
            CompareInputs.POLICIES,
            DayChoice.CAPACITY,
            LeverInputs.RHO.otherwise(String.valueOf(Objective.USUAL_RHO)),
            LeverInputs.WEATHER.otherwise("each day's own").folded(),
            SamplingInputs.DELAYS.folded(),
            SamplingInputs.SAMPLES.folded(),
            LeverInputs.LOOK_AHEAD.folded(),
            LeverInputs.FORESIGHT.folded(),
            LeverInputs.PRESSURE.folded(),
            LeverInputs.ORDERS.folded(),
            LeverInputs.FAIR.folded());

    private final WindowFrame window;
    private List<SeasonSource> days = List.of();

    private SeasonView(WindowFrame window, ObjectProperty<Values> settings) {
        super(
                ID,
                NAME,
                "Is a policy worth having, over many days? Click a day to open it.",
                window.context(),
                new Form(ID, window.context().workspace(), window.context().services(), settings::get, settings::set));
        this.window = window;
        form.add(DAYS);
        form.addRest(FLAGS);
        form.suggest(CompareInputs.POLICIES, "none,today,live");
        form.suggest(DayChoice.CAPACITY, CapacitySource.OBSERVED.toString());
        settings.addListener((property, before, now) -> refresh());
    }

    public static void addTo(WindowFrame window) {
        window.addStudy(
                NAME,
                Feather.CALENDAR,
                context -> new SeasonView(window, new SimpleObjectProperty<>(new Values(Map.of(), true))));
    }

    @Override
    protected String waitingFor() {
        return form.values().has(DAYS) ? "" : "Choose a folder of days. Importing a range of dates writes one.";
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        Values values = form.values().checked(FLAGS);
        Path folder = values.get(DAYS);
        if (!runner.serves(List.of(values))) {
            if (!SeasonSource.holdsDays(folder)) {
                throw values.refuse(
                        DAYS,
                        "none of the folders in it is a scenario",
                        "Choose the folder that holds the days' folders");
            }
            days = SeasonSource.in(List.of(folder));
        }
        SeasonStudy study = new SeasonStudy(days, values);
        return new BackgroundResult.Request<>(
                List.of(values), (stop, progress, partial) -> study.run(stop, progress, null, partial));
    }

    @Override
    protected Project studied(Project project) {
        return project;
    }

    @Override
    protected String command(Project project) {
        Values values = form.values();
        return CommandText.ofStudy("compare", List.of(values.text(DAYS)), values.flags(FLAGS), List.of());
    }

    @Override
    protected void picked(Pick pick) {
        if (pick instanceof Pick.OfDay day) {
            Values values = form.values();
            window.projects().open(days.get(day.day()).path(), fresh -> asFlown(fresh, values), window::showHome);
        }
    }

    /** With the season's levers and day, and its most elaborate policy on show. */
    static Project asFlown(Project fresh, Values values) {
        Values day = Values.NONE;
        for (Input<?> input : List.of(SamplingInputs.DELAYS, SamplingInputs.SAMPLES)) {
            day = values.has(input) ? day.typed(input, values.text(input)) : day;
        }
        Project set = fresh.withLevers(CompareInputs.levers(values, fresh.scenario()))
                .withInputs(SamplingInputs.FEATURE, day.texts());
        return RunChoice.of(Collections.max(CompareInputs.policies(values)))
                .chosenAs(RunChoice.POLICY, DayChoice.under(values.get(DayChoice.CAPACITY), set));
    }
}
