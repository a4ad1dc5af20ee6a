package org.gatehold.program.advisory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;

/** An advisory cut at its labels, so that lost line breaks do no harm. It keeps track of the text that nobody has used. */
final class Lines {
    static final String SOURCE = "advisory";

    private static final int LONGEST_QUOTE = 160;
    private static final Pattern LABEL = Pattern.compile(
            Stream.of(Field.values())
                    .map(field -> "(?<" + group(field) + ">" + field.spellings.replace(" ", "\\s") + ")")
                    .collect(Collectors.joining("|", "\\b(?:ANTICIPATED\\s)?(?:", ")(?![A-Z])(?<colon> ?:)?")),
            Pattern.CASE_INSENSITIVE);

    /** The first line of a value, up to anything that looks like another label. */
    private static final Pattern PLAIN = Pattern.compile("[^:\\n]*+(?!:)");

    private static final Pattern NARROWS = Pattern.compile(
            "(?i)\\b(?:EXEMPT|EXCLU|EXCEPT|INCL|ONLY\\b|SCOPE|FACILIT|CARRIER|AIRCRAFT|ACFT|JETS?\\b|PROPS?\\b|FIX|RELEASE)");

    private static final Pattern MORE_RATES = Pattern.compile("(?i)[\\d,/(]|(?:THEN|AFTER|UNTIL|FROM)\\b");

    /** Only these can follow a signature and be more than the rest of a web page. */
    private static final Pattern AFTERTHOUGHT = Pattern.compile("(?i)\\b(?:EXEMPT|EXCLU)");

    private final List<Line> lines = new ArrayList<>();

    private static final class Line {
        final Field field;
        final String label;
        String rest;
        boolean used;

        Line(Field field, String label, String rest) {
            this.field = field;
            this.label = label;
            this.rest = rest.strip();
        }

        String name() {
            return label.replace(":", "").replace('\n', ' ').strip();
        }
    }

    /** Takes text that has been through {@link #tidy}. */
    Lines(String text) {
        Matcher label = LABEL.matcher(text);

        Field field = null;
        String written = "";
        int from = 0;
        while (label.find()) {
            if (field != null && field.prose() && label.group("colon") == null) {
                continue;
            }
            if (field != null) {
                add(field, written, text.substring(from, label.start()));
            }
            field = Stream.of(Field.values())
                    .filter(one -> label.group(group(one)) != null)
                    .findFirst()
                    .orElseThrow();
            written = label.group();
            from = label.end();
        }
        if (field != null) {
            add(field, written, text.substring(from));
        }
    }

    private void add(Field field, String label, String rest) {
        line(field)
                .filter(first -> field.lists())
                .ifPresentOrElse(
                        first -> first.rest = (first.rest + "\n" + rest.strip()).strip(),
                        () -> lines.add(new Line(field, label, rest)));
    }

    private static String group(Field field) {
        return field.name().replace("_", "");
    }

    /** With single spaces and line breaks, plain hyphens, tiers in one word, and none of the words that frame an advisory. */
    static String tidy(String pasted) {
        return pasted.replaceAll("\\p{Cf}", "")
                .replaceAll("[\\p{Pd}\\u2212]", "-")
                .replaceAll("\\h+", " ")
                .replace(AdvisoryWriter.MARK, "")
                .replaceAll("(?i)\\bV?ATCSCC\\b(?=\\s{1,9}ADVZY)", "")
                .replaceAll(" ?\\v\\s*", "\n")
                .replaceAll("(?im)^(?=[^:\\n]*$)(?!.*\\bADVZY\\b).*(?: \\| |TEXT-ONLY VERSION).*$", "")
                .replaceAll("(?i)\\b(?:(?:1ST|FIRST)[\\s-]?TIERS?|TIER[\\s-]?(?:1|ONE))\\b", "1stTier")
                .replaceAll("(?i)\\b(?:(?:2ND|SECOND)[\\s-]?TIERS?|TIER[\\s-]?(?:2|TWO))\\b", "2ndTier")
                .replaceAll("(?i)\\b(6|10|12)[ -]WEST\\b", "$1West");
    }

    boolean has(Field field) {
        return line(field).isPresent();
    }

    private Optional<Line> line(Field field) {
        return lines.stream().filter(line -> line.field == field).findFirst();
    }

