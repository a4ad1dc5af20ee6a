package org.gatehold.imports.weather;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.files.DataTable;
import org.gatehold.imports.weather.Chances.Combination;
import org.gatehold.imports.weather.Chances.Group;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Forecast;
import org.gatehold.scenario.ForecastRow;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.SlotNames;
import org.gatehold.scenario.WeatherSpell;
import org.jspecify.annotations.Nullable;

/** Makes a forecast of TAFs. Its outcomes are the ways in which their TEMPO and PROB groups can come true. */
public final class TafImport {

    private static final int MOST_GROUPS = 500;
    private static final int MOST_NAMED = 2;

    private final Scenario scenario;
    private final ReportReading reading;
    private final ReportClock clock;
    private final double tempo;
    private final int notice;
    private final Map<String, BitSet> prevailing = new HashMap<>();
    private final List<Group> groups = new ArrayList<>();
    private final Set<String> idle = new LinkedHashSet<>();
    private int unused;

    private TafImport(Scenario scenario, Values values) {
        this.scenario = scenario;
        reading = new ReportReading(scenario, values);
        clock = reading.clock;
        tempo = values.get(WeatherInputs.TEMPO);
        notice = values.get(WeatherInputs.NOTICE);
    }

    public static ImportedWeather read(Scenario scenario, List<ReportText> texts, Values values) {
        TafImport forecast = new TafImport(scenario, values);
        forecast.reading.reports(texts, true).forEach(forecast::readAirport);
        return forecast.outcomes(forecast.reading.reached());
    }

    /** Each TAF holds until one issued later takes over. */
    private void readAirport(String airport, List<CodedReport> reports) {
        List<Taf> tafs = new ArrayList<>();
        for (CodedReport report : reports) {
            if (report.says("NIL")) {
                reading.warnings.count("TAFs that are missing (NIL)", report.station());
            } else {
                tafs.add(Taf.of(report, reading));
            }
        }
        tafs.sort(Comparator.comparing(Taf::issued).thenComparing(Taf::corrected));
        List<Instant> starts = starts(tafs);
        Instant takenOver = Instant.MAX;
        for (int place = tafs.size() - 1; place >= 0; place--) {
            Taf taf = tafs.get(place);
            Instant from = starts.get(place);
            Instant until = taf.until().isBefore(takenOver) ? taf.until() : takenOver;
            boolean inForce = clock.touches(from, until);
            BadInputException damage = taf.damage();
            if (damage != null) {
                if (inForce) {
                    throw damage;
                }
                reading.warnings.leftOut(damage);
            } else if (taf.changes().isEmpty()) {
                if (inForce) {
                    reading.warnings.add(airport + ": a TAF is cancelled (CNL).");
                }
            } else if (from.isBefore(until)) {
                readTaf(airport, taf, from, until);
            }
            if (!inForce && damage == null) {
                unused++;
            }
            takenOver = from.isBefore(takenOver) ? from : takenOver;
        }
        if (tafs.size() > 1) {
            reading.note(airport + ": each TAF holds until one issued later takes over.");
        }
    }

    /** A correction stands in for the TAF that it corrects. A TAF with none in force before it has all its validity. */
    private static List<Instant> starts(List<Taf> tafs) {
        List<Instant> starts = new ArrayList<>();
        for (int place = 0; place < tafs.size(); place++) {
            Taf taf = tafs.get(place);
            Taf before = place == 0 ? null : tafs.get(place - 1);
            Instant start = taf.takesOver();
            if (before != null
                    && taf.corrected()
                    && !taf.amended()
                    && before.from().equals(taf.from())) {
                start = starts.get(place - 1);
            } else if (start.isAfter(taf.from())
                    && (before == null || !before.until().isAfter(taf.from()))) {
                start = taf.from();
            }
            starts.add(start);
        }
        return starts;
    }

