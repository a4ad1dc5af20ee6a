package org.gatehold.files;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.gatehold.scenario.InputProblem;

/** Reads a number as people type it, in the window or on the command line. A comma is a decimal mark unless it could mark thousands. */
public final class Numbers {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,20}([.,]\\d{0,30})?|[.,]\\d{1,30})([eE][+-]?\\d{1,2})?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private Numbers() {}

    private static BigDecimal exact(String text, String remedy) {
        String typed = Row.trim(text).replace('−', '-');
        if (MAYBE_THOUSANDS.matcher(typed).matches()) {
            throw new UnreadableException(
                    InputProblem.quote(text) + " could be thousands or a decimal", "Write it with no comma");
        }
        if (!NUMBER.matcher(typed).matches()) {
            throw new UnreadableException(InputProblem.quote(text) + " is not a number", remedy);
        }
        return new BigDecimal(typed.replace(',', '.'));
    }

    public static double number(String text) {
        return exact(text, "Write it like 12 or 0.5").doubleValue();
    }

    public static double number(String text, double least, double most) {
        String remedy = "Write a number " + Row.range(least, most);
        double value = exact(text, remedy).doubleValue();
        if (value < least || value > most) {
            throw new UnreadableException(InputProblem.quote(text) + " is out of range", remedy);
        }
        return value;
    }

    public static long whole(String text) {
        try {
            return exact(text, "Write a whole number").longValueExact();
        } catch (ArithmeticException inexact) {
            throw new UnreadableException(
                    InputProblem.quote(text) + " is not a whole number of up to 18 digits", "Round it");
        }
    }

    public static int whole(String text, int least, int most) {
        number(text, least, most);
        return (int) whole(text);
    }
}
