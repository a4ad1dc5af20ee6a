package org.gatehold.scenario;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads a number as people type it, in the window or on the command line. A comma is a decimal mark unless it could mark thousands. */
public final class Numbers {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,20}([.,]\\d{0,30})?|[.,]\\d{1,30})([eE][+-]?\\d{1,2})?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private static final char END_OF_FILE_MARK = 0x1A;

    private Numbers() {}

    private static BigDecimal exact(String text, String remedy) {
        String typed = trim(text).replace('−', '-');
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
        String remedy = "Write a number " + range(least, most);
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

    /** Strips every kind of space, and the invisible marks that editors leave. */
    public static String trim(String value) {
        int from = 0;
        int until = value.length();
        while (from < until && invisible(value.charAt(from))) {
            from++;
        }
        while (until > from && invisible(value.charAt(until - 1))) {
            until--;
        }
        return value.substring(from, until);
    }

    private static boolean invisible(char c) {
        return Character.isWhitespace(c)
                || c == END_OF_FILE_MARK
                || (c > 0x7F && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    public static String range(double least, double most) {
        return "from " + plain(least) + " to " + plain(most);
    }

    /** A number with no exponent and no needless zeros. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
