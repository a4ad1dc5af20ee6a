package org.gatehold.imports.roadef;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.WeatherSpell;

/** An instance's hourly limits. Each pair of limits becomes a condition, and each stretch of hours a spell of it. */
final class RoadefCapacities {
    final List<WeatherSpell> spells = new ArrayList<>();

    private final Map<List<String>, Envelope> envelopes = new LinkedHashMap<>();
    private final Set<String> served;
    int idleCuts;

    RoadefCapacities(Set<String> served) {
        this.served = served;
    }

    void readDaily(Path folder, LocalDate first, LocalDate last) {
        RoadefFile.read(folder, "airports.csv", line -> first.datesUntil(last.plusDays(1))
                .forEach(day -> {
                    for (int at = 1; at < line.words().size(); at += 4) {
                        Instant from = line.on(day, at + 2);
                        Instant until = line.on(day, at + 3);
                        add(
                                line.word(0),
                                "",
                                line.whole(at),
                                line.whole(at + 1),
                                from,
                                until.isAfter(from) ? until : line.on(day.plusDays(1), at + 3));
                    }
                }));
    }

    /** Returns how many cuts there are. */
    int readCuts(Path folder) {
        int before = spells.size();
        RoadefFile.read(folder, "alt_airports.csv", line -> {
            idleCuts += served.contains(line.word(0)) ? 0 : 1;
            add(line.word(0), "CUT TO ", line.whole(5), line.whole(6), line.instant(1), line.instant(3));
        });
        return spells.size() - before;
    }

    private void add(String airport, String kind, int departures, int arrivals, Instant from, Instant until) {
        if (served.contains(airport)) {
            String condition = kind + arrivals + " IN " + departures + " OUT";
            envelopes.putIfAbsent(
                    List.of(airport, condition),
                    new Envelope(
                            airport,
                            condition,
                            List.of(new Envelope.Corner(Math.max(0, arrivals), Math.max(0, departures)))));
            spells.add(new WeatherSpell(airport, from, until, condition));
        }
    }

    /** The airports with flights but no limits. */
    Set<String> unlimited() {
        Set<String> codes = new TreeSet<>(served);
        envelopes.values().forEach(envelope -> codes.remove(envelope.airport()));
        return codes;
    }

    List<Envelope> envelopes() {
        return List.copyOf(envelopes.values());
    }
}
