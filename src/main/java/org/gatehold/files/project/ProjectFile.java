package org.gatehold.files.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.decisions.Levers;
import org.gatehold.files.Archive;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.AtomicFiles.Content;
import org.gatehold.files.FileErrors;
import org.gatehold.files.FileNames;
import org.gatehold.files.JsonFile;
import org.gatehold.files.plan.LeversJson;
import org.gatehold.files.plan.PlanFiles;
import org.gatehold.files.plan.PlanReader;
import org.gatehold.files.project.Project.KeptRun;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.holding.Epoch;
import org.gatehold.holding.Result;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.UnreadableException;
import org.gatehold.scenario.Validation;
import org.gatehold.scenario.WeatherEnd;

/**
 * A project as one zip file: study.json, the scenario as scenarios/0, any older versions of it that kept runs need,
 * runs/N with run.json and any plan.csv, the charts added to the report, and day.json if a day was run at the desk.
 */
public final class ProjectFile {
    public static final String EXTENSION = "gatehold";
    public static final int MOST_RUNS = 50;

    private static final int FORMAT = 3;
    private static final String DAY = "day.json";
    private static final Archive ARCHIVE =
            new Archive("project", "study.json", "a ." + EXTENSION + " file, or a scenario's folder");

    /** It holds whatever tables were typed or pasted into the window. */
    private static final long MOST_STUDY_BYTES = 64L << 20;

    /** A folder may do without these, but every project has been saved with them, so one that is absent has been lost. */
    private static final List<String> TABLES =
            List.of(Validation.ITINERARIES, Validation.WEATHER, Validation.AIRPORTS, Validation.HISTORY);

    /** Likewise, since format 3. */
    private static final List<String> TABLES_OF_THE_DAY =
            List.of(CalledRates.FILE, AddedTraffic.FILE, Scenario.CANCELLATIONS);

    private ProjectFile() {}

    public static boolean isProject(Path path) {
        return FileNames.extension(path).equals(EXTENSION) && !Files.isDirectory(path);
    }

    public static void write(Project project, Path file) {
        Map<String, Content> entries = new LinkedHashMap<>();
        ObjectNode json = JsonFile.object()
                .put("format", FORMAT)
                .put("runs", project.runs().size());
        LeversJson.write(project.levers(), json);
        ObjectNode inputs = json.putObject("inputs");
        new TreeMap<>(project.inputs())
                .forEach((feature, texts) -> new TreeMap<>(texts).forEach(inputs.putObject(feature)::put));
        AddedChart.write(project.charts(), json, entries);
        entries.put("study.json", JsonFile.content(json));
        if (project.day() != null) {
            entries.put(DAY, DayRecordFile.content(project.day()));
        }
        List<Scenario> scenarios = new ArrayList<>(List.of(project.scenario()));
        for (int i = 0; i < project.runs().size(); i++) {
            KeptRun run = project.runs().get(i);
            if (!scenarios.contains(run.scenario())) {
                scenarios.add(run.scenario());
            }
            entries.put("runs/" + i + "/run.json", JsonFile.content(describe(run, scenarios.indexOf(run.scenario()))));
            Result plan = run.result();
            if (plan != null) {
                entries.put(
                        "runs/" + i + "/plan.csv", PlanFiles.plan(plan.plan().plan()));
            }
        }
        for (int i = 0; i < scenarios.size(); i++) {
            String folder = "scenarios/" + i + "/";
            ScenarioWriter.files(scenarios.get(i)).forEach((name, content) -> entries.put(folder + name, content));
        }
        AtomicFiles.write(file, AtomicFiles.zipped(entries));
    }

    private static ObjectNode describe(KeptRun run, int scenario) {
        Result result = run.result();
        ObjectNode json = JsonFile.object()
                .put("name", run.name())
                .put("scenario", scenario)
                .put("onPaper", result != null);
        new TreeMap<>(run.choices()).forEach(json.putObject("choices")::put);
        if (result != null) {
            json.put("lowerBound", result.lowerBound())
                    .put("solveSeconds", result.seconds())
                    .put("stopped", result.stopped());
            result.notes().forEach(json.putArray("notes")::add);
        }
        LeversJson.write(run.levers(), json);
        return json;
    }

    /** Reads a project, or makes a new one of a scenario folder. */
    public static Project open(Path path) {
        if (!isProject(path)) {
            return Project.of(ScenarioReader.read(path).require());
        }
        return ARCHIVE.open(path, root -> read(path, root));
    }

