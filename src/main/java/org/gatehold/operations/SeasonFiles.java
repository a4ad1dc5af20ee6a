package org.gatehold.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.PolicyTable;
import org.gatehold.files.DataTable;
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
        PolicyName against = season.reference();
        return DataTable.of(season.policies())
                .column("policy", PolicyName::toString)
                .column("days", policy -> season.days().size())
                .column("against", policy -> against.toString())
                .column("passenger_hours", 2, policy -> season.total(policy, DayFigures::passengerHours))
                .column("passenger_change_percent", 2, policy -> season.change(policy, DayFigures::passengerHours)
                        .percent())
                .column("passenger_change_margin", 2, policy -> season.change(policy, DayFigures::passengerHours)
                        .margin())
                .column("circling_hours", 2, policy -> season.total(policy, DayFigures::circlingHours))
                .column(
                        "circling_share_percent",
                        2,
                        policy -> 100
                                + season.change(policy, DayFigures::circlingHours)
                                        .percent())
                .column("total_cost", 2, policy -> season.total(policy, season::cost))
                .column("cost_change_percent", 2, policy -> season.change(policy, season::cost)
                        .percent())
                .column("cost_change_margin", 2, policy -> season.change(policy, season::cost)
                        .margin())
                .column(
                        "flights_over_three_hours_late",
                        2,
                        policy -> season.total(policy, DayFigures::overThreeHoursLate))
                .column("flight_hours", 2, policy -> season.total(policy, DayFigures::flightHours))
                .column(
                        "days_worse_for_passengers",
                        policy -> season.daysBelow(against, policy, DayFigures::passengerHours))
                .column("days_costlier", policy -> season.daysBelow(against, policy, season::cost))
                .column(
                        "days_cheaper_than_today",
                        policy -> season.policies().contains(PolicyName.TODAY)
                                ? season.daysBelow(policy, PolicyName.TODAY, season::cost)
                                : "")
                .table();
    }

    /** Days are counted through the whole season, with a row for each sample of modelled delays. */
    private static DataTable days(Season season) {
        record Sample(PolicyName policy, int number, SeasonDay day, DayFigures figures) {}
        List<Sample> samples = new ArrayList<>();
        for (PolicyName policy : season.policies()) {
            int count = 0;
            for (SeasonDay day : season.days()) {
                for (DayFigures figures : day.under(policy).samples()) {
                    samples.add(new Sample(policy, ++count, day, figures));
                }
            }
        }
        return DataTable.of(samples)
                .column("policy", one -> one.policy.toString())
                .column("day", Sample::number)
                .column("passenger_hours", 2, one -> one.figures.passengerHours())
                .column("circling_hours", 2, one -> one.figures.circlingHours())
                .column("scenario", one -> one.day.source().name())
                .column("total_cost", 2, one -> season.cost(one.figures))
                .column("flights_over_three_hours_late", one -> one.figures.overThreeHoursLate())
                .column("flight_hours", 2, one -> one.figures.flightHours())
                .column(
                        "real_flight_hours",
                        2,
                        one -> Objects.requireNonNullElse(one.day.realFlightHours(), Double.NaN))
                .table();
    }

    private static DataTable airlines(Season season) {
        return DataTable.grouped(season.policies(), policy -> AirlineSeason.all(season, policy))
                .column("policy", row -> row.group().toString())
                .column("airline", row -> row.item().airline())
                .column("flights", row -> row.item().flights())
                .column("flight_hours", 2, row -> row.item().flightHours())
                .column("flight_change_percent", 2, row -> row.item()
                        .flightChange()
                        .percent())
                .column("passenger_hours", 2, row -> row.item().passengerHours())
                .column("passenger_change_percent", 2, row -> row.item()
                        .passengerChange()
                        .percent())
                .column("passenger_change_margin", 2, row -> row.item()
                        .passengerChange()
                        .margin())
                .column("days_worse_for_passengers", row -> row.item().daysWorse())
                .table();
    }
}
