package org.gatehold.teaching;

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
import java.util.stream.Stream;
import org.gatehold.files.Archive;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.FileErrors;
import org.gatehold.files.JsonFile;
import org.gatehold.files.plan.LeversJson;
import org.gatehold.files.scenario.Samples;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.UnreadableException;
import org.gatehold.teaching.method.Lesson;

/**
 * A lesson on disk: lesson.json with its title, steps/1.json and onwards, and a folder in scenarios for each scenario that
 * they name. It is saved as one zip file, and is also read from a folder, as the built-in lessons are.
 */
public final class LessonFile {
    public static final String EXTENSION = "lesson";
    public static final List<String> BUILT_IN = List.of(
            "allocation", "introduction", "look-ahead", "end-time", "fairness", "why-a-program", "paper-and-flown");

    private static final int FORMAT = 1;
    private static final String INDEX = "lesson.json";
    private static final Archive ARCHIVE = new Archive(
            "lesson", INDEX, "a ." + EXTENSION + " file, its folder, or one of " + String.join(", ", BUILT_IN));

    private LessonFile() {}

    public static Lesson builtIn(String name) {
        return Samples.packed("org/gatehold/teaching/lessons/" + name, LessonFile::open);
    }

    public static Lesson open(Path path) {
        return ARCHIVE.open(path, root -> read(root, path));
    }

    private static Lesson read(Path folder, Path source) throws IOException {
        List<InputProblem> findings = new ArrayList<>();
        JsonFile index = new JsonFile(folder.resolve(INDEX), findings);
        index.requireFormat(FORMAT);
        Map<Integer, Scenario> scenarios = new HashMap<>();
        List<Lesson.Step> steps = new ArrayList<>();
        int count = index.count("steps", folder.resolve("steps"), 1, Lesson.MOST_STEPS);
        for (int number = 1; number <= count; number++) {
            JsonFile json = new JsonFile(FileErrors.part(source, folder, "steps/" + number + ".json"), findings);
            if (Files.exists(folder.resolve("scenarios").resolve("2"))) {
                json.require("scenario");
            }
            Scenario scenario = scenarios.computeIfAbsent(
                    json.whole("scenario", 1, 1, Lesson.MOST_STEPS),
                    unread -> ScenarioReader.read(folder.resolve("scenarios").resolve(unread.toString()))
                            .require());
            steps.add(new Lesson.Step(
                    json.text("heading", "Step " + number),
                    scenario,
                    LeversJson.read(json),
                    json.get("view", Lesson.View.NETWORK, node -> JsonFile.asChoice(node, Lesson.View.values())),
                    json.get(
                            "airport",
                            scenario.flights().get(0).destination(),
                            node -> known(
                                    node,
                                    "airport",
                                    scenario.flights().stream()
                                            .flatMap(flight -> Stream.of(flight.origin(), flight.destination())))),
                    json.get(
                            "flight",
                            "",
                            node -> known(
                                    node,
                                    "flight",
                                    Stream.concat(
                                            Stream.of(""),
                                            scenario.flights().stream().map(Flight::id)))),
                    json.text("text", ""),
                    json.text("question", ""),
                    json.text("answer", "")));
        }
        Lesson lesson = new Lesson(index.text("title", "Untitled lesson"), steps);
        BadInputException.throwAny(findings);
        return lesson;
    }

    private static String known(JsonNode node, String kind, Stream<String> names) {
        String name = JsonFile.asText(node);
        return names.filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new UnreadableException(
                        "the step's scenario has no " + kind + " " + InputProblem.quote(name),
                        "Name one from its flights.csv"));
    }

    public static void write(Lesson lesson, Path file) {
        Map<String, AtomicFiles.Content> entries = new LinkedHashMap<>();
        entries.put(
                INDEX,
                JsonFile.content(JsonFile.object()
                        .put("format", FORMAT)
                        .put("title", lesson.title())
                        .put("steps", lesson.steps().size())));
        List<Scenario> scenarios =
                lesson.steps().stream().map(Lesson.Step::scenario).distinct().toList();
        for (int i = 0; i < lesson.steps().size(); i++) {
            Lesson.Step step = lesson.steps().get(i);
            ObjectNode json = JsonFile.object()
                    .put("heading", step.heading())
                    .put("scenario", scenarios.indexOf(step.scenario()) + 1)
                    .put("view", step.view().toString())
                    .put("airport", step.airport())
                    .put("flight", step.flight())
                    .put("text", step.text())
                    .put("question", step.question())
                    .put("answer", step.answer());
            LeversJson.write(step.levers(), json);
            entries.put("steps/" + (i + 1) + ".json", JsonFile.content(json));
        }
        for (int i = 0; i < scenarios.size(); i++) {
            String folder = "scenarios/" + (i + 1) + "/";
            ScenarioWriter.files(scenarios.get(i)).forEach((name, content) -> entries.put(folder + name, content));
        }
        AtomicFiles.write(file, AtomicFiles.zipped(entries));
    }
}
