package org.gatehold.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.PolicyTable;
import org.gatehold.files.DataTable;
import org.gatehold.files.Decimals;
import org.gatehold.files.Summary;
import org.gatehold.flying.DayFigures;
import org.gatehold.policies.PolicyName;

/** The tables that cover a whole season. Changes are against {@link Season#reference}, and are blank where there is nothing to divide by. */
final class SeasonFiles {
    static final List<String> NAMES = List.of("policies.csv", "totals.csv", "days.csv", "airlines.csv", "summary.json");

    private SeasonFiles() {}

    static void addTo(Summary summary, Season season, DollarRates rates, String provenance) {
        summary.with("policies.csv", PolicyTable.file(season, rates, provenance))
                .with("totals.csv", totals(season).noting(provenance))
                .with("days.csv", days(season).noting(provenance))
                .with("airlines.csv", airlines(season).noting(provenance));
    }

    private static DataTable totals(Season season) {
        List<List<?>> rows = new ArrayList<>();
        for (PolicyName policy : season.policies()) {
            Season.Change passengers = season.change(policy, DayFigures::passengerHours);
            Season.Change cost = season.change(policy, season::cost);
            rows.add(List.of(
                    policy.toString(),
                    season.days().size(),
                    season.reference().toString(),
                    cell(season.total(policy, DayFigures::passengerHours)),
                    cell(passengers.percent()),
                    cell(passengers.margin()),
                    cell(season.total(policy, DayFigures::circlingHours)),
                    cell(100 + season.change(policy, DayFigures::circlingHours).percent()),
                    cell(season.total(policy, season::cost)),
                    cell(cost.percent()),
                    cell(cost.margin()),
                    cell(season.total(policy, DayFigures::overThreeHoursLate)),
                    cell(season.total(policy, DayFigures::flightHours)),
                    season.daysBelow(season.reference(), policy, DayFigures::passengerHours),
                    season.daysBelow(season.reference(), policy, season::cost),
                    season.policies().contains(PolicyName.TODAY)
                            ? season.daysBelow(policy, PolicyName.TODAY, season::cost)
                            : ""));
        }
        return new DataTable(
                List.of(
                        "policy",
                        "days",
                        "against",
                        "passenger_hours",
                        "passenger_change_percent",
                        "passenger_change_margin",
                        "circling_hours",
                        "circling_share_percent",
                        "total_cost",
                        "cost_change_percent",
                        "cost_change_margin",
                        "flights_over_three_hours_late",
                        "flight_hours",
                        "days_worse_for_passengers",
                        "days_costlier",
                        "days_cheaper_than_today"),
                rows);
    }

    /** Days are counted through the whole season, with a row for each sample of modelled delays. */
    private static DataTable days(Season season) {
        List<List<?>> rows = new ArrayList<>();
        for (PolicyName policy : season.policies()) {
            int count = 0;
            for (SeasonDay day : season.days()) {
                for (DayFigures figures : day.under(policy).samples()) {
                    rows.add(List.of(
                            policy.toString(),
                            ++count,
                            cell(figures.passengerHours()),
                            cell(figures.circlingHours()),
                            day.source().name(),
                            cell(season.cost(figures)),
                            figures.overThreeHoursLate(),
                            cell(figures.flightHours()),
                            cell(Objects.requireNonNullElse(day.realFlightHours(), Double.NaN))));
                }
            }
        }
        return new DataTable(
                List.of(
                        "policy",
                        "day",
                        "passenger_hours",
                        "circling_hours",
                        "scenario",
                        "total_cost",
                        "flights_over_three_hours_late",
                        "flight_hours",
                        "real_flight_hours"),
                rows);
    }

    private static DataTable airlines(Season season) {
        List<List<?>> rows = new ArrayList<>();
        List<String> airlines = season.airlines();
        for (PolicyName policy : season.policies()) {
            for (String airline : airlines) {
                AirlineSeason own = AirlineSeason.of(season, policy, airline);
                rows.add(List.of(
                        policy.toString(),
                        airline,
                        own.flights(),
                        cell(own.flightHours()),
                        cell(own.flightChange().percent()),
                        cell(own.passengerHours()),
                        cell(own.passengerChange().percent()),
                        cell(own.passengerChange().margin()),
                        own.daysWorse()));
            }
        }
        return new DataTable(
                List.of(
                        "policy",
                        "airline",
                        "flights",
                        "flight_hours",
                        "flight_change_percent",
                        "passenger_hours",
                        "passenger_change_percent",
                        "passenger_change_margin",
                        "days_worse_for_passengers"),
                rows);
    }

    private static Object cell(double value) {
        return Double.isFinite(value) ? Decimals.round(value, 2) : "";
    }
}
