package org.gatehold.files.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.FileErrors;
import org.gatehold.files.JsonFile;
import org.gatehold.files.plan.LeversJson;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.Sampling;
import org.gatehold.policies.desk.Decision;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Numbers;

/** A day's record as one JSON file, which a student hands in and a project holds. */
public final class DayRecordFile {
    public static final String EXTENSION = "day";

    /** Format 2 added compression and substitution, so a day of format 1 is read as it is. */
    private static final int FORMAT = 2;

    private static final long MOST_BYTES = 4L << 20;

    private DayRecordFile() {}

    public static void write(DayRecord day, Path file) {
        AtomicFiles.write(file, content(day));
    }

    /** Refuses a day that could not be read back. */
    public static AtomicFiles.Content content(DayRecord day) {
        requireFewEnough("The day", day.decisions().size());
        ObjectNode json = JsonFile.object()
                .put("format", FORMAT)
                .put("player", day.player())
                .put("exercise", day.exercise())
                .put("fingerprint", day.fingerprint());
        writeSampling(day.sampling(), json);
        LeversJson.write(day.levers(), json);
        ArrayNode decisions = json.putArray("decisions");
        day.decisions().forEach(decision -> DecisionJson.write(decision, decisions.addObject()));
        return JsonFile.content(json);
    }

    public static DayRecord read(Path file) {
        String name = String.valueOf(file.getFileName());
        List<InputProblem> findings = new ArrayList<>();
        JsonFile json = open(file, name, findings);
        boolean versioned = json.has("format");
        if (!json.has("decisions") && !json.has("fingerprint")) {
            throw notADay(name, 0);
        }
        json.requireFormat(FORMAT);
        if (!versioned || !json.has("decisions") || !json.has("fingerprint")) {
            throw notADay(name, 0);
        }
        List<JsonNode> nodes = json.get("decisions", List.of(), node -> JsonFile.asList(node, each -> each));
        requireFewEnough(name, nodes.size());
        List<Decision> decisions = new ArrayList<>();
        for (JsonNode node : nodes) {
            decisions.add(DecisionJson.read(name + ", decision " + (decisions.size() + 1), node));
        }
        DayRecord day = new DayRecord(
                json.text("player", ""),
                json.text("exercise", ""),
                json.text("fingerprint", ""),
                LeversJson.read(json),
                readSampling(json),
                decisions);
        BadInputException.throwAny(findings);
        return day;
    }

    private static JsonFile open(Path file, String name, List<InputProblem> findings) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new BadInputException(
                        name,
                        "it holds more than " + (MOST_BYTES >> 20) + " MB, which no flown day does",
                        "Use the ." + EXTENSION + " file that the desk saved");
            }
            try {
                return new JsonFile(file, findings);
            } catch (BadInputException notJson) {
                throw notADay(name, notJson.findings().get(0).line());
            }
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        }
    }

    private static BadInputException notADay(String name, long line) {
        return new BadInputException(InputProblem.error(
                name, line, "", "it is not a day flown in Gatehold, or it is damaged", "Save it again from the desk"));
    }

    private static void requireFewEnough(String name, int decisions) {
        if (decisions > DayRecord.MOST_DECISIONS) {
            throw new BadInputException(
                    name, "it has more than the limit of " + DayRecord.MOST_DECISIONS + " decisions", "Take some back");
        }
    }

    /** Its keys do not clash with those of the levers. */
    public static void writeSampling(Sampling sampling, ObjectNode json) {
        json.put("delays", sampling.delays().toString()).put("daysSeed", sampling.seed());
        if (sampling.outcome() != null) {
            json.put("outcome", sampling.outcome());
        }
    }

    /** For one day. */
    public static Sampling readSampling(JsonFile json) {
        return new Sampling(
                json.get("delays", DelaySource.MODELLED, node -> JsonFile.asChoice(node, DelaySource.values())),
                1,
                json.get("daysSeed", 1L, node -> Numbers.whole(JsonFile.asText(node))),
                json.find("outcome", JsonFile::asText));
    }
}
