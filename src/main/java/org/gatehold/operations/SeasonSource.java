package org.gatehold.operations;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gatehold.files.RealPaths;
import org.gatehold.files.WriteGuard;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;

/**
 * Where one day of a season is read from.
 *
 * @param place among the season's days, from 0
 * @param name of its folder among the results, which no other day shares
 */
public record SeasonSource(int place, String name, Path path) {
    /** A folder that holds days stands for them all, in the order of their names. A day given twice counts once. */
    public static List<SeasonSource> in(List<Path> given) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(SeasonFiles.NAMES);
        List<SeasonSource> days = new ArrayList<>();
        given.stream()
                .flatMap(path ->
                        holdsDays(path) ? inside(path).stream().filter(SeasonSource::meantAsADay) : Stream.of(path))
                .filter(path -> days.stream().noneMatch(day -> RealPaths.same(day.path, path)))
                .forEachOrdered(path -> {
                    String name = nameOf(path);
                    for (int copy = 2; !taken.add(name); copy++) {
                        name = nameOf(path) + "-" + copy;
                    }
                    days.add(new SeasonSource(days.size(), name, path));
                });
        return days;
    }

    /** Whether it is no scenario itself, but has some in its folders. */
    public static boolean holdsDays(Path folder) {
        return !Files.exists(folder.resolve("scenario.json"))
                && inside(folder).stream().anyMatch(SeasonSource::hasScenarioFiles);
    }

    public Scenario read() {
        return ProjectFile.scenarioAt(path);
    }

    /** Any folder but one of results is, so that a day that has lost its files is missed aloud. */
    private static boolean meantAsADay(Path folder) {
        return Files.exists(folder.resolve("scenario.json")) || !Files.exists(folder.resolve("summary.json"));
    }

    private static boolean hasScenarioFiles(Path folder) {
        return Files.exists(folder.resolve("scenario.json")) || Files.exists(folder.resolve(Validation.FLIGHTS));
    }

    private static String nameOf(Path path) {
        Path whole = path.toAbsolutePath().normalize();
        String name = RealPaths.name(whole);
        if (WriteGuard.SCENARIO_FILES.contains(name)) {
            return RealPaths.name(whole.resolveSibling(""));
        }
        return Files.isRegularFile(whole) ? name.replaceFirst("(?<=[^.])\\.[^.]*$", "") : name;
    }

    private static List<Path> inside(Path folder) {
        return RealPaths.inside(folder).stream()
                .filter(path -> Files.isDirectory(path) && !RealPaths.name(path).startsWith("."))
                .sorted()
                .toList();
    }
}
