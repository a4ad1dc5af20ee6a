package org.gatehold.operations;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.PolicyChart;
import org.gatehold.charts.comparison.Verdict;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.DataTable;
import org.gatehold.files.Summary;
import org.gatehold.flying.DayFigures;
import org.gatehold.policies.PolicyName;
import org.gatehold.scenario.About;

/**
 * A season in words, charts and tables.
 *
 * @param given how many days were asked for
 * @param passedOver why, by the day's name
 */
record SeasonReport(Season season, int given, Map<String, String> passedOver, DollarRates rates) {

    private static final int MOST_AIRLINES_CHARTED = 12;

    StudyReport report(double seconds, boolean stopped) {
        List<SeasonDay> days = season.days();
        String span = days.get(0).source().name()
                + (days.size() == 1
                        ? ""
                        : " to " + days.get(days.size() - 1).source().name());
        About about = new About(
                Words.count(days.size(), "day") + ", " + span,
                "",
                days.stream()
                        .flatMap(day -> day.about().modelled().stream())
                        .distinct()
                        .toList());
        String verdict = verdict();
        List<String> notes = notes(stopped);
        return new StudyReport(
                        "Policies compared over " + about.name(), about.caption(setting()), verdict, pages(), () -> {
                            Summary summary = new Summary(about, seconds, stopped);
                            ObjectNode json =
                                    summary.json().put("verdict", verdict).put("setting", setting());
                            ArrayNode names = json.putArray("scenarios");
                            days.forEach(day -> names.add(day.source().name()));
                            passedOver.forEach(json.putObject("passedOver")::put);
                            notes.forEach(json.putArray("notes")::add);
                            SeasonFiles.addTo(summary, season, rates, about.provenance());
                            return summary.files();
                        })
                .noting(notes);
    }

    private String setting() {
        return season.days().stream()
                .map(day -> switch (day.delays()) {
                            case HISTORY -> "through its own delays ";
                            case MODELLED -> "through modelled delays ";
                            case NONE -> "undisturbed ";
                        }
                        + day.setting())
                .distinct()
                .collect(Collectors.joining("; or ", "Each is flown ", "."));
    }

    private String verdict() {
        PolicyName policy = season.judged();
        String start = "Over " + Words.count(season.days().size(), "day") + ", " + policy.quoted() + " ";
        if (season.rivals().isEmpty()) {
            return start + "costs passengers " + Words.number(season.total(policy, DayFigures::passengerHours)) + " h.";
        }
        return start
                + Verdict.against(
                        figure -> season.each(policy, figure),
                        figure -> season.each(season.reference(), figure),
                        season.reference().quoted())
                + ".";
    }

    private List<String> notes(boolean stopped) {
        List<String> notes = new ArrayList<>();
        int days = season.days().size();
        if (stopped && days + passedOver.size() < given) {
            notes.add("It was stopped when " + days + " of " + given + " days were finished.");
        }
        passedOver.forEach((name, why) -> notes.add("“" + name + "” is passed over. " + why));
        if (season.hasLiveAndToday()) {
            notes.add(PolicyName.LIVE.quoted() + " has a lower total cost than " + PolicyName.TODAY.quoted() + " on "
                    + season.daysBelow(PolicyName.LIVE, PolicyName.TODAY, season::cost) + " of "
                    + Words.count(days, "day") + ".");
        }
        List<SeasonDay> real = season.realDays();
        if (!real.isEmpty()) {
            notes.add("With no program the model has "
                    + Words.number(
                            real.stream().mapToDouble(SeasonReport::modelHours).sum())
                    + " h of flight delay, and the real days had "
                    + Words.number(
                            real.stream().mapToDouble(SeasonReport::realHours).sum()) + " h.");
        }
        notes.add(
                "Changes are against " + season.reference().quoted() + ", and ± gives the 95% interval over the days.");
        if (season.days().stream()
                .anyMatch(day -> day.under(season.reference()).samples().size() > 1)) {
            notes.add(
                    "A day of modelled delays counts as the mean of its samples, and the airlines' figures are those of its first.");
        }
        return notes;
    }

    private List<StudyReport.Page> pages() {
        return season.rivals().isEmpty() ? List.of(totals(), days()) : List.of(totals(), days(), airlines());
    }

    private StudyReport.Page totals() {
        List<Document.Chart> charts = new ArrayList<>(List.of(
                total("season-passengers", "Passenger delay", DayFigures::passengerHours),
                total("season-holding", "Airborne holding", DayFigures::circlingHours)));
        if (!season.realDays().isEmpty()) {
            charts.add(realDays());
        }
        return StudyReport.Page.of("Totals", charts.toArray(Document.Chart[]::new))
                .over(DataTable.of(season.policies())
                        .column("Policy", PolicyName::label)
                        .column("Passenger delay (h)", policy -> cell(season.total(policy, DayFigures::passengerHours)))
                        .column("Delay change", policy -> change(policy, DayFigures::passengerHours))
                        .column("Airborne holding (h)", policy -> cell(season.total(policy, DayFigures::circlingHours)))
                        .column(
                                "Holding left (%)",
                                policy -> cell(100
                                        + season.change(policy, DayFigures::circlingHours)
                                                .percent()))
                        .column("Total cost", policy -> cell(season.total(policy, season::cost)))
                        .column("Cost change", policy -> change(policy, season::cost))
                        .column("Over 3 h late", policy -> cell(season.total(policy, DayFigures::overThreeHoursLate)))
                        .table());
    }

    private String change(PolicyName policy, ToDoubleFunction<DayFigures> figure) {
        return policy == season.reference() ? "" : words(season.change(policy, figure));
    }

