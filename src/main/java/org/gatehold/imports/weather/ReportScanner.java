package org.gatehold.imports.weather;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gatehold.imports.weather.CodedReport.Word;
import org.gatehold.imports.weather.ReportLayout.Passage;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.BadInputException;
import org.jspecify.annotations.Nullable;

/** Cuts text into reports. They are found by their headings, so line breaks do not matter. */
final class ReportScanner {
    private static final int MOST_GROUPS = 3_000_000;
    private static final int MOST_REPORTS = 300_000;
    private static final int LONGEST_REPORT = 1000;
    private static final int MOST_REMEMBERED = 50_000;
    private static final Pattern GROUP = Pattern.compile("[^\\s\\p{Z}\\p{C},;\"'|]+");
    private static final Pattern TAG = Pattern.compile("</?[A-Z][^<>]{0,200}>|&NBSP;");

    /** Where a lost line break may have joined two groups. LTAF and URMK are stations. */
    private static final Pattern JOINT =
            Pattern.compile("(?==)|(?<==)|(?=FM\\d{4}|TEMPO|BECMG|PROB\\d|METAR|SPECI|(?:FEW|SCT|BKN|OVC|VV)\\d{3})"
                    + "|(?<!^[A-Z])(?=TAF\\b|RMK)|(?<=TAF)(?=AMD|COR)|(?<=\\dSM)(?=[-+A-Z])");

    private static final Set<String> KINDS = Set.of("METAR", "SPECI", "TAF");
    private static final Pattern CORRECTION = Pattern.compile("AMD|COR|RTD|CC[A-Z]");
    private static final Pattern STATION =
            Pattern.compile("(?!(?:TAF|AMD|COR|RTD|RMK|AFT|TIL|NEXT|SKED)$)[A-Z][A-Z0-9]{2,3}");
    private static final Pattern ISSUED = Pattern.compile("\\d{6}Z");
    private static final Pattern BAD_TIME = Pattern.compile("\\d\\w{2,7}Z|\\d{4,7}");
    private static final Pattern SIX_DIGITS = Pattern.compile("\\d{6}");
    private static final Pattern END =
            Pattern.compile("=|\\$|RMKS?|AMD|COR|LAST|METAR|SPECI|TAF|(?:FT|FC|SA|SP)[A-Z]{2}\\d\\d");
    private static final Pattern WEATHER = Pattern.compile("(?:BKN|OVC|VV)\\d{3}.*|FM\\d{6}|TEMPO|BECMG|PROB\\d0");
    private static final Word NOTHING = new Word("", "", 0, null);

    private final Warnings warnings;
    private final Consumer<CodedReport> reader;
    private final Map<String, List<String>> cut = new HashMap<>();
    private long size;
    private int groups;
    private int reports;

    ReportScanner(Warnings warnings, Consumer<CodedReport> reader) {
        this.warnings = warnings;
        this.reader = reader;
    }

    /** The limits hold for all the texts together. */
    void scan(ReportText text) {
        size += text.text().length();
        ReportText.requireWithinLimit(text.source(), size);
        ReportLayout.passages(text, passage -> {
            int before = reports;
            reports(words(text.source(), passage));
            if (passage.field() && reports == before) {
                warnings.count("Rows that hold no METAR or TAF, and were not read", text.source(), passage.line());
            }
        });
    }

    private void reports(List<Word> words) {
        List<Word> body = null;
        boolean inForecast = false;
        boolean explained = false;
        for (int place = 0; place < words.size(); place++) {
            Word word = words.get(place);
            boolean station = word.text().length() <= 4 && word.is(STATION);
            if (station && startsReport(words, place, inForecast && body != null)) {
                if (++reports > MOST_REPORTS) {
                    throw tooMany(word.source(), "300,000 reports");
                }
                body = new ArrayList<>();
                List<String> marks = new ArrayList<>();
                int before = place - 1;
                while (marks.size() < 2 && at(words, before).is(CORRECTION)) {
                    marks.add(at(words, before--).text());
                }
                String kind = at(words, before).text();
                boolean observed = kind.equals("METAR") || kind.equals("SPECI");
                Word issued = null;
                for (Word next = at(words, place + 1); ; next = at(words, ++place + 1)) {
                    if (next.is(CORRECTION)) {
                        marks.add(next.text());
                    } else if (issued == null && (next.is(ISSUED) || isTimeWithoutZ(words, place + 1, observed))) {
                        issued = next;
                    } else {
                        break;
                    }
                }
                Word first = at(words, place + 1);
                inForecast = !observed && (kind.equals("TAF") || first.is(Taf.PERIOD) || first.is(SIX_DIGITS));
                explained = false;
                reader.accept(new CodedReport(word, inForecast, !marks.isEmpty(), marks.contains("AMD"), issued, body));
            } else if (station && hasDamagedHeading(words, place)) {
                warnings.leftOut(word.refusal(
                        "the report's time is missing or cannot be read", "Write day, hour and minute, like 121156Z"));
                body = null;
                explained = true;
            } else if (word.is(END)) {
                body = null;
                explained = !inForecast && word.text().startsWith("RMK");
                if (KINDS.contains(word.text()) && !isFollowedByHeading(words, place)) {
                    warnings.leftOut(word.refusal("no station and time follow it", "Check the report's heading"));
                    explained = true;
                }
            } else if (body != null && body.size() == LONGEST_REPORT) {
                warnings.leftOut(word.refusal(
                        "this and what follows pass the limit of 1,000 groups in a report", "Look for a lost heading"));
                body = null;
                explained = true;
            } else if (body != null) {
                body.add(word);
            } else if (!explained && word.is(WEATHER)) {
                warnings.leftOut(word.refusal(
                        "this and what follows belong to no report",
                        "Look for a lost heading, or a stray = before it"));
                explained = true;
            }
        }
    }

