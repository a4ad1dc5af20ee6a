package org.gatehold.files.scenario;

import java.time.Instant;
import java.util.Locale;
import java.util.stream.Stream;
import org.gatehold.files.Row;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scope;

/** The rows of programs.csv, as they are read. */
final class ProgramRows {
    private ProgramRows() {}

    static Program program(Row row, ScenarioRows times) {
        String airport = row.code("airport");
        Instant from = times.time(row, "from", airport);
        Instant until = times.time(row, "until", airport);
        // A column of single rates comes back from other tools as 30.0.
        String rates = row.text("rates").replaceFirst("^(\\d+)[.,]00?$", "$1");
        if (!rates.matches("\\d{1,4}( ?/ ?\\d{1,4})*")) {
            throw row.refuse(
                    "rates",
                    InputProblem.quote(rates) + " is not a list of hourly rates",
                    "Write it like 30, or 26/26/30");
        }
        Integer rateAfter = row.isBlank("rate_after") ? null : row.whole("rate_after", 1, Program.HIGHEST_RATE);
        int exemptMinutes =
                row.isBlank("exempt_minutes") ? 0 : row.whole("exempt_minutes", 0, Program.MOST_EXEMPT_MINUTES);
        String stop = row.optional("ground_stop").toLowerCase(Locale.ROOT);
        if (!stop.matches("|yes|no|true|false|1|0")) {
            throw row.refuse(
                    "ground_stop",
                    InputProblem.quote(row.optional("ground_stop")) + " is neither yes nor no",
                    "Write yes, or leave it blank");
        }
        Instant issued = row.isBlank("issued") ? null : times.time(row, "issued", airport);
        try {
            return new Program(
                    airport,
                    from,
                    until,
                    Stream.of(rates.split(" ?/ ?", -1)).map(Integer::valueOf).toList(),
                    rateAfter,
                    Scope.parse(row.optional("scope")),
                    issued,
                    Program.names(row.optional("exempt")),
                    stop.matches("yes|true|1"),
                    Program.names(row.optional("carriers").toUpperCase(Locale.ROOT)),
                    exemptMinutes,
                    false);
        } catch (BadInputException refusal) {
            InputProblem problem = refusal.findings().get(0);
            throw row.refuse(
                    problem.file().equals("rate") ? "rates" : problem.file(), problem.problem(), problem.remedy());
        }
    }
}
