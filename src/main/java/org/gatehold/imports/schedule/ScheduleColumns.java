package org.gatehold.imports.schedule;

import java.io.IOException;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.files.Row;
import org.gatehold.files.Table;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Numbers;

/** Which column of a timetable holds each field. */
final class ScheduleColumns {
    /** Headers that mean different things in different timetables, so that their cells must say which. */
    private static final Set<String> VAGUE = Set.of(
            "day",
            "pattern",
            "from",
            "to",
            "start",
            "begin",
            "end",
            "until",
            "till",
            "period",
            "valid",
            "dates",
            "disc",
            "discontinued");

    private static final int SAMPLE_ROWS = 200;
    private static final Pattern DATED = Pattern.compile(
            "(?i).*(\\d[-/.]\\d\\d?[-/.]\\d|\\d[- /]?[a-z]{3,9}[- /]?\\d|[a-z]{3} \\d\\d?,? \\d{4}|\\d{8}).*|[45]\\d{4}");

    private final Table table;
    private final Map<ScheduleField, String> columns;
    private final Map<DayOfWeek, String> weekdays = new EnumMap<>(DayOfWeek.class);

    ScheduleColumns(Table table, Map<ScheduleField, String> chosen) throws IOException {
        this.table = table;
        List<Row> sample = new ArrayList<>();
        table.scan(row -> sample.add(row) && sample.size() < SAMPLE_ROWS);
        columns = match(
                table, chosen, (field, name) -> !VAGUE.contains(Table.key(name)) || suits(field, cells(sample, name)));
        for (String name : table.header()) {
            Weekdays.named(name).filter(day -> !columns.containsValue(name)).ifPresent(day -> weekdays.put(day, name));
        }
        if (weekdays.size() < 5 || has(ScheduleField.DAYS)) {
            weekdays.clear();
        }
    }

    /** How much a line looks like a timetable's header. */
    static int score(Table header, Map<ScheduleField, String> chosen) {
        return 100 * match(header, chosen, (field, name) -> true).size()
                + (int) header.header().stream().filter(name -> !name.isEmpty()).count();
    }

    private static Map<ScheduleField, String> match(
            Table header, Map<ScheduleField, String> chosen, BiPredicate<ScheduleField, String> suits) {
        Map<String, String> names = new LinkedHashMap<>();
        header.header().stream()
                .filter(name -> !name.isEmpty())
                .forEach(name -> names.putIfAbsent(Table.key(name), name));
        Map<ScheduleField, String> columns = new EnumMap<>(ScheduleField.class);
        chosen.forEach((field, wanted) -> Optional.ofNullable(names.get(Table.key(wanted)))
                .filter(name -> !wanted.isEmpty())
                .ifPresent(name -> columns.put(field, name)));
        for (ScheduleField field : ScheduleField.values()) {
            if (!chosen.containsKey(field)) {
                List<String> clocks = field == ScheduleField.DEPARTURE || field == ScheduleField.ARRIVAL
                        ? List.of("", "utc", "gmt", "z", "local", "lt")
                        : List.of("");
                field.headers().stream()
                        .flatMap(wanted -> clocks.stream()
                                .flatMap(clock -> Stream.of(Table.key(wanted) + clock, clock + Table.key(wanted))))
                        .flatMap(key -> Stream.ofNullable(names.get(key)))
                        .filter(name -> !columns.containsValue(name) && suits.test(field, name))
                        .findFirst()
                        .ifPresent(name -> columns.put(field, name));
            }
        }
        return columns;
    }

    private List<String> cells(List<Row> sample, String name) {
        int place = table.header().indexOf(name);
        // A row of only a few cells is a note or a footer.
        return sample.stream()
                .filter(row ->
                        row.values().stream().filter(cell -> !cell.isBlank()).count() > 3)
                .filter(row -> !row.isBlankAt(place))
                .map(row -> Numbers.trim(row.values().get(place)))
                .filter(text -> text.length() <= Weekdays.LONGEST)
                .toList();
    }

    private static boolean suits(ScheduleField field, List<String> cells) {
        boolean dated = cells.stream().anyMatch(text -> DATED.matcher(text).matches() && !Weekdays.reads(text));
        // Small numbers alone could be days of the month.
        boolean weekly = !dated && cells.stream().anyMatch(text -> !text.matches("\\d\\d?") && Weekdays.reads(text));
        return switch (field) {
            case DATE -> !weekly;
            case DAYS -> weekly;
            case VALID_FROM, VALID_TO, PERIOD -> dated;
            default -> !dated;
        };
    }

    Map<ScheduleField, String> all() {
        return columns;
    }

    /** The columns of a timetable that has one for each day of the week. */
    Map<DayOfWeek, String> weekdays() {
        return weekdays;
    }

    boolean has(ScheduleField field) {
        return columns.containsKey(field);
    }

    /** For a field with no column, a name that no column has. */
    String of(ScheduleField field) {
        return columns.getOrDefault(field, "(no " + field + " column)");
    }

    void require(Map<ScheduleField, String> chosen, ImportLog log) {
        BadInputException.throwAny(Stream.of(ScheduleField.values())
                .filter(field ->
                        (field.required() || !chosen.getOrDefault(field, "").isEmpty()) && !has(field))
                .map(field -> InputProblem.error(
                        table.name(),
                        table.headerLine(),
                        field.toString(),
                        "no column was found for it",
                        "Name one " + field.mapping("HEADER", log) + ". The headers are "
                                + InputProblem.quote(String.join(", ", table.header()), 300)))
                .toList());
    }

    /** Lists the columns that are read and those that are not. One with no header is listed if it holds anything. */
    void account(ImportLog log) throws IOException {
        log.note("Columns read: "
                + Stream.concat(
                                columns.entrySet().stream()
                                        .map(column ->
                                                column.getKey() + " from " + InputProblem.quote(column.getValue())),
                                weekdays.values().stream().map(InputProblem::quote))
                        .collect(Collectors.joining(", "))
                + ".");
        List<String> unread = new ArrayList<>();
        NavigableSet<Integer> nameless = new TreeSet<>();
        for (int place = 0; place < table.header().size(); place++) {
            String name = table.header().get(place);
            if (name.isEmpty()) {
                nameless.add(place);
            } else if (!columns.containsValue(name) && !weekdays.containsValue(name)) {
                unread.add(name);
            }
        }
        NavigableSet<Integer> empty = new TreeSet<>(nameless);
        table.scan(row -> {
            empty.removeIf(place -> !row.isBlankAt(place));
            return !empty.isEmpty();
        });
        nameless.removeAll(empty);
        nameless.forEach(place -> unread.add("column " + (place + 1) + " (no header)"));
        log.unread("Columns", unread);
    }
}
