package org.gatehold.charts.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.gatehold.charts.Words;
import org.gatehold.files.DataTable;
import org.gatehold.files.Decimals;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.FlownDays;
import org.gatehold.flying.FlownFigure;
import org.gatehold.flying.World;
import org.gatehold.flying.accounts.CarrierAccount;
import org.gatehold.policies.PolicyMeans;
import org.gatehold.policies.PolicyName;
import org.gatehold.policies.PolicyTrial;

/** A trial's figures, as means over the days, with a row for each policy. A figure that needs a missing policy is blank. */
public final class PolicyTable {
    private record Column(String key, String heading, BiFunction<PolicyMeans, PolicyName, Object> value) {}

    private static final double ROUNDING_HOURS = 1e-9;

    private static final Column PASSENGERS = mean(FlownFigure.PASSENGER_DELAY, FlownFigure.PASSENGER_DELAY.label());
    private static final Column MISSED = mean(FlownFigure.MISSED_CONNECTIONS, "Missed");
    private static final Column UNSEATED = mean(FlownFigure.UNSEATED, "Unseated");
    private static final Column GROUND = mean(FlownFigure.GROUND, FlownFigure.GROUND.label());
    private static final Column CIRCLING = mean(FlownFigure.CIRCLING, FlownFigure.CIRCLING.label());
    private static final Column DIVERSIONS = mean(FlownFigure.DIVERSIONS, FlownFigure.DIVERSIONS.label());
    private static final Column LATE = mean(FlownFigure.LATE_FLIGHTS, "Late flights (h)");
    private static final Column CONNECTIONS = mean(FlownFigure.MISSES, "Missed connections (h)");
    private static final Column CANCELLATIONS = mean(FlownFigure.CANCELLATIONS, "Cancellations (h)");
    /** For the file alone. It misleads, since it counts holds for connections that would help with no queue at all. */
    private static final Column REMOVED = new Column("queue_delay_removed_percent", "", PolicyTable::removed);

    private static final Column LONGEST = mean(FlownFigure.LONGEST_HOLD, "Longest in the air (min)");
    private static final Column STACK = mean("largest_stack", "Largest stack", DayFigures::largestStack);
    private static final Column FLIGHTS = mean("flight_hours", "Flight delay (h)", DayFigures::flightHours);
    private static final Column VERY_LATE = mean("flights_over_two_hours_late", "Over 2 h late", DayFigures::veryLate);
    private static final Column THREE_HOURS =
            mean("flights_over_three_hours_late", "Over 3 h late", DayFigures::overThreeHoursLate);
    private static final Column COST = new Column(
            "total_cost",
            "Total cost",
            (trial, policy) -> trial.mean(policy, day -> day.cost().total(trial.rho())));
    private static final Column WORST =
            new Column("worst_airline", "Worst-off airline", (trial, policy) -> worst(trial, policy)
                    .map(Loss::airline)
                    .orElse(""));
    private static final Column WORST_HOURS =
            new Column("worst_airline_extra_hours", "Its delay over RBS (h)", (trial, policy) -> worst(trial, policy)
                    .<Object>map(Loss::hours)
                    .orElse(""));

    private static final Column EDCTS =
            mean("edcts", "EDCTs", day -> day.orders().edcts());
    private static final Column METERED =
            mean("metered_departures", "Metered", day -> day.orders().metered());
    private static final Column AIRLINE_HOLDS =
            mean("airline_holds", "Airline holds", day -> day.orders().airlineHolds());
    private static final Column CHANGES =
            mean("order_changes", "Order changes", day -> day.orders().changes());
    private static final Column MOST_CHANGES =
            mean("most_order_changes", "Most for a flight", day -> day.orders().mostChanges());
    private static final Column SWAPS =
            mean("swaps", "Swaps", day -> day.orders().swaps());
    private static final Column REBOOKED =
            mean("rebooked_early", "Rebooked early", day -> day.orders().rebookedEarly());

    /** An airline's flight delay beyond what it has under ration by schedule. */
    private record Loss(String airline, double hours) {}

    private PolicyTable() {}

    /** Every figure, as policies.csv has them. Released columns keep their places, so later ones follow the note. */
    public static DataTable file(PolicyMeans trial, DollarRates rates, String note) {
        List<Column> columns = new ArrayList<>(List.of(
                PASSENGERS,
                MISSED,
                UNSEATED,
                GROUND,
                CIRCLING,
                DIVERSIONS,
                LATE,
                CONNECTIONS,
                CANCELLATIONS,
                REMOVED,
                LONGEST,
                STACK,
                FLIGHTS,
                VERY_LATE,
                WORST,
                WORST_HOURS,
                EDCTS,
                METERED,
                AIRLINE_HOLDS,
                CHANGES,
                MOST_CHANGES));
        if (!note.isEmpty()) {
            columns.add(new Column("note", "", (same, policy) -> note));
        }
        columns.addAll(List.of(THREE_HOURS, COST, dollars(rates), SWAPS, REBOOKED));
        return table(trial, false, columns);
    }

