package org.gatehold.imports.schedule;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.files.Table;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.UnreadableException;

/** Reads days of the week as timetables spell them: 1.3.5.., 135, 1-5, X67, YYYYYNN, M.W.F.., Mon-Fri, daily except Sat. Monday is 1. */
final class Weekdays {
    static final int LONGEST = 100;

    private static final String GAPS = ".-_ 0*\u00b7";
    private static final String MONDAY_FIRST = "mtwtfss";
    private static final String SUNDAY_FIRST = "smtwtfs";
    private static final String DAILY = "daily|dly|d|all|all ?days|all week|every ?day";
    private static final Pattern EXCEPT = Pattern.compile("(.*?)[ ,(]*(?:except|excl?|ex|not|x)[. ]*([^)]+)\\)?");
    private static final Pattern RANGE = Pattern.compile("([a-z]+|[1-7])-([a-z]+|[1-7])");
    private static final Pattern NAME = Pattern.compile(
            "(?:mon|tues|wednes|thurs|fri|satur|sun)days?|mon?|tues?|tu|weds|wed?|thurs?|thu?|fri?|sat?|sun?|[mtwrfsu1-7]");
    private static final Weekdays ANY = new Weekdays(Set.of());

    private final boolean mondayFirst;
    private final boolean sundayFirst;
    private final boolean inBits;

    /** Takes all of a column's cells, since one can settle how another is meant. */
    Weekdays(Set<String> cells) {
        List<String> plain = cells.stream().map(Weekdays::plain).toList();
        mondayFirst = plain.stream().anyMatch(text -> fits(text, MONDAY_FIRST) && !fits(text, SUNDAY_FIRST));
        sundayFirst = plain.stream().anyMatch(text -> fits(text, SUNDAY_FIRST) && !fits(text, MONDAY_FIRST));
        inBits = plain.stream().allMatch(text -> text.matches("[01]{0,7}"))
                && plain.stream().anyMatch(text -> text.contains("11"));
    }

    static boolean reads(String text) {
        try {
            ANY.read(text);
            return true;
        } catch (UnreadableException notDays) {
            return false;
        }
    }

    /** The day that a word of two letters or more names. */
    static Optional<DayOfWeek> named(String word) {
        String key = Table.key(word);
        return key.length() > 1 && NAME.matcher(key).matches()
                ? meanings(key).stream().findFirst()
                : Optional.empty();
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replaceAll("\\p{Pd}", "-")
                .replace("\u2026", "...")
                .replaceAll("\\h", " ");
    }

    Set<DayOfWeek> read(String cell) {
        if (cell.length() > LONGEST) {
            throw unreadable(cell);
        }
        String text = plain(cell);
        // A spreadsheet takes the zeros off the front of 0000011 or 0204000.
        if (text.matches(inBits ? "[01]{1,6}" : "(?=.*0)[0-7]{2,6}")) {
            text = "0".repeat(7 - text.length()) + text;
        }
        boolean monday = fits(text, MONDAY_FIRST);
        boolean sunday = fits(text, SUNDAY_FIRST);
        if (monday && sunday && text.matches(".*[a-z].*") && !text.matches("[^st]*")) {
            if (mondayFirst == sundayFirst) {
                throw new UnreadableException(
                        InputProblem.quote(cell) + " is ambiguous: its week could begin on Sunday or on Monday",
                        "Write the days like 1.3.5.. or Mon Wed Fri");
            }
            monday = mondayFirst;
        }
        if (monday || sunday) {
            return marked(text, "", monday ? DayOfWeek.MONDAY : DayOfWeek.SUNDAY);
        } else if (fits(text.replace('x', '.'), "1234567") && text.matches(".*[1-7].*")) {
            return marked(text, "x", DayOfWeek.MONDAY);
        } else if (text.matches("[01]{7}|[yn._-]{7}|[x._-]{7}")) {
            return marked(text, "n", DayOfWeek.MONDAY);
        }
        Matcher except = EXCEPT.matcher(text);
        if (!except.matches()) {
            return listed(text, cell);
        }
        Set<DayOfWeek> days = listed(except.group(1).isEmpty() ? "daily" : except.group(1), cell);
        days.removeAll(listed(except.group(2), cell));
        return days;
    }

