package org.gatehold.program;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.Summary;
import org.gatehold.files.TimeReader;
import org.gatehold.rationing.recommendation.Recommendation;
import org.gatehold.scenario.Exemptions;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;

/** A recommendation's sentence, charts and files. */
public final class RecommendationFindings {
    private final Scenario scenario;
    private final Recommendation found;
    private final DisplayClock clock;

    private RecommendationFindings(Scenario scenario, Recommendation found) {
        this.scenario = scenario;
        this.found = found;
        clock = DisplayClock.of(scenario, found.airport(), false);
    }

    public static StudyReport of(Scenario scenario, Recommendation found) {
        RecommendationFindings findings = new RecommendationFindings(scenario, found);
        return new StudyReport(
                        "Recommended program at " + found.airport() + " (an exercise)",
                        scenario.about().caption(),
                        findings.sentence(),
                        List.of(StudyReport.Page.of(
                                        "Rates and their effect", new Document.Chart("rates", findings::rates))
                                .over(findings.flown())),
                        findings::files)
                .noting(findings.settings());
    }

    private String sentence() {
        Recommendation.Flown before = found.before();
        Recommendation.Flown after = found.after();
        String advice = found.recommended()
                .map(program -> "A program is recommended at " + found.airport() + " from " + clock.time(program.from())
                        + " to " + clock.time(program.until()) + ".")
                .orElse("No program is recommended at " + found.airport() + ".");
        String figures = " On " + Words.count(found.days(), "modelled day")
                + " that the search did not see, flights hold in the air for " + Words.number(after.circlingHours())
                + " h and passengers lose " + Words.number(after.passengerHours()) + " h";
        if (found.own().isEmpty() && found.recommended().isEmpty()) {
            return advice + figures + ".";
        }
        return advice + figures + ", against " + Words.number(before.circlingHours()) + " h and "
                + Words.number(before.passengerHours()) + " h with "
                + (found.own().isEmpty() ? "no program." : "yours.")
                + (before.cost() < after.cost() ? " On those days the change does not pay." : "");
    }

    private DataTable changes() {
        Map<String, Function<Program, String>> settings = new LinkedHashMap<>();
        settings.put("Start (" + clock.zoneName() + ")", program -> clock.dayAndTime(program.from()));
        settings.put("End (" + clock.zoneName() + ")", program -> clock.dayAndTime(program.until()));
        settings.put("Arrival rates", Program::ratesText);
        settings.put("Rate after the end", program -> Objects.toString(program.rateAfter(), "The last goes on"));
        settings.put("Scope", this::scopeOf);
        return DataTable.of(settings.entrySet())
                .column("setting", Map.Entry::getKey)
                .column("yours", setting -> joined(found.own().stream().map(setting.getValue())))
                .column("recommended", setting -> joined(found.recommended().map(setting.getValue()).stream()))
                .table();
    }

    private static String joined(Stream<String> settings) {
        return settings.reduce((one, other) -> one + "; " + other).orElse("No program");
    }

    private DataTable flown() {
        return DataTable.of(found.flown())
                .column("program", one -> one.name())
                .column("passenger_hours", 1, one -> one.passengerHours())
                .column("circling_hours", 1, one -> one.circlingHours())
                .column("ground_hours", 1, one -> one.groundHours())
                .column("cost", 1, one -> one.cost())
                .table();
    }

    /** What the chart cannot show exactly. */
    private List<String> settings() {
        return Stream.concat(
                        found.recommended().map(program -> "Recommended: " + settingsOf(program)).stream(),
                        found.own().stream().map(program -> "Yours: " + settingsOf(program)))
                .toList();
    }

    private String settingsOf(Program program) {
        return clock.time(program.from()) + " to " + clock.time(program.until()) + " at " + program.ratesText()
                + " an hour" + (program.rateAfter() == null ? "" : ", then " + program.rateAfter()) + "; scope: "
                + scopeOf(program) + ".";
    }

    private String scopeOf(Program program) {
        return program.scope().everywhere()
                ? Exemptions.usualScope(scenario, program.airport())
                : program.scope() + (program.scope().names().isEmpty() ? " nm" : "");
    }

    private Figure rates(ChartArea canvas) {
        List<Program> recommended = found.recommended().stream().toList();
        List<Program> both =
                Stream.concat(found.own().stream(), recommended.stream()).toList();
        Instant first =
                both.stream().map(Program::from).min(Comparator.naturalOrder()).orElse(scenario.start());
        Instant end =
                both.stream().map(Program::until).max(Comparator.naturalOrder()).orElse(first.plusSeconds(1));
        List<Instant> hours = Stream.iterate(first, end::isAfter, hour -> hour.plus(Duration.ofHours(1)))
                .toList();
        BarChartBuilder bars = new BarChartBuilder(
                        "Hour (" + clock.zoneName() + ")",
                        hours.stream().map(clock::time).toList(),
                        "Arrivals an hour")
                .whenEmpty("There is no program.");
        if (!found.own().isEmpty()) {
            bars.add("Yours", Theme.ORANGE, hour -> rate(found.own(), hours.get(hour)));
        }
        return bars.add("Recommended", canvas.theme().planned(), hour -> rate(recommended, hours.get(hour)))
                .draw(canvas, "Arrival rates at " + found.airport(), "An hour outside a program has no bar.");
    }

    private static double rate(List<Program> programs, Instant time) {
        return programs.stream()
                .filter(program -> !time.isBefore(program.from()) && time.isBefore(program.until()))
                .mapToDouble(program -> program.rateAt(time))
                .min()
                .orElse(Double.NaN);
    }

    private Map<String, AtomicFiles.Content> files() {
        Summary summary = new Summary(scenario.about());
        summary.json()
                .put("airport", found.airport())
                .put("rho", found.cost().rho())
                .put("days", found.days())
                .put("recommended", found.recommended().isPresent());
        found.recommended().ifPresent(program -> summary.json()
                .put("from", TimeReader.write(program.from()))
                .put("until", TimeReader.write(program.until()))
                .put("rates", program.ratesText())
                .put("scope", program.scope().toString()));
        return summary.with("changes.csv", changes())
                .with("recommendation.csv", flown())
                .files();
    }
}
