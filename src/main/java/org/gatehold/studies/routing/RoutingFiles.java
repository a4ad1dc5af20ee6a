package org.gatehold.studies.routing;

import static org.gatehold.files.Decimals.round;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.Summary;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.Scenario;
import org.gatehold.studies.routing.method.RobustRoutes;
import org.gatehold.studies.routing.method.RoutingComparison;
import org.gatehold.studies.routing.method.RoutingNetwork;
import org.gatehold.studies.routing.method.ShiftedDays;
import org.jspecify.annotations.Nullable;

/** What the route command writes. */
public final class RoutingFiles {
    private RoutingFiles() {}

    /** In the shape that the routes are read in.  */
    private static AtomicFiles.Content routes(RoutingNetwork rotations, List<List<Integer>> routing) {
        List<String> tails = rotations.tails();
        return DataTable.grouped(IntStream.range(0, routing.size()).boxed().toList(), routing::get)
                .column("route_id", leg -> tails.get(leg.group()))
                .column("flight_id", leg -> rotations.flights().get(leg.item()).id())
                .plainCsv();
    }

    public static DataTable measures(RoutingComparison study) {
        record Line(
                String name, @Nullable Double gamma, RoutingComparison.Spread test, RoutingComparison.Spread training) {
            Line(String name, @Nullable Double gamma, RoutingComparison study, List<List<Integer>> routing) {
                this(name, gamma, study.spread(routing, study.test()), study.spread(routing, study.training()));
            }
        }
        List<Line> lines = new ArrayList<>();
        lines.add(new Line("original", null, study, study.rotations().routes()));
        lines.add(new Line("expected", null, study, study.expected()));
        study.sweep().forEach(one -> lines.add(new Line("robust", one.gamma(), study, one.routes())));
        return DataTable.of(lines)
                .column("routes", Line::name)
                .column("gamma", Line::gamma)
                .column("mean", 1, one -> one.test.mean())
                .column("deviation", 1, one -> one.test.deviation())
                .column("max", 1, one -> one.test.max())
                .column("training_mean", 1, one -> one.training.mean())
                .column("training_deviation", 1, one -> one.training.deviation())
                .column("training_max", 1, one -> one.training.max())
                .table();
    }

    /** With the scenario that the flights came from, if there is one, under the robust routes. */
    public static Map<String, AtomicFiles.Content> of(RoutingComparison study, Optional<Scenario> scenario) {
        Summary summary = new Summary(study.rotations().about(), study.seconds(), study.stopped());
        RobustRoutes robust = study.robust();
        ObjectNode json = summary.json()
                .put("flights", study.rotations().flights().size())
                .put("aircraft", study.rotations().routes().size())
                .put("turnMinutes", study.rotations().turnMinutes())
                .put("gamma", robust.gamma())
                .put("trainingDays", study.training().days().size())
                .put("testDays", study.test().days().size())
                .put(
                        "modelledDelays",
                        study.training().modelled() || study.test().modelled());
        study.all().forEach((name, routing) -> {
            ObjectNode own = json.putObject(name);
            spread(own, study.spread(routing, study.test()));
            own.put("toldApartFromRobust", study.toldApartFrom(routing));
            spread(own.putObject("training"), study.spread(routing, study.training()));
        });
        json.putObject("worstCase")
                .put("found", round(robust.worstFound(), 1))
                .put("upperBound", Summary.known(robust.worstBound(), 1))
                .put("lowerBound", Summary.known(robust.lowerBound(), 1))
                .put("cuts", robust.cuts())
                .put("shrinkage", round(robust.shrinkage(), 3));
        scenario.ifPresent(day -> ScenarioWriter.files(study.rotations().applyTo(day, robust.routes()))
                .forEach(summary::with));
        return summary.with("routes.csv", routes(study.rotations(), robust.routes()))
                .with("expected-routes.csv", routes(study.rotations(), study.expected()))
                .with("measures.csv", measures(study))
                .with("shifted.csv", shifts(study))
                .files();
    }

    private static void spread(ObjectNode json, RoutingComparison.Spread spread) {
        json.put("mean", round(spread.mean(), 1))
                .put("deviation", round(spread.deviation(), 1))
                .put("max", round(spread.max(), 1));
    }

    static String family(ShiftedDays.Family family) {
        return switch (family) {
            case TRUNCATED_NORMAL -> "Truncated normal";
            case GAMMA -> "Gamma";
            case LOG_NORMAL -> "Log-normal";
        };
    }

    static String shift(ShiftedDays.Shift shift) {
        return !shift.correlated()
                ? "Uncorrelated"
                : shift.mean() != 1
                        ? "Mean x " + Numbers.plain(shift.mean())
                        : shift.deviation() != 1 ? "Deviation x " + Numbers.plain(shift.deviation()) : "As in training";
    }

    static DataTable shifts(RoutingComparison study) {
        return DataTable.of(study.shifts())
                .column("family", one -> family(one.family()))
                .column("shift", one -> shift(one))
                .column("expected_mean", 1, one -> one.expected())
                .column("robust_mean", 1, one -> one.robust())
                .column(
                        "better",
                        one -> Math.abs(one.expected() - one.robust()) <= one.halfInterval()
                                ? "cannot be told apart"
                                : one.robust() < one.expected() ? "robust" : "expected")
                .table();
    }
}
