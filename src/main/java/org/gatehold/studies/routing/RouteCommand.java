package org.gatehold.studies.routing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.studies.routing.method.DelayDays;
import org.gatehold.studies.routing.method.RoutingComparison;
import org.gatehold.studies.routing.method.RoutingNetwork;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "route",
        description = {
            "Routes aircraft so that less delay passes from flight to flight, and writes routes.csv, expected-routes.csv, measures.csv and summary.json.",
            "Give --flights and --routes, or --scenario and --carrier; then DIR is also that scenario under the robust routes."
        })
public final class RouteCommand extends StudyCommand {
    private static final int MOST_GAMMAS = 30;

    @Option(
            names = "--flights",
            paramLabel = "FILE",
            description = "A table of flight_id, origin, destination, departure_time, arrival_time.")
    @Nullable
    Path flights;

    @Option(
            names = "--routes",
            paramLabel = "FILE",
            description = "A table of route_id, flight_id: the present routes.")
    @Nullable
    Path routes;

    @Option(
            names = "--scenario",
            paramLabel = "SCENARIO",
            description = "Takes the flights and routes from a scenario instead.")
    @Nullable
    Path source;

    @Option(names = "--carrier", paramLabel = "C", description = "The scenario's carrier to route.")
    @Nullable
    String carrier;

    @Option(
            names = "--train",
            paramLabel = "PATH",
            arity = "1..*",
            description =
                    "Days to choose by: tables of primary delay, imported days, or folders of them. Default, with --scenario: modelled days.")
    List<Path> train = new ArrayList<>();

    @Option(names = "--test", paramLabel = "PATH", arity = "1..*", description = "Days to measure on, in the same way.")
    List<Path> test = new ArrayList<>();

    @Option(
            names = "--turn",
            paramLabel = "MINUTES",
            description = "The ground time that an aircraft needs. Default: 30.")
    int turn = Flight.DEFAULT_TURN_MINUTES;

    @Option(names = "--gamma", paramLabel = "G", description = "The budget of uncertainty. Default: 1.2.")
    double gamma = RoutingComparison.USUAL_GAMMA;

    @Option(
            names = "--sweep",
            paramLabel = "G,G",
            split = ",",
            hideParamSyntax = true,
            description = "Further values of Gamma, for measures.csv and the report.")
    List<Double> sweep = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the search. Default: 1.")
    long seed = 1;

    @Override
    protected StudyReport study(Progress progress) {
        requireRange("--turn", turn, 0, Limits.MAX_DELAY_MINUTES);
        requireRange("--gamma", gamma, 0, 10);
        sweep.forEach(other -> requireRange("--sweep", other, 0, 10));
        if (sweep.size() > MOST_GAMMAS) {
            throw new BadInputException(
                    "--sweep", "it has more than the limit of " + MOST_GAMMAS + " values", "Give fewer");
        }
        if (source == null
                ? flights == null || routes == null || carrier != null
                : carrier == null || flights != null || routes != null) {
            throw new BadInputException(
                    "route",
                    "it needs one source of flights",
                    "Give --flights and --routes, or --scenario and --carrier");
        }
        if (train.isEmpty() != test.isEmpty() || (train.isEmpty() && source == null)) {
            throw new BadInputException(
                    train.isEmpty() ? "--train" : "--test", "it is missing", "Give days both to train and to test on");
        }
        Optional.ofNullable(source).ifPresent(this::requireApart);
        Optional.ofNullable(routes)
                .filter(file ->
                        List.of("routes.csv", "expected-routes.csv").contains(String.valueOf(file.getFileName())))
                .ifPresent(this::requireApart);
        Optional<Scenario> scenario = Optional.ofNullable(source).map(this::read);
        RoutingNetwork rotations = scenario.map(day -> RoutingNetwork.of(day, Objects.requireNonNull(carrier), turn))
                .orElseGet(() ->
                        RoutingReader.rotations(Objects.requireNonNull(flights), Objects.requireNonNull(routes), turn));
        BiFunction<List<Path>, Integer, DelayDays> days = (paths, month) -> paths.isEmpty()
                ? DelayDays.modelled(scenario.orElseThrow().withFlights(rotations.flights()), month)
                : RoutingReader.days(paths, rotations, stop);
        return new RoutingCharts(
                        RoutingComparison.of(
                                rotations,
                                days.apply(train, 0),
                                days.apply(test, 1),
                                gamma,
                                sweep,
                                seed,
                                stop,
                                progress,
                                partial -> {}),
                        scenario)
                .findings();
    }
}
