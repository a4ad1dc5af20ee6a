package org.gatehold.files.scenario;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gatehold.files.Row;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.PopUpRule;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.RationingRule;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.SlotEdit;
import org.gatehold.scenario.Validation;
import org.jspecify.annotations.Nullable;

/** The rows of revisions.csv, read and written: for each airport an issue, then its steps, then its edits. */
final class RevisionRows {
    static final Columns<?> COLUMNS = columns();

    /** Formats 1 and 2 kept an airport's added traffic in the row of its issue. */
    static final Columns<?> WITH_TRAFFIC = columns("add_foreign", "add_domestic", "pop_ups", "pop_up_seed");

    private static final String CLOCK = "clock";

    private final ScenarioRows times;
    private final Map<String, AddedTraffic> traffic = new HashMap<>();
    private final Map<String, ProgramHistory> histories = new LinkedHashMap<>();

    /** By airport, the line of its issue. */
    private final Map<String, Long> lines = new HashMap<>();

    RevisionRows(ScenarioRows times) {
        this.times = times;
    }

    private static Columns<?> columns(String... further) {
        List<String> names = new ArrayList<>(List.of("time"));
        Columns.PROGRAMS.all().stream().skip(1).forEach(names::add);
        Collections.addAll(
                names,
                "flights",
                "edit",
                "ration_by",
                "pop_up_mode",
                "pop_up_limit",
                "pop_up_factor",
                "advisory",
                "advisory_maximum",
                "advisory_average",
                "rates_by");
        Collections.addAll(names, further);
        return Columns.ofRevisions(names);
    }

    List<ProgramHistory> histories() {
        return List.copyOf(histories.values());
    }

    /** Returns the airport's history so far. */
    ProgramHistory read(Row row) {
        String airport = row.code("airport");
        String step = row.text("step").toLowerCase(Locale.ROOT);
        ProgramHistory before = histories.get(airport);
        if (step.equals("issue") != (before == null)) {
            throw row.refuse(
                    "step",
                    "an airport's rows must begin with an issue, and have only one",
                    "Put its issue first, and call a later one revise");
        }
        ProgramHistory after;
        if (before == null) {
            lines.put(airport, row.line());
            traffic.put(airport, ScenarioRows.traffic(row, "add_foreign", "add_domestic", "pop_up_seed"));
            after = new ProgramHistory(
                    program(row),
                    List.of(),
                    ScenarioRows.choice(row, "ration_by", RationingRule.values()),
                    popUps(row));
        } else if (step.equals("edit")) {
            after = before.withEdits(with(before.edits(), row.parsed("edit", SlotEdit::parse)));
        } else {
            after = before.withSteps(with(before.steps(), action(step, row, airport)));
        }
        try {
            after.rates();
        } catch (BadInputException refusal) {
            throw row.refuse(
                    "step",
                    refusal.findings().get(0).problem(),
                    refusal.findings().get(0).remedy());
        }
        if (!row.isBlank("advisory")) {
            Map<Integer, ProgramHistory.Source> sources = new HashMap<>(after.sources());
            sources.put(
                    after.steps().size(),
                    new ProgramHistory.Source(
                            row.text("advisory"), minutes(row, "advisory_maximum"), minutes(row, "advisory_average")));
            after = after.withSources(sources);
        }
        histories.put(airport, after);
        return after;
    }

    private Program program(Row row) {
        String by = row.optional("rates_by");
        if (!by.isEmpty() && !by.equalsIgnoreCase(CLOCK)) {
            throw row.refuse(
                    "rates_by", InputProblem.quote(by) + " is not understood", "Write clock, or leave it blank");
        }
        return times.program(row).withClockHours(!by.isEmpty());
    }

