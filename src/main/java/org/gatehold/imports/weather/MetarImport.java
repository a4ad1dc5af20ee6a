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

    /** An observation holds until the next, unless that is further off than this. */
    private static final Duration LONGEST_GAP = Duration.ofHours(3);

    private static final Duration HOLDS_ALONE = Duration.ofHours(1);

    /** What begins a forecast. Military stations put theirs after a colour state. */
    private static final Pattern TREND = Pattern.compile(
            "TEMPO|BECMG|NOSIG|INTER|GRADU|RAPID|TEND|TREND|FCST|PROB\\d0|(?:FM|TL|AT)\\d{4}|BLACK|(?:BLACK)?(?:(?:BLU|WHT|GRN|YLO[12]?|AMB|RED)\\+?){1,2}");

    private static final Pattern PRESSURE = Pattern.compile("[AQ](?:\\d{3,4}|////)(?:\\W.*)?|QNH.*");
    private static final Pattern TEMPERATURE = Pattern.compile("M?\\d\\d/(?:M?\\d\\d|//)?");
    private static final Pattern NUMBER = Pattern.compile("\\d{4}");
    private static final Pattern STRAY =
            Pattern.compile("(?:BKN|OVC|VV)\\d{3}.*|[\\dMP/]+SM|\\d{4}|CAVOK|\\d{5}(?:G\\d+)?KT");

    private record Observation(Word issued, Sky sky, boolean corrected) {}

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
                reading.hazards(airport)
                        .mark(
                                bad,
                                reading.clock.minute(from),
                                reading.clock.minute(until),
                                filledIn(observations, from, reading.minima(airport), reading.warnings));
            });
            spells.addAll(reading.hazards(airport).spells(bad, reading.clock));
        });
        List<String> reached = reading.reached();
        List<WeatherSpell> weather = new ArrayList<>(scenario.weather());
        weather.removeIf(spell -> reached.contains(spell.airport()));
        reached.forEach(airport -> weather.addAll(reading.uncovered(airport)));
        weather.addAll(spells);
        return new ImportedWeather(
                reading.limitedIn(spells).withWeather(weather),
                (spells.isEmpty() ? "No spell" : spells.size() == 1 ? "1 spell" : spells.size() + " spells") + " of "
                        + (spells.isEmpty()
                                ? reading.condition
                                : ReportReading.listed(spells.stream()
                                        .map(WeatherSpell::condition)
                                        .distinct()
                                        .toList()))
                        + " in the reports for " + ReportReading.listed(reached) + ".",
                DataTable.of(spells)
                        .column("Airport", WeatherSpell::airport)
                        .column("From", spell -> TimeReader.write(spell.from()))
                        .column("Until", spell -> TimeReader.write(spell.until()))
                        .column("Condition", WeatherSpell::condition)
                        .table(),
                reading.notes());
    }

    private static NavigableMap<Instant, Observation> observations(
            ReportReading reading, String airport, List<CodedReport> reports) {
        NavigableMap<Instant, Observation> observations = new TreeMap<>();

        Warnings warnings = reading.warnings;
        for (CodedReport report : reports) {
            try {
                Word issued = report.issued();
                if (issued == null) {
                    throw report.station().refusal("the report has no time", "Write it like 121156Z");
                }
                Instant time = reading.clock.resolve(report, issued, issued.pair(0), issued.pair(2), issued.pair(4));
                if (!reading.clock.touches(time.minus(LONGEST_GAP), time.plus(LONGEST_GAP))) {
                    reading.cover(airport, time, time.plus(HOLDS_ALONE));
                    warnings.count(
                            "Reports of other days or hours, which were left out", issued.source(), issued.line());
                    continue;
                }
                Sky sky = report.says("NIL")
                        ? Sky.SILENT
                        : Sky.of(observed(report, warnings), warnings).asWhole();
                if (sky.silent()) {
                    throw issued.refusal(
                            "the report has neither ceiling nor visibility", "Check it against its source");
                }
                Observation before = observations.get(time);
                if (before != null
                        && before.corrected == report.corrected()
                        && !reading.hazards(airport).agree(before.sky, sky)) {
                    warnings.count(
                            "Reports of one time disagree, and the last was used. Give undated reports a month at a time",
                            issued);
                }
                if (before == null || report.corrected() || !before.corrected) {
                    observations.put(time, new Observation(issued, sky, report.corrected()));
                }
            } catch (BadInputException damaged) {
                warnings.leftOut(damaged);
            }
        }
        return observations;
    }

    /** The groups that tell what was seen. They end at the pressure, a trend, a colour state or a second wind. */
    private static List<Word> observed(CodedReport report, Warnings warnings) {
        List<Word> body = report.body();
        int end = 0;
        boolean wind = false;
        boolean temperature = false;
        for (; end < body.size(); end++) {
            Word word = body.get(end);
            if (word.is(TREND)
                    || word.is(PRESSURE)
                    || (wind && word.is(Sky.WIND))
                    || (temperature && word.is(NUMBER))) {
                break;
            }
            wind |= word.is(Sky.WIND);
            temperature |= word.is(TEMPERATURE);
        }
        body.stream()
                .skip(end)
                .takeWhile(word -> !word.is(TREND))
                .filter(word -> word.is(STRAY))
                .findFirst()
                .ifPresent(word -> warnings.count("Groups after the end of an observation, which were not read", word));
        return body.subList(0, end);
    }

    /** A ceiling, visibility or wind that a report lacks is the last one given, if that is recent. */
    private static Sky filledIn(
            NavigableMap<Instant, Observation> observations, Instant time, Minima minima, Warnings warnings) {
        Sky sky = Sky.SILENT;
        Observation last = null;
        for (Observation recent :
                observations.subMap(time.minus(LONGEST_GAP), true, time, true).values()) {
            sky = sky.changedBy(recent.sky);
            last = recent;
        }
        if (last != null && !last.sky.below(minima) && (last.sky.ceiling() == null || last.sky.visibility() == null)) {
            boolean ceiling = last.sky.ceiling() == null;
            warnings.count(
                    "The " + (ceiling ? "ceiling" : "visibility") + " is unknown, and "
                            + ((ceiling ? sky.ceiling() : sky.visibility()) == null
                                    ? "was taken to be above the minima"
                                    : "the last one reported was used"),
                    last.issued);
        }
        return sky;
    }
}