    private void readTaf(String airport, Taf taf, Instant start, Instant until) {
        reading.cover(airport, start, until);
        Hazards hazards = reading.hazards(airport);
        int first = clock.minute(start);
        List<Sky> skies = IntStream.range(first, clock.minute(until))
                .mapToObj(minute -> taf.prevailing(clock.reported(minute)))
                .toList();
        BitSet bad = prevailing.computeIfAbsent(airport, unseen -> new BitSet());
        IntStream.range(0, skies.size())
                .forEach(place -> hazards.mark(bad, first + place, first + place + 1, skies.get(place)));
        for (Taf.Change change : taf.changes()) {
            int from = Math.max(first, clock.minute(change.from()));
            int end = Math.min(first + skies.size(), clock.minute(change.until()));
            if (change.lasting() || from >= end) {
                continue;
            }
            BitSet worse = new BitSet();
            BitSet better = new BitSet();
            for (int minute = from; minute < end; minute++) {
                Sky sky = skies.get(minute - first);
                hazards.mark(worse, minute, minute + 1, sky.changedBy(change.sky()));
                hazards.mark(better, minute, minute + 1, sky);
            }
            BitSet changed = (BitSet) worse.clone();
            changed.xor(better);
            worse.and(changed);
            better.and(changed);
            String name = airport + " " + change.name() + " "
                    + SlotNames.stamp(clock.time(from)).substring(2) + "Z";
            if (changed.isEmpty()) {
                idle.add(name);
            } else {
                int begins = Hazards.firstMinute(changed);
                int known = Math.min(begins, Math.max(begins - notice, clock.minute(taf.issued())));
                groups.add(new Group(
                        name, airport, change.percent() > 0 ? change.percent() / 100.0 : tempo, worse, better, known));
            }
        }
    }

    private ImportedWeather outcomes(List<String> airports) {
        Map<List<WeatherSpell>, Combination> outcomes = new LinkedHashMap<>();
        for (Combination combination : combinations()) {
            outcomes.merge(
                    spells(airports, combination),
                    combination,
                    (first, alike) -> new Combination(first.groups(), first.probability() + alike.probability()));
        }
        List<ForecastRow> rows = new ArrayList<>();
        record Line(String name, double probability, @Nullable Instant known, String weather) {}
        List<Line> preview = new ArrayList<>();
        Map<String, Combination> earlier = new LinkedHashMap<>();
        outcomes.forEach((spells, combination) -> {
            String plain = name(combination);
            String name = earlier.containsKey(plain) ? plain + " (" + (earlier.size() + 1) + ")" : plain;
            Map.Entry<String, Combination> parent = earlier.entrySet().stream()
                    .max(Comparator.comparingInt(other -> combination.partsFrom(other.getValue())))
                    .orElse(null);
            Instant known = parent == null ? null : clock.time(combination.partsFrom(parent.getValue()));
            double probability = BigDecimal.valueOf(combination.probability())
                    .round(new MathContext(6))
                    .doubleValue();
            // A forecast replaces the weather only at the airports it names, so one that stays fair is named by a fair
            // spell.
            List<WeatherSpell> written = new ArrayList<>(spells);
            airports.stream()
                    .filter(airport -> parent == null
                            && outcomes.keySet().stream().flatMap(List::stream).noneMatch(spell -> spell.airport()
                                    .equals(airport)))
                    .forEach(airport -> written.addAll(reading.covering(airport)));
            rows.add(new ForecastRow(
                    name,
                    probability,
                    known,
                    parent == null ? "" : parent.getKey(),
                    written.isEmpty() ? null : written.get(0)));
            written.stream().skip(1).forEach(spell -> rows.add(new ForecastRow(name, null, null, "", spell)));
            preview.add(new Line(name, probability, known, describe(spells)));
            earlier.put(name, combination);
        });
        if (unused > 0) {
            reading.warnings.add(
                    "TAFs of other days, or replaced before the scenario starts, which were left out: " + unused + ".");
        }
        if (!idle.isEmpty()) {
            reading.note(
                    "These cross no minima or limits, and so make no outcome: " + ReportReading.listed(idle) + ".");
        }
        if (!scenario.forecast().isEmpty()) {
            reading.warnings.add("The scenario's earlier forecast is replaced.");
        }
        return new ImportedWeather(
                reading.limitedIn(
                                outcomes.keySet().stream().flatMap(List::stream).toList())
                        .withForecast(rows),
                (outcomes.size() == 1 ? "1 outcome" : outcomes.size() + " outcomes") + " for "
                        + ReportReading.listed(airports) + ". A TEMPO has probability " + Numbers.plain(tempo)
                        + ", and a PROB its own.",
                DataTable.of(preview)
                        .column("Outcome", Line::name)
                        .column("Chance", one -> Numbers.plain(Math.round(1000 * one.probability) / 10.0) + "%")
                        .column("Known at", one -> one.known == null ? "" : clockTime(one.known))
                        .column("Bad weather", Line::weather)
                        .table(),
                reading.notes());
    }

