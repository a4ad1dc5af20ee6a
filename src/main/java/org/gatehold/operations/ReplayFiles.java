package org.gatehold.operations;

import static org.gatehold.files.Decimals.round;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.Summary;
import org.gatehold.files.plan.PlanFiles;
import org.gatehold.operations.method.HeldConnection;
import org.gatehold.operations.method.PaperFigures;
import org.gatehold.operations.method.Replay;
import org.gatehold.operations.method.ReplayResult;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;

/** What the replay command writes. */
final class ReplayFiles {
    private ReplayFiles() {}

    static Map<String, AtomicFiles.Content> of(ReplayResult result) {
        Replay replay = result.replay();
        Summary summary = new Summary(result.scenario().about(), result.seconds(), result.stopped());
        ObjectNode json = summary.json();
        PaperFigures first = replay.days().get(0).plan();
        json.put("nonstopDelayMinutes", first.nonstopMinutes())
                .put("connectingDelayMinutes", first.connectingMinutes())
                .put("missedConnections", first.missed())
                .put("stranded", first.stranded())
                .put("delays", result.parameters().delays().toString())
                .put("samples", replay.days().size())
                .put("seed", result.parameters().seed());
        comparison(json, replay, result.baselineName());
        ReplayResult.RealDay real = result.real();
        if (real != null) {
            means(json.putObject("real"), List.of(real.figures()));
            summary.with("real.csv", PlanFiles.times(real.times()));
            if (real.observed() != null) {
                comparison(
                        json.putObject("observed"),
                        real.observed(),
                        real.practice().label());
            }
            summary.with("by-hour.csv", new HourlyDelay(result, real).table());
        }
        result.notes().forEach(json.putArray("notes")::add);
        String provenance = result.scenario().about().provenance();
        return summary.with("flown.csv", PlanFiles.times(replay.flown()))
                .with("baseline-flown.csv", PlanFiles.times(replay.baselineFlown()))
                .with("days.csv", days(replay).noting(provenance))
                .with("held-connections.csv", held(replay).noting(provenance))
                .files();
    }

    private static void comparison(ObjectNode json, Replay replay, String baselineName) {
        means(
                json.putObject("plan"),
                replay.days().stream().map(Replay.Paired::plan).toList());
        means(
                json.putObject("baseline").put("name", baselineName),
                replay.days().stream().map(Replay.Paired::baseline).toList());
        range(json.putObject("gainHours"), replay, Replay.Paired::gainHours);
        range(json.putObject("gainPercent"), replay, day -> 100 * day.gainShare());
        range(json.putObject("gainPercentOfFlown"), replay, day -> 100 * day.gainShareOfFlown());
        json.put("daysWithLoss", replay.daysWithLoss());
        ObjectNode planned = json.putObject("asPlanned")
                .put("gainHours", round(replay.planned().gainHours(), 2))
                .put("gainPercent", round(100 * replay.planned().gainShare(), 2));
        means(planned.putObject("plan"), List.of(replay.planned().plan()));
        means(planned.putObject("baseline"), List.of(replay.planned().baseline()));
        json.putObject("heldConnections")
                .put("connections", replay.held().size())
                .put(
                        "connectionsSurvived",
                        round(
                                replay.held().stream()
                                        .mapToDouble(HeldConnection::survived)
                                        .sum(),
                                2))
                .put("passengers", Math.round(replay.heldPassengers(one -> 1)))
                .put("passengersSurvived", round(replay.heldPassengers(HeldConnection::survived), 2))
                .put(
                        "passengersSurvivedInBaseline",
                        round(replay.heldPassengers(HeldConnection::survivedInBaseline), 2));
    }

    private static void means(ObjectNode json, List<PaperFigures> days) {
        BiConsumer<String, ToDoubleFunction<PaperFigures>> put = (key, figure) ->
                json.put(key, round(days.stream().mapToDouble(figure).average().orElseThrow(), 2));
        put.accept("passengerHours", PaperFigures::passengerHours);
        put.accept("cancelledPassengerHours", PaperFigures::cancelledHours);
        put.accept("missedConnections", PaperFigures::missed);
        put.accept("stranded", PaperFigures::stranded);
        put.accept("flightDelayHours", PaperFigures::flightHours);
        put.accept("cancelled", PaperFigures::cancelled);
    }

    private static void range(ObjectNode json, Replay replay, ToDoubleFunction<Replay.Paired> figure) {
        json.put("mean", round(replay.mean(figure), 2))
                .put("least", round(replay.quantile(figure, 0), 2))
                .put("p10", round(replay.quantile(figure, 0.1), 2))
                .put("p90", round(replay.quantile(figure, 0.9), 2))
                .put("most", round(replay.quantile(figure, 1), 2));
    }

    private static DataTable days(Replay replay) {
        return new DataTable(
                List.of(
                        "day",
                        "passenger_hours",
                        "baseline_passenger_hours",
                        "gain_hours",
                        "missed",
                        "baseline_missed",
                        "flight_hours",
                        "baseline_flight_hours"),
                IntStream.range(0, replay.days().size())
                        .<List<?>>mapToObj(number -> {
                            Replay.Paired day = replay.days().get(number);
                            return List.of(
                                    number + 1,
                                    round(day.plan().passengerHours(), 1),
                                    round(day.baseline().passengerHours(), 1),
                                    round(day.gainHours(), 1),
                                    day.plan().missed(),
                                    day.baseline().missed(),
                                    round(day.plan().flightHours(), 1),
                                    round(day.baseline().flightHours(), 1));
                        })
                        .toList());
    }

    static DataTable held(Replay replay) {
        Day day = replay.flown().day();
        return new DataTable(
                List.of(
                        "inbound",
                        "outbound",
                        "airport",
                        "passengers",
                        "slack_minutes",
                        "survived_percent",
                        "in_baseline_percent"),
                replay.held().stream()
                        .<List<?>>map(one -> {
                            Flight onward = day.flight(one.connection().second());
                            return List.of(
                                    day.flight(one.connection().first()).id(),
                                    onward.id(),
                                    onward.origin(),
                                    one.connection().passengers(),
                                    one.slackMinutes(),
                                    Math.round(100 * one.survived()),
                                    Math.round(100 * one.survivedInBaseline()));
                        })
                        .toList());
    }
}
