package org.gatehold.planner.charts;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.Run;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.files.DataTable;
import org.gatehold.plan.Attribution;
import org.gatehold.plan.PassengerCounts;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Flight;

/**
 * One line of the flight table. Delays are in minutes.
 *
 * @param place the flight's place in the scenario
 */
public record FlightRow(
        int place,
        Flight flight,
        boolean flown,
        Instant leaves,
        int delay,
        int lateness,
        int edd,
        int held,
        int nonstop,
        int outgoing,
        int incoming,
        Attribution.Role role) {

    /** The flights whose identifier, carrier, tail, airports or status hold every word of a search. */
    public static List<FlightRow> search(RunPair runs, String query) {
        List<String> words =
                Arrays.asList(query.strip().toUpperCase(Locale.ROOT).split("\\s+", -1));
        Run run = runs.run();
        Plan plan = run.times();
        PassengerCounts counts = run.counts();
        return IntStream.range(0, plan.day().size())
                .mapToObj(f -> new FlightRow(
                        f,
                        run.flight(f),
                        plan.flown(f),
                        plan.leaves(f),
                        plan.departureDelay(f),
                        plan.lateness(f),
                        run.eddMinutes(f),
                        run.heldMinutes(f),
                        counts.nonstop(f),
                        counts.outgoing(f),
                        counts.incoming(f),
                        runs.role(f)))
                .filter(row -> query.isBlank() || words.stream().allMatch(row.searchText()::contains))
                .toList();
    }

    private String searchText() {
        return String.join(
                        " ",
                        flight.id(),
                        flight.carrier(),
                        flight.tail(),
                        flight.origin(),
                        flight.destination(),
                        status())
                .toUpperCase(Locale.ROOT);
    }

    public String status() {
        return !flown ? "Cancelled" : flight.pinnedDelayMinutes() == null ? role.label() : "Pinned";
    }

    /** Each row names its policy and says what is modelled, since a table has no caption. */
    public static DataTable table(PlanDisplay display, List<FlightRow> rows) {

        return DataTable.of(rows)
                .column("flight", row -> row.flight.id())
                .column("carrier", row -> row.flight.carrier())
                .column("tail", row -> row.flight.tail())
                .column("origin", row -> row.flight.origin())
                .column("destination", row -> row.flight.destination())
                .column("scheduled_departure", row -> row.flight.departure())
                .column("planned_departure", row -> row.flown ? row.leaves : "")
                .column("departure_delay_minutes", row -> row.delay)
                .column("arrival_delay_minutes", row -> row.lateness)
                .column("edd_minutes", row -> row.edd)
                .column("nonstop_passengers", row -> row.nonstop)
                .column("outgoing_connections", row -> row.outgoing)
                .column("incoming_connections", row -> row.incoming)
                .column("status", row -> row.status())
                .table()
                .noting(display.caption());
    }
}
