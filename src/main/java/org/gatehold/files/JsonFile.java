package org.gatehold.files;

import static org.gatehold.scenario.InputProblem.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.UnreadableException;
import org.jspecify.annotations.Nullable;

/** A JSON object that knows the line of each key. A bad value becomes a finding and gives the fallback. */
public final class JsonFile {
    private static final long MOST_BYTES = 4L << 20;

    /** Each token may become an object, which takes far more memory than its text. */
    private static final long MOST_TOKENS = 1_000_000;

    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxTokenCount(MOST_TOKENS)
                            .build())
                    .build())
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();

    private static final Pattern NUMBERED = Pattern.compile("(\\d{1,6})(\\.json)?");

    private record Entry(String spelling, long line, JsonNode value) {}

    private final String name;
    private final Map<String, Entry> unread = new LinkedHashMap<>();
    private final List<InputProblem> findings;

    /** Loads the library, which the first file would otherwise wait for. */
    public static void prepare() {
        var unused = MAPPER.reader();
    }

    public JsonFile(Path file, List<InputProblem> findings) throws IOException {
        this(file, MOST_BYTES, findings);
    }

    public JsonFile(Path file, long mostBytes, List<InputProblem> findings) throws IOException {
        if (Files.size(file) > mostBytes) {
            throw TextSource.tooLarge(String.valueOf(file.getFileName()), mostBytes);
        }
        TextSource source = TextSource.of(file);
        this.name = source.name();
        this.findings = findings;
        try (JsonParser parser = MAPPER.createParser(source.open())) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw notJson(1);
            }
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                long line = parser.currentTokenLocation().getLineNr();
                parser.nextToken();
                if (unread.put(Table.key(key), new Entry(key, line, MAPPER.readTree(parser))) != null) {
                    findings.add(InputProblem.error(name, line, "", quote(key) + " is given twice", "Keep one"));
                }
            }
            if (parser.nextToken() != null) {
                throw notJson(parser.currentLocation().getLineNr());
            }
        } catch (StreamConstraintsException tooMuch) {
            throw new BadInputException(name, "it holds far more values than any of its kind", "Open another copy");
        } catch (JsonProcessingException broken) {
            throw notJson(
                    broken.getLocation() == null ? 1 : broken.getLocation().getLineNr());
        }
    }

    /** An object that comes from no file. */
    public JsonFile(String name, ObjectNode object, List<InputProblem> findings) {
        this.name = name;
        this.findings = findings;
        object.properties()
                .forEach(
                        entry -> unread.put(Table.key(entry.getKey()), new Entry(entry.getKey(), 0, entry.getValue())));
    }

    private BadInputException notJson(long line) {
        return new BadInputException(InputProblem.error(
                name,
                line,
                "",
                "this is not one JSON object",
                "Check the braces, straight quotation marks and commas here, and write decimals with a point"));
    }

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    public static String text(JsonNode node) {
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        try {
            return MAPPER.writer(printer).writeValueAsString(node) + "\n";
        } catch (JsonProcessingException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public static AtomicFiles.Content content(JsonNode node) {
        return AtomicFiles.Content.of(text(node));
    }

    /** Refuses a file from a newer Gatehold before anything else in it is judged. */
    public int requireFormat(int newest) {
        Entry entry = unread.get("format");
        if (entry != null && entry.value.asDouble() > newest) {
            throw new BadInputException(InputProblem.error(
                    name,
                    entry.line,
                    "format",
                    "format " + entry.value.asText() + " is newer than format " + newest
                            + ", which this Gatehold reads",
                    "Upgrade Gatehold to open it"));
        }
        return whole("format", newest, 1, newest);
    }

    /** Those not yet read, as they are spelled. */
    public List<String> keys() {
        return unread.values().stream().map(Entry::spelling).toList();
    }

    public boolean has(String key) {
        Entry entry = unread.get(Table.key(key));
        return entry != null && !entry.value.isNull();
    }

    /** Makes a finding of each key that is absent. Call it before they are read. */
    public void require(String... keys) {
        Arrays.stream(keys)
                .filter(key -> !has(key))
                .forEach(key -> findings.add(
                        InputProblem.error(name, 0, key, "it is missing", "Add it, or open another copy")));
    }

    /**
     * How many items a folder holds under numbers that run on from {@code first}. The key may leave that to the folder,
     * but may not leave any out.
     */
    public int count(String key, Path folder, int first, int most) throws IOException {
        int held = 0;
        if (Files.isDirectory(folder)) {
            try (Stream<Path> items = Files.list(folder)) {
                held = items.map(item -> NUMBERED.matcher(String.valueOf(item.getFileName())))
                        .filter(Matcher::matches)
                        .mapToInt(item -> Integer.parseInt(item.group(1)) - first + 1)
                        .max()
                        .orElse(0);
            }
        }
        int least = held;
        if (least == 0 || least > most) {
            require(key);
        }
        return get(key, Math.min(least, most), node -> {
            int stated = asWhole(node, 0, most);
            if (stated < least) {
                throw new UnreadableException(
                        "it is " + stated + ", but the folder " + folder.getFileName() + " has " + least,
                        "Write " + least + ", or remove those that are not wanted");
            }
            return stated;
        });
    }

    /** Reads a value with a parser that throws {@link UnreadableException}; null when it is absent or bad. */
    public <T> @Nullable T find(String key, Function<JsonNode, T> parser) {
        Entry entry = unread.remove(Table.key(key));
        if (entry == null || entry.value.isNull()) {
            return null;
        }
        try {
            return parser.apply(entry.value);
        } catch (UnreadableException unreadable) {
            findings.add(InputProblem.error(name, entry.line, key, unreadable.problem(), unreadable.remedy()));
            return null;
        }
    }

    public <T> T get(String key, T fallback, Function<JsonNode, T> parser) {
        T value = find(key, parser);
        return value == null ? fallback : value;
    }

    public String text(String key, String fallback) {
        return get(key, fallback, JsonFile::asText);
    }

    public double number(String key, double fallback, double least, double most) {
        return get(key, fallback, node -> asNumber(node, least, most));
    }

    public int whole(String key, int fallback, int least, int most) {
        return get(key, fallback, node -> asWhole(node, least, most));
    }

    public static String asText(JsonNode node) {
        if (!node.isValueNode()) {
            throw new UnreadableException(quote(node.toString()) + " is not text", "Put it in quotation marks");
        }
        return node.asText();
    }

    public static double asNumber(JsonNode node, double least, double most) {
        double value = node.isBoolean() ? Double.NaN : node.asDouble(Double.NaN);
        if (!(value >= least && value <= most)) {
            throw new UnreadableException(
                    quote(node.isValueNode() ? node.asText() : node.toString()) + " is not allowed",
                    "Write a number " + Numbers.range(least, most));
        }
        return value;
    }

    public static int asWhole(JsonNode node, int least, int most) {
        double value = asNumber(node, least, most);
        if (value != Math.rint(value)) {
            throw new UnreadableException(node + " is not a whole number", "Round it");
        }
        return (int) value;
    }

    public static <T> List<T> asList(JsonNode node, Function<JsonNode, T> parser) {
        if (!node.isArray()) {
            throw new UnreadableException(quote(node.toString()) + " is not a list", "Put it in square brackets");
        }
        List<T> values = new ArrayList<>();
        node.forEach(element -> values.add(parser.apply(element)));
        return values;
    }

    /** Warns of the keys nobody has asked for, since a misspelt setting would pass unseen. */
    public void warnOfUnread() {
        for (Entry entry : unread.values()) {
            if (!entry.value.isNull()) {
                findings.add(InputProblem.warning(
                        name,
                        entry.line,
                        "",
                        quote(entry.spelling) + " is not a setting, and is ignored",
                        "Check its spelling against docs/reference/files.md"));
            }
        }
    }

    public static <T> T asChoice(JsonNode node, T[] choices) {
        return Arrays.stream(choices)
                .filter(choice ->
                        choice.toString().equalsIgnoreCase(node.asText().strip()))
                .findFirst()
                .orElseThrow(() -> new UnreadableException(
                        InputProblem.quote(node.asText()) + " is not allowed",
                        "Use one of " + Arrays.toString(choices)));
    }
}
