package org.gatehold.operations.classroom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.files.FileErrors;
import org.gatehold.files.FileNames;
import org.gatehold.files.project.DayRecord;
import org.gatehold.files.project.DayRecordFile;
import org.gatehold.inputs.Values;
import org.gatehold.operations.desk.Exercise;
import org.gatehold.operations.desk.ExerciseFile;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * The days in a folder and in the folders just inside it, in the order of their files' names.
 *
 * @param days by the file's name within the folder
 * @param passedOver why each other file could not be read, likewise
 * @param exercises the exercise files among them
 */
record HandIns(Map<String, DayRecord> days, Map<String, String> passedOver, List<Path> exercises) {
    static final HandIns NONE = new HandIns(Map.of(), Map.of(), List.of());

    private static final int MOST_FILES = 2000;

    static HandIns read(Path folder, StopSignal stop) {
        HandIns found = new HandIns(new TreeMap<>(), new TreeMap<>(), new ArrayList<>());
        for (Path entry : list(folder)) {
            stop.throwIfStopped();
            if (!Files.isDirectory(entry)) {
                found.take(folder, entry);
                continue;
            }
            try {
                list(entry).stream().filter(HandIns::isDay).forEach(file -> found.take(folder, file));
            } catch (BadInputException unlisted) {
                found.passedOver.put(nameOf(folder, entry), reason(unlisted));
            }
        }
        return found;
    }

    private void take(Path folder, Path file) {
        if (FileNames.extension(file).equals(ExerciseFile.EXTENSION)) {
            exercises.add(file);
        } else if (!Files.isRegularFile(file)) {
            passedOver.put(nameOf(folder, file), "It is not a file that can be read.");
        } else {
            try {
                days.put(nameOf(folder, file), DayRecordFile.read(file));
            } catch (BadInputException refusal) {
                passedOver.put(nameOf(folder, file), reason(refusal));
            }
        }
    }

    private static String nameOf(Path folder, Path file) {
        return folder.relativize(file).toString().replaceAll("\\p{Cc}", "?");
    }

    static String reason(BadInputException refusal) {
        return refusal.findings().get(0).words();
    }

    private static boolean isDay(Path file) {
        return FileNames.extension(file).equals(DayRecordFile.EXTENSION);
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> shown = files.filter(
                            file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .limit(MOST_FILES + 1)
                    .sorted()
                    .toList();
            if (shown.size() > MOST_FILES) {
                throw new BadInputException(
                        folder.toString(),
                        "it holds more than " + MOST_FILES + " files",
                        "Put the hand-ins in a folder of their own");
            }
            return shown;
        } catch (IOException failure) {
            throw FileErrors.reading(folder, failure);
        }
    }

    /** One day, with the exercise files that lie beside its own. */
    static HandIns of(Path file, DayRecord day) {
        try (Stream<Path> beside = Files.list(file.toAbsolutePath().resolveSibling(""))) {
            return new HandIns(
                    Map.of(String.valueOf(file.getFileName()), day),
                    new TreeMap<>(),
                    beside.filter(other -> FileNames.extension(other).equals(ExerciseFile.EXTENSION))
                            .sorted()
                            .toList());
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        }
    }

    /** An exercise, and the file that it came from; null if it is built in. */
    record Chosen(Exercise exercise, @Nullable Path file) {
        String source() {
            return file == null
                    ? "the built-in exercise"
                    : nameOf(file.toAbsolutePath().resolveSibling(""), file.toAbsolutePath());
        }
    }

    /**
     * The exercise that was named, or else the one at hand that most of the days were flown on. A student may hand in an
     * altered copy, so a built-in exercise wins over its copies, and two copies that differ are refused.
     */
    Chosen exercise(Values values) {
        Path named = values.find(ClassInputs.EXERCISE);
        if (named != null) {
            return new Chosen(ExerciseFile.named(named), ExerciseFile.isBuiltIn(named) ? null : named);
        }
        Map<String, List<DayRecord>> alike =
                days.values().stream().collect(Collectors.groupingBy(DayRecord::fingerprint));
        ToIntFunction<Chosen> flown = one -> alike.values().stream()
                .filter(same -> one.exercise.isDayOf(same.get(0)))
                .mapToInt(List::size)
                .sum();
        List<Chosen> used = Stream.concat(
                        ExerciseFile.BUILT_IN.stream().map(name -> new Chosen(ExerciseFile.builtIn(name), null)),
                        exercises.stream().flatMap(this::ifReadable))
                .filter(one -> flown.applyAsInt(one) > 0)
                .toList();
        Chosen most = used.stream()
                .max(Comparator.comparingInt(flown))
                .orElseThrow(() -> values.refuse(
                        ClassInputs.EXERCISE,
                        "no day here was flown on an exercise that is built in or lies beside it",
                        "Name the exercise's file. A project's own day is flown from its project"));
        List<Chosen> copies = used.stream()
                .filter(one -> one.exercise.resembles(most.exercise))
                .toList();
        Chosen first = copies.get(0);
        for (Chosen other : copies) {
            if (first.file != null && !other.exercise.scoresLike(first.exercise)) {
                throw values.refuse(
                        ClassInputs.EXERCISE,
                        first.source() + " and " + other.source() + " are the same day with different settings",
                        "Name the one that you set");
            }
        }
        return first;
    }

    private Stream<Chosen> ifReadable(Path file) {
        try {
            return Stream.of(new Chosen(ExerciseFile.open(file), file));
        } catch (BadInputException unreadable) {
            passedOver.put(nameOf(file.resolveSibling(""), file), reason(unreadable));
            return Stream.empty();
        }
    }

    /** Refuses a day that was flown on something else. */
    static void requireOn(Exercise exercise, String file, DayRecord day) {
        if (!exercise.isDayOf(day)) {
            String other = day.exercise().isEmpty()
                    ? "a project's own day"
                    : day.exercise().equals(DayRecord.oneLine(exercise.title()))
                            ? "another version of this exercise"
                            : InputProblem.quote(day.exercise());
            throw new BadInputException(
                    file,
                    "it was flown on " + other,
                    "Fly " + InputProblem.quote(exercise.title()) + ", and save that day");
        }
    }
}
