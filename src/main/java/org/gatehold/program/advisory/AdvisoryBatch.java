package org.gatehold.program.advisory;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Pasted text, cut into its advisories.
 *
 * @param others the titles of those that are no program or ground stop at an airport
 */
record AdvisoryBatch(List<Advisory> advisories, List<String> others) {
    private static final int MOST_ADVISORIES = 100;
    private static final Pattern NEXT =
            Pattern.compile("(?i)(?=\\bADVZY\\s\\S{1,9}\\s\\S{1,40}\\s\\d\\d?/\\d\\d?/\\d{4})");

    /** The advisory's number, and the first words of its title. */
    private static final Pattern HEADER = Pattern.compile("(?i)ADVZY\\s(\\S+)\\s\\S+\\s\\S+((?: [^\\s:]+){0,5})");

    private static final Pattern OURS = Pattern.compile("(?i)\\b(?:GROUND (?:STOPS?|DELAY)|GDP|GS)\\b");
    private static final Pattern OTHER = Pattern.compile("(?i)\\b(?:OPERATIONS PLAN|AIRSPACE FLOW|AFP|CTOP)\\b");

    /** If strict, it refuses a line that may change who is held and cannot be applied. */
    static AdvisoryBatch read(String pasted, Scenario scenario, @Nullable String airport, boolean strict) {
        List<String> texts = split(PastedText.plain(pasted));
        List<String> others = new ArrayList<>();
        List<AdvisoryReader> readers = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (String text : texts) {
            Lines lines = new Lines(text);
            Matcher header = HEADER.matcher(text);
            boolean headed = header.lookingAt();
            String name = headed ? "Advisory " + header.group(1) : "";
            if (headed && ofAnotherKind(header.group(2), lines, texts.size() == 1)) {
                others.add(name + " (" + InputProblem.quote(header.group(2).strip()) + ")");
            } else {
                readers.add(naming(name, () -> new AdvisoryReader(lines, scenario, strict)));
                names.add(name);
            }
        }
        List<String> remarks = others.stream()
                .map(other -> other + " is of another kind, and is passed over.")
                .toList();
        // One that names several airports is read for the one that is asked for, or that the others name, or that has
        // flights.
        List<String> preferred = Stream.of(
                        Stream.ofNullable(airport),
                        readers.stream()
                                .map(AdvisoryReader::airports)
                                .filter(named -> named.size() == 1)
                                .flatMap(List::stream),
                        readers.stream()
                                .flatMap(reader -> reader.airports().stream())
                                .filter(code -> scenario.flights().stream()
                                        .anyMatch(flight -> flight.destination().equals(code))))
                .flatMap(codes -> codes)
                .toList();
        return new AdvisoryBatch(
                IntStream.range(0, readers.size())
                        .mapToObj(
                                k -> naming(names.get(k), () -> readers.get(k).readAmong(readers, preferred, remarks)))
                        .toList(),
                others);
    }

    /** Refuses a batch that has only other kinds. */
    List<Advisory> require() {
        if (advisories.isEmpty()) {
            throw new BadInputException(
                    Lines.SOURCE,
                    "no ground delay program or ground stop is given, only " + String.join(", ", others),
                    "Give the advisory of a program or a stop");
        }
        return advisories;
    }

    /** An airspace program on its own is left to the reader, which says where to set it up. */
    private static boolean ofAnotherKind(String title, Lines lines, boolean alone) {
        boolean controls = lines.has(Field.ELEMENT);
        return OTHER.matcher(title).find()
                ? !(alone && controls)
                : !controls && !OURS.matcher(title).find();
    }

    private static List<String> split(String pasted) {
        List<String> texts = new ArrayList<>(List.of(NEXT.split(Lines.tidy(pasted), -1)));
        // Text before the first header is kept if it is an advisory that lost its own, so that reading it says so.
        if (texts.size() > 1
                && !NEXT.matcher(texts.get(0)).lookingAt()
                && !new Lines(texts.get(0)).has(Field.ELEMENT)) {
            texts.remove(0);
        }
        if (texts.size() > MOST_ADVISORIES) {
            throw new BadInputException(
                    Lines.SOURCE, "there are more than " + MOST_ADVISORIES, "Give those of one program");
        }
        return texts.stream().map(String::strip).distinct().toList();
    }

    /** Says in a refusal which advisory is meant. */
    private static <T> T naming(String name, Supplier<T> reading) {
        String where = name.isEmpty() ? "" : "in " + name + ", ";
        try {
            return reading.get();
        } catch (DateTimeException impossible) {
            throw new BadInputException(
                    Lines.SOURCE, where + "one of its dates or times does not exist", "Paste it again, whole");
        } catch (BadInputException refusal) {
            InputProblem problem = refusal.findings().get(0);
            throw new BadInputException(InputProblem.error(
                    problem.file(), 0, problem.field(), where + problem.problem(), problem.remedy()));
        }
    }
}
