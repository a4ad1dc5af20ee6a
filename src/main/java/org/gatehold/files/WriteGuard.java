package org.gatehold.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Forecast;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a user's files safe from whatever this thread writes while the guard is open. An input is never replaced, the
 * writer's own untouched output is, and anything else is kept as a backup. Every command and every write that the
 * window offers runs under one; Gatehold's preferences and copies of unsaved work do not.
 */
public final class WriteGuard implements AutoCloseable {
    /** The files that make a folder the scenario it is. */
    public static final List<String> SCENARIO_FILES = List.of(
            "scenario.json",
            Validation.FLIGHTS,
            Validation.ITINERARIES,
            Validation.ENVELOPES,
            Validation.WEATHER,
            Validation.AIRPORTS,
            Validation.HISTORY,
            Forecast.FILE,
            Program.FILE,
            ProgramHistory.FILE,
            CalledRates.FILE,
            AddedTraffic.FILE,
            Scenario.CANCELLATIONS);

    private static final ThreadLocal<@Nullable WriteGuard> OPEN = new ThreadLocal<>();

    private final @Nullable WriteGuard outer = OPEN.get();
    private final String writer;
    private final Map<Path, Path> sourceOfInput = new LinkedHashMap<>();
    private final List<String> backups = new ArrayList<>();

    private WriteGuard(String writer) {
        this.writer = writer;
    }

    /**
     * Guards this thread's writing until closed.
     *
     * @param writer a command's name, or the window's
     * @param sources files, scenario folders and folders of scenarios that are being read
     */
    public static WriteGuard open(String writer, List<Path> sources) {
        WriteGuard guard = new WriteGuard(writer);
        sources.forEach(guard::add);
        OPEN.set(guard);
        return guard;
    }

    /** Adds a file, or every file in a folder, to the open guard's inputs. */
    public static void protect(Path source) {
        current().ifPresent(guard -> {
            guard.add(source);
            RealPaths.inside(source).forEach(file -> guard.sourceOfInput.putIfAbsent(file, source));
        });
    }

    /** The lines of these texts, as typed in a form, that name something on disk. */
    public static List<Path> pathsAmong(Stream<String> texts) {
        return texts.flatMap(String::lines)
                .map(line -> new File(line.strip()))
                .filter(file -> !file.getPath().isEmpty() && file.exists())
                .map(File::toPath)
                .toList();
    }

    static Optional<WriteGuard> current() {
        return Optional.ofNullable(OPEN.get());
    }

    /** A sentence for each file that was kept, and for what became of an earlier run's. */
    public List<String> backups() {
        return List.copyOf(backups);
    }

    @Override
    public void close() {
        OPEN.set(outer);
    }

    void requireNoInput(Collection<Path> targets) {
        Map<Path, Path> real = new HashMap<>();
        for (Path target : targets) {
            sourceOfInput.forEach((input, source) -> {
                if (RealPaths.sameOnceFollowed(
                        real.computeIfAbsent(input, RealPaths::of), real.computeIfAbsent(target, RealPaths::of))) {
                    throw new BadInputException(
                            target.toString(),
                            Files.exists(input)
                                    ? "writing it would replace the data being read"
                                            + (source.equals(target) ? "" : " from " + source)
                                    : "writing it would change the scenario being read from " + source,
                            "Choose another place to write");
                }
            });
        }
    }

    boolean isInput(Path file) {
        return sourceOfInput.keySet().stream().anyMatch(input -> RealPaths.same(input, file));
    }

    void tell(String sentence) {
        backups.add(sentence);
    }

    boolean wroteUntouched(Path file) {
        return OutputRecords.untouched(file, writer);
    }

    void wrote(Path file, String digest) {
        OutputRecords.note(file, writer, digest);
    }

    void kept(Path file, Path backup) {
        backups.add("Kept the earlier " + file.getFileName() + " as " + file.resolveSibling(RealPaths.name(backup)));
    }

    private void add(Path source) {
        sourceOfInput.putIfAbsent(source, source);
        String name = RealPaths.name(source);
        // A scenario can be named by its scenario.json or its flights.csv.
        Stream<Path> folders = Files.isDirectory(source)
                ? Stream.concat(
                        Stream.of(source), isScenario(source) ? Stream.empty() : RealPaths.inside(source).stream())
                : SCENARIO_FILES.subList(0, 2).stream().anyMatch(name::equalsIgnoreCase)
                        ? Stream.of(source.toAbsolutePath().resolveSibling(""))
                        : Stream.empty();
        folders.filter(WriteGuard::isScenario).forEach(folder -> Stream.concat(
                        RealPaths.inside(folder).stream().filter(file -> SCENARIO_FILES.stream()
                                .anyMatch(RealPaths.name(file)::equalsIgnoreCase)),
                        SCENARIO_FILES.stream().map(folder::resolve))
                .forEach(file -> sourceOfInput.putIfAbsent(file, source)));
    }

    private static boolean isScenario(Path folder) {
        return RealPaths.inside(folder).stream().map(RealPaths::name).anyMatch(SCENARIO_FILES.get(0)::equalsIgnoreCase);
    }
}
