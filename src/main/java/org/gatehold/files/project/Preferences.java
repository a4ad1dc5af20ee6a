package org.gatehold.files.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.JsonFile;
import org.gatehold.files.Log;
import org.gatehold.scenario.BadInputException;

/** What the window remembers between uses. */
@RecordBuilder
public record Preferences(boolean dark, boolean localTime, List<Path> recent, WindowSize size, boolean toured)
        implements PreferencesBuilder.With {
    /** In pixels, when it is not maximised. */
    public record WindowSize(int width, int height, boolean maximised) {}

    public static final Preferences USUAL =
            new Preferences(false, false, List.of(), new WindowSize(1760, 1000, false), false);

    private static final int FORMAT = 1;
    private static final int MOST_RECENT = 8;
    private static final int MOST_PIXELS = 100_000;
    private static final String NAME = "preferences.json";

    /** Where preferences and unsaved work are kept. */
    public static Path home() {
        return Path.of(System.getProperty(
                "gatehold.home",
                Path.of(System.getProperty("user.home"), ".gatehold").toString()));
    }

    /** Preferences that are missing or cannot be read are no reason to keep the window shut. */
    public static Preferences read(Path home) {
        try {
            JsonFile json = new JsonFile(home.resolve(NAME), new ArrayList<>());
            json.requireFormat(FORMAT);
            return new Preferences(
                    json.get("dark", false, JsonNode::asBoolean),
                    json.get("localTime", false, JsonNode::asBoolean),
                    json.get("recent", List.of(), node -> JsonFile.asList(node, path -> Path.of(path.asText()))),
                    new WindowSize(
                            json.whole("width", USUAL.size.width, 1, MOST_PIXELS),
                            json.whole("height", USUAL.size.height, 1, MOST_PIXELS),
                            json.get("maximised", false, JsonNode::asBoolean)),
                    json.get("toured", false, JsonNode::asBoolean));
        } catch (IOException | BadInputException | InvalidPathException unreadable) {
            Log.detail("No preferences were read from " + home, unreadable);
            return USUAL;
        }
    }

    public void write(Path home) {
        ObjectNode json = JsonFile.object()
                .put("format", FORMAT)
                .put("dark", dark)
                .put("localTime", localTime)
                .put("width", size.width)
                .put("height", size.height)
                .put("maximised", size.maximised)
                .put("toured", toured);
        recent.stream().map(Path::toString).forEach(json.putArray("recent")::add);
        AtomicFiles.write(home.resolve(NAME), JsonFile.content(json));
    }

    public Preferences having(Path opened) {
        return withRecent(Stream.concat(Stream.of(opened.toAbsolutePath().normalize()), recent.stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
    }
}
