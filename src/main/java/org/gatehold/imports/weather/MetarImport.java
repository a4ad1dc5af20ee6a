package org.gatehold.imports.weather;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.gatehold.files.DataTable;
import org.gatehold.files.TimeReader;
import org.gatehold.imports.weather.CodedReport.Word;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherSpell;

/** Makes weather spells of METARs and SPECIs. They replace the scenario's own for the times they cover. */
public final class MetarImport {
    public static final List<String> PREVIEW = List.of("Airport", "From", "Until", "Condition");

    /** An observation holds until the next, unless that is further off than this. */
    private static final Duration LONGEST_GAP = Duration.ofHours(3);

    private static final Duration HOLDS_ALONE = Duration.ofHours(1);
    private static final Pattern TREND = Pattern.compile("TEMPO|BECMG|NOSIG|INTER|FM\\d{4}");

    private record Observation(boolean bad, boolean corrected) {}

    private MetarImport() {}

    public static ImportedWeather read(Scenario scenario, List<ReportText> texts, Values values) {
        ReportReading reading = new ReportReading(scenario, values);
        List<WeatherSpell> spells = new ArrayList<>();
        reading.reports(texts, false).forEach((airport, reports) -> {
            NavigableMap<Instant, Observation> observations = observations(reading, airport, reports);
            BitSet bad = new BitSet();
            observations.forEach((from, observation) -> {
                Instant next = observations.higherKey(from);
                Instant until = next == null || next.isAfter(from.plus(LONGEST_GAP)) ? from.plus(HOLDS_ALONE) : next;
                reading.cover(airport, from, until);
                bad.set(reading.clock.minute(from), reading.clock.minute(until), observation.bad);
            });
            spells.addAll(reading.clock.spells(airport, bad, reading.condition));
        });
        List<String> reached = reading.reached();
        List<WeatherSpell> weather = new ArrayList<>(scenario.weather());
        weather.removeIf(spell -> reached.contains(spell.airport()));
        reached.forEach(airport -> weather.addAll(reading.uncovered(airport)));
        weather.addAll(spells);
        return new ImportedWeather(
                scenario.withWeather(weather),
                (spells.isEmpty() ? "No spell" : spells.size() == 1 ? "1 spell" : spells.size() + " spells") + " of "
                        + reading.condition + " in the reports for " + ReportReading.listed(reached) + ".",
                new DataTable(
                        PREVIEW,
                        spells.stream()
                                .<List<?>>map(spell -> List.of(
                                        spell.airport(),
                                        TimeReader.write(spell.from()),
                                        TimeReader.write(spell.until()),
                                        spell.condition()))
                                .toList()),
                reading.notes());
    }

    private static NavigableMap<Instant, Observation> observations(
            ReportReading reading, String airport, List<CodedReport> reports) {
        NavigableMap<Instant, Observation> observations = new TreeMap<>();
        Minima minima = reading.minima(airport);
        for (CodedReport report : reports) {
            try {
                Word issued = report.issued();
                if (issued == null) {
                    throw report.station().refusal("the report has no time", "Write it like 121156Z");
                }
                Instant time = reading.clock.resolve(issued, issued.pair(0), issued.pair(2), issued.pair(4));
                Sky sky = report.says("NIL")
                        ? new Sky(null, null)
                        : reading.sky(report.body().stream()
                                .takeWhile(word -> !word.is(TREND))
                                .toList());
                if (sky.silent()) {
                    throw issued.refusal(
                            "the report has neither ceiling nor visibility", "Check it against its source");
                }
                Observation now = new Observation(sky.below(minima), report.corrected());
                Observation before = observations.get(time);
                if (before != null && before.corrected == now.corrected && before.bad != now.bad) {
                    reading.note(airport + ": reports of " + issued.text()
                            + " disagree, and the last was used. Give one month at a time.");
                }
                if (before == null || now.corrected || !before.corrected) {
                    observations.put(time, now);
                }
            } catch (BadInputException damaged) {
                reading.skip(damaged);
            }
        }
        return observations;
    }
}
