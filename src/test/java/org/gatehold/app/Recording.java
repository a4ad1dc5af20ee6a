package org.gatehold.app;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * What a script can rely on, as text: headings, each with indented lines of "name: facts".
 *
 * <p>{@link #main} writes the recordings. Run it from the project's root with a release's jars on the class path, and
 * never to make a failing test pass.
 */
final class Recording {
    static final Path FOLDER = Path.of("src/test/resources/released");
    static final String COMMANDS = "commands.txt";
    static final String RUNS = "runs.txt";
    static final String EXIT = "exit";
    static final String REQUIRED = "required";

    private static final ObjectMapper JSON = new ObjectMapper();

    /** The facts are the exit status, and the columns or key paths of each new file and of printed JSON. */
    record Run(Map<String, String> facts, String errors) {}

    private Recording() {}

    public static void main(String[] arguments) throws IOException {
        write(COMMANDS, commands());
        Path work = Files.createTempDirectory("released");
        Map<String, Map<String, String>> runs = new LinkedHashMap<>();
        for (String line : read(RUNS).keySet()) {
            Run run = run(line, work);
            if (!run.facts().get(EXIT).equals("0")) {
                System.err.println(line + "\n" + run.errors());
            }
            runs.put(line, run.facts());
        }
        write(RUNS, runs);
    }

    static Map<String, Map<String, String>> read(String name) throws IOException {
        Map<String, Map<String, String>> sections = new LinkedHashMap<>();
        Map<String, String> facts = new LinkedHashMap<>();
        for (String line : Files.readAllLines(FOLDER.resolve(name))) {
            if (line.startsWith("$ ")) {
                facts = new LinkedHashMap<>();
                sections.put(line.substring(2), facts);
            } else if (!line.isBlank()) {
                String[] parts = line.strip().split(": ", 2);
                facts.put(parts[0], parts.length > 1 ? parts[1] : "");
            }
        }
        return sections;
    }

    private static void write(String name, Map<String, Map<String, String>> sections) throws IOException {
        StringBuilder text = new StringBuilder();
        sections.forEach((heading, facts) -> {
            text.append("$ " + heading + "\n");
            facts.forEach((key, value) -> text.append("  " + key + (value.isEmpty() ? "" : ": " + value) + "\n"));
        });
        Files.writeString(FOLDER.resolve(name), text);
    }

    /** Every command's flags and positional parameters, with how many values each takes. */
    static Map<String, Map<String, String>> commands() {
        Map<String, Map<String, String>> commands = new LinkedHashMap<>();
        describe("gatehold", Features.commandLine(path -> {}), commands);
        return commands;
    }

    private static void describe(String name, CommandLine command, Map<String, Map<String, String>> commands) {
        Map<String, String> facts = new LinkedHashMap<>();
        for (PositionalParamSpec parameter : command.getCommandSpec().positionalParameters()) {
            facts.put("parameter " + parameter.index().min(), describe(parameter));
        }
        for (OptionSpec option : command.getCommandSpec().options()) {
            Arrays.stream(option.names()).forEach(flag -> facts.put(flag, describe(option)));
        }
        commands.put(name, facts);
        command.getSubcommands().forEach((word, child) -> describe(name + " " + word, child, commands));
    }

    private static String describe(ArgSpec argument) {
        int most = argument.arity().max();
        return (most == 0 ? "switch" : "value")
                + (most > 1 ? " several" : "")
                + (argument.required() ? " " + REQUIRED : "");
    }

    /**
     * In the line, in/ is the recorded inputs, out/ is a folder in {@code work} that all the runs share, and ~ is a space
     * inside a word.
     */
    static Run run(String line, Path work) throws IOException {
        Set<Path> before = files(Files.createDirectories(work.resolve("out")));
        Invocation run = Invocation.of(Arrays.stream(line.split(" "))
                .map(word -> word.replace('~', ' '))
                .map(word -> word.startsWith("in/") ? FOLDER.resolve(word).toString() : word)
                .map(word -> word.startsWith("out/") ? work.resolve(word).toString() : word)
                .toArray());
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(EXIT, String.valueOf(run.status()));
        if (run.out().startsWith("{")) {
            facts.put("printed.json", keyPaths(run.out()));
        }
        for (Path file : files(work)) {
            if (!before.contains(file)) {
                facts.put(work.relativize(file).toString().replace('\\', '/'), shape(file));
            }
        }
        return new Run(facts, run.err());
    }

    private static Set<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return new TreeSet<>(all.filter(Files::isRegularFile).toList());
        }
    }

    private static String shape(Path file) throws IOException {
        if (file.toString().endsWith(".csv")) {
            return Files.readAllLines(file).stream()
                    .map(row -> row.replace("\uFEFF", ""))
                    .filter(row -> !row.startsWith("#"))
                    .findFirst()
                    .orElse("");
        }
        return file.toString().endsWith(".json") ? keyPaths(Files.readString(file)) : "";
    }

    private static String keyPaths(String json) throws IOException {
        Set<String> paths = new LinkedHashSet<>();
        collect("", JSON.readTree(json), paths);
        return String.join(" ", paths);
    }

    private static void collect(String path, JsonNode node, Set<String> paths) {
        if (node.isArray()) {
            node.forEach(element -> collect(path + "[]", element, paths));
        }
        node.fieldNames().forEachRemaining(key -> {
            String child = (path.isEmpty() ? "" : path + ".") + key.replace(' ', '~');
            paths.add(child);
            collect(child, node.get(key), paths);
        });
    }

    static List<String> words(String facts) {
        return facts.isEmpty() ? List.of() : List.of(facts.split(" "));
    }
}