    private List<Combination> combinations() {
        int most = Math.min(
                Limits.FORECAST_OUTCOMES,
                Limits.FORECAST_FLIGHTS / Math.max(1, scenario.flights().size()));
        Chances chances = groups.size() > MOST_GROUPS ? null : Chances.of(groups, most);
        if (chances == null || chances.combinations().size() > most) {
            throw new BadInputException(
                    Forecast.FILE,
                    "the TEMPO and PROB groups need more than the " + most + " outcomes that this scenario can have",
                    "Give fewer TAFs, or use a smaller part of the day");
        } else if (chances.tied()) {
            reading.warnings.add("To keep within " + most
                    + " outcomes, groups near in time bring their bad weather together. Each keeps its probability.");
        }
        return chances.combinations();
    }

    /** Where groups that come true overlap, bad weather wins. */
    private List<WeatherSpell> spells(List<String> airports, Combination combination) {
        List<WeatherSpell> spells = new ArrayList<>();
        for (String airport : airports) {
            BitSet bad = new BitSet();
            bad.or(prevailing.getOrDefault(airport, bad));
            List<Group> here = combination.groups().stream()
                    .filter(group -> group.airport().equals(airport))
                    .toList();
            here.forEach(group -> bad.andNot(group.better()));
            here.forEach(group -> bad.or(group.worse()));
            spells.addAll(reading.uncovered(airport));
            spells.addAll(reading.hazards(airport).spells(bad, clock));
        }
        return spells;
    }

    private static String name(Combination combination) {
        List<Group> happening = combination.groups();
        if (happening.size() <= 1) {
            return happening.isEmpty() ? "Prevailing" : happening.get(0).name();
        }
        // Several go by airport and time alone, to fit a chart.
        return happening.stream()
                        .limit(MOST_NAMED)
                        .map(group -> group.name().replaceFirst(" .* ", " "))
                        .collect(Collectors.joining(" + "))
                + (happening.size() > MOST_NAMED ? " + " + (happening.size() - MOST_NAMED) + " more" : "");
    }

    /** The bad spells in order, with those that touch as one. */
    private String describe(List<WeatherSpell> spells) {
        List<WeatherSpell> bad = spells.stream()
                .filter(spell -> !spell.condition().equals(Envelope.FAIR))
                .sorted(Comparator.comparing(WeatherSpell::airport).thenComparing(WeatherSpell::from))
                .toList();
        List<String> runs = new ArrayList<>();
        for (int place = 0; place < bad.size(); ) {
            WeatherSpell first = bad.get(place);
            Instant until = first.until();
            while (++place < bad.size()
                    && bad.get(place).airport().equals(first.airport())
                    && bad.get(place).condition().equals(first.condition())
                    && bad.get(place).from().equals(until)) {
                until = bad.get(place).until();
            }
            runs.add(first.airport() + " " + SlotNames.stamp(first.from()).substring(2) + "-"
                    + SlotNames.stamp(until).substring(2) + "Z"
                    + (first.condition().equals(reading.condition) ? "" : " " + first.condition()));
        }
        return runs.isEmpty() ? "None" : ReportReading.listed(runs);
    }

    /** Like 12/1530Z. */
    private static String clockTime(Instant time) {
        return new StringBuilder(SlotNames.stamp(time))
                .insert(2, '/')
                .append('Z')
                .toString();
    }
}