    private static <T> List<T> with(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    private ProgramAction action(String step, Row row, String airport) {
        Instant time = row.isBlank("time") ? null : times.time(row, "time", airport);
        return switch (step) {
            case "revise" ->
                new ProgramAction.Issue(
                        time == null ? program(row) : program(row).withIssued(time));
            case "stop" -> {
                Program stop = program(row).withGroundStop(true);
                yield new ProgramAction.Stop(stop, time == null ? stop.from() : time);
            }
            case "lift" -> new ProgramAction.StopLifted(times.time(row, "time", airport));
            case "extend" -> new ProgramAction.Extension(times.time(row, "until", airport), time);
            case "cancel" -> new ProgramAction.Compress(Program.names(row.text("flights")), time);
            case "end" -> new ProgramAction.End(times.time(row, "time", airport));
            default ->
                throw row.refuse(
                        "step",
                        InputProblem.quote(step) + " is not a step",
                        "Write issue, revise, stop, lift, extend, cancel, end or edit");
        };
    }

    private static PopUpRule popUps(Row row) {
        return new PopUpRule(
                ScenarioRows.choice(row, "pop_up_mode", PopUpRule.Mode.values()),
                row.isBlank("pop_up_limit") ? PopUpRule.USUAL.limitMinutes() : row.whole("pop_up_limit", 0, 1440),
                row.isBlank("pop_up_factor") ? null : ScenarioRows.hourly(row, "pop_up_factor"));
    }

    private static @Nullable Integer minutes(Row row, String column) {
        return row.isBlank(column) ? null : row.whole(column, 0, 999_999);
    }

    /** Moves into the day what the programs of formats 1 and 2 held of it: capacity, added traffic and cancellations. */
    Scenario migrated(Scenario old) {
        Scenario day = old.withCapacity(Stream.concat(old.programsAsCapacity().stream(), old.capacity().stream())
                .toList());
        for (Program program : old.programs()) {
            day = day.withTraffic(
                            program.airport(),
                            traffic.getOrDefault(program.airport(), old.trafficAt(program.airport())))
                    .cancelling(Set.of(), old.historyOf(program).cancelled());
        }
        return day;
    }

    /** Takes the rows of programs.csv as they were read, before they were {@link #joined}. */
    List<InputProblem> check(List<Program> programs, Set<String> flights) {
        List<InputProblem> findings = new ArrayList<>();
        histories.forEach((airport, history) -> {
            long line = lines.getOrDefault(airport, 0L);
            if (!programs.containsAll(history.rates()) && !programs.contains(history.inForce())) {
                findings.add(InputProblem.warning(
                        ProgramHistory.FILE,
                        line,
                        "step",
                        "the steps at " + airport + " do not lead to the rows of " + Program.FILE
                                + ", which hold instead",
                        "Change both files alike"));
            }
            history.cancelled().stream()
                    .filter(id -> !flights.contains(id))
                    .forEach(id -> findings.add(InputProblem.warning(
                            ProgramHistory.FILE,
                            line,
                            "flights",
                            InputProblem.quote(id) + " is cancelled, but is no flight",
                            "Check it against " + Validation.FLIGHTS)));
        });
        return findings;
    }

    /** With the rows of each revised program as one program. */
    static Scenario joined(Scenario scenario) {
        List<Program> programs = new ArrayList<>(scenario.programs());
        for (ProgramHistory history : scenario.programHistories()) {
            List<Program> rows = history.rates();
            if (programs.containsAll(rows)) {
                rows.stream().skip(1).forEach(programs::remove);
                programs.set(programs.indexOf(rows.get(0)), history.inForce());
            }
        }
        return scenario.withPrograms(programs);
    }

    static List<Map<String, Object>> rows(Scenario scenario) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (ProgramHistory kept : scenario.programHistories()) {
            List<Program> here = scenario.programsAt(kept.airport());
            if (!here.isEmpty()) {
                write(here.contains(kept.inForce()) ? kept : scenario.historyOf(here.get(0)), rows);
            }
        }
        return rows;
    }

    private static void write(ProgramHistory history, List<Map<String, Object>> rows) {
        for (int state = 0; state <= history.steps().size(); state++) {
            Map<String, Object> row =
                    state == 0 ? issue(history) : cells(history.steps().get(state - 1));
            row.put("airport", history.airport());
            ProgramHistory.Source source = history.sources().get(state);
            if (source != null) {
                row.put("advisory", source.title());
                row.put("advisory_maximum", Objects.toString(source.maximum(), ""));
                row.put("advisory_average", Objects.toString(source.average(), ""));
            }
            rows.add(row);
        }
        history.edits()
                .forEach(edit ->
                        rows.add(Map.of("step", "edit", "airport", history.airport(), "edit", edit.toString())));
    }

    private static Map<String, Object> issue(ProgramHistory history) {
        PopUpRule popUps = history.popUps();
        Map<String, Object> row = new HashMap<>(Map.of(
                "step",
                "issue",
                "ration_by",
                history.rule().toString(),
                "pop_up_mode",
                popUps.mode().name(),
                "pop_up_limit",
                popUps.limitMinutes()));
        row.put("pop_up_factor", Objects.<Object>requireNonNullElse(popUps.factor(), ""));
        put(history.first(), row);
        return row;
    }

    private static Map<String, Object> cells(ProgramAction step) {
        Map<String, Object> row = new HashMap<>();
        row.put("time", Objects.<Object>requireNonNullElse(step.time(), ""));
        if (step instanceof ProgramAction.Issue issue) {
            row.put("step", "revise");
            put(issue.program(), row);
        } else if (step instanceof ProgramAction.Stop stop) {
            row.put("step", "stop");
            put(stop.stop(), row);
        } else if (step instanceof ProgramAction.Extension extension) {
            row.put("step", "extend");
            row.put("until", extension.until());
        } else if (step instanceof ProgramAction.Compress compress) {
            row.put("step", "cancel");
            row.put("flights", String.join(" ", new TreeSet<>(compress.cancelled())));
        } else {
            row.put("step", step instanceof ProgramAction.End ? "end" : "lift");
        }
        return row;
    }

    private static void put(Program program, Map<String, Object> row) {
        row.put("rates_by", program.clockHours() ? CLOCK : "");
        Columns.PROGRAMS.all().forEach(name -> row.put(name, Columns.PROGRAMS.cell(name, program)));
    }
}
