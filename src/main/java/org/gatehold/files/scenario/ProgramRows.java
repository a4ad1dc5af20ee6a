package org.gatehold.files.scenario;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.files.Row;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Program;

/** The rows of programs.csv, read and written. */
final class ProgramRows {
    private ProgramRows() {}

    static Program program(Row row, ScenarioRows times) {
        String airport = row.code("airport");
        Instant from = times.time(row, "from", airport);
        Instant until = times.time(row, "until", airport);
        String rates = row.text("rates");
        if (!rates.matches("\\d{1,4}( ?/ ?\\d{1,4})*")) {
            throw row.refuse(
                    "rates",
                    InputProblem.quote(rates) + " is not a list of hourly rates",
                    "Write it like 30, or 26/26/30");
        }
        Integer rateAfter = row.isBlank("rate_after") ? null : row.whole("rate_after", 1, Program.HIGHEST_RATE);
        Integer scope = row.isBlank("scope") ? null : row.whole("scope", 0, 999_999);
        Instant issued = row.isBlank("issued") ? null : times.time(row, "issued", airport);
        try {
            return new Program(
                    airport,
                    from,
                    until,
                    Stream.of(rates.split(" ?/ ?", -1)).map(Integer::valueOf).toList(),
                    rateAfter,
                    scope,
                    issued,
                    Stream.of(row.optional("exempt").split("\\s+", -1))
                            .filter(name -> !name.isEmpty())
                            .collect(Collectors.toSet()),
                    row.optional("ground_stop").equalsIgnoreCase("yes"));
        } catch (BadInputException refusal) {
            InputProblem problem = refusal.findings().get(0);
            throw row.refuse(problem.file(), problem.problem(), problem.remedy());
        }
    }

    static List<?> cells(Program program) {
        return List.of(
                program.airport(),
                program.from(),
                program.until(),
                program.rates().stream().map(String::valueOf).collect(Collectors.joining("/")),
                Objects.toString(program.scopeMiles(), ""),
                Objects.toString(program.rateAfter(), ""),
                Objects.<Object>requireNonNullElse(program.issued(), ""),
                String.join(" ", new TreeSet<>(program.exemptions())),
                program.groundStop() ? "yes" : "");
    }
}
