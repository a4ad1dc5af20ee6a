package org.gatehold.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gatehold.app.benchmark.BenchCommand;
import org.gatehold.cli.Cli;
import org.gatehold.cli.CommandGroups;
import org.gatehold.endtime.DesignCommand;
import org.gatehold.endtime.VoteCommand;
import org.gatehold.endtime.view.EndTimeView;
import org.gatehold.imports.GenerateCommand;
import org.gatehold.imports.ImportCommand;
import org.gatehold.imports.view.ImportView;
import org.gatehold.imports.weather.view.WeatherDialog;
import org.gatehold.operations.CompareCommand;
import org.gatehold.operations.ReplayCommand;
import org.gatehold.operations.SeasonView;
import org.gatehold.operations.classroom.ClassView;
import org.gatehold.operations.classroom.ExerciseCommand;
import org.gatehold.operations.classroom.FlyCommand;
import org.gatehold.operations.view.DeskPages;
import org.gatehold.planner.PlanCommand;
import org.gatehold.planner.SweepCommand;
import org.gatehold.planner.ValidateCommand;
import org.gatehold.planner.report.ReportCommand;
import org.gatehold.planner.report.ReportView;
import org.gatehold.planner.view.PlannerWindow;
import org.gatehold.program.ProgramCommand;
import org.gatehold.program.airspace.FlowCommand;
import org.gatehold.program.powerrun.PowerRunCommand;
import org.gatehold.program.view.ProgramView;
import org.gatehold.studies.fleet.FleetCommand;
import org.gatehold.studies.fleet.FleetView;
import org.gatehold.studies.forecast.ForecastCommand;
import org.gatehold.studies.forecast.ForecastView;
import org.gatehold.studies.prediction.PredictCommand;
import org.gatehold.studies.prediction.PredictionView;
import org.gatehold.studies.recovery.RecoverCommand;
import org.gatehold.studies.recovery.RecoveryView;
import org.gatehold.studies.rerouting.RerouteCommand;
import org.gatehold.studies.rerouting.ReroutingView;
import org.gatehold.studies.routing.RouteCommand;
import org.gatehold.studies.routing.RoutingView;
import org.gatehold.teaching.ChallengeCommand;
import org.gatehold.teaching.HoldOrGoCommand;
import org.gatehold.teaching.LessonCommand;
import org.gatehold.teaching.view.TeachingWindow;
import org.gatehold.workbench.WindowFrame;
import picocli.CommandLine;

/** Every feature, with its commands and its part of the window, in the order of the rail. */
public final class Features {
    /** The window's part is fetched only when the window opens, so that a command loads no JavaFX. */
    private record Feature(Supplier<Consumer<WindowFrame>> window, List<Class<?>> commands) {}

    private static final List<Feature> ALL = List.of(
            feature(
                    () -> window -> PlannerWindow.addTo(
                            window, WeatherDialog::pasteMetars, WeatherDialog::pasteTafs, ReportView::open),
                    PlanCommand.class,
                    ReportCommand.class,
                    SweepCommand.class,
                    ValidateCommand.class),
            feature(() -> ProgramView::addTo, ProgramCommand.class, PowerRunCommand.class, FlowCommand.class),
            feature(() -> DeskPages::addTo, CompareCommand.class, ReplayCommand.class),
            feature(() -> TeachingWindow::addTo, LessonCommand.class, ChallengeCommand.class, HoldOrGoCommand.class),
            feature(() -> ClassView::addTo, FlyCommand.class, ExerciseCommand.class),
            feature(() -> ImportView::addTo, ImportCommand.class, GenerateCommand.class),
            feature(() -> ForecastView::addTo, ForecastCommand.class),
            feature(() -> PredictionView::addTo, PredictCommand.class),
            feature(() -> ReroutingView::addTo, RerouteCommand.class),
            feature(() -> RecoveryView::addTo, RecoverCommand.class),
            feature(() -> RoutingView::addTo, RouteCommand.class),
            feature(() -> FleetView::addTo, FleetCommand.class),
            feature(() -> EndTimeView::addTo, DesignCommand.class, VoteCommand.class),
            feature(() -> SeasonView::addTo),
            feature(() -> window -> {}, BenchCommand.class));

    /** The usual commands come first. */
    private static final List<CommandGroups.Group> HELP = List.of(
            group("Run a day", "open", "compare", "report", "program", "plan"),
            group("Get a day", "import", "generate", "validate"),
            group("Try other programs and levers", "power-run", "sweep", "afp", "replay"),
            group("Teach", "lesson", "exercise", "fly", "beat", "hold-or-go"),
            group("Studies"),
            group("Measure speed", "bench"));

    private Features() {}

    private static CommandGroups.Group group(String heading, String... names) {
        return new CommandGroups.Group(heading, List.of(names));
    }

    private static Feature feature(Supplier<Consumer<WindowFrame>> window, Class<?>... commands) {
        return new Feature(window, List.of(commands));
    }

    public static CommandLine commandLine(Consumer<Optional<Path>> window) {
        return CommandGroups.list(
                Cli.commandLine(
                        ALL.stream()
                                .flatMap(feature -> feature.commands.stream())
                                .toList(),
                        window),
                HELP);
    }

    /** With only what these arguments need, since setting every command up takes longer than a small plan. */
    static CommandLine commandLineFor(List<String> arguments, Consumer<Optional<Path>> window) {
        List<Class<?>> named = ALL.stream()
                .flatMap(feature -> feature.commands.stream())
                .filter(command -> !arguments.isEmpty()
                        && command.getAnnotation(CommandLine.Command.class)
                                .name()
                                .equals(arguments.get(0)))
                .toList();
        return named.isEmpty() && !arguments.isEmpty() && !arguments.get(0).equals("open")
                ? commandLine(window)
                : Cli.commandLine(named, window);
    }

    public static List<Consumer<WindowFrame>> windowParts() {
        return ALL.stream().map(feature -> feature.window.get()).toList();
    }
}
