package org.gatehold.decisions;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.UnreadableException;

/** How far ahead an epoch decides flights. */
public record LookAhead(int minutes) {
    /** One epoch over everything. */
    public static final LookAhead DAY = new LookAhead(Integer.MAX_VALUE);

    public static final LookAhead USUAL = hours(5);

    private static final Pattern LENGTH = Pattern.compile("(.+?)(h|m|min)");
    private static final int MOST = 10_000;

    public static LookAhead hours(int hours) {
        return new LookAhead(hours * 60);
    }

    /** Reads "5h", "90m" or "day"; throws {@link UnreadableException}. */
    public static LookAhead parse(String text) {
        String plain = text.strip().toLowerCase(Locale.ROOT);
        if (plain.equals("day")) {
            return DAY;
        }
        Matcher length = LENGTH.matcher(plain);
        String amount = length.matches() ? length.group(1) : "";
        long minutes = Numbers.withPoint(amount.strip()) == null
                ? 0
                : Math.round(Numbers.number(amount, 0, MOST) * (length.group(2).equals("h") ? 60 : 1));
        if (minutes < 60) {
            throw new UnreadableException(
                    InputProblem.quote(text) + " is not a look-ahead",
                    "Write a length of an hour or more, like 5h or 90m, or day");
        }
        return new LookAhead((int) minutes);
    }

    public boolean wholeDay() {
        return equals(DAY);
    }

    @Override
    public String toString() {
        return wholeDay() ? "day" : minutes % 60 == 0 ? minutes / 60 + "h" : minutes + "m";
    }
}
