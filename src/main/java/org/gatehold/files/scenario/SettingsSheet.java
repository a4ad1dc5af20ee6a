package org.gatehold.files.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.gatehold.files.JsonFile;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.UnreadableException;

/** The keys of scenario.json, one to a row. Only the value can change. */
final class SettingsSheet implements Sheet {
    private record Setting(String key, String label) {}

    private static final String PARTNERS = "partners";
    private static final List<String> WORDS = List.of("name", "description", "rules");
    private static final List<Setting> SETTINGS = List.of(
            new Setting("name", "Name"),
            new Setting("description", "Description"),
            new Setting("periodMinutes", "Length of a period (min; a divisor of 60)"),
            new Setting("maxDelayMinutes", "Longest delay (min)"),
            new Setting("minConnectMinutes", "Time needed to connect (min)"),
            new Setting("strandedMinutes", "Delay of a stranded passenger (min)"),
            new Setting("rules", "Rules (operational or paper)"),
            new Setting("maxAirborneMinutes", "Longest hold in the air, under operational rules (min)"),
            new Setting("blockFlex", "Share by which block time may change, under the paper's rules"),
            new Setting("departureExponent", "Exponent on departure delay"),
            new Setting("arrivalExponent", "Exponent on arrival delay"),
            new Setting("airborneCost", "Cost of an extra period in the air"),
            new Setting("cancellationCost", "Cost of cancelling (blank: never)"),
            new Setting(PARTNERS, "Partners, like AA MQ; UA OO"),
            new Setting("noticeMinutes", "Notice that an EDCT needs (min)"));

    @Override
    public List<String> columns() {
        return List.of("setting", "value");
    }

    @Override
    public List<List<String>> rows(Scenario scenario) {
        ObjectNode json = ScenarioJson.of(scenario);
        return SETTINGS.stream()
                .map(setting -> List.of(
                        setting.label,
                        setting.key.equals(PARTNERS)
                                ? scenario.settings().partners().stream()
                                        .map(group -> String.join(" ", group))
                                        .collect(Collectors.joining("; "))
                                : text(json.path(setting.key))))
                .toList();
    }

    private static String text(JsonNode value) {
        return value.isNumber() ? Numbers.plain(value.asDouble()) : value.asText();
    }

    @Override
    public Scenario withRow(Scenario scenario, int row, List<String> cells) {
        ObjectNode json = ScenarioJson.of(scenario);
        String key = SETTINGS.get(row).key;
        String value = cells.get(1).strip();
        if (key.equals(PARTNERS)) {
            ArrayNode groups = json.putArray(key);
            Arrays.stream(value.split(";", -1))
                    .filter(group -> !group.isBlank())
                    .forEach(group ->
                            Arrays.stream(group.strip().split("[\\s,]+", -1)).forEach(groups.addArray()::add));
        } else if (value.isEmpty() || WORDS.contains(key)) {
            json.put(key, value.isEmpty() ? null : value);
        } else {
            json.put(key, Numbers.plain(number(SETTINGS.get(row), value)));
        }
        List<InputProblem> findings = new ArrayList<>();
        ScenarioJson read = ScenarioJson.read(
                new JsonFile(ScenarioJson.NAME, json, findings),
                scenario.about().name(),
                findings);
        BadInputException.throwAny(findings);
        return scenario.withSettings(read.settings()).withAbout(read.about());
    }

    private static double number(Setting setting, String text) {
        try {
            return setting.key.endsWith("Minutes") ? Numbers.whole(text) : Numbers.number(text);
        } catch (UnreadableException unreadable) {
            throw new BadInputException(
                    InputProblem.error(ScenarioJson.NAME, 0, setting.key, unreadable.problem(), unreadable.remedy()));
        }
    }
}