    private static boolean isTimeWithoutZ(List<Word> words, int place, boolean observed) {
        return at(words, place).is(SIX_DIGITS)
                && (observed || at(words, place + 1).is(Taf.PERIOD));
    }

    private static boolean isFollowedByHeading(List<Word> words, int place) {
        Word next = at(words, place + 1);
        int station = next.is(CORRECTION) ? place + 2 : place + 1;
        return KINDS.contains(next.text())
                || (at(words, station).is(STATION)
                        && (startsReport(words, station, false) || hasDamagedHeading(words, station)));
    }

    /** Within a TAF, a word before a period is a misspelt change group, unless it is an airport that begins a line. */
    private static boolean startsReport(List<Word> words, int place, boolean inForecast) {
        Word before = at(words, place - 1);
        Word next = at(words, at(words, place + 1).is(CORRECTION) ? place + 2 : place + 1);
        if (next.is(ISSUED)) {
            return true;
        } else if (next.is(Taf.PERIOD)) {
            return !inForecast || isAirportAtLineStart(words, place);
        }
        return next.is(SIX_DIGITS)
                && (KINDS.contains(before.text())
                        || before.is(CORRECTION)
                        || before.text().equals("=")
                        || place == 0);
    }

    private static boolean hasDamagedHeading(List<Word> words, int place) {
        Word next = at(words, place + 1);
        boolean airport = isAirportAtLineStart(words, place);
        return (next.is(BAD_TIME) && (airport || next.text().endsWith("Z")) && opensBody(at(words, place + 2)))
                || (airport && opensBody(next));
    }

    private static boolean opensBody(Word word) {
        return word.is(Sky.WIND) || word.is(Taf.PERIOD) || word.text().equals("AUTO");
    }

    private static boolean isAirportAtLineStart(List<Word> words, int place) {
        Word word = words.get(place);
        return at(words, place - 1).line() != word.line()
                && !Airports.iata(word.text()).equals(word.text());
    }

    private static Word at(List<Word> words, int place) {
        return place >= 0 && place < words.size() ? words.get(place) : NOTHING;
    }

    /** A date counts for the rest of its line and, if it stands alone, for the lines below. */
    private List<Word> words(String source, Passage passage) {
        List<Word> words = new ArrayList<>();
        ReportDate above = passage.date();
        int number = passage.line();
        for (Iterator<String> lines = passage.text().lines().iterator(); lines.hasNext(); number++) {
            String line = lines.next();
            if (line.isBlank() || (line.startsWith("#") && !ISSUED.matcher(line).find())) {
                continue;
            } else if (line.indexOf('<') >= 0 || line.indexOf('&') >= 0) {
                line = TAG.matcher(line).replaceAll(" ");
            }
            int before = words.size();
            int from = 0;
            ReportDate date = null;
            if (ReportDate.mayBeIn(line)) {
                for (Matcher found = ReportDate.FORM.matcher(line); found.find(); ) {
                    ReportDate next = passage.date() == null ? ReportDate.of(found, true) : passage.date();
                    add(words, line.substring(from, found.start()), source, number, date == null ? next : date);
                    date = next;
                    from = found.end();
                }
            }
            add(words, line.substring(from), source, number, date == null ? above : date);
            if (date != null && passage.date() == null) {
                // No more than TAF AMD shares a line with a date that heads the report below.
                boolean alone = words.size() - before <= 2;
                above = alone ? new ReportDate(date.readings(), false) : null;
            }
        }
        return words;
    }

    private void add(List<Word> words, String text, String source, int line, @Nullable ReportDate date) {
        for (Matcher group = GROUP.matcher(text); group.find(); ) {
            for (String part : parts(group.group())) {
                if (++groups > MOST_GROUPS) {
                    throw tooMany(source, "3,000,000 groups");
                }
                Word word = new Word(part, source, line, date);
                if (part.length() == 7 && word.is(ISSUED)) {
                    freeStation(words, line, date);
                }
                words.add(word);
            }
        }
    }

    /** Parts a station from the end of the report before it, where a line break was lost. */
    private static void freeStation(List<Word> words, int line, @Nullable ReportDate date) {
        Word last = at(words, words.size() - 1);
        int joint = last.text().length() - 4;
        if (joint > 0 && last.line() == line && !KINDS.contains(last.text())) {
            Word station = new Word(last.text().substring(joint), last.source(), line, date);
            if (station.is(STATION)) {
                words.set(words.size() - 1, new Word(last.text().substring(0, joint), last.source(), line, date));
                words.add(station);
            }
        }
    }

    private Iterable<String> parts(String joined) {
        if (joined.length() > 100) {
            return () -> JOINT.splitAsStream(joined).iterator();
        } else if (cut.size() > MOST_REMEMBERED) {
            cut.clear();
        }
        return cut.computeIfAbsent(joined, unseen -> List.of(JOINT.split(unseen)));
    }

    private static BadInputException tooMany(String source, String limit) {
        return new BadInputException(
                source,
                "the reports pass the limit of " + limit + " for all files together",
                "Give only the days and stations that the scenario needs");
    }
}
