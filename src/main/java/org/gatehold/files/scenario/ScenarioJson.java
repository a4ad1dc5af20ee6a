package org.gatehold.files.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import org.gatehold.files.JsonFile;
import org.gatehold.files.TimeReader;
import org.gatehold.scenario.About;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Rules;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * The content of scenario.json.
 *
 * @param start null when it is missing or unreadable
 * @param times how to read the times in the scenario's tables
 */
public record ScenarioJson(About about, @Nullable Instant start, int format, Settings settings, TimeReader times) {
    public static final String NAME = "scenario.json";
    private static final int FORMAT = 3;
    private static final int UNSTATED_FORMAT = 2;
    private static final int WEEK_MINUTES = 7 * 24 * 60;
    private static final double DEAREST = 1e6;

    static ScenarioJson read(JsonFile json, String fallbackName, List<InputProblem> findings) {
        int format = json.has("format") ? json.requireFormat(FORMAT) : UNSTATED_FORMAT;
        About about = new About(
                json.text("name", fallbackName),
                json.text("description", ""),
                json.get("modelled", List.of(), node -> JsonFile.asList(node, JsonFile::asText)));
        TimeReader unsettled = new TimeReader(
                null,
                false,
                null,
                "Add one, or set timeZone in " + NAME + " to \"UTC\", a zone's name or \"local\"",
                "Set dateOrder in " + NAME + " to \"day-first\" or \"month-first\"");
        TimeReader zoned = json.get("timeZone", unsettled, node -> unsettled.withZone(JsonFile.asText(node)));
        TimeReader times = json.get("dateOrder", zoned, node -> zoned.withOrder(JsonFile.asText(node)));
        if (!json.has("start")) {
            findings.add(InputProblem.error(
                    NAME,
                    0,
                    "start",
                    "it is missing",
                    "Add the hour at which the day begins, like \"2008-04-17T06:00Z\""));
        }
        Instant start = json.find(
                "start", node -> wholeHour(times.instant(JsonFile.asText(node).strip())));
        Settings settings = readSettings(json);
        json.warnOfUnread();
        return new ScenarioJson(about, start, format, settings, times);
    }

    /** Whether the tables put an apostrophe before text that a spreadsheet would run. */
    boolean guarded() {
        return format >= 2;
    }

    /** Whether the programs also stand for the day's capacity, added traffic and cancellations. */
    boolean programsHoldTheDay() {
        return format <= 2;
    }

    /** Some zones' whole hours are a quarter or a half past UTC's. */
    private static Instant wholeHour(Instant time) {
        if (time.getEpochSecond() % (15 * 60) != 0) {
            throw new UnreadableException(time + " is not a whole hour", "Round it down");
        }
        return time;
    }

    private static Settings readSettings(JsonFile json) {
        Settings usual = Settings.DEFAULTS;
        return new Settings(
                json.get("periodMinutes", usual.periodMinutes(), ScenarioJson::periodMinutes),
                json.whole("minConnectMinutes", usual.minConnectMinutes(), 0, Limits.MAX_DELAY_MINUTES),
                json.number("blockFlex", usual.blockFlex(), 0, 0.5),
                json.whole("maxDelayMinutes", usual.maxDelayMinutes(), 0, Limits.MAX_DELAY_MINUTES),
                json.whole("strandedMinutes", usual.strandedMinutes(), 0, WEEK_MINUTES),
                json.number("departureExponent", usual.departureExponent(), 0.1, 3),
                json.number("arrivalExponent", usual.arrivalExponent(), 0.1, 3),
                json.number("airborneCost", usual.airborneCost(), 0, DEAREST),
                json.find("cancellationCost", node -> JsonFile.asNumber(node, 0, DEAREST)),
                json.get(
                        "partners",
                        List.of(),
                        node -> JsonFile.asList(node, group -> JsonFile.asList(group, JsonFile::asText))),
                json.get("rules", usual.rules(), node -> JsonFile.asChoice(node, Rules.values())),
                json.whole("maxAirborneMinutes", usual.maxAirborneMinutes(), 0, Limits.MAX_DELAY_MINUTES),
                json.whole("noticeMinutes", usual.noticeMinutes(), 0, Limits.MAX_DELAY_MINUTES));
    }

    private static int periodMinutes(JsonNode node) {
        int minutes = JsonFile.asWhole(node, 1, 60);
        if (60 % minutes != 0) {
            throw new UnreadableException(minutes + " is not a divisor of 60", "Use one that is, such as 5, 10 or 15");
        }
        return minutes;
    }

    static ObjectNode of(Scenario scenario) {
        Settings settings = scenario.settings();
        ObjectNode json = JsonFile.object()
                .put("format", FORMAT)
                .put("name", scenario.about().name())
                .put("description", scenario.about().description());
        scenario.about().modelled().forEach(json.putArray("modelled")::add);
        json.put("start", TimeReader.write(scenario.start()))
                .put("periodMinutes", settings.periodMinutes())
                .put("minConnectMinutes", settings.minConnectMinutes())
                .put("blockFlex", settings.blockFlex())
                .put("maxDelayMinutes", settings.maxDelayMinutes())
                .put("strandedMinutes", settings.strandedMinutes())
                .put("departureExponent", settings.departureExponent())
                .put("arrivalExponent", settings.arrivalExponent())
                .put("airborneCost", settings.airborneCost())
                .put("rules", settings.rules().toString())
                .put("maxAirborneMinutes", settings.maxAirborneMinutes())
                .put("noticeMinutes", settings.noticeMinutes());
        if (settings.cancellationCost() != null) {
            json.put("cancellationCost", settings.cancellationCost());
        }
        ArrayNode partners = json.putArray("partners");
        settings.partners().forEach(group -> group.forEach(partners.addArray()::add));
        return json;
    }
}
