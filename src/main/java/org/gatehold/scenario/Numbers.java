package org.gatehold.scenario;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a number as people type it, in the window or on the command line. A comma is a decimal mark unless it could mark thousands. */
public final class Numbers {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][+-]?\\d{1,3})?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("\\d{1,3}([\\h'’]\\d{3}){1,6}([.,]\\d+)?");
    private static final int LONGEST = 400;
    private static final char END_OF_FILE_MARK = 0x1A;

    private Numbers() {}

    /** As Java writes it, with any comma taken for a decimal mark; null if it is no number. A file's reader starts here. */
    public static @Nullable String withPoint(String text) {
        String digits = trim(text).replace('−', '-');
        if (digits.length() > 4 && SPACED_THOUSANDS.matcher(digits).matches()) {
            digits = digits.replaceAll("[^\\d.,]", "");
        }
        return digits.length() <= LONGEST && NUMBER.matcher(digits).matches() ? digits.replace(',', '.') : null;
    }

    /** Whether its mark could stand between thousands. A point could only where a whole number is wanted. */
    public static boolean couldBeThousands(String text, boolean whole) {
        return text.length() > 4
                && (whole || text.contains(","))
                && MAYBE_THOUSANDS.matcher(trim(text).replace('−', '-')).matches();
    }

    private static BigDecimal exact(String text, boolean whole, String remedy) {
        if (couldBeThousands(text, whole)) {
            throw new UnreadableException(
                    InputProblem.quote(text) + " could be thousands or a decimal",
                    "Write it with no " + (text.contains(",") ? "comma" : "point"));
        }
        String digits = withPoint(text);
        if (digits == null || Double.isInfinite(Double.parseDouble(digits))) {
            throw new UnreadableException(InputProblem.quote(text) + " is not a number", remedy);
        }
        return new BigDecimal(digits);
    }

    public static double number(String text) {
        return exact(text, false, "Write it like 12 or 0.5").doubleValue();
    }

    public static double number(String text, double least, double most) {
        String remedy = "Write a number " + range(least, most);
        double value = exact(text, false, remedy).doubleValue();
        if (value < least || value > most) {
            throw new UnreadableException(InputProblem.quote(text) + " is out of range", remedy);
        }
        return value;
    }

    public static long whole(String text) {
        try {
            return exact(text, true, "Write a whole number").longValueExact();
        } catch (ArithmeticException inexact) {
            throw new UnreadableException(
                    InputProblem.quote(text) + " is not a whole number of up to 18 digits", "Round it");
        }
    }

    public static int whole(String text, int least, int most) {
        exact(text, true, "Write a number " + range(least, most));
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
