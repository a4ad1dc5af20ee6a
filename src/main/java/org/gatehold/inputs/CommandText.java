package org.gatehold.inputs;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.decisions.Levers;

/** Writes the command line that repeats a run. */
public final class CommandText {
    /** Stands for the open scenario in a command that the window prints. */
    public static final String SCENARIO = "SCENARIO";

    private CommandText() {}

    public static String of(String command, String scenario, Levers levers, List<String> further) {
        return of(
                command,
                List.of(scenario),
                Stream.concat(LeverInputs.of(levers).flags(LeverInputs.PLAN).stream(), further.stream())
                        .toList());
    }

    public static String of(String command, List<String> subject, List<String> flags) {
        return Stream.of(List.of("gatehold", command), subject, flags)
                .flatMap(List::stream)
                .map(CommandText::quoted)
                .collect(Collectors.joining(" "));
    }

    private static String quoted(String word) {
        if (word.matches("[\\w./:,+=-]+")) {
            return word;
        }
        // Double quotation marks suit every shell, but leave these signs live in some.
        return word.matches("[^\"$`!]*") ? '"' + word + '"' : "'" + word.replace("'", "'\\''") + "'";
    }

    /** For a study made in the window. */
    public static String ofStudy(String command, List<String> subject, List<String> own, List<String> levers) {
        return of(
                command,
                subject,
                Stream.of(own, levers, List.of("--out", "results"))
                        .flatMap(List::stream)
                        .toList());
    }
}
