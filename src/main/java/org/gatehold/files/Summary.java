package org.gatehold.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gatehold.scenario.About;
import org.jspecify.annotations.Nullable;

/** A study's summary.json with the tables that go beside it. Its format number covers them all. */
public final class Summary {
    private static final int FORMAT = 1;

    private final ObjectNode json = JsonFile.object().put("format", FORMAT);
    private final Map<String, AtomicFiles.Content> files = new LinkedHashMap<>();

    public Summary(About about) {
        json.put("scenario", about.name()).put("description", about.description());
        about.modelled().forEach(json.putArray("modelled")::add);
    }

    /** With how long the study took, and whether the user cut it short. */
    public Summary(About about, double seconds, boolean stopped) {
        this(about);
        took(seconds, stopped);
    }

    public void took(double seconds, boolean stopped) {
        json.put("solveSeconds", Decimals.round(seconds, 3)).put("stopped", stopped);
    }

    /** Rounded, or null for what is not a number. */
    public static @Nullable Double known(double value, int places) {
        return Double.isFinite(value) ? Decimals.round(value, places) : null;
    }

    public ObjectNode json() {
        return json;
    }

    public Summary with(String name, AtomicFiles.Content content) {
        files.put(name, content);
        return this;
    }

    public Summary with(String name, DataTable table) {
        return with(name, table.csv());
    }

    public Map<String, AtomicFiles.Content> files() {
        files.put("summary.json", JsonFile.content(json));
        return files;
    }
}
