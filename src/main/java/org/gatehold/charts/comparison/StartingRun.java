package org.gatehold.charts.comparison;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gatehold.decisions.Levers;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.RunChoice;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Scenario;

/** The run that a study starts from on the command line, where none is on show. */
public final class StartingRun {
    public static final Input<RunChoice> POLICY = Input.of(
                    "policy",
                    "Policy",
                    RunChoice.POLICY.type(),
                    "Starts from the day as this policy flies it: one of compare's, paper or desk. A project gives its own levers and day.")
            .otherwise("the scenario as it is");
    public static final List<Input<?>> ALL = List.of(POLICY, DayChoice.CAPACITY);

    private StartingRun() {}

    /** Empty if no policy is named. The scenario is the source's, under any weather that was asked for. */
    public static Optional<RunSetUp> of(Values values, Path source, Scenario scenario) {
        if (!values.has(POLICY)) {
            if (values.has(DayChoice.CAPACITY)) {
                throw values.refuse(
                        DayChoice.CAPACITY, "it has no meaning without --policy", "Add one, such as --policy none");
            }
            return Optional.empty();
        }
        Project project = ProjectFile.isProject(source)
                ? ProjectFile.open(source)
                : new Project(scenario, Levers.usualFor(scenario), List.of());
        if (values.has(LeverInputs.WEATHER)) {
            project = project.withScenario(scenario).withLevers(project.levers().withWeather(null));
        }
        RunChoice choice = values.get(POLICY);
        RunSetUp setUp = RunSetUp.of(choice.chosenAs(RunChoice.POLICY, project)).withChoice(choice);
        return Optional.of(
                values.has(DayChoice.CAPACITY)
                        ? setUp.withDay(new DayChoice(
                                values.get(DayChoice.CAPACITY),
                                setUp.day().sampling(),
                                setUp.day().enough()))
                        : setUp);
    }

    /** The flags that make a saved project start from the run that it has on show. */
    public static List<String> flags(Project project) {
        return List.of(POLICY.flag(), RunChoice.onShow(project).flag());
    }
}
