package org.gatehold.files;

import static org.gatehold.scenario.InputProblem.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Numbers;
import org.jspecify.annotations.Nullable;

/** Rows under a header, wherever near the top it stands and however its names are spelled. */
public final class Table {
    private static final int HEADER_SEARCH_LINES = 30;
    private static final int MOST_ERRORS = 10_000;

    private final String name;
    private final @Nullable Cells cells;
    private final long headerLine;
    private final List<String> header;
    private final List<String> keys;
    private final Map<String, Integer> places = new ConcurrentHashMap<>();

    private Table(String name, @Nullable Cells cells, long headerLine, List<String> header) {
        this.name = name;
        this.cells = cells;
        this.headerLine = headerLine;
        this.header = header.stream().map(Numbers::trim).toList();
        keys = header.stream().map(Table::key).toList();
    }

    /** A row that comes from no file. */
    public static Row row(String name, List<String> header, long line, List<String> values) {
        return new Row(new Table(name, null, 1, header), line, values);
    }

    /** A row of this table, from the line and values that an earlier scan gave. */
    public Row row(long line, List<String> values) {
        return new Row(this, line, values);
    }

    /** Finds the header that has all these columns. */
    public static Table open(List<Cells> readings, List<String> required) throws IOException {
        Table table = best(readings, candidate ->
                (int) required.stream().filter(candidate::has).count());
        table.require(required);
        return table;
    }

    /**
     * For a table that names things kept elsewhere, and has no format number to say whether it is guarded. Its
     * apostrophes are its own if every name that looks guarded is known just as it stands.
     */
    public Table naming(Set<String> known) throws IOException {
        if (!(cells instanceof Cells.Delimited text) || known.stream().noneMatch(Csv::isGuarded)) {
            return this;
        }
        Cells bare = new Cells.Delimited(text.source(), text.separator(), false);
        List<String> strangers = new ArrayList<>();
        List<String> bareHeader = new ArrayList<>();
        bare.scan((line, values) -> {
            if (line == headerLine) {
                bareHeader.addAll(values);
            }
            values.stream()
                    .map(Numbers::trim)
                    .filter(name -> Csv.isGuarded(name) && !known.contains(name))
                    .forEach(strangers::add);
            return strangers.isEmpty();
        });
        return strangers.isEmpty() ? new Table(name, bare, headerLine, bareHeader) : this;
    }

    /** Reads a whole file that must have some rows, or throws all that is wrong with it. */
    public static <T> List<T> rows(Path file, List<String> required, int most, Function<Row, T> reader) {
        return rows(file, required, Set.of(), most, reader);
    }

    /** The same for a table {@link #naming} things kept elsewhere. */
    public static <T> List<T> rows(
            Path file, List<String> required, Set<String> known, int most, Function<Row, T> reader) {
        try {
            Table table = open(Cells.readingsOf(TextSource.of(file)), required);
            return table.naming(known).rows(most, reader);
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        }
    }

    public <T> List<T> rows(int most, Function<Row, T> reader) throws IOException {
        List<T> values = new ArrayList<>();
        read(most, row -> values.add(reader.apply(row)));
        if (values.isEmpty()) {
            throw new BadInputException(name, "it has no rows", "Add some under the header");
        }
        return values;
    }

    /** A refusal at the header's line ends the reading. */
    public BadInputException refuse(String column, String problem, String remedy) {
        return new BadInputException(InputProblem.error(name, headerLine, column, problem, remedy));
    }

    public void require(List<String> columns) {
        BadInputException.throwAny(columns.stream()
                .filter(column -> !has(column))
                .map(column -> InputProblem.error(
                        name,
                        headerLine,
                        column,
                        "this column is missing",
                        "The header must name " + String.join(", ", columns)))
                .toList());
    }