    /** Uses the start of what is left of a field's first line, if it matches. A space in the pattern matches a line break too. */
    Optional<MatchResult> take(Field field, String pattern) {
        return line(field).flatMap(line -> {
            Matcher value = Pattern.compile(pattern.replace(" ", "\\s"), Pattern.CASE_INSENSITIVE | Pattern.DOTALL)
                    .matcher(line.rest);
            if (!value.lookingAt()) {
                return Optional.empty();
            }
            line.rest = line.rest.substring(value.end()).strip();
            line.used = true;
            return Optional.of(value.toMatchResult());
        });
    }

    /** Uses a field's words for as long as they can be read. */
    List<String> takeWords(Field field, Predicate<String> readable) {
        List<String> words = new ArrayList<>();
        line(field).ifPresent(line -> {
            Matcher word =
                    Pattern.compile("\\G[\\s,+/;&.]*+([^\\s,+/;&.]++)[,;.]?").matcher(line.rest);
            int end = 0;
            while (word.find() && readable.test(word.group(1).toUpperCase(Locale.ROOT))) {
                words.add(word.group(1).toUpperCase(Locale.ROOT));
                end = word.end();
            }
            line.rest = line.rest.substring(end).strip();
        });
        return words;
    }

    static List<String> words(String text) {
        return Stream.of(text.toUpperCase(Locale.ROOT).split("[\\s,+/;&.:()]+|(?<![A-Z0-9])-|-(?![A-Z0-9])", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The unused text of each line that may say in plain words who is held. */
    Map<String, String> prose() {
        return lines.stream()
                .filter(line -> line.field != Field.SIGNATURE && !line.field.lists())
                .collect(Collectors.toMap(
                        Line::name,
                        line -> line.rest.replace('\n', ' ').toUpperCase(Locale.ROOT),
                        (one, other) -> one + ". " + other,
                        LinkedHashMap::new));
    }

    String rest(Field field) {
        return line(field)
                .map(line -> line.rest.replace('\n', ' ').toUpperCase(Locale.ROOT))
                .orElse("");
    }

    MatchResult need(Field field, String pattern, String example) {
        return take(field, pattern)
                .orElseThrow(() -> new BadInputException(InputProblem.error(
                        SOURCE,
                        0,
                        field.label(),
                        has(field) ? InputProblem.quote(rest(field)) + " is unreadable" : "it is missing",
                        (has(field) ? "Write it like " : "Paste the whole advisory, with a line like ") + field.label()
                                + " " + example)));
    }

    static BadInputException unapplied(String label, String text) {
        return new BadInputException(
                InputProblem.error(
                        SOURCE,
                        0,
                        label,
                        InputProblem.quote(text.replace('\n', ' '), LONGEST_QUOTE)
                                + " may change who is held, and cannot be applied",
                        "Say it with centres, airports or carriers in DEP SCOPE, EXEMPT DEP FACILITIES or FLT INCL, or delete it"));
    }

    private static boolean changesWhoIsHeld(Line line, String rest) {
        Matcher plain = PLAIN.matcher(rest);

        return line.field.lists()
                || line.field == Field.DISREGARD
                || (line.field == Field.RATE
                        && line.used
                        && MORE_RATES.matcher(rest).lookingAt())
                || (line.field.settles() && (plain.lookingAt() || Character.isDigit(rest.charAt(0))))
                || (!line.field.prose() && NARROWS.matcher(rest).find())
                || line.field == Field.SIGNATURE;
    }

    /** A note for each piece of text that was not used. If strict, it refuses any that may change who is held. */
    List<String> unused(boolean strict) {
        List<String> notes = new ArrayList<>();
        for (Line line : lines) {
            String rest = line.rest;
            Matcher plain = PLAIN.matcher(rest);
            if (line.field == Field.SIGNATURE && !AFTERTHOUGHT.matcher(rest).find()) {
                continue;
            }
            if ((line.field == Field.BACKGROUND || line.field == Field.REASON)
                    && !line.label.toUpperCase(Locale.ROOT).startsWith("MESSAGE")
                    && plain.lookingAt()) {
                rest = rest.substring(plain.end()).strip();
            }
            if (!rest.isEmpty()) {
                if (strict && changesWhoIsHeld(line, rest)) {
                    throw unapplied(line.name(), rest);
                }
                notes.add((line.field == Field.COMMENTS
                                ? "Of the comments, only TIME + minutes and the carriers held are used: "
                                : "Not used, after " + line.name() + ": ")
                        + InputProblem.quote(rest.replace('\n', ' '), LONGEST_QUOTE) + ".");
            }
        }
        return notes;
    }
}