    /** The few figures that go under {@link PolicyChart}. */
    public static DataTable overview(PolicyTrial trial, DollarRates rates) {
        return table(trial, true, List.of(PASSENGERS, CIRCLING, THREE_HOURS, COST, dollars(rates)));
    }

    /** The main figures of any days, by name. */
    public static DataTable cases(Map<String, FlownDays> cases) {
        Function<ToDoubleFunction<DayFigures>, Function<Map.Entry<String, FlownDays>, ?>> mean =
                figure -> one -> Words.rounded(one.getValue().mean(figure));
        return DataTable.of(cases.entrySet())
                .column("Case", Map.Entry::getKey)
                .column(PASSENGERS.heading, mean.apply(DayFigures::passengerHours))
                .column(MISSED.heading, mean.apply(day -> day.passengers().missedConnections()))
                .column(UNSEATED.heading, mean.apply(day -> day.passengers().unseated()))
                .column(FLIGHTS.heading, mean.apply(DayFigures::flightHours))
                .column("Cancelled", mean.apply(DayFigures::cancelled))
                .table();
    }

    /** Each carrier on the first day, as airlines.csv has them. */
    public static DataTable airlines(PolicyTrial trial) {
        return DataTable.grouped(trial.flown().entrySet(), policy -> {
                    FlownDay day = policy.getValue().first();
                    return CarrierAccount.of(day, day::heldMinutes);
                })
                .column("policy", row -> row.group().getKey().toString())
                .column("airline", row -> row.item().airline())
                .column("carrier", row -> row.item().carrier())
                .column("regional", row -> row.item().regional())
                .column("flights", row -> row.item().flights())
                .column("flight_hours", 2, row -> row.item().flightMinutes() / 60.0)
                .column("longest_gate_hold_minutes", row -> row.item().longestHoldMinutes())
                .column("longest_held_flight", row -> {
                    World world = row.group().getValue().first().world();
                    return row.item().longestHoldMinutes() == 0
                            ? ""
                            : world.flight(row.item().longestHeld()).id();
                })
                .column("passenger_hours", 2, row -> row.item().passengerMinutes() / 60.0)
                .column("swaps", row -> row.item().swaps())
                .column("rebooked_early", row -> row.item().rebookedEarly())
                .table();
    }

    public static DataTable passengers(PolicyTrial trial) {
        return table(trial, true, List.of(LATE, CONNECTIONS, CANCELLATIONS, MISSED, UNSEATED));
    }

    public static DataTable circling(PolicyTrial trial) {
        return table(trial, true, List.of(GROUND, CIRCLING, LONGEST, DIVERSIONS, STACK));
    }

    public static DataTable flights(PolicyTrial trial) {
        return table(trial, true, List.of(WORST, WORST_HOURS, FLIGHTS, VERY_LATE, THREE_HOURS));
    }

    public static DataTable orders(PolicyTrial trial) {
        return table(trial, true, List.of(EDCTS, METERED, AIRLINE_HOLDS, CHANGES, MOST_CHANGES, SWAPS, REBOOKED));
    }

    private static DataTable table(PolicyMeans trial, boolean forReading, List<Column> columns) {
        return DataTable.of(trial.policies())
                .column(forReading ? "Policy" : "policy", forReading ? PolicyName::label : PolicyName::toString)
                .columns(columns, forReading ? Column::heading : Column::key, (column, policy) -> {
                    Object value = column.value.apply(trial, policy);
                    return value instanceof Double number
                            ? (Object) (forReading ? Words.rounded(number) : Decimals.round(number, 2))
                            : value;
                })
                .table();
    }

    private static Column dollars(DollarRates rates) {
        return new Column(
                "cost_dollars", "Cost ($)", (trial, policy) -> Math.round(trial.mean(policy, rates::dollars)));
    }

    private static Column mean(FlownFigure figure, String heading) {
        return mean(figure.column(), heading, figure::of);
    }

    private static Column mean(String key, String heading, ToDoubleFunction<DayFigures> figure) {
        return new Column(key, heading, (trial, policy) -> trial.mean(policy, figure));
    }

    private static Object removed(PolicyMeans trial, PolicyName policy) {
        if (!trial.policies().containsAll(List.of(PolicyName.NONE, PolicyName.NO_QUEUES))) {
            return "";
        }
        double none = trial.mean(PolicyName.NONE, DayFigures::passengerHours);
        double queueDelay = none - trial.mean(PolicyName.NO_QUEUES, DayFigures::passengerHours);
        return queueDelay > 0 ? 100 * (none - trial.mean(policy, DayFigures::passengerHours)) / queueDelay : "";
    }

    /** Empty when no airline has more than it does under ration by schedule. */
    private static Optional<Loss> worst(PolicyMeans trial, PolicyName policy) {
        if (!trial.policies().contains(PolicyName.RBS)) {
            return Optional.empty();
        }
        Map<String, Double> rationed = trial.airlineHours(PolicyName.RBS);
        return trial.airlineHours(policy).entrySet().stream()
                .map(own -> new Loss(own.getKey(), own.getValue() - rationed.getOrDefault(own.getKey(), 0.0)))
                .filter(loss -> loss.hours > ROUNDING_HOURS)
                .max(Comparator.comparingDouble(Loss::hours));
    }
}
