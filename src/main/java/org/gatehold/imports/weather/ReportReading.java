package org.gatehold.imports.weather;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.About;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherSpell;

/** What reading METARs and reading TAFs share: whose reports count, which minutes they cover, and the notes. */
final class ReportReading {
    private static final int MOST_LISTED = 12;

    final ReportClock clock;
    final String condition;
    final Warnings warnings = new Warnings();

    private final Scenario scenario;
    private final Values values;
    private final List<Minima> minima;
    private final Set<String> airports;
    private final Map<String, Hazards> hazards = new HashMap<>();
    private final Map<String, BitSet> covered = new TreeMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private Instant first = Instant.MAX;
    private Instant last = Instant.MIN;
    private String source = "";

    ReportReading(Scenario scenario, Values values) {
        this.scenario = scenario;
        this.values = values;
        LocalDate date = values.find(WeatherInputs.REPORT_DATE);
        clock = new ReportClock(scenario, date);
        String typed = values.get(WeatherInputs.CONDITION);
        condition = scenario.conditions().stream()
                .filter(typed::equalsIgnoreCase)
                .findFirst()
                .orElse(typed);
        // Without an envelope for it, bad weather would lift an airport's limit. Under a program alone, it ends the
        // program.
        airports = scenario.limitedAirports().stream()
                .filter(airport -> hasEnvelope(airport, condition)
                        || (!scenario.programsAt(airport).isEmpty() && !hasEnvelope(airport, Envelope.FAIR)))
                .collect(Collectors.toCollection(TreeSet::new));
        if (airports.isEmpty() || condition.equals(Envelope.FAIR)) {
            throw values.refuse(
                    WeatherInputs.CONDITION,
                    "no airport has an envelope for bad weather called " + InputProblem.quote(typed),
                    "Add one, or name another condition");
        }
        minima = values.get(WeatherInputs.MINIMA).stream()
                .map(given -> new Minima(airportOf(given.airport()), given.ceiling(), given.visibility()))
                .toList();
        minima.forEach(given -> requireLimited(WeatherInputs.MINIMA, given.airport()));
        Map<String, Integer> knots = new HashMap<>();
        for (WindLimit given : values.get(WeatherInputs.WIND_LIMIT)) {
            requireLimited(WeatherInputs.WIND_LIMIT, airportOf(given.airport()));
            knots.put(airportOf(given.airport()), given.knots());
        }
        airports.forEach(airport -> hazards.put(
                airport,
                new Hazards(
                        scenario,
                        airport,
                        condition,
                        minima(airport),
                        knots.getOrDefault(airport, knots.getOrDefault("", WindLimit.USUAL.knots())),
                        values)));
        if (date != null) {
            note("The reports of " + date + " are laid onto " + clock.day() + ", at the same UTC times.");
        }
    }

    private void requireLimited(Input<?> input, String airport) {
        if (!airport.isEmpty() && !scenario.limitedAirports().contains(airport)) {
            throw values.refuse(
                    input,
                    InputProblem.quote(airport) + " has no envelope or program",
                    "Use one of " + listed(airports));
        }
    }

    Hazards hazards(String airport) {
        return Objects.requireNonNull(hazards.get(airport));
    }

    /** The scenario with an envelope for each of these spells that lacks one, which would otherwise lift the airport's limit. */
    Scenario limitedIn(List<WeatherSpell> spells) {
        List<Envelope> added = spells.stream()
                .flatMap(spell -> hazards(spell.airport()).modelled(spell.condition()).stream())
                .distinct()
                .toList();
        added.forEach(envelope -> warnings.add(envelope.airport() + " had no " + envelope.condition()
                + " envelope, and was given a modelled one that lands " + envelope.acceptanceRate() + " an hour."));
        About about = scenario.about();
        return added.isEmpty()
                ? scenario
                : scenario.withEnvelopes(Stream.concat(scenario.envelopes().stream(), added.stream())
                                .toList())
                        .withAbout(new About(
                                about.name(),
                                about.description(),
                                Stream.concat(about.modelled().stream(), Stream.of("capacities"))
                                        .distinct()
                                        .toList()));
    }

    private boolean hasEnvelope(String airport, String name) {
        return scenario.envelopes().stream()
                .anyMatch(envelope -> envelope.airport().equals(airport)
                        && envelope.condition().equals(name));
    }

    /** The scenario's name for a station, whether it goes by ICAO or IATA codes. */
    private String airportOf(String station) {
        return airports.contains(station)
                ? station
                : airports.stream()
                        .filter(airport -> iata(airport).equals(iata(station)))
                        .findFirst()
                        .orElse(station);
    }

    private static String iata(String code) {
        String known = Airports.listedAs(code);
        // A US airport that has closed, or has no IATA code, goes by its last three letters.
        return known.length() == 4 && known.startsWith("K") ? known.substring(1) : known;
    }

