package org.gatehold.scenario;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Input that Gatehold cannot use. The message is for the user, and says how to mend it. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_SHOWN = 50;

    private final transient List<InputProblem> findings;

    public BadInputException(List<InputProblem> findings) {
        super(lines(findings, InputProblem::describe), null, false, false);
        this.findings = List.copyOf(findings);
    }

    public BadInputException(InputProblem finding) {
        this(List.of(finding));
    }

    /** For a whole file, or an option. */
    public BadInputException(String source, String problem, String remedy) {
        this(InputProblem.error(source, 0, "", problem, remedy));
    }

    /** Throws the errors among some findings, if there are any. */
    public static void throwAny(List<InputProblem> findings) {
        List<InputProblem> errors =
                findings.stream().filter(InputProblem::error).toList();
        if (!errors.isEmpty()) {
            throw new BadInputException(errors);
        }
    }

    public List<InputProblem> findings() {
        return findings;
    }

    /** The findings for the window, a line each. The message has them as the command line prints them. */
    public String words() {
        return lines(findings, InputProblem::words);
    }

    private static String lines(List<InputProblem> findings, Function<InputProblem, String> line) {
        return findings.stream().limit(MOST_SHOWN).map(line).collect(Collectors.joining("\n"))
                + (findings.size() > MOST_SHOWN ? "\nand " + (findings.size() - MOST_SHOWN) + " more" : "");
    }
}
