package org.gatehold.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.layout.HBox;
import org.controlsfx.control.PopOver;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.decisions.Baseline;
import org.gatehold.files.project.Project;
import org.gatehold.flying.CapacitySource;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.Foresight;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.RunChoice;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherOverride;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.Glossary;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.Workspace;
import org.gatehold.workbench.study.Form;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The top of the window: the day that every page shows, the policy on show, and the one that it is set beside. */
final class RunChooser extends HBox {
    /**
     * What the runways take.
     *
     * @param condition weather that replaces the scenario's own; blank for none
     * @param outcome the forecast's outcome that comes true; blank to leave it to the draw
     */
    private record Capacity(CapacitySource source, String condition, String outcome) {
        static final Capacity OWN = new Capacity(CapacitySource.SCENARIO, "", "");
        static final Capacity OBSERVED = new Capacity(CapacitySource.OBSERVED, "", "");

        String label() {
            return equals(OBSERVED)
                    ? "Observed capacity"
                    : !condition.isEmpty()
                            ? "In " + condition
                            : outcome.isEmpty() ? "Its own weather" : "Outcome: " + outcome;
        }
    }

    private final DropDown<Capacity> capacity;
    private final DropDown<DelaySource> delays;
    private final DropDown<Foresight> foresight;
    private final DropDown<RunChoice> policy;
    private final DropDown<RunChoice> beside;

    RunChooser(Workspace workspace, WindowServices services) {

        setId("chooser");
        getStyleClass().add("chooser");
        capacity = new DropDown<>(
                "weather", Capacity::label, chosen -> workspace.change(project -> under(chosen, project)));
        delays = new DropDown<>(
                "delays",
                source -> switch (source) {
                    case HISTORY -> "Its own delays";
                    case MODELLED -> "Modelled delays";
                    case NONE -> "No delays";
                },
                chosen -> workspace.change(project -> setting(project, SamplingInputs.DELAYS, chosen)));
        policy = new DropDown<>(
                "policy",
                RunChoice::label,
                chosen -> workspace.change(project -> chosen.chosenAs(RunChoice.POLICY, project)));
        beside = new DropDown<>(
                "beside", RunChoice::label, chosen -> workspace.change(project -> besides(chosen, project)));
        delays.setAccessibleText(SamplingInputs.DELAYS.label());
        policy.setVisibleRowCount(12);
        beside.setVisibleRowCount(12);
        Stream.of(capacity, policy, beside).forEach(choice -> choice.setPrefWidth(185));
        delays.setPrefWidth(150);

        Form more = new Form(SamplingInputs.FEATURE, workspace, services);
        more.addRest(List.of(SamplingInputs.SAMPLES, SamplingInputs.SEED));
        foresight = new DropDown<>(
                "foresight",
                Foresight::label,
                chosen -> workspace.move(
                        levers -> levers.withOrdering(levers.ordering().withForesight(chosen))));
        more.getChildren()
                .add(Controls.row(LeverInputs.FORESIGHT.label(), LeverInputs.FORESIGHT.description(), foresight));
        PopOver bubble = Controls.bubble();
        bubble.setContentNode(more);
        bubble.setArrowLocation(PopOver.ArrowLocation.TOP_CENTER);
        getChildren()
                .addAll(
                        Controls.term("Day", "section", Glossary.DAY + " " + Glossary.WEATHER, capacity),
                        capacity,
                        delays,
                        Controls.iconButton(
                                "day-more",
                                "More about the day",
                                Feather.MORE_HORIZONTAL,
                                () -> bubble.show(lookup("#day-more"), -14)),
                        Controls.term("Policy", "section", Glossary.POLICY, policy),
                        policy,
                        Controls.term("beside", "section", Glossary.BESIDE, beside),
                        beside);
        workspace.project().subscribe(project -> project.ifPresent(this::show));
    }

    private static <T> Project setting(Project project, Input<T> input, @Nullable T value) {
        return project.withInputs(
                SamplingInputs.FEATURE,
                Values.of(project, SamplingInputs.FEATURE).with(input, value).texts());
    }

    /** Another condition keeps the airports and hours of the one before. */
    private static Project under(Capacity chosen, Project project) {
        WeatherOverride weather = chosen.condition.isEmpty()
                ? null
                : project.levers().weather() instanceof WeatherOverride before
                        ? new WeatherOverride(chosen.condition, before.airports(), before.from(), before.until())
                        : WeatherOverride.allDay(chosen.condition);
        return setting(DayChoice.under(chosen.source, project), SamplingInputs.OUTCOME, chosen.outcome)
                .withLevers(project.levers().withWeather(weather));
    }

    private static Project besides(RunChoice chosen, Project project) {
        return RunChoice.onShow(project).equals(RunChoice.PAPER)
                ? project.withLevers(project.levers().against(chosen.baseline().orElseThrow()))
                : chosen.chosenAs(RunChoice.BESIDE, project);
    }

    private void show(Project project) {
        Scenario scenario = project.scenario();
        DayChoice day = DayChoice.of(project);
        boolean real = !scenario.history().isEmpty();
        List<Capacity> capacities =
                new ArrayList<>(real ? List.of(Capacity.OBSERVED, Capacity.OWN) : List.of(Capacity.OWN));
        SamplingInputs.outcomes(scenario)
                .forEach(name -> capacities.add(new Capacity(CapacitySource.SCENARIO, "", name)));
        scenario.conditions().forEach(name -> capacities.add(new Capacity(CapacitySource.SCENARIO, name, "")));
        capacity.show(
                capacities,
                new Capacity(
                        day.capacity(),
                        !day.observed() && project.levers().weather() instanceof WeatherOverride weather
                                ? weather.condition()
                                : "",
                        Objects.toString(day.sampling().outcome(), "")));

        foresight.show(
                List.of(Foresight.values()),
                Objects.requireNonNullElse(
                        RunSetUp.of(project).levers().ordering().foresight(), Foresight.DAY));

        RunChoice shown = RunChoice.onShow(project);
        boolean onPaper = shown.equals(RunChoice.PAPER);
        delays.show(
                Stream.of(DelaySource.values())
                        .filter(source -> real || source != DelaySource.HISTORY)
                        .toList(),
                onPaper ? DelaySource.NONE : day.sampling().delays());
        delays.setDisable(onPaper);
        policy.show(RunChoice.offered(project, RunChoice.POLICY), shown);
        if (onPaper) {
            beside.show(
                    Stream.of(Baseline.values()).map(RunChoice::onPaper).toList(),
                    RunChoice.onPaper(project.levers().against()));
        } else {
            beside.show(RunChoice.offered(project, RunChoice.BESIDE), RunChoice.beside(project));
        }
    }
}
