package org.gatehold.imports.weather;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.jspecify.annotations.Nullable;

/** Takes the coded reports out of a table, JSON or XML, each with its date, and leaves the decoded fields behind. */
final class ReportLayout {
    /**
     * Text to be read as reports, in capitals.
     *
     * @param field whether it is one field, which should hold a report, and not a whole file
     */
    record Passage(String text, int line, @Nullable ReportDate date, boolean field) {}

    private static final Pattern REPORT_FIELD =
            Pattern.compile("RAW(?:TEXT|OB|TAF|METAR|MESSAGE|REPORT)?|(?:METAR|TAF)(?:TEXT|RAW)?|REM|REPORT");
    private static final Pattern TIME_FIELD =
            Pattern.compile("VALID(?:UTC)?|DATE|(?:OBS|OBSERVATION|ISSUE|REPORT|DATE)?TIME(?:STAMP|UTC)?");
    private static final Pattern NOT_LETTER = Pattern.compile("[^A-Z]");
    private static final Pattern DATA = Pattern.compile("\\d{6}Z|\\d{4}/\\d{4}|\\d:\\d\\d");
    private static final Pattern ISSUED = Pattern.compile("\\d{6}Z");
    private static final Pattern JSON = Pattern.compile("\\s*+(?:\\[\\s*+)?\\{");
    private static final Pattern XML = Pattern.compile("<RAW_TEXT>(?:<!\\[CDATA\\[)?([^<\\]]*+)"
            + "(?:[\\]>]*+</RAW_TEXT>\\s*+(?:<STATION_ID>\\w*+</STATION_ID>\\s*+)?<\\w+_TIME>([^<]*+))?");
    private static final int HEADER_WITHIN = 40;
    private static final int LONGEST_HEADER = 20_000;

    private ReportLayout() {}

    static void passages(ReportText file, Consumer<Passage> reader) {
        String text = file.text().toUpperCase(Locale.ROOT);
        if (JSON.matcher(text).lookingAt()) {
            json(file, reader);
        } else if (text.contains("<RAW_TEXT>")) {
            xml(text, reader);
        } else if (!table(file.source(), text, reader)) {
            reader.accept(new Passage(text, 1, null, false));
        }
    }

    private static boolean named(String name, Pattern names) {
        return names.matcher(NOT_LETTER.matcher(name.toUpperCase(Locale.ROOT)).replaceAll(""))
                .matches();
    }

    private static List<Integer> columns(List<String> header, Pattern names) {
        return IntStream.range(0, header.size())
                .filter(place -> named(header.get(place), names))
                .boxed()
                .toList();
    }

    private static boolean table(String source, String text, Consumer<Passage> reader) {
        int from = 0;
        int number = 0;
        for (String line : text.lines().limit(HEADER_WITHIN).toList()) {
            from = text.indexOf(line, from);
            if (line.length() > LONGEST_HEADER || ISSUED.matcher(line).find()) {
                return false;
            }
            for (char separator : ",;\t|".toCharArray()) {
                List<String> header = List.of(line.split("[" + separator + "]"));
                if (header.size() > 1 && !columns(header, REPORT_FIELD).isEmpty()) {
                    rows(source, text.substring(from), number, separator, reader);
                    return true;
                }
            }
            from += line.length();
            number++;
        }
        return false;
    }

    private static void rows(String source, String text, int above, char separator, Consumer<Passage> reader) {
        List<Integer> reports = List.of();
        List<Integer> times = List.of();
        int width = 0;
        int line = above;
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .maxBufferSize(1 << 20)
                .ofCsvRecord(text)) {
            for (CsvRecord row : csv) {
                List<String> cells = row.getFields();
                line = above + (int) row.getStartingLineNumber();
                String whole = String.join(",", cells);
                // Downloads that were joined repeat the header, perhaps with other columns.
                if (!DATA.matcher(whole).find() && !columns(cells, REPORT_FIELD).isEmpty()) {
                    reports = columns(cells, REPORT_FIELD);
                    times = columns(cells, TIME_FIELD);
                    width = cells.size();
                    continue;
                }
                ReportDate date = times.stream()
                        .filter(place -> place < cells.size())
                        .map(place -> ReportDate.inTimeField(cells.get(place).strip()))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseGet(() -> ReportDate.in(whole));
                for (int place : reports) {
                    // A last column may hold separators that nobody quoted, and a short row may be a report alone.
                    String cell = place >= cells.size()
                            ? String.join(" ", cells)
                            : place == width - 1
                                    ? String.join(" ", cells.subList(place, cells.size()))
                                    : cells.get(place);
                    if (whole.chars().anyMatch(Character::isLetterOrDigit)) {
                        reader.accept(new Passage(cell, line, date, true));
                    }
                }
            }
        } catch (IOException | CsvParseException damaged) {
            throw new BadInputException(InputProblem.error(
                    source, line + 1, "", "this row cannot be read", "Look for a quotation mark that is not closed"));
        }
    }

    /** The reports of one JSON object, and the date that it gives, before or after them. */
    private static final class Fields {
        final List<Passage> reports = new ArrayList<>();

        @Nullable
        ReportDate date;
    }

    private static void json(ReportText file, Consumer<Passage> reader) {
        Deque<Fields> open = new ArrayDeque<>();
        int line = 1;
        try (JsonParser parser = new JsonFactory().createParser(file.text())) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                line = parser.currentTokenLocation().getLineNr();
                String name = parser.currentName();
                if (token == JsonToken.START_OBJECT) {
                    open.push(new Fields());
                } else if (token == JsonToken.END_OBJECT) {
                    Fields fields = open.pop();
                    fields.reports.forEach(
                            report -> reader.accept(new Passage(report.text, report.line, fields.date, true)));
                } else if (token.isScalarValue() && token != JsonToken.VALUE_NULL && name != null) {
                    Fields fields = open.getFirst();
                    String value = parser.getText().toUpperCase(Locale.ROOT);
                    if (named(name, REPORT_FIELD)) {
                        fields.reports.add(new Passage(value.replace('\n', ' '), line, null, true));
                    } else if (fields.date == null && named(name, TIME_FIELD)) {
                        fields.date = ReportDate.inTimeField(value);
                    }
                }
            }
        } catch (IOException damaged) {
            throw new BadInputException(InputProblem.error(
                    file.source(), line, "", "the JSON is damaged or cut short", "Download it again"));
        }
    }

    private static void xml(String text, Consumer<Passage> reader) {
        Matcher report = XML.matcher(text);
        int line = 1;
        int counted = 0;
        while (report.find()) {
            for (; counted < report.start(); counted++) {
                line += text.charAt(counted) == '\n' ? 1 : 0;
            }
            String time = report.group(2);
            reader.accept(new Passage(report.group(1), line, time == null ? null : ReportDate.in(time), true));
        }
    }
}