    private Document.Chart total(String name, String quantity, ToDoubleFunction<DayFigures> figure) {
        List<PolicyName> policies = season.policies();
        return new Document.Chart(name, canvas -> new BarChartBuilder("Policy", labels(policies), quantity + " (h)")
                .lying()
                .add(quantity, canvas.theme().planned(), row -> season.total(policies.get(row), figure))
                .draw(
                        canvas,
                        quantity + " in all",
                        "Over " + Words.count(season.days().size(), "day") + "."));
    }

    /** The chart has the differences, since the days differ far more than the policies do. */
    private Document.Chart byDay(String name, String quantity, String unit, ToDoubleFunction<DayFigures> figure) {
        List<SeasonDay> days = season.days();
        boolean alone = season.rivals().isEmpty();
        return new Document.Chart(name, canvas -> {
            BarChartBuilder bars = bars(
                    days, (alone ? quantity : "Against " + season.reference().quoted()) + unit);
            for (PolicyName policy : alone ? List.of(season.reference()) : season.rivals()) {
                bars.add(
                        policy.label(),
                        PolicyChart.colour(canvas.theme(), policy),
                        row -> days.get(row).mean(policy, figure)
                                - (alone ? 0 : days.get(row).mean(season.reference(), figure)));
            }
            return bars.draw(
                    canvas,
                    quantity + " by day",
                    alone
                            ? ""
                            : (season.rivals().size() == 1 ? season.judged().quoted() : "Each policy") + " against "
                                    + season.reference().quoted() + ". Below zero is better.");
        });
    }

    private StudyReport.Page days() {

        return StudyReport.Page.of(
                        "By day",
                        byDay("passengers-by-day", "Passenger delay", " (h)", DayFigures::passengerHours),
                        byDay("holding-by-day", "Airborne holding", " (h)", DayFigures::circlingHours),
                        byDay("cost-by-day", "Total cost", "", season::cost))
                .over(DataTable.of(season.days())
                        .column("Day", day -> day.source().name())
                        .columns(
                                season.policies(),
                                policy -> policy.label() + " (passenger h)",
                                (policy, day) -> cell(day.mean(policy, DayFigures::passengerHours)))
                        .column(
                                season.judged().label() + " loses to",
                                day -> String.join(", ", labels(season.winnersOn(day))))
                        .table())
                .picking(row -> pick(season.days().get(row)));
    }

    private StudyReport.Page airlines() {
        List<AirlineSeason> airlines = AirlineSeason.all(season, season.judged());
        List<String> charted = airlines.stream()
                .limit(MOST_AIRLINES_CHARTED)
                .map(AirlineSeason::airline)
                .toList();
        Document.Chart chart =
                new Document.Chart("season-airlines", canvas -> new BarChartBuilder("Airline", charted, "Change (%)")
                        .add("Passenger delay", canvas.theme().planned(), row -> airlines.get(row)
                                .passengerChange()
                                .percent())
                        .add("Flight delay", Theme.ORANGE, row -> airlines.get(row)
                                .flightChange()
                                .percent())
                        .draw(
                                canvas,
                                "Each airline's season",
                                season.judged().quoted() + " against "
                                        + season.reference().quoted()
                                        + ", with the largest airlines first. Below zero is better."));
        return StudyReport.Page.of("Airlines under " + season.judged().quoted(), chart)
                .over(DataTable.of(airlines)
                        .column("Airline", AirlineSeason::airline)
                        .column("Flights", AirlineSeason::flights)
                        .column("Passenger delay (h)", own -> cell(own.passengerHours()))
                        .column("Passengers' change", own -> words(own.passengerChange()))
                        .column("Days worse", AirlineSeason::daysWorse)
                        .column("Flight delay (h)", own -> cell(own.flightHours()))
                        .column("Flights' change", own -> words(own.flightChange()))
                        .table());
    }

    private Document.Chart realDays() {
        List<SeasonDay> days = season.realDays();
        return new Document.Chart("real-days", canvas -> bars(days, "Flight delay (h)")
                .add("Real", canvas.theme().ink(), row -> realHours(days.get(row)))
                .add("Model: no program", Theme.ORANGE, row -> modelHours(days.get(row)))
                .draw(canvas, "Model and real days", "Under the capacity observed."));
    }

    private static double realHours(SeasonDay day) {
        return Objects.requireNonNull(day.realFlightHours());
    }

    private static double modelHours(SeasonDay day) {
        return day.mean(PolicyName.NONE, DayFigures::flightHours);
    }

    /** A date stands without its year, so that a month of them fits. */
    private static BarChartBuilder bars(List<SeasonDay> days, String quantity) {
        return new BarChartBuilder(
                        "Day",
                        days.stream()
                                .map(day -> day.source().name().replaceFirst("^\\d{4}-(?=\\d\\d-\\d\\d$)", ""))
                                .toList(),
                        quantity)
                .picking(row -> pick(days.get(row)));
    }

    private static Pick pick(SeasonDay day) {
        return new Pick.OfDay(day.source().place());
    }

    private static List<String> labels(List<PolicyName> policies) {
        return policies.stream().map(PolicyName::label).toList();
    }

    private static Object cell(double value) {
        return Double.isFinite(value) ? Words.rounded(value) : "";
    }

    /** Like "−7.2% ± 1.9". */
    private static String words(Season.Change change) {
        if (Double.isNaN(change.percent())) {
            return "";
        }
        return String.format(Locale.US, "%+.1f%%", change.percent()).replace('-', '−')
                + (Double.isFinite(change.margin()) ? String.format(Locale.US, " ± %.1f", change.margin()) : "");
    }
}
