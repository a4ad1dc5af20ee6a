package org.gatehold.files.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gatehold.files.JsonFile;
import org.gatehold.files.Row;
import org.gatehold.holding.Levers;

/** Writes the command line that repeats a run. */
public final class CommandText {
    private CommandText() {}

    public static String of(String command, String scenario, Levers levers, List<String> further) {
        List<String> words = new ArrayList<>(List.of("gatehold", command, scenario));
        ObjectNode flags = JsonFile.object();
        LeversJson.write(levers, flags);
        flags.properties().forEach(flag -> {
            JsonNode value = flag.getValue();
            String text = value.isArray()
                    ? String.join(",", JsonFile.asList(value, JsonFile::asText))
                    : value.isDouble() ? Row.plain(value.asDouble()) : value.asText();
            if (!text.isEmpty()) {
                words.add("--" + flag.getKey().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT));
                words.add(text);
            }
        });
        words.addAll(further);
        return words.stream().map(CommandText::quoted).collect(Collectors.joining(" "));
    }

    private static String quoted(String word) {
        if (word.matches("[\\w./:,+=-]+")) {
            return word;
        }
        // Double quotation marks suit every shell, but leave these signs live in some.
        return word.matches("[^\"$`!]*") ? '"' + word + '"' : "'" + word.replace("'", "'\\''") + "'";
    }
}
