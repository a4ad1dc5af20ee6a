package org.gatehold.imports.common;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.gatehold.files.DataTable;
import org.gatehold.files.Row;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.BlockTimes;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;
import org.gatehold.solver.StopSignal;

/** An import's account of itself: every row it dropped, and everything it assumed. It also carries progress and Stop. */
public final class ImportLog {
    private record Dropped(String file, long line, String reason, String detail) {}

    private static final int ROWS_PER_REPORT = 100_000;
    private static final int WARNINGS_SHOWN = 10;

    private final Values values;
    private final StopSignal stop;
    private final Consumer<String> progress;
    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final List<Dropped> dropped = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private long rows;

    /** For a command. */
    public ImportLog(StopSignal stop, Consumer<String> progress) {
        this(Values.NONE, stop, progress);
    }

    /** Inputs are named as they are where the values were typed. */
    public ImportLog(Values values, StopSignal stop, Consumer<String> progress) {
        this.values = values;
        this.stop = stop;
        this.progress = progress;
    }

    public static ImportLog quiet() {
        return new ImportLog(new StopSignal(), text -> {});
    }

    /** Shares this log's progress and Stop, but keeps its own count of rows. */
    public ImportLog forAnotherFile() {
        return new ImportLog(values, stop, progress);
    }

    /** The account so far, to be continued apart from this one. */
    public ImportLog copy() {
        ImportLog copy = forAnotherFile();
        copy.counts.putAll(counts);
        copy.dropped.addAll(dropped);
        copy.notes.addAll(notes);
        copy.rows = rows;
        return copy;
    }

    public boolean stopped() {
        return stop.stopped();
    }

    public void progress(String text) {
        progress.accept(text);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public void read() {
        if (++rows % 1000 == 0 && stop.stopped()) {
            throw new BadInputException("import", "it was stopped", "Nothing was written");
        }
        if (rows % ROWS_PER_REPORT == 0) {
            progress.accept(String.format(Locale.ROOT, "%,d rows read", rows));
        }
    }

    /** Counts a row that was not asked for. */
    public void skip(String reason) {
        skip(reason, 1);
    }

    public void skip(String reason, long count) {
        if (count > 0) {
            counts.merge(reason, count, Long::sum);
        }
    }

    public void drop(String file, Row row, BadInputException refusal) {
        InputProblem finding = refusal.findings().get(0);
        drop(
                file,
                row.line(),
                "unreadable " + (finding.field().isEmpty() ? "row" : finding.field()),
                finding.problem());
    }

    /** Counts and lists a row that could not be used. */
    public void drop(String file, long line, String reason, String detail) {
        skip(reason);
        dropped.add(new Dropped(file, line, reason, detail));
    }

    /** Lists the columns, sheets or files that were passed over, unless there are none. */
    public void unread(String kind, List<String> names) {
        if (!names.isEmpty()) {
            note(kind + " not read: " + String.join(", ", names) + ".");
        }
    }

    /** Its flag, or its field in the window. */
    public String name(Input<?> input) {
        return values.nameOf(input);
    }

    public boolean inWindow() {
        return values.inWindow();
    }

    public BadInputException refusal(Input<?> input, String problem, String remedy) {
        return values.refuse(input, problem, remedy);
    }

    public void unused(Input<?> input, String reason) {
        note("Not used: " + name(input) + ", since " + reason + ".");
    }

    /** For one item of a list. */
    public void unused(Input<?> input, String item, String reason) {
        note("Not used: " + name(input) + " " + item + ", since " + reason + ".");
    }

    /** Gives the first few warnings of one kind in full, and counts the rest. */
    public void warn(List<String> warnings) {
        warnings.stream().limit(WARNINGS_SHOWN).forEach(warning -> note("Warning: " + warning + "."));
        note((long) warnings.size() - WARNINGS_SHOWN, "More warnings of that kind");
    }

    /** Warns of a count, unless it is zero. */
    public void warn(long count, String what) {
        note(count, "Warning: " + what);
    }

    /** Warns of flights with one route and the same times, which may be one aircraft under two numbers. */
    public void checkTwins(List<Flight> flights) {
        Map<List<?>, String> first = new HashMap<>();
        List<String> twins = new ArrayList<>();
        for (Flight flight : flights) {
            String other = first.putIfAbsent(Services.movement(flight), flight.id());
            if (other != null) {
                twins.add(other + " and " + flight.id()
                        + " have the same route and times; both were kept, so remove one if it is a code share");
            }
        }
        warn(twins);
    }

    /** Warns of the block times that the distance rules out. */
    public void checkBlocks(List<Flight> flights) {
        warn(flights.stream()
                .flatMap(flight -> BlockTimes.doubt(flight, Airports::find).stream())
                .toList());
    }

    public int droppedCount() {
        return dropped.size();
    }

    /** Why the first row was dropped, as the end of a sentence; blank if none was. */
    public String firstDrop() {
        return dropped.isEmpty()
                ? ""
                : " (line " + dropped.get(0).line + ": " + dropped.get(0).reason + ", " + dropped.get(0).detail + ")";
    }

    public void note(String text) {
        notes.add(text);
    }

    /** Notes a count, unless it is zero. */
    public void note(long count, String what) {
        if (count > 0) {
            notes.add(String.format(Locale.ROOT, "%s: %,d.", what, count));
        }
    }

    List<String> lines(int flights) {
        List<String> lines = new ArrayList<>(List.of(String.format(
                Locale.ROOT,
                "Rows read: %,d. Flights kept: %,d. Rows dropped: %,d.",
                rows,
                flights,
                counts.values().stream().mapToLong(Long::longValue).sum())));
        counts.forEach((reason, count) -> lines.add(String.format(Locale.ROOT, "  %,d dropped: %s", count, reason)));
        lines.addAll(notes);
        return lines;
    }

    DataTable droppedRows() {
        return DataTable.of(dropped)
                .column("file", Dropped::file)
                .column("line", Dropped::line)
                .column("reason", Dropped::reason)
                .column("detail", Dropped::detail)
                .table();
    }
}
