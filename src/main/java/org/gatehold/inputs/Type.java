package org.gatehold.inputs;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.decisions.LookAhead;
import org.gatehold.files.TimeReader;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.UnreadableException;

/**
 * How an input is typed, read and written.
 *
 * @param placeholder stands for the value in a command's help, and is its unit if it has one
 * @param range a sentence on the values allowed, or blank
 * @param parser throws {@link UnreadableException}
 * @param choices every value, for a choice
 */
public record Type<T>(
        Shape shape,
        String placeholder,
        String range,
        Function<String, T> parser,
        Function<T, String> printer,
        List<T> choices) {
    /** A list has commas between its items, and paths have line breaks. */
    public enum Shape {
        TEXT,
        LIST,
        SWITCH,
        CHOICE,
        FILE,
        FOLDER,
        FILES,
        PATHS
    }

    public static final Type<Boolean> SWITCH = choice(List.of(false, true)).shaped(Shape.SWITCH);
    public static final Type<Long> SEED = of("N", Numbers::whole, String::valueOf);
    public static final Type<String> CODE = of("CODE", Type::code, code -> code);
    public static final Type<Instant> TIME = of("TIME", TimeReader.STRICT::instant, TimeReader::write);
    public static final Type<LocalDate> DATE = of("YYYY-MM-DD", TimeReader.STRICT::date, String::valueOf);
    public static final Type<LookAhead> LOOK_AHEAD = of("5h|day", LookAhead::parse, String::valueOf);
    public static final Type<Path> FILE =
            of("FILE", Type::path, String::valueOf).shaped(Shape.FILE);
    public static final Type<Path> FOLDER =
            of("FOLDER", Type::path, String::valueOf).shaped(Shape.FOLDER);
    public static final Type<List<Path>> PATHS = Type.<List<Path>>of(
                    "PATH",
                    text -> text.lines().map(Type::path).toList(),
                    paths -> paths.stream().map(String::valueOf).collect(Collectors.joining("\n")))
            .shaped(Shape.PATHS);
    /** One after each flag, so that the flag may stand before a command's other words. */
    public static final Type<List<Path>> FILES = PATHS.called("FILE").shaped(Shape.FILES);

    public static final Type<Double> CHANCE = new Type<>(
            Shape.TEXT,
            "P",
            "From 0 to 1, or a percentage with %.",
            text -> text.endsWith("%")
                    ? Numbers.number(text.substring(0, text.length() - 1), 0, 100) / 100
                    : Numbers.number(text, 0, 1),
            Numbers::plain,
            List.of());

    public static <T> Type<T> of(String placeholder, Function<String, T> parser, Function<T, String> printer) {
        return new Type<>(Shape.TEXT, placeholder, "", parser, printer, List.of());
    }

    public static Type<String> text(String placeholder) {
        return of(placeholder, text -> text, text -> text);
    }

    public static Type<Double> number(String unit, double least, double most) {
        return new Type<>(
                Shape.TEXT,
                unit,
                between(least, most),
                text -> Numbers.number(text, least, most),
                Numbers::plain,
                List.of());
    }

    public static Type<Integer> whole(String unit, int least, int most) {
        return new Type<>(
                Shape.TEXT,
                unit,
                between(least, most),
                text -> Numbers.whole(text, least, most),
                String::valueOf,
                List.of());
    }

    public static Type<Duration> seconds(double most) {
        return new Type<>(
                Shape.TEXT,
                "SECONDS",
                between(0.001, most),
                text -> Duration.ofMillis(Math.round(1000 * Numbers.number(text, 0.001, most))),
                time -> Numbers.plain(time.toMillis() / 1000.0),
                List.of());
    }

    /** Each is written as it prints. A constant's own name is read too. */
    public static <T> Type<T> choice(List<T> choices) {
        List<String> names = choices.stream().map(String::valueOf).toList();
        return new Type<>(
                Shape.CHOICE,
                String.join("|", names),
                "",
                text -> choices.stream()
                        .filter(choice -> text.equalsIgnoreCase(String.valueOf(choice))
                                || (choice instanceof Enum<?> constant && text.equalsIgnoreCase(constant.name())))
                        .findFirst()
                        .orElseThrow(() -> new UnreadableException(
                                InputProblem.quote(text) + " is not allowed",
                                "Use one of " + String.join(", ", names))),
                String::valueOf,
                choices);
    }

    /** Several of these, with commas between. */
    public Type<List<T>> list(String example) {
        return new Type<>(
                Shape.LIST,
                example,
                range,
                text -> {
                    List<T> items = Stream.of(text.split("[,;]"))
                            .map(String::strip)
                            .filter(item -> !item.isEmpty())
                            .map(parser)
                            .toList();
                    if (items.isEmpty()) {
                        throw new UnreadableException(
                                InputProblem.quote(text) + " lists nothing", "Write it like " + example);
                    }
                    return items;
                },
                items -> items.stream().map(printer).collect(Collectors.joining(",")),
                List.of());
    }

    public Type<T> called(String other) {
        return new Type<>(shape, other, range, parser, printer, choices);
    }

    private Type<T> shaped(Shape other) {
        return new Type<>(other, placeholder, range, parser, printer, choices);
    }

    private static String between(double least, double most) {
        return "From " + Numbers.plain(least) + " to " + Numbers.plain(most) + ".";
    }

    public static String code(String text) {
        return text.strip().toUpperCase(Locale.ROOT);
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (java.nio.file.InvalidPathException invalid) {
            throw new UnreadableException(InputProblem.quote(text) + " is not a path", "Choose it again");
        }
    }
}
