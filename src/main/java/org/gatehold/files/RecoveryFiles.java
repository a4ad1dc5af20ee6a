package org.gatehold.files;

import static org.gatehold.files.PlanFiles.round;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.gatehold.disruption.Ledger;
import org.gatehold.disruption.Recovery;
import org.gatehold.disruption.Sortie;
import org.gatehold.disruption.Speed;
import org.gatehold.queueing.QueueForecast;
import org.gatehold.scenario.EpochMinutes;

/** What the recover command writes, and the fuel table that it reads. */
public final class RecoveryFiles {
    private static final int MOST_ROWS = 500;
    private static final int MOST_SPEEDS = 10;

    private RecoveryFiles() {}

    public static List<Speed> speeds(Path file) {
        Map<String, Set<Double>> seen = new HashMap<>();
        return Table.rows(file, List.of("speed", "fuel"), MOST_ROWS, row -> {
            Speed speed = new Speed(row.optional("fleet"), row.number("speed", 0.7, 1.3), row.number("fuel", 0.5, 2));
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
    public static long hold(Recovery study, Sortie sortie) {
        return sortie.flown()
                ? sortie.leaves() - study.day().flight(sortie.flight()).departureMinute() - sortie.primaryDelay()
                : 0;
    }

    public static DataTable flights(Recovery study, Ledger ledger) {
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
                ledger.sorties().stream()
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

    private static DataTable epochs(Recovery study) {
        List<List<?>> rows = new ArrayList<>();
        for (int e = 0; e < study.epochs().size(); e++) {
            int epoch = e;
            Recovery.Epoch one = study.epochs().get(e);
            for (Ledger.Kind kind : Ledger.Kind.values()) {
                Predicate<Ledger.Entry> counted = entry -> entry.epoch() == epoch && entry.kind() == kind;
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

    public static DataTable queues(List<QueueForecast> queues) {
        List<List<?>> rows = new ArrayList<>();
        for (QueueForecast queue : queues) {
            BiConsumer<String, QueueForecast.Measure> add = (flow, measure) -> queue.fan(measure)
                    .forEach(one -> rows.add(List.of(
                            queue.airport(),
                            flow,
                            one.from(),
                            round(one.mean(), 1),
                            round(one.tenth(), 1),
                            round(one.ninetieth(), 1))));
            add.accept("departures", QueueForecast.Measure.DEPARTURE_MINUTES);
            add.accept("arrivals", QueueForecast.Measure.ARRIVAL_MINUTES);
        }
        return new DataTable(
                List.of(
                        "airport",
                        "flow",
                        "from",
                        "mean_minutes",
                        "tenth_percentile_minutes",
                        "ninetieth_percentile_minutes"),
                rows);
    }

    public static Map<String, AtomicFiles.Content> of(Recovery study) {
        Summary summary = new Summary(study.day().scenario().about(), study.seconds(), study.stopped());
        ObjectNode json = summary.json()
                .put("carrier", study.playbook().carrier())
                .put("disruptions", study.source().name().toLowerCase(Locale.ROOT))
                .put("scenarios", study.playbook().scenarios())
                .put("epochs", study.epochs().size())
                .put(
                        "mostFlightsInAnEpoch",
                        study.epochs().stream()
                                .mapToInt(Recovery.Epoch::flights)
                                .max()
                                .orElse(0))
                .put("slowestEpochSeconds", round(study.slowestEpochSeconds(), 3))
                .put("saving", round(study.saving(), 2));
        study.queues().stream().map(QueueForecast::airport).forEach(json.putArray("hubs")::add);
        costs(json.putObject("stochastic"), study.stochastic());
        costs(json.putObject("myopic"), study.myopic());
        return summary.with("recovery.csv", flights(study, study.stochastic()))
                .with("myopic.csv", flights(study, study.myopic()))
                .with("epochs.csv", epochs(study))
                .with("queues.csv", queues(study.queues()))
                .files();
    }

    private static void costs(ObjectNode json, Ledger ledger) {
        json.put("cost", round(ledger.total(), 2))
                .put("cancelled", ledger.count(one -> !one.flown()))
                .put("swapped", ledger.count(Sortie::swapped));
        ObjectNode kinds = json.putObject("costByKind");
        for (Ledger.Kind kind : Ledger.Kind.values()) {
            kinds.put(kind.key(), round(ledger.dollars(entry -> entry.kind() == kind), 2));
        }
    }
}
