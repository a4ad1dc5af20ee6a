package org.gatehold.operations.desk;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gatehold.decisions.Levers;
import org.gatehold.files.Archive;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.FileErrors;
import org.gatehold.files.JsonFile;
import org.gatehold.files.plan.LeversJson;
import org.gatehold.files.project.DayRecord;
import org.gatehold.files.project.DayRecordFile;
import org.gatehold.files.scenario.Samples;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.flying.Sampling;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;

/**
 * An exercise on disk: exercise.json, surprises.csv and the folder scenario. It is saved as one zip file, and is also read
 * from a folder, as the built-in exercises are.
 */
public final class ExerciseFile {
    public static final String EXTENSION = "exercise";

    /** The easiest first. */
    public static final List<String> BUILT_IN = List.of("late-fog", "closed-runway", "cancelled-bank");

    private static final int FORMAT = 1;
    private static final String INDEX = "exercise.json";
    private static final String SCENARIO = "scenario";
    private static final Archive ARCHIVE = new Archive(
            "exercise", INDEX, "an ." + EXTENSION + " file, its folder, or one of " + String.join(", ", BUILT_IN));

    private ExerciseFile() {}

    public static Exercise builtIn(String name) {
        return Samples.packed("org/gatehold/operations/exercises/" + name, ExerciseFile::open);
    }

    /** The built-in exercise of this name, or else the file. */
    public static Exercise named(Path nameOrFile) {
        return isBuiltIn(nameOrFile) ? builtIn(nameOrFile.toString().toLowerCase(Locale.ROOT)) : open(nameOrFile);
    }

    public static boolean isBuiltIn(Path nameOrFile) {
        return BUILT_IN.contains(nameOrFile.toString().toLowerCase(Locale.ROOT));
    }

    /** The built-in exercise on which a day was flown, if it was. */
    public static Optional<Exercise> builtInFor(DayRecord day) {
        return BUILT_IN.stream()
                .map(ExerciseFile::builtIn)
                .filter(exercise -> exercise.isDayOf(day))
                .findFirst();
    }

    public static Exercise open(Path path) {
        return ARCHIVE.open(path, root -> read(root, path));
    }

    private static Exercise read(Path folder, Path source) throws IOException {
        if (!Files.isDirectory(source)) {
            // A folder may do without these, but a file that lacks one has lost it.
            Stream.of(SurpriseRows.FILE, SCENARIO + "/" + Validation.ITINERARIES, SCENARIO + "/" + Validation.WEATHER)
                    .forEach(part -> FileErrors.part(source, folder, part));
        }
        List<InputProblem> findings = new ArrayList<>();
        JsonFile json = new JsonFile(folder.resolve(INDEX), findings);
        json.requireFormat(FORMAT);
        String title = json.text("title", "");
        String briefing = json.text("briefing", "");
        Levers levers = LeversJson.read(json);
        Sampling sampling = DayRecordFile.readSampling(json);
        BadInputException.throwAny(findings);
        Scenario scenario = ScenarioReader.read(folder.resolve(SCENARIO)).require();
        Path surprises = folder.resolve(SurpriseRows.FILE);
        return new Exercise(
                        title.isBlank() ? "Untitled exercise" : title,
                        briefing,
                        scenario,
                        levers,
                        sampling,
                        Files.exists(surprises) ? SurpriseRows.read(surprises, levers.applyTo(scenario)) : List.of())
                .requireOutcome(INDEX);
    }

    /** Refuses an exercise that could not be opened again. */
    public static void write(Exercise exercise, Path file) {
        Scenario inForce = exercise.levers().applyTo(exercise.scenario());
        for (int i = 0; i < exercise.surprises().size(); i++) {
            SurpriseRows.read(
                    "Surprise " + (i + 1),
                    SurpriseRows.texts(exercise.surprises().get(i)),
                    inForce);
        }
        exercise.requireOutcome("The exercise").days();
        ObjectNode json = JsonFile.object()
                .put("format", FORMAT)
                .put("title", exercise.title())
                .put("briefing", exercise.briefing());
        DayRecordFile.writeSampling(exercise.sampling(), json);
        LeversJson.write(exercise.levers(), json);
        Map<String, AtomicFiles.Content> entries = new LinkedHashMap<>();
        entries.put(INDEX, JsonFile.content(json));
        entries.put(SurpriseRows.FILE, SurpriseRows.content(exercise.surprises()));
        ScenarioWriter.files(exercise.scenario())
                .forEach((name, content) -> entries.put(SCENARIO + "/" + name, content));
        AtomicFiles.write(file, AtomicFiles.zipped(entries));
    }
}
