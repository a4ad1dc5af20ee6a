package org.gatehold.studies.routing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.files.WriteGuard;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import picocli.CommandLine.Command;

@Command(
        name = "route",
        description = {
            "Routes aircraft so that less delay passes from flight to flight, and writes routes.csv, expected-routes.csv, measures.csv and summary.json.",
            "Give --flights and --routes, or --scenario and --carrier; then DIR is also that scenario under the robust routes."
        })
public final class RouteCommand extends StudyCommand {
    private static final Input<Path> SCENARIO = Input.of(
            "scenario",
            "Scenario",
            Type.FOLDER.called("SCENARIO"),
            "Takes the flights and routes from a scenario instead.");

    @Override
    public List<Input<?>> inputs() {
        return Input.both(List.of(SCENARIO), RoutingInputs.ALL);
    }

    @Override
    protected List<String> fileNames() {
        return Stream.concat(
                        Stream.of("routes.csv", "expected-routes.csv", "measures.csv", "shifted.csv"),
                        values().has(SCENARIO) ? WriteGuard.SCENARIO_FILES.stream() : Stream.empty())
                .toList();
    }

    @Override
    protected StudyReport study(Progress progress) {
        Values values = values();
        Path source = values.find(SCENARIO);
        boolean flights = values.has(RoutingInputs.FLIGHTS);
        boolean routes = values.has(RoutingInputs.ROUTES);
        boolean carrier = values.has(RoutingInputs.CARRIER);
        if (source == null ? !flights || !routes || carrier : !carrier || flights || routes) {
            throw new BadInputException(
                    "route",
                    "it needs one source of flights",
                    "Give --flights and --routes, or --scenario and --carrier");
        }

        Optional<Scenario> scenario = Optional.ofNullable(source).map(this::read);
        return new RoutingCharts(RoutingInputs.compare(values, scenario, stop, progress, partial -> {}), scenario)
                .findings();
    }
}