    /** Whether each of seven places holds its day's mark or a gap. */
    private static boolean fits(String text, String marks) {
        return text.length() == 7
                && IntStream.range(0, 7)
                        .allMatch(at -> text.charAt(at) == marks.charAt(at) || GAPS.indexOf(text.charAt(at)) >= 0);
    }

    private static Set<DayOfWeek> marked(String text, String moreGaps, DayOfWeek first) {
        return IntStream.range(0, 7)
                .filter(at -> (GAPS + moreGaps).indexOf(text.charAt(at)) < 0)
                .mapToObj(first::plus)
                .collect(Collectors.toSet());
    }

    private static Set<DayOfWeek> listed(String text, String cell) {
        String list = text.strip()
                .replaceFirst("^(" + DAILY + ")$", "1-7")
                .replaceAll("week ?days?", "1-5")
                .replaceAll("week ?ends?", "6-7")
                .replaceAll("\\b(and|only)\\b|(?<=\\d)\\.0$", " ")
                .replaceAll("\\.? *(-|\\b(to|thru|through)\\b) *", "-");
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        List<List<DayOfWeek>> singles = new ArrayList<>();
        for (String part : list.split("[ ,;/&+._|]+", -1)) {
            Matcher range = RANGE.matcher(part);
            if (range.matches()) {
                DayOfWeek day = one(range.group(1), cell);
                DayOfWeek last = one(range.group(2), cell);
                for (days.add(day); day != last; days.add(day)) {
                    day = day.plus(1);
                }
            } else if (NAME.matcher(part).replaceAll("").replace("-", "").isEmpty()) {
                NAME.matcher(part).results().forEach(name -> singles.add(meanings(name.group())));
            } else {
                throw unreadable(cell);
            }
        }
        List<List<DayOfWeek>> readings = readings(singles);
        if (readings.size() != 1 || (days.isEmpty() && singles.isEmpty())) {
            throw unreadable(cell);
        }
        days.addAll(readings.get(0));
        return days;
    }

    /** The ways to read some names with no day twice. Where a T or an S leaves a choice, they must be in the week's order. */
    private static List<List<DayOfWeek>> readings(List<List<DayOfWeek>> names) {
        boolean ordered = names.stream().anyMatch(meanings -> meanings.size() > 1);
        List<List<DayOfWeek>> readings = List.of(List.of());
        for (List<DayOfWeek> meanings : names) {
            readings = readings.stream()
                    .flatMap(before -> meanings.stream()
                            .filter(day -> before.stream()
                                    .allMatch(other -> ordered ? other.compareTo(day) < 0 : other != day))
                            .map(day -> Stream.concat(before.stream(), Stream.of(day))
                                    .toList()))
                    .toList();
        }
        return readings;
    }

    private static DayOfWeek one(String name, String cell) {
        if (!NAME.matcher(name).matches() || meanings(name).size() != 1) {
            throw unreadable(cell);
        }
        return meanings(name).get(0);
    }

    private static List<DayOfWeek> meanings(String name) {
        String start =
                switch (name) {
                    case "r" -> "th";
                    case "u" -> "su";
                    default -> name.substring(0, Math.min(2, name.length()));
                };
        return Stream.of(DayOfWeek.values())
                .filter(day -> day.name().toLowerCase(Locale.ROOT).startsWith(start)
                        || name.equals(String.valueOf(day.getValue())))
                .toList();
    }

    private static UnreadableException unreadable(String cell) {
        return new UnreadableException(
                InputProblem.quote(cell) + " does not say clearly which days of the week are meant",
                "Write them like 1.3.5.., Mon-Fri or daily");
    }
}
