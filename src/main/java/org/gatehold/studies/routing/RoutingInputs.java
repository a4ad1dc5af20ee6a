package org.gatehold.studies.routing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.studies.routing.method.DelayDays;
import org.gatehold.studies.routing.method.RoutingComparison;
import org.gatehold.studies.routing.method.RoutingNetwork;

/** What a user sets for a routing study. */
public final class RoutingInputs {
    public static final Input<String> CARRIER =
            Input.of("carrier", "Carrier", Type.text("C"), "The scenario's carrier to route.");
    public static final Input<Double> GAMMA = Input.of(
                    "gamma",
                    "Caution (Gamma)",
                    Type.number("G", 0, 10),
                    "The budget of uncertainty: how many deviations above its mean a flight's delay may be.")
            .usually(RoutingComparison.USUAL_GAMMA);
    public static final Input<Integer> TURN = Input.of(
                    "turn",
                    "Shortest turn (min)",
                    Type.whole("MINUTES", 0, Limits.MAX_DELAY_MINUTES),
                    "The ground time that an aircraft needs.")
            .usually(Flight.DEFAULT_TURN_MINUTES);
    public static final Input<List<Path>> TRAIN = Input.of(
                    "train",
                    "Days to learn from",
                    Type.PATHS,
                    "Days to choose by: tables of primary delay, imported days, or folders of them.")
            .otherwise("modelled days");
    public static final Input<List<Path>> TEST = Input.of(
                    "test", "Days to test on", Type.PATHS, "Days to measure on, of the same kinds.")
            .otherwise("modelled days");
    public static final Input<Path> FLIGHTS = Input.of(
                    "flights",
                    "A table of other flights",
                    Type.FILE,
                    "A table of flight_id, origin, destination, departure_time, arrival_time.")
            .otherwise("the scenario's")
            .folded();
    public static final Input<Path> ROUTES = Input.of(
                    "routes",
                    "A table of their routes",
                    Type.FILE,
                    "A table of route_id, flight_id: the present routes.")
            .otherwise("the scenario's")
            .folded();
    public static final Input<List<Double>> SWEEP = Input.of(
                    "sweep",
                    "Other values of Gamma",
                    GAMMA.type().list("G,G"),
                    "Further values of Gamma, for measures.csv and the report.")
            .folded();
    public static final Input<Long> SEED = Input.of("seed", "Random seed", Type.SEED, "Seeds the search.")
            .usually(1L)
            .folded();
    public static final List<Input<?>> ALL = List.of(CARRIER, GAMMA, TURN, TRAIN, TEST, FLIGHTS, ROUTES, SWEEP, SEED);

    private static final int MOST_GAMMAS = 30;

    private RoutingInputs() {}

    /** Routes the scenario's carrier, or with no scenario the flights in the tables. */
    static RoutingComparison compare(
            Values values,
            Optional<Scenario> scenario,
            StopSignal stop,
            Progress progress,
            Consumer<RoutingComparison> partial) {
        List<Double> sweep = values.get(SWEEP, List.of());
        if (sweep.size() > MOST_GAMMAS) {
            throw values.refuse(SWEEP, "it has more than the limit of " + MOST_GAMMAS + " values", "Give fewer");
        }
        if (values.has(TRAIN) != values.has(TEST) || (!values.has(TRAIN) && scenario.isEmpty())) {
            throw values.refuse(
                    values.has(TRAIN) ? TEST : TRAIN, "it is missing", "Give days both to train and to test on");
        }
        RoutingNetwork rotations = scenario.map(day -> RoutingNetwork.of(day, values.get(CARRIER), values.get(TURN)))
                .orElseGet(() -> RoutingReader.rotations(values.get(FLIGHTS), values.get(ROUTES), values.get(TURN)));
        BiFunction<Input<List<Path>>, Integer, DelayDays> days = (paths, month) -> values.has(paths)
                ? RoutingReader.days(values.get(paths), rotations, stop)
                : DelayDays.modelled(scenario.orElseThrow().withFlights(rotations.flights()), month);
        return RoutingComparison.of(
                rotations,
                days.apply(TRAIN, 0),
                days.apply(TEST, 1),
                values.get(GAMMA),
                sweep,
                values.get(SEED),
                stop,
                progress,
                partial);
    }
}
