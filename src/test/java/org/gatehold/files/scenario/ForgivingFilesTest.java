package org.gatehold.files.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.Cases;
import org.gatehold.files.TimeReader;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForgivingFilesTest {
    private static final String HEADER = "flight,carrier,tail,origin,destination,departure,arrival,seats\n";

    private final Scenario clean = new Cases()
            .flight("Zürich–1", "007", "A", "B", "14:05", "15:30", 120)
            .book(100, "Zürich–1", null)
            .envelope("B", "VMC", 27.5, 40)
            .build();

    @TempDir
    Path folder;

    @BeforeEach
    void write() {
        ScenarioWriter.write(clean, folder);
    }

    private void rewrite(UnaryOperator<String> change, String charset) throws Exception {
        for (String name : List.of("flights.csv", "itineraries.csv", "envelopes.csv")) {
            Files.write(
                    folder.resolve(name),
                    change.apply(Files.readString(folder.resolve(name))).getBytes(Charset.forName(charset)));
        }
    }

    private String errors() {
        return ScenarioReader.read(folder).findings().stream()
                .map(InputProblem::describe)
                .collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"é", "Ærø", "Größe", "l’air", "£5", "a\u00a0b", "Reykjavík Ísafjörður"})
    void aShortWesternFileKeepsItsAccents(String name) throws Exception {
        rewrite(text -> text.replace("Zürich–1", name), "windows-1252");
        assertThat(ScenarioReader.read(folder).require().flights().get(0).id()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({"504152311504, Parquet", "4152524f57310000, Arrow", "377abcaf271c, archive", "255044462d31, PDF"})
    void aBinaryFileIsNamedForWhatItIs(String bytes, String kind) throws Exception {
        Files.write(folder.resolve("flights.csv"), HexFormat.of().parseHex(bytes));
        assertThat(errors()).contains("flights.csv", kind);
    }

    static Stream<Named<UnaryOperator<String>>> habits() {
        return Stream.of(
                Named.of("a byte-order mark", text -> (char) 0xFEFF + text),
                Named.of("semicolons and decimal commas", text -> text.replace(',', ';')
                        .replace("27.5", "27,5")),
                Named.of("tabs", text -> text.replace(',', '\t')),
                Named.of(
                        "a title and blank rows",
                        text -> "Summer schedule, draft\n\n" + text.replace("\n", "\r\n,,\r\n")),
                Named.of(
                        "a header in capitals",
                        text -> text.substring(0, text.indexOf('\n'))
                                        .toUpperCase(Locale.ROOT)
                                        .replace('_', ' ')
                                + text.substring(text.indexOf('\n'))),
                Named.of("columns in another order", text -> text.replaceAll("(?m)^([^,\n]*),(.*)$", "$2,$1")),
                Named.of("spaces, trailing commas and .0", text -> text.replace(",120,", ",120.0,")
                        .replace(",", " , ")
                        .replace("\n", ",\n")));
    }

    @ParameterizedTest
    @MethodSource("habits")
    void readsLikeACleanFile(UnaryOperator<String> habit) throws Exception {
        rewrite(habit, "UTF-8");
        assertThat(ScenarioReader.read(folder).require()).isEqualTo(clean);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void readsInAnyUsualEncoding(String charset) throws Exception {
        rewrite(text -> text, charset);
        assertThat(ScenarioReader.read(folder).require()).isEqualTo(clean);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-01-15 14:05:00+00:00",
                "2025-01-15T09:05-0500",
                "2025-01-15 14:05 UTC",
                "15/01/2025 14:05",
                "1/15/25 2:05 PM",
                "15.01.2025 14:05:00",
                "15-Jan-2025 14:05",
                "45672.5868055556"
            })
    void readsTimesAsSpreadsheetsRewriteThem(String time) {
        assertThat(TimeReader.STRICT.withZone("UTC").instant(time)).isEqualTo(Cases.at("14:05"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2025-01-15 14:05|120|set timeZone",
                "01/02/2025 14:05Z|120|Set dateOrder",
                "2025-01-15T14:05Z|1.200|ambiguous",
                "2025-01-15T14:05Z|120,5|more values than the header",
                "2025-01-15T14:05Z|12.5|not a whole number",
                "2015-01-15T14:05Z|120|limit of 7 days"
            })
    void namesWhatItWillNotGuess(String departure, String seats, String words) throws Exception {
        Files.writeString(
                folder.resolve("flights.csv"),
                HEADER + "Zürich–1,ZA,,A,B," + departure + ",2025-01-15T15:30Z," + seats + "\n");
        assertThat(errors()).startsWith("error: flights.csv, line 2").contains(words);
    }

    @Test
    void settingsSettleLocalTimesAndTheOrderOfDates() throws Exception {
        Files.writeString(
                folder.resolve("scenario.json"),
                "{\"start\": \"2025-02-01T00:00Z\", \"timeZone\": \"local\", \"dateOrder\": \"day-first\"}");
        Files.writeString(folder.resolve("airports.csv"), "airport,time_zone\nA,America/New_York\nB,America/Chicago\n");
        Files.writeString(
                folder.resolve("flights.csv"), HEADER + "Zürich–1,ZA,,A,B,01/02/2025 09:00,01/02/2025 09:30,120\n");
        assertThat(ScenarioReader.read(folder).require().flights().get(0).arrival())
                .isEqualTo("2025-02-01T15:30:00Z");
    }

    @Test
    void aNewerFormatAndAFileTooLargeAreRefused() throws Exception {
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("flights.csv").toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1);
        }
        assertThat(errors()).contains("limit of 256 MB");
        Files.writeString(folder.resolve("scenario.json"), "{\"format\": 4, \"start\": {}}");
        assertThat(errors())
                .isEqualTo(
                        "error: scenario.json, line 1, format: format 4 is newer than format 3, which this Gatehold reads. Upgrade Gatehold to open it.");
    }
}
