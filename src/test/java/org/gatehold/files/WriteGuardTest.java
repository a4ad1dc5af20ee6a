package org.gatehold.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.app.Invocation;
import org.gatehold.files.scenario.Samples;
import org.gatehold.files.scenario.ScenarioWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WriteGuardTest {
    @TempDir
    Path root;

    private Path day() {
        Path day = root.resolve("day");
        ScenarioWriter.write(Samples.read(Samples.FOG), day);
        return day;
    }

    private static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(RealPaths.name(file), Files.readString(file));
            }
        }
        return contents;
    }

    private static List<String> write(String writer, Path file, String text, Path... inputs) {
        try (WriteGuard guard = WriteGuard.open(writer, List.of(inputs))) {
            AtomicFiles.write(file, AtomicFiles.Content.of(text));
            return guard.backups();
        }
    }

    @Test
    void commandsRefuseToReplaceTheirInputsBeforeSolving() throws IOException {
        Path day = day();
        Path advisory = Files.writeString(day.resolve("advisory.txt"), "mine");
        Path fuel = Files.writeString(day.resolve("queues.csv"), "mine");
        Map<String, String> before = contents(day);
        for (Invocation run : List.of(
                Invocation.of("report", day, "--out", day.resolve("r.html"), "--charts", day),
                Invocation.of("sweep", day.resolve("scenario.json"), "--out", day.resolve("Weather.csv")),
                Invocation.of("program", day, "--advisory", advisory, "--out", day),
                Invocation.of("recover", day, "--carrier", "UA", "--hubs", "SFO", "--fuel", fuel, "--out", day),
                Invocation.of("import", "schedule", day.resolve("flights.csv"), "--out", root.resolve("no/../day")))) {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("would replace").hasLineCount(1);
        }
        assertThat(contents(day)).isEqualTo(before);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksLeadToTheSameInput() throws IOException {
        Path day = day();
        Files.delete(day.resolve("programs.csv"));
        Path link = Files.createSymbolicLink(root.resolve("link"), day);
        for (Path target : List.of(
                link.resolve("flights.csv"),
                link.resolve("programs.csv"),
                Files.createLink(root.resolve("hard.csv"), day.resolve("flights.csv")),
                Files.createSymbolicLink(root.resolve("soft.csv"), day.resolve("programs.csv")))) {
            assertThatThrownBy(() -> write("a", target, "new", day)).hasMessageContaining("being read from " + day);
        }
        assertThat(write("a", link.resolve("plan.csv"), "new", day)).isEmpty();
    }

    @Test
    void everyFileOfAScenarioIsGuarded() {
        assertThat(ScenarioWriter.files(Samples.read(Samples.FOG))).containsOnlyKeys(WriteGuard.SCENARIO_FILES);
    }

    @Test
    void generatingAgainKeepsOnlyWhatWasEdited() throws IOException {
        Path day = root.resolve("made");
        assertThat(Invocation.of("generate", "--flights", 60, "--out", day).status())
                .isZero();
        Files.writeString(day.resolve("weather.csv"), "mine");
        assertThat(Invocation.of("generate", "--flights", 60, "--seed", 5, "--out", day)
                        .out())
                .contains(day.resolve("weather.backup-1.csv").toString());
        assertThat(contents(day))
                .containsEntry("weather.backup-1.csv", "mine")
                .hasSize(WriteGuard.SCENARIO_FILES.size() + 1);
    }

    @Test
    void aLaterRunKnowsItsOwnOutputButNotAnotherCommands() throws IOException {
        Path file = root.resolve("summary.json");
        Files.writeString(file, "mine");
        try {
            OutputRecords.keepIn(root.resolve("records"));
            assertThat(write("a", file, "first")).hasSize(1);
            OutputRecords.keepIn(root.resolve("records"));
            assertThat(write("a", file, "second")).isEmpty();
            assertThat(write("b", file, "third")).hasSize(1);
        } finally {
            OutputRecords.keepIn(null);
        }
        assertThat(contents(root))
                .isEqualTo(Map.of(
                        "summary.json", "third", "summary.backup-1.json", "mine", "summary.backup-2.json", "second"));
    }

    @Test
    void aFailedMovePutsEverythingBack() throws IOException {
        write("a", root.resolve("own.csv"), "own");
        Files.writeString(root.resolve("mine.csv"), "mine");
        Map<String, AtomicFiles.Content> files = new LinkedHashMap<>();
        List.of("own.csv", "mine.csv", "new.csv").forEach(name -> files.put(name, AtomicFiles.Content.of("new")));
        files.put("held.csv", out -> Files.createDirectory(root.resolve("held.csv")));
        try (WriteGuard guard = WriteGuard.open("a", List.of())) {
            assertThatThrownBy(() -> AtomicFiles.writeAll(root, files)).hasMessageContaining("held.csv");
            assertThat(guard.backups()).isEmpty();
        }
        assertThat(contents(root)).isEqualTo(Map.of("own.csv", "own", "mine.csv", "mine"));
        assertThat(write("a", root.resolve("own.csv"), "again")).isEmpty();
    }

    private List<String> run(String writer, String... names) {
        try (WriteGuard guard = WriteGuard.open(writer, List.of())) {
            AtomicFiles.writeAll(
                    root, Stream.of(names).collect(Collectors.toMap(name -> name, AtomicFiles.Content::of)));
            return guard.backups();
        }
    }

    @Test
    void anEarlierRunsUntouchedResultsGoWithItsSummary() throws IOException {
        run(
                "a",
                "summary.json",
                "one.csv",
                "edited.csv",
                "live/edcts.csv",
                "day/flights.csv",
                "day/weather.csv",
                "first.pdf");
        for (String name : List.of("edited.csv", "day/flights.csv", "mine.csv")) {
            Files.writeString(root.resolve(name), "mine");
        }
        assertThat(run("a", "summary.json", "two.csv"))
                .containsExactly(
                        "Removed from an earlier run: live, one.csv",
                        "Left from an earlier run, and no part of this one: day, edited.csv");
        assertThat(root.toFile().list())
                .containsExactlyInAnyOrder("summary.json", "two.csv", "edited.csv", "mine.csv", "day", "first.pdf");
        assertThat(root.resolve("day/weather.csv")).exists();
        assertThat(run("b", "summary.json"))
                .containsExactly("Left from an earlier run, and no part of this one: two.csv");
    }

    @Test
    void textIsNoFormulaUnderAnySeparatorAndReadsBackWhole() throws IOException {
        List<String> texts = List.of("Ann;=1+1", "a\t@b", "a;'=b", "=a;-b", "a;\"+b", "a\n-b", "a; b");
        Path file = root.resolve("names.csv");
        AtomicFiles.write(
                file, Csv.table(List.of("first", "second"), () -> texts.stream().map(text -> List.of(text, text))));
        assertThat(file)
                .content()
                .contains(
                        "\"Ann;=1+1\",\"Ann;'=1+1\"\n", ",\"a\t'@b\"", ",\"'=a;'-b\"", ",\"a;'\"\"+b\"", ",\"a\n'-b\"");
        try (var rows = CsvReader.builder().ofCsvRecord(file)) {
            assertThat(rows.stream().skip(1).map(row -> row.getFields().stream()
                            .map(Csv::unguarded)
                            .toList()))
                    .containsExactlyElementsOf(
                            texts.stream().map(text -> List.of(text, text)).toList());
        }
    }

    @Test
    void onlyStaleTemporaryFilesAreCleared() throws IOException {
        Path dead = Files.createFile(root.resolve(".gatehold-999999999-" + UUID.randomUUID() + ".tmp"));

        Path living = Files.createFile(TemporaryFiles.in(root));
        Path mine = Files.createFile(root.resolve(".gatehold-notes.tmp"));
        write("a", root.resolve("plan.csv"), "new");
        assertThat(Stream.of(dead, living, mine).filter(Files::exists)).containsExactly(living, mine);
    }

    @Test
    void onlyTablesForPeopleWithAccentsGetAByteOrderMark() throws IOException {
        List<String> header = List.of("name");
        DataTable.of(List.of("Zürich – Genève"))
                .column("name", name -> name)
                .table()
                .write(root.resolve("accents.csv"));
        DataTable.of(List.of("Bern")).column("name", name -> name).table().write(root.resolve("plain.csv"));
        AtomicFiles.write(root.resolve("plan.csv"), Csv.table(header, () -> Stream.of(List.of("Zürich"))));
        assertThat(contents(root))
                .isEqualTo(Map.of(
                        "accents.csv", "\uFEFFname\nZürich – Genève\n",
                        "plain.csv", "name\nBern\n",
                        "plan.csv", "name\nZürich\n"));
    }
}
