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
        return DataTable.of(ledger.flownLegs())
                .column("flight", one -> study.day().flight(one.flight()).id())
                .column("status", one -> !one.flown() ? "cancelled" : one.swapped() ? "swapped" : "flown")
                .column("aircraft", one -> one.flown() ? study.name(one.aircraft()) : "")
                .column("departure", one -> EpochMinutes.instant(one.leaves()))
                .column("arrival", one -> EpochMinutes.instant(one.lands()))
                .column("own_delay_minutes", one -> one.primaryDelay())
                .column("hold_minutes", one -> hold(study, one))
                .column("speed", one -> one.speed().speed())
                .table();
    }

    private static DataTable epochs(RecoveryResult study) {
        record Line(int number, RecoveryResult.Epoch epoch, CheckedRecovery.Kind kind) {
            boolean counts(CheckedRecovery.Entry entry) {
                return entry.epoch() == number && entry.kind() == kind;
            }
        }
        List<Line> lines = new ArrayList<>();
        for (int e = 0; e < study.epochs().size(); e++) {
            for (CheckedRecovery.Kind kind : CheckedRecovery.Kind.values()) {
                lines.add(new Line(e, study.epochs().get(e), kind));
            }
        }
        return DataTable.of(lines)
                .column("epoch", one -> one.epoch.from())
                .column("flights", one -> one.epoch.flights())
                .column("hold_window_minutes", one -> one.epoch.holdMinutes())
                .column("kind", one -> one.kind.key())
                .column("stochastic_cost", 2, one -> study.stochastic().dollars(one::counts))
                .column("myopic_cost", 2, one -> study.myopic().dollars(one::counts))
                .table();
    }

    public static DataTable days(RecoveryDays days) {
        return DataTable.of(days.finished())
                .column("scenario", day -> day.day().scenario().about().name())
                .column("seed", day -> day.parameters().seed())
                .column("myopic_cost", 2, day -> day.myopic().total())
                .column("stochastic_cost", 2, day -> day.stochastic().total())
                .column("saving", 2, day -> day.saving())
                .column("perfect_cost", 2, day -> day.perfect().total())
                .column("lower_bound", day -> Math.floor(day.bound()))
                .table();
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
