package org.gatehold.files.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.gatehold.Cases;
import org.gatehold.Slow;
import org.gatehold.app.Invocation;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.scenario.About;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Scenario;
import org.gatehold.synthetic.Generator;
import org.gatehold.synthetic.GeneratorSettings;

@Slow
class FilePropertiesTest {
    private static final Path FOLDER = Path.of("target", "file-properties");
    private static final Scenario TEACHING = Samples.read(Samples.TEACHING);

    @Property(tries = 100, seed = "1")
    void writeThenReadIsTheIdentity(
            @ForAll @IntRange(max = 10_000) int seed,
            @ForAll @CharRange(from = ' ', to = 'ÿ') @StringLength(max = 12) String text) {
        Scenario day = seed % 2 == 0 ? Cases.tiny(seed) : Generator.generate(GeneratorSettings.of(1 + seed % 80, seed));
        List<String> cells = new ArrayList<>(Sheets.FLIGHTS.rows(day).get(0));
        cells.set(0, "x" + text + "x");
        cells.set(cells.size() - 1, "A3" + text + "0");
        Scenario scenario = Sheets.FLIGHTS
                .withRow(day, 0, cells)
                .withAbout(new About(text, text + "\n", List.of(text)))
                .withHistory(List.of(new FlightOutcome(cells.get(0), FlightOutcome.Status.DIVERTED, -3, null)));
        ScenarioWriter.write(scenario, FOLDER);
        assertThat(ScenarioReader.read(FOLDER).require()).isEqualTo(scenario);
    }

    @Property(tries = 150, seed = "1")
    void aDamagedScenarioNeverGivesAStackTrace(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Path day = Files.createDirectories(FOLDER.resolve("damaged"));
        // The atomic writer waits for the disk after every file, which would take most of this test's time.
        for (var file : ScenarioWriter.files(TEACHING).entrySet()) {
            try (OutputStream out = Files.newOutputStream(day.resolve(file.getKey()))) {
                file.getValue().writeTo(out);
            }
        }
        damage(
                day.resolve(List.of(
                                "scenario.json",
                                "flights.csv",
                                "itineraries.csv",
                                "envelopes.csv",
                                "weather.csv",
                                "airports.csv")
                        .get(random.nextInt(6))),
                random);
        assertAnswered(Invocation.of("plan", day, "--out", FOLDER.resolve("out"), "--look-ahead", "day"));
    }

    @Property(tries = 100, seed = "1")
    void aDamagedStudyOrWorkbookNeverGivesAStackTrace(@ForAll long seed) throws IOException {
        Path project = FOLDER.resolve("s.gatehold");
        Path workbook = FOLDER.resolve("s.xlsx");
        ProjectFile.write(Project.of(TEACHING), project);
        Sheets.FLIGHTS.table(Sheets.FLIGHTS.rows(TEACHING)).write(workbook);
        damage(project, new Random(seed));
        damage(workbook, new Random(seed));
        assertAnswered(Invocation.of("plan", project, "--out", FOLDER.resolve("out"), "--look-ahead", "day"));
        assertAnswered(Invocation.of("import", "schedule", workbook, "--out", FOLDER.resolve("out")));
    }

    private static void assertAnswered(Invocation run) {
        assertThat(run.status()).as(run.err()).isIn(0, 2, 3);
        assertThat(run.err()).doesNotContain("Exception");
    }

    private static void damage(Path file, Random random) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        String likely = "\",;\n0123456789-.{}[]:Z \0";
        for (int hits = 1 + random.nextInt(4); hits > 0; hits--) {
            bytes[random.nextInt(bytes.length)] = (byte)
                    (random.nextInt(4) == 0 ? random.nextInt(256) : likely.charAt(random.nextInt(likely.length())));
        }
        Files.write(file, random.nextInt(6) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
    }
}