    /** The TAFs, or else the METARs, by the scenario's airports. */
    Map<String, List<CodedReport>> reports(List<ReportText> texts, boolean forecasts) {
        source = listed(texts.stream().map(ReportText::source).toList());
        String kind = forecasts ? "TAF" : "METAR";
        Map<String, List<CodedReport>> wanted = new TreeMap<>();
        Map<String, String> names = new HashMap<>();
        Set<String> elsewhere = new TreeSet<>();
        List<CodedReport> all = new ArrayList<>();
        texts.forEach(new ReportScanner(warnings, all::add)::scan);
        int others = 0;
        for (CodedReport report : all) {
            String airport = names.computeIfAbsent(report.station().text(), this::airportOf);
            if (report.forecast() != forecasts) {
                others++;
            } else if (airports.contains(airport)) {
                wanted.computeIfAbsent(airport, unseen -> new ArrayList<>()).add(report);
            } else {
                elsewhere.add(airport);
            }
        }
        if (wanted.isEmpty() && !elsewhere.isEmpty()) {
            throw new BadInputException(
                    source,
                    "the scenario has no " + condition + " envelope at " + listed(elsewhere),
                    "Add one, or give reports for " + listed(airports));
        } else if (wanted.isEmpty()) {
            String other = values.inWindow()
                    ? "Paste them on the " + (forecasts ? "Weather spells" : "Forecast") + " page"
                    : "Use import " + (forecasts ? "metar" : "taf");
            throw others > 0
                    ? new BadInputException(source, "it holds only " + (forecasts ? "METARs" : "TAFs"), other)
                    : new BadInputException(
                            source,
                            "it holds no " + kind + warnings.firstReason(),
                            "Give reports as they are coded, like " + kind
                                    + (forecasts ? " KSFO 121130Z 1212/1318" : " KSFO 121156Z")
                                    + " 28008KT 2SM BR OVC006");
        }
        if (!elsewhere.isEmpty()) {
            warnings.add(
                    "Not read, as the scenario has no " + condition + " envelope there: " + listed(elsewhere) + ".");
        }
        if (others > 0) {
            warnings.add((forecasts ? "METARs" : "TAFs") + " not read: " + others + ".");
        }
        return wanted;
    }

    Minima minima(String airport) {
        return Minima.at(airport, minima);
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    /** Records that a report speaks for a stretch of time. */
    void cover(String airport, Instant from, Instant until) {
        first = from.isBefore(first) ? from : first;
        last = until.isAfter(last) ? until : last;
        covered.computeIfAbsent(airport, unseen -> new BitSet()).set(clock.minute(from), clock.minute(until));
    }

    /** The airports whose reports reach the scenario's day. Refuses if there are none. */
    List<String> reached() {
        if (covered.isEmpty()) {
            throw new BadInputException(
                    source, "no report gives a ceiling or a visibility" + warnings.firstReason(), "Check the reports");
        } else if (covered.values().stream().noneMatch(clock::meetsFlights)) {
            throw new BadInputException(
                    source,
                    "the reports do not overlap the scenario. They were read as " + ReportClock.span(first, last)
                            + "; its flights run from " + clock.flying(),
                    "To lay them onto that day, " + "give " + values.nameOf(WeatherInputs.REPORT_DATE) + " "
                            + clock.bestDate(first, last));
        }
        List<String> reached = new ArrayList<>();
        covered.forEach((airport, minutes) -> {
            if (minutes.isEmpty()) {
                warnings.add(airport + ": its reports do not overlap the scenario, and were not used.");
            } else {
                reached.add(airport);
                List<String> gaps = clock.spells(airport, clock.missing(minutes), condition).stream()
                        .map(gap -> ReportClock.span(gap.from(), gap.until()))
                        .toList();
                if (!gaps.isEmpty()) {
                    warnings.add(airport + ": no report covers " + listed(gaps)
                            + ". The scenario's own weather stays there, which is fair unless it has a spell.");
                }
                note(hazards(airport).describe() + ". Its reports cover "
                        + listed(covering(airport).stream()
                                .map(spell -> ReportClock.span(spell.from(), spell.until()))
                                .toList())
                        + ".");
            }
        });
        List<String> without = airports.stream()
                .filter(airport -> !covered.containsKey(airport))
                .toList();
        if (!without.isEmpty()) {
            warnings.add("No report was used for " + listed(without) + ", where the scenario's own weather stays.");
        }
        if (clock.guessedMonth()) {
            warnings.add("Reports with no date beside them were taken to be of the month nearest "
                    + LocalDate.ofInstant(clock.reported(0), ZoneOffset.UTC) + ".");
        }
        return reached;
    }

    /** The times that an airport's reports cover, as fair spells. */
    List<WeatherSpell> covering(String airport) {
        return clock.spells(airport, covered.getOrDefault(airport, new BitSet()), Envelope.FAIR);
    }

    /** The scenario's own spells at an airport, less the times that its reports cover. */
    List<WeatherSpell> uncovered(String airport) {
        List<WeatherSpell> left = new ArrayList<>();
        List<WeatherSpell> covering = covering(airport);
        for (WeatherSpell own : scenario.weather()) {
            if (own.airport().equals(airport)) {
                Instant from = own.from();
                for (WeatherSpell cover : covering) {
                    if (cover.until().isAfter(from) && cover.from().isBefore(own.until())) {
                        left.add(new WeatherSpell(airport, from, cover.from(), own.condition()));
                        from = cover.until();
                    }
                }
                left.add(new WeatherSpell(airport, from, own.until(), own.condition()));
            }
        }
        left.removeIf(spell -> !spell.until().isAfter(spell.from()));
        return left;
    }

    List<String> notes() {
        List<String> all = new ArrayList<>(warnings.lines());
        all.addAll(notes);
        return List.copyOf(all);
    }

    static String listed(Collection<String> items) {
        return items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
    }
}