    /** Every finding in the scenario of a project or a folder. A project with other faults is refused. */
    public static ScenarioReader.Reading check(Path path) {
        if (!isProject(path)) {
            return ScenarioReader.read(path);
        }
        return ARCHIVE.open(path, root -> {
            ScenarioReader.Reading reading = ScenarioReader.read(root.resolve("scenarios/0"));
            if (reading.scenario() != null) {
                read(path, root);
            }
            return reading;
        });
    }

    private static Project read(Path source, Path zip) throws IOException {
        List<InputProblem> findings = new ArrayList<>();
        JsonFile json = new JsonFile(zip.resolve("study.json"), MOST_STUDY_BYTES, findings);
        int format = json.requireFormat(FORMAT);
        Map<Integer, Scenario> scenarios = new HashMap<>();
        List<KeptRun> runs = new ArrayList<>();
        int count = json.count("runs", zip.resolve("runs"), 0, MOST_RUNS);
        for (int i = 0; i < count; i++) {
            JsonFile run = new JsonFile(FileErrors.part(source, zip, "runs/" + i + "/run.json"), findings);
            run.require("scenario", "rho", "passengerDelay", "lookAhead");
            Scenario scenario = scenario(source, zip, format, run.whole("scenario", 0, 0, MOST_RUNS), scenarios);
            Levers levers = LeversJson.read(run);
            runs.add(new KeptRun(
                    run.text("name", "Run " + (i + 1)),
                    scenario,
                    levers,
                    run.get("choices", Map.of(), choices -> byName(choices, JsonFile::asText)),
                    run.get("onPaper", true, node -> node.asBoolean())
                            ? plan(run, FileErrors.part(source, zip, "runs/" + i + "/plan.csv"), scenario, levers)
                            : null));
        }
        Project project = new Project(
                scenario(source, zip, format, 0, scenarios),
                LeversJson.read(json),
                runs,
                json.get(
                        "inputs",
                        Map.of(),
                        all -> byName(
                                all, feature -> byName(feature, text -> text.isNull() ? "" : JsonFile.asText(text)))),
                Files.exists(zip.resolve(DAY)) ? DayRecordFile.read(zip.resolve(DAY)) : null,
                AddedChart.read(json, source, zip));
        BadInputException.throwAny(findings);
        if (format == 1) {
            for (Migration migration : ServiceLoader.load(Migration.class, Migration.class.getClassLoader())) {
                project = migration.applyTo(project);
            }
        }
        if (format < 3
                && project.levers().weather() instanceof WeatherEnd end
                && !project.scenario().forecast().isEmpty()) {
            // Under a forecast that lever never changed the days flown, and so it was the GDP end time.
            project = project.withLevers(project.levers().withWeather(null).withGdpEnd(end.until()));
        }
        return project;
    }

    private static Result plan(JsonFile run, Path times, Scenario scenario, Levers levers) throws IOException {
        Day day = Day.of(levers.applyTo(scenario));
        return new Result(
                levers,
                PlanReader.read(times, day),
                run.find("lowerBound", node -> JsonFile.asNumber(node, 0, Double.MAX_VALUE)),
                run.number("solveSeconds", 0, 0, Double.MAX_VALUE),
                Epoch.of(day, levers.lookAhead()),
                List.of(),
                run.get("stopped", false, node -> node.asBoolean()),
                run.get("notes", List.of(), node -> JsonFile.asList(node, JsonFile::asText)),
                null);
    }

    private static Scenario scenario(Path source, Path zip, int format, int number, Map<Integer, Scenario> known) {
        return known.computeIfAbsent(number, unread -> {
            Stream.concat(TABLES.stream(), format < 3 ? Stream.empty() : TABLES_OF_THE_DAY.stream())
                    .forEach(name -> FileErrors.part(source, zip, "scenarios/" + number + "/" + name));
            return ScenarioReader.read(zip.resolve("scenarios/" + number)).require();
        });
    }

    private static <T> Map<String, T> byName(JsonNode node, Function<JsonNode, T> parser) {
        if (!node.isObject()) {
            throw new UnreadableException(
                    InputProblem.quote(node.toString()) + " is not a set of inputs", "Remove it, or open another copy");
        }
        return node.properties().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, entry -> parser.apply(entry.getValue())));
    }

    /** The scenario of a project, or of a scenario's folder. */
    public static Scenario scenarioAt(Path path) {
        return isProject(path)
                ? open(path).scenario()
                : ScenarioReader.read(path).require();
    }
}
