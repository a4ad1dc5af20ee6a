package org.gatehold.scenario;

import java.util.regex.Pattern;

/**
 * Something wrong with, or doubtful about, a user's input.
 *
 * @param line zero when it concerns no one line
 * @param field blank when it concerns no one field
 */
public record InputProblem(boolean error, String file, long line, String field, String problem, String remedy) {
    private static final int LONGEST_QUOTE = 60;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

    public static InputProblem error(String file, long line, String field, String problem, String remedy) {
        return new InputProblem(true, file, line, field, problem, remedy);
    }

    public static InputProblem warning(String file, long line, String field, String problem, String remedy) {
        return new InputProblem(false, file, line, field, problem, remedy);
    }

    /** A user's value, cut short and made safe to print. */
    public static String quote(String value) {
        return quote(value, LONGEST_QUOTE);
    }

    public static String quote(String value, int longest) {
        String shown = value.length() > longest ? value.substring(0, longest) + "..." : value;
        return '"' + CONTROL.matcher(shown).replaceAll("?") + '"';
    }

    public InputProblem atLine(long number) {
        return new InputProblem(error, file, number, field, problem, remedy);
    }

    /** As the command line prints it, marked as an error or a warning. */
    public String describe() {
        return (error ? "error: " : "warning: ") + words();
    }

    /** Where it is, what is wrong and what to do. */
    public String words() {
        return file + (line > 0 ? ", line " + line : "") + (field.isEmpty() ? "" : ", " + field) + ": " + problem + ". "
                + remedy + ".";
    }
}
