package org.gatehold.studies.recovery;

import static org.gatehold.files.Decimals.round;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.gatehold.charts.QueueChart;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.Summary;
import org.gatehold.files.Table;
import org.gatehold.queueing.QueueForecast;
import org.gatehold.scenario.EpochMinutes;
import org.gatehold.studies.recovery.method.CheckedRecovery;
import org.gatehold.studies.recovery.method.CruiseSpeed;
import org.gatehold.studies.recovery.method.FlownLeg;
import org.gatehold.studies.recovery.method.RecoveryDays;
import org.gatehold.studies.recovery.method.RecoveryResult;

/** What the recover command writes, and the fuel table that it reads. */
public final class RecoveryFiles {
    private static final int MOST_ROWS = 500;
    private static final int MOST_SPEEDS = 10;

    private RecoveryFiles() {}

    public static List<CruiseSpeed> speeds(Path file) {
        Map<String, Set<Double>> seen = new HashMap<>();
        return Table.rows(file, List.of("speed", "fuel"), MOST_ROWS, row -> {
            CruiseSpeed speed =
                    new CruiseSpeed(row.optional("fleet"), row.number("speed", 0.7, 1.3), row.number("fuel", 0.5, 2));
            Set<Double> own = seen.computeIfAbsent(speed.fleet(), fleet -> new HashSet<>());
            if (!own.add(speed.speed()) || own.size() > MOST_SPEEDS) {
                throw row.refuse("speed", "a fleet may have " + MOST_SPEEDS + " speeds, each once", "Remove this row");
            }
            if (speed.speed() == 1 && speed.fuel() != 1) {
                throw row.refuse("fuel", "the scheduled speed must burn 1", "Divide every fuel figure by this one");
            }
            return speed;
        });
    }

    /** The minutes that a flight waits for its aircraft, after its own delay is over. */
    public static long hold(RecoveryResult study, FlownLeg flownLeg) {
        return flownLeg.flown()
                ? flownLeg.leaves() - study.day().flight(flownLeg.flight()).departureMinute() - flownLeg.primaryDelay()
                : 0;
    }

    public static DataTable flights(RecoveryResult study, CheckedRecovery ledger) {
        return new DataTable(
                List.of(
                        "flight",
                        "status",
                        "aircraft",
                        "departure",
                        "arrival",
                        "own_delay_minutes",
                        "hold_minutes",
                        "speed"),
                ledger.flownLegs().stream()
                        .<List<?>>map(one -> List.of(
                                study.day().flight(one.flight()).id(),
                                !one.flown() ? "cancelled" : one.swapped() ? "swapped" : "flown",
                                one.flown() ? study.name(one.aircraft()) : "",
                                EpochMinutes.instant(one.leaves()),
                                EpochMinutes.instant(one.lands()),
                                one.primaryDelay(),
                                hold(study, one),
                                one.speed().speed()))
                        .toList());
    }

    private static DataTable epochs(RecoveryResult study) {
        List<List<?>> rows = new ArrayList<>();
        for (int e = 0; e < study.epochs().size(); e++) {
            int epoch = e;
            RecoveryResult.Epoch one = study.epochs().get(e);
            for (CheckedRecovery.Kind kind : CheckedRecovery.Kind.values()) {
                Predicate<CheckedRecovery.Entry> counted = entry -> entry.epoch() == epoch && entry.kind() == kind;
                rows.add(List.of(
                        one.from(),
                        one.flights(),
                        one.holdMinutes(),
                        kind.key(),
                        round(study.stochastic().dollars(counted), 2),
                        round(study.myopic().dollars(counted), 2)));
            }
        }
        return new DataTable(
                List.of("epoch", "flights", "hold_window_minutes", "kind", "stochastic_cost", "myopic_cost"), rows);
    }

    public static DataTable days(RecoveryDays days) {
        return new DataTable(
                List.of("scenario", "seed", "myopic_cost", "stochastic_cost", "saving", "perfect_cost", "lower_bound"),
                days.finished().stream()
                        .<List<?>>map(day -> List.of(
                                day.day().scenario().about().name(),
                                day.parameters().seed(),
                                round(day.myopic().total(), 2),
                                round(day.stochastic().total(), 2),
                                round(day.saving(), 2),
                                round(day.perfect().total(), 2),
                                Math.floor(day.bound())))
                        .toList());
    }

    public static Map<String, AtomicFiles.Content> of(RecoveryDays days) {
        RecoveryResult study = days.days().get(0);
        Summary summary = new Summary(study.day().scenario().about(), study.seconds(), study.stopped());
        ObjectNode json = summary.json()
                .put("carrier", study.parameters().carrier())
                .put("disruptions", study.source().name().toLowerCase(Locale.ROOT))
                .put("scenarios", study.parameters().scenarios())
                .put("epochs", study.epochs().size())
                .put(
                        "mostFlightsInAnEpoch",
                        study.epochs().stream()
                                .mapToInt(RecoveryResult.Epoch::flights)
                                .max()
                                .orElse(0))
                .put("slowestEpochSeconds", round(study.slowestEpochSeconds(), 3))
                .put("saving", round(study.saving(), 2));
        study.queues().stream().map(QueueForecast::airport).forEach(json.putArray("hubs")::add);
        costs(json.putObject("stochastic"), study.stochastic());
        costs(json.putObject("myopic"), study.myopic());
        costs(json.putObject("perfect"), study.perfect());
        json.put("lowerBound", Math.floor(study.bound()))
                .put("days", days.finished().size())
                .put("meanSaving", round(days.meanSaving(), 2))
                .put("savingHalfInterval", days.finished().size() < 2 ? null : round(days.halfInterval(), 2))
                .put("toldApart", days.toldApart());
        return summary.with("days.csv", days(days))
                .with("recovery.csv", flights(study, study.stochastic()))
                .with("myopic.csv", flights(study, study.myopic()))
                .with("epochs.csv", epochs(study))
                .with("queues.csv", QueueChart.table(study.queues()))
                .files();
    }

    private static void costs(ObjectNode json, CheckedRecovery ledger) {
        json.put("cost", round(ledger.total(), 2))
                .put("cancelled", ledger.count(one -> !one.flown()))
                .put("swapped", ledger.count(FlownLeg::swapped));
        ObjectNode kinds = json.putObject("costByKind");
        for (CheckedRecovery.Kind kind : CheckedRecovery.Kind.values()) {
            kinds.put(kind.key(), round(ledger.dollars(entry -> entry.kind() == kind), 2));
        }
    }
}
