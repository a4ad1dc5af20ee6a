package org.gatehold.imports.weather;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gatehold.files.FileErrors;
import org.gatehold.files.TextSource;
import org.gatehold.imports.weather.CodedReport.Word;

/** Text that holds weather reports. They are found by their headings, so line breaks do not matter. */
public record ReportText(String source, String text) {
    private static final int MOST_MEGABYTES = 8;
    private static final Pattern SEPARATOR = Pattern.compile("[\\s\\p{Z}\\p{C},;\"]+");

    /** Where a lost line break may have joined two groups. */
    private static final Pattern JOINT = Pattern.compile(
            "(?==)|(?<==)|(?=FM\\d{4}|TEMPO|BECMG|PROB\\d|METAR|SPECI|TAF\\b|RMK|(?:FEW|SCT|BKN|OVC|VV)\\d{3})"
                    + "|(?=[A-Z][A-Z0-9]{3} \\d{6}Z)|(?<=TAF)(?=AMD|COR)|(?<=\\dSM)(?=[-+A-Z])");

    private static final Pattern KIND = Pattern.compile("METAR|SPECI|TAF");
    private static final Pattern CORRECTION = Pattern.compile("AMD|COR|RTD|CC[A-Z]");
    private static final Pattern STATION =
            Pattern.compile("(?!(?:TAF|AMD|COR|RTD|RMK|AFT|TIL|NEXT|SKED)$)[A-Z][A-Z0-9]{2,3}");
    private static final Pattern ISSUED = Pattern.compile("\\d{6}Z");
    private static final Pattern SIX_DIGITS = Pattern.compile("\\d{6}");
    private static final Pattern END =
            Pattern.compile("=|\\$|RMK|AMD|COR|LAST|METAR|SPECI|TAF|(?:FT|FC|SA|SP)[A-Z]{2}\\d\\d");
    private static final Word NOTHING = new Word("", "", 0);

    public static ReportText read(Path file) {
        try {
            if (Files.size(file) > MOST_MEGABYTES << 20) {
                throw TextSource.tooLarge(file.toString(), MOST_MEGABYTES << 20);
            }
            try (BufferedReader reader = TextSource.of(file).open()) {
                return new ReportText(file.toString(), reader.lines().collect(Collectors.joining("\n")));
            }
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        } catch (UncheckedIOException failure) {
            throw FileErrors.reading(file, new IOException(failure));
        }
    }

    List<CodedReport> reports(Consumer<String> notes) {
        List<Word> words = words();
        List<CodedReport> reports = new ArrayList<>();
        List<Word> body = new ArrayList<>();
        for (int place = 0; place < words.size(); place++) {
            Word word = words.get(place);
            if (startsReport(words, place)) {
                body = new ArrayList<>();
                Word before = at(words, place - 1);
                boolean corrected = before.is(CORRECTION);
                String kind = (corrected ? at(words, place - 2) : before).text();
                boolean observed = kind.equals("METAR") || kind.equals("SPECI");
                Word issued = null;
                for (Word next = at(words, place + 1); ; next = at(words, ++place + 1)) {
                    if (next.is(CORRECTION)) {
                        corrected = true;
                    } else if (issued == null && (next.is(ISSUED) || (observed && next.is(SIX_DIGITS)))) {
                        issued = next;
                    } else {
                        break;
                    }
                }
                Word first = at(words, place + 1);
                boolean forecast = !observed && (kind.equals("TAF") || first.is(Taf.PERIOD) || first.is(SIX_DIGITS));
                reports.add(new CodedReport(word, forecast, corrected, issued, body));
            } else if (word.is(END)) {
                body = new ArrayList<>();
                if (word.is(KIND) && !startsReport(words, place + 1) && !startsReport(words, place + 2)) {
                    notes.accept(source + ", line " + word.line() + ": no station and time follow " + word.text()
                            + ", so it was not read.");
                }
            } else {
                body.add(word);
            }
        }
        return reports;
    }

    private static boolean startsReport(List<Word> words, int place) {
        if (!at(words, place).is(STATION)) {
            return false;
        }
        Word before = at(words, place - 1);
        Word next = at(words, at(words, place + 1).is(CORRECTION) ? place + 2 : place + 1);
        boolean announced =
                before.is(KIND) || before.is(CORRECTION) || before.text().equals("=") || place == 0;
        return next.is(ISSUED) || at(words, place + 1).is(Taf.PERIOD) || (announced && next.is(SIX_DIGITS));
    }

    private static Word at(List<Word> words, int place) {
        return place >= 0 && place < words.size() ? words.get(place) : NOTHING;
    }

    private List<Word> words() {
        if (text.length() > MOST_MEGABYTES << 20) {
            throw TextSource.tooLarge(source, MOST_MEGABYTES << 20);
        }
        List<Word> words = new ArrayList<>();
        int number = 0;
        for (String line : text.toUpperCase(Locale.ROOT).lines().toList()) {
            int here = ++number;
            SEPARATOR
                    .splitAsStream(JOINT.matcher(line).replaceAll(" "))
                    .filter(group -> !group.isEmpty())
                    .forEach(group -> words.add(new Word(group, source, here)));
        }
        return words;
    }
}
