package org.gatehold.files.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gatehold.files.Cells;
import org.gatehold.files.Table;
import org.gatehold.files.TextSource;
import org.gatehold.files.TimeReader;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Timetable;

/** Reads a saved plan.csv, which must pass the rule check again. */
public final class PlanReader {
    private PlanReader() {}

    public static CheckedPlan read(Path file, Day day) throws IOException {
        List<InputProblem> findings = new ArrayList<>();
        int[] departureDelay = new int[day.size()];
        int[] arrivalDelay = new int[day.size()];
        BitSet listed = new BitSet();
        Table.open(Cells.readingsOf(TextSource.of(file)), List.of("flight", "departure", "arrival", "status"))
                .read(Limits.FLIGHTS, findings, row -> {
                    int f = day.timetable().find(row.text("flight"));
                    if (f == Timetable.NONE) {
                        throw row.refuse("flight", "the scenario has no such flight", "Open another copy of the project");
                    }
                    listed.set(f);
                    int delay = day.grid().period(row.parsed("departure", TimeReader.STRICT::instant))
                            - day.timetable().departure(f);
                    if (delay < 0) {
                        throw row.refuse("departure", "it is before the schedule", "Open another copy of the project");
                    }
                    departureDelay[f] = row.text("status").equals("cancelled") ? Plan.CANCELLED : delay;
                    arrivalDelay[f] = day.grid().period(row.parsed("arrival", TimeReader.STRICT::instant))
                            - day.timetable().arrival(f);
                });
        BadInputException.throwAny(findings);
        return CheckedPlan.of(new Plan(day, departureDelay, arrivalDelay))
                .filter(plan -> listed.cardinality() == day.size())
                .orElseThrow(() -> new BadInputException(
                        file.toString(),
                        "this plan leaves out flights or breaks the rules",
                        "Open another copy of the project"));
    }
}
