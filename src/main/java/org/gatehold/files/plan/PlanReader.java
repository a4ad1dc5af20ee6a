package org.gatehold.files.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gatehold.files.Cells;
import org.gatehold.files.Table;
import org.gatehold.files.TextSource;
import org.gatehold.files.TimeReader;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Timetable;

/** Reads a saved plan.csv. */
public final class PlanReader {
    private PlanReader() {}

    /** A project's plan, which must pass the rule check again. */
    public static CheckedPlan read(Path file, Day day) throws IOException {
        String remedy = "Open another copy of the project";
        return CheckedPlan.of(times(file, day, remedy))
                .orElseThrow(() -> new BadInputException(file.toString(), "this plan breaks the rules", remedy));
    }

    /** The times of every flight, whatever rules they keep. */
    public static Plan times(Path file, Day day, String remedy) throws IOException {

        int[] departureDelay = new int[day.size()];
        int[] arrivalDelay = new int[day.size()];
        BitSet listed = new BitSet();
        Table.open(Cells.readingsOf(TextSource.of(file)), List.of("flight", "departure", "arrival", "status"))
                .naming(day.scenario().flights().stream().map(Flight::id).collect(Collectors.toSet()))
                .read(Limits.FLIGHTS, row -> {
                    int f = day.timetable().find(row.text("flight"));
                    if (f == Timetable.NONE) {
                        throw row.refuse("flight", "the scenario has no such flight", remedy);
                    }
                    if (listed.get(f)) {
                        throw row.refuse("flight", "it is listed twice", remedy);
                    }
                    listed.set(f);
                    String status = row.text("status").toLowerCase(Locale.ROOT);
                    if (status.equals("cancelled")) {
                        departureDelay[f] = Plan.CANCELLED;
                        return;
                    }
                    if (!status.equals("flown")) {
                        throw row.refuse(
                                "status", InputProblem.quote(status) + " is not a status", "Write flown or cancelled");
                    }
                    int delay = day.grid().period(row.parsed("departure", TimeReader.STRICT::instant))
                            - day.timetable().departure(f);
                    if (delay < 0) {
                        throw row.refuse("departure", "it is before the schedule", remedy);
                    }
                    departureDelay[f] = delay;
                    arrivalDelay[f] = day.grid().period(row.parsed("arrival", TimeReader.STRICT::instant))
                            - day.timetable().arrival(f);
                    if (Math.max(delay, Math.abs((long) arrivalDelay[f]))
                            > Limits.HORIZON_DAYS * 24L * day.grid().periodsPerHour()) {
                        throw row.refuse(
                                delay > arrivalDelay[f] ? "departure" : "arrival",
                                "it is more than " + Limits.HORIZON_DAYS + " days from the schedule",
                                remedy);
                    }
                });

        if (listed.cardinality() < day.size()) {
            throw new BadInputException(
                    file.toString(),
                    "this plan leaves out flights, such as "
                            + InputProblem.quote(
                                    day.flight(listed.nextClearBit(0)).id()),
                    remedy);
        }
        return new Plan(day, departureDelay, arrivalDelay);
    }
}
