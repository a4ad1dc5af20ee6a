package org.gatehold.operations;

import static org.gatehold.files.Decimals.round;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gatehold.files.DataTable;
import org.gatehold.files.Summary;
import org.gatehold.files.plan.PlanFiles;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.FlownDays;
import org.gatehold.flying.FlownFigure;
import org.gatehold.flying.SampledDays;
import org.gatehold.operations.method.HeldConnection;
import org.gatehold.operations.method.PaperFigures;
import org.gatehold.operations.method.Replay;
import org.gatehold.scenario.Day;
import org.gatehold.solver.Statistics;

/** The files and keys that only the replay command writes. */
final class ReplayFiles {
    private ReplayFiles() {}

    static void addTo(Summary summary, Replay replay, String baselineName, SampledDays days) {
        FlownDay flown = replay.plan().first();
        ObjectNode json = PlanFiles.passengers(summary.json(), flown)
                .put("circlingMinutes", flown.figures().circlingMinutes())
                .put("delays", days.sampling().delays().toString())
                .put("samples", replay.plan().days().size())
                .put("seed", days.sampling().seed());
        comparison(json, replay, baselineName);
        String provenance = days.world().scenario().about().provenance();
        FlownFiles.add(summary, "", flown);
        FlownFiles.add(summary, "baseline-", replay.baseline().first());
        OutcomeFiles.addFirstDay(summary, days);
        summary.with("days.csv", OutcomeFiles.naming(days(replay).noting(provenance), days))
                .with("held-connections.csv", held(replay).noting(provenance));
    }

    static void comparison(ObjectNode json, Replay replay, String baselineName) {
        means(json.putObject("plan"), replay.plan());
        means(json.putObject("baseline").put("name", baselineName), replay.baseline());
        range(json.putObject("gainHours"), replay.gains());
        percent(json.putObject("gainPercent"), replay, DayFigures::passengerHours);
        percent(
                json.putObject("gainPercentOfFlown"),
                replay,
                day -> (day.passengers().minutes() - day.passengers().cancellationMinutes()) / 60.0);
        json.put(
                "daysWithLoss",
                DoubleStream.of(replay.gains()).filter(gain -> gain < 0).count());
        ObjectNode planned = json.putObject("asPlanned")
                .put("gainHours", round(replay.gainOnPaper(), 2))
                .put(
                        "gainPercent",
                        round(
                                percent(
                                        replay.gainOnPaper(),
                                        replay.baselineOnPaper().passengerHours()),
                                2));
        onPaper(planned.putObject("plan"), replay.planOnPaper());
        onPaper(planned.putObject("baseline"), replay.baselineOnPaper());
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

    static void means(ObjectNode json, FlownDays days) {
        BiConsumer<String, ToDoubleFunction<DayFigures>> put =
                (key, figure) -> json.put(key, round(days.mean(figure), 2));
        put.accept("passengerHours", DayFigures::passengerHours);
        put.accept("cancelledPassengerHours", FlownFigure.CANCELLATIONS::of);
        put.accept("missedConnections", day -> day.passengers().missedConnections());
        put.accept("stranded", day -> day.passengers().unseated());
        put.accept("flightDelayHours", DayFigures::flightHours);
        put.accept("cancelled", DayFigures::cancelled);
        put.accept("circlingHours", DayFigures::circlingHours);
    }

    private static void onPaper(ObjectNode json, PaperFigures figures) {
        json.put("passengerHours", round(figures.passengerHours(), 2))
                .put("cancelledPassengerHours", round(figures.cancelledMinutes() / 60.0, 2))
                .put("missedConnections", figures.missed())
                .put("stranded", figures.stranded())
                .put("flightDelayHours", round(figures.flightMinutes() / 60.0, 2))
                .put("cancelled", figures.cancelled());
    }

    private static double percent(double part, double whole) {
        return whole == 0 ? 0 : 100 * part / whole;
    }

    /** The gain as a share of the baseline's figure. Its mean is that of the totals, as in the verdict. */
    private static void percent(ObjectNode json, Replay replay, ToDoubleFunction<DayFigures> figure) {
        double[] gains = replay.gains();
        double[] wholes = replay.baseline().each(figure);
        range(
                json,
                IntStream.range(0, gains.length)
                        .mapToDouble(day -> percent(gains[day], wholes[day]))
                        .toArray());
        json.put("mean", round(percent(Statistics.mean(gains), Statistics.mean(wholes)), 2));
    }

    private static void range(ObjectNode json, double[] values) {
        json.put("mean", round(Statistics.mean(values), 2))
                .put("least", round(Statistics.quantile(values, 0), 2))
                .put("p10", round(Statistics.quantile(values, 0.1), 2))
                .put("p90", round(Statistics.quantile(values, 0.9), 2))
                .put("most", round(Statistics.quantile(values, 1), 2));
    }

    private static DataTable days(Replay replay) {
        List<DayFigures> plan = replay.plan().days();
        List<DayFigures> baseline = replay.baseline().days();
        double[] gains = replay.gains();
        return DataTable.indexed(plan.size())
                .column("day", day -> day + 1)
                .column("passenger_hours", 1, day -> plan.get(day).passengerHours())
                .column("baseline_passenger_hours", 1, day -> baseline.get(day).passengerHours())
                .column("gain_hours", 1, day -> gains[day])
                .column("missed", day -> plan.get(day).passengers().missedConnections())
                .column("baseline_missed", day -> baseline.get(day).passengers().missedConnections())
                .column("flight_hours", 1, day -> plan.get(day).flightHours())
                .column("baseline_flight_hours", 1, day -> baseline.get(day).flightHours())
                .table();
    }

    static DataTable held(Replay replay) {
        Day day = replay.plan().first().times().day();
        return DataTable.of(replay.held())
                .column("inbound", one -> day.flight(one.connection().first()).id())
                .column("outbound", one -> day.flight(one.connection().second()).id())
                .column("airport", one -> day.flight(one.connection().second()).origin())
                .column("passengers", one -> one.connection().passengers())
                .column("slack_minutes", one -> one.slackMinutes())
                .column("survived_percent", one -> Math.round(100 * one.survived()))
                .column("in_baseline_percent", one -> Math.round(100 * one.survivedInBaseline()))
                .table();
    }
}