    /** Takes as the header the first of the top lines, in any reading, that scores highest. */
    public static Table best(List<Cells> readings, ToIntFunction<Table> score) throws IOException {
        List<Table> candidates = new ArrayList<>();
        List<BadInputException> failures = new ArrayList<>();
        for (Cells reading : readings) {
            int enough = candidates.size() + HEADER_SEARCH_LINES;
            try {
                reading.scan((line, values) ->
                        candidates.add(new Table(reading.name(), reading, line, values)) && candidates.size() < enough);
            } catch (BadInputException failure) {
                failures.add(failure);
            }
        }
        if (candidates.isEmpty()) {
            throw failures.isEmpty()
                    ? new BadInputException(readings.get(0).name(), "the file is empty", "Give it a header and rows")
                    : failures.get(0);
        }
        Table best = candidates.get(0);
        for (Table candidate : candidates) {
            best = score.applyAsInt(candidate) > score.applyAsInt(best) ? candidate : best;
        }
        return best;
    }

    /** A name without its case, spaces and punctuation. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder();
        name.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    public String name() {
        return name;
    }

    /** Null for a row that comes from no file. */
    public @Nullable Cells cells() {
        return cells;
    }

    public long headerLine() {
        return headerLine;
    }

    public List<String> header() {
        return header;
    }

    public boolean has(String column) {
        return keys.contains(key(column));
    }

    /** Negative when there is no such column. */
    public int placeOf(String column) {
        Integer known = places.get(column);
        return known != null
                ? known
                : places.computeIfAbsent(column, unseen -> {
                    int place = keys.indexOf(key(column));
                    if (place != keys.lastIndexOf(key(column))) {
                        throw refuse(column, "two columns have this name", "Remove or rename one");
                    }
                    return place;
                });
    }

    /** Warns of each column that is none of these, since a misspelt optional one would pass unseen. */
    public List<InputProblem> strangers(List<String> known) {
        List<String> knownKeys = known.stream().map(Table::key).toList();
        return header.stream()
                .filter(name -> !key(name).isEmpty() && !knownKeys.contains(key(name)))
                .map(name -> InputProblem.warning(
                        name(),
                        headerLine,
                        "",
                        "the column " + quote(name) + " is not used",
                        "The columns read are " + String.join(", ", known)))
                .toList();
    }

    /** Hands over each row that has anything in it, and then throws all the refusals together. */
    public void read(long mostRows, Consumer<Row> reader) throws IOException {
        List<InputProblem> findings = new ArrayList<>();
        read(mostRows, findings, reader);
        BadInputException.throwAny(findings);
    }

    /** Hands over each row that has anything in it. A row that is refused becomes a finding, and reading goes on. */
    public void read(long mostRows, List<InputProblem> findings, Consumer<Row> reader) throws IOException {
        long[] rows = {0};
        int enough = findings.size() + MOST_ERRORS;
        scan(row -> {
            if (++rows[0] > mostRows) {
                throw row.refuse(
                        "",
                        String.format(Locale.ROOT, "there are more than the limit of %,d rows", mostRows),
                        "Use a smaller part of it");
            }
            try {
                row.requireNoSpill();
                reader.accept(row);
            } catch (BadInputException refusal) {
                if (refusal.findings().get(0).line() == headerLine) {
                    throw refusal;
                }
                findings.addAll(refusal.findings());
            }
            return findings.size() < enough;
        });
    }

    /** Hands over each row that has anything in it, for as long as the visitor says so. */
    public void scan(Predicate<Row> visitor) throws IOException {
        scan(Cells.Skim.NONE, visitor);
    }

    public void scan(Cells.Skim skim, Predicate<Row> visitor) throws IOException {
        Objects.requireNonNull(cells)
                .scan(
                        skim,
                        (line, values) ->
                                line <= headerLine || isFiller(values) || visitor.test(new Row(this, line, values)));
    }

    /** A blank row, the end of a Markdown block, or the header again where files were joined. */
    private boolean isFiller(List<String> values) {
        if (values.size() == 1 && values.get(0).strip().equals("```")) {
            return true;
        }
        boolean blank = true;
        boolean repeat = values.size() == header.size();
        for (int i = 0; i < values.size() && (blank || repeat); i++) {
            String value = Numbers.trim(values.get(i));
            blank &= value.isEmpty();
            repeat = repeat && value.equals(header.get(i));
        }
        return blank || repeat;
    }
}
