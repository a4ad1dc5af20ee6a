package org.gatehold.planner.charts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.comparison.Headline;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.Document.Block;
import org.gatehold.charts.report.Document.Chart;
import org.gatehold.charts.report.Document.Command;
import org.gatehold.charts.report.Document.Grid;
import org.gatehold.charts.report.Document.Heading;
import org.gatehold.charts.report.Document.Paragraph;
import org.gatehold.decisions.Levers;
import org.gatehold.files.DataTable;
import org.gatehold.holding.Result;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.WeatherEnd;
import org.gatehold.scenario.WeatherOverride;

/** What the reports of a run and of a power run say. */
public final class PlanReports {
    private static final int MOST_LISTED = 5;

    private PlanReports() {}

    /** The charts that a run's report can have.  */
    public static List<Chart> charts(PlanDisplay display) {
        List<Chart> charts = new ArrayList<>(List.of(
                new Chart("demand", canvas -> DemandChart.USUAL.draw(display, canvas)),
                new Chart(
                        "departures", canvas -> new DemandChart(DemandChart.Flow.DEPARTURES, 60).draw(display, canvas)),
                new Chart("envelope", canvas -> EnvelopeChart.draw(display, canvas)),
                new Chart("story", canvas -> StoryChart.draw(display, canvas)),
                new Chart("edd", canvas -> EddChart.distribution(display, canvas))));
        for (EddChart.Driver driver : EddChart.Driver.values()) {
            charts.add(new Chart(
                    "edd-" + driver.name().toLowerCase(Locale.ROOT), canvas -> EddChart.draw(driver, display, canvas)));
        }
        charts.addAll(List.of(
                new Chart("time-space", canvas -> TimeSpaceChart.draw(display, canvas)),
                new Chart("rotations", canvas -> RotationChart.draw(display, canvas)),
                new Chart("map", canvas -> MapChart.draw(display, canvas))));
        charts.addAll(GainCharts.charts(display));
        charts.addAll(AirlineCharts.charts(display));
        return charts.stream()
                .map(chart -> new Chart(chart.name(), chart.draw().andThen(display::marked)))
                .toList();
    }

    /**
     * A run's findings and inputs.
     *
     * @param caveat what must be done before the command that repeats the report; may be blank
     */
    public static List<Block> details(PlanDisplay display, String command, String caveat) {
        List<Block> blocks =
                new ArrayList<>(List.of(new Heading("Findings"), new Paragraph(GainCharts.sentence(display))));
        Story.longest(display).stream()
                .limit(MOST_LISTED)
                .forEach(story ->
                        blocks.add(new Paragraph(WhyLate.of(display, story.flight()) + " " + story.outcome() + ".")));
        blocks.addAll(inputs(
                display.runs().scenario(),
                display.run().levers(),
                display.runs().paper() != null,
                display.clock(),
                command,
                caveat));
        return blocks;
    }

    /** The programs in force, and the weather. */
    public static String situation(PlanDisplay display) {
        Scenario scenario = display.day().scenario();
        return (scenario.programs().isEmpty() ? "No program is declared" : programs(scenario, display.clock()))
                + ". " + display.dayInWords() + "."
                + (scenario.weather().isEmpty()
                        ? ""
                        : " The weather is " + weather(scenario, display.run().levers(), display.clock()) + ".");
    }

    public static String quality(Comparison comparison) {
        Result result = comparison.result();
        return "The plan passed the rule check. Its objective is " + Words.number(result.objective()) + " points; "
                + Words.quality(result) + "."
                + (result.stopped() || comparison.baseline().stopped()
                        ? " The run was stopped early, so repeating it gives other figures."
                        : "")
                + (result.levers().timeLimit() == null
                        ? ""
                        : " Under a time limit, figures can differ from run to run.")
                + result.notes().stream().map(note -> " " + note).collect(Collectors.joining());
    }

    private static List<Block> inputs(
            Scenario scenario, Levers levers, boolean onPaper, DisplayClock clock, String command, String caveat) {
        Settings settings = scenario.settings();
        long passengers = scenario.itineraries().stream()
                .mapToLong(trip -> trip.passengers())
                .sum();
        long enveloped =
                scenario.envelopes().stream().map(Envelope::airport).distinct().count();
        Double cancelling = settings.cancellationCost();
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("Scenario", (scenario.about().name() + ". " + scenario.about().description()).strip());
        rows.put(
                "Size",
                Words.count(scenario.flights().size(), "flight") + ", " + Words.count(passengers, "passenger") + ", "
                        + Words.count(enveloped, "airport") + " with envelopes");
        rows.put("Weather", weather(scenario, levers, clock));
        rows.put("Programs", programs(levers.applyTo(scenario), clock));
        rows.put(
                "Levers",
                "Rho " + Words.rho(levers.rho()) + ", look-ahead " + Words.lookAhead(levers.lookAhead())
                        + (onPaper
                                ? ", passenger delay by " + levers.measure() + " arrival, " + levers.method()
                                        + " solver, seed " + levers.seed()
                                : ""));
        rows.put(
                "Rules",
                (onPaper ? Headline.rules(levers.rulesFor(scenario), levers.bufferMinutes()) : "Flown to the minute")
                        + ": " + settings.periodMinutes() + "-minute periods, delays up to "
                        + Words.minutes(settings.maxDelayMinutes()) + ", connections of "
                        + Words.minutes(settings.minConnectMinutes()) + ", "
                        + (cancelling == null
                                ? "no cancelling"
                                : "cancelling at a cost of " + Words.number(cancelling)));
        return List.of(
                new Heading("Inputs"),
                Grid.of(DataTable.of(rows.keySet())
                        .column("Input", name -> name)
                        .column("Value", rows::get)
                        .table()),
                new Paragraph(caveat.isEmpty() ? "This command repeats the report:" : caveat),
                new Command(command));
    }

    private static String programs(Scenario scenario, DisplayClock clock) {
        return scenario.programs().isEmpty()
                ? "None"
                : scenario.programs().stream()
                        .map(program -> (program.groundStop() ? "Ground stop at " : "GDP at ") + program.airport()
                                + " from " + clock.dayAndTime(program.from()) + " until "
                                + clock.dayAndTime(program.until()) + ", " + program.ratesText() + " an hour"
                                + (program.scope().everywhere() ? "" : ", scope " + program.scope())
                                + (program.carriers().isEmpty()
                                        ? ""
                                        : ", for " + String.join(" ", new TreeSet<>(program.carriers())) + " only"))
                        .collect(Collectors.joining("; "));
    }

    private static String weather(Scenario scenario, Levers levers, DisplayClock clock) {
        if (levers.weather() instanceof WeatherOverride weather) {
            return weather.condition() + " at "
                    + (weather.airports().isEmpty()
                            ? "every airport with an envelope"
                            : String.join(", ", weather.airports()))
                    + (weather.from() == null ? "" : " from " + clock.dayAndTime(weather.from()))
                    + (weather.until() == null ? ", with no end" : " until " + clock.dayAndTime(weather.until()));
        }
        Scenario inForce = levers.weather() instanceof WeatherEnd end ? end.applyTo(scenario) : scenario;
        return inForce.weather().isEmpty()
                ? (scenario.capacity().isEmpty() ? "VMC all day" : "None given; the airports have rates of their own")
                : inForce.weather().stream()
                        .limit(MOST_LISTED)
                        .map(spell -> spell.condition() + " at " + spell.airport() + " from "
                                + clock.dayAndTime(spell.from()) + " until " + clock.dayAndTime(spell.until()))
                        .collect(Collectors.joining(
                                "; ",
                                "",
                                inForce.weather().size() > MOST_LISTED
                                        ? "; and " + (inForce.weather().size() - MOST_LISTED) + " more spells"
                                        : ""));
    }

    public static Document powerRun(PowerRunCharts charts, Scenario scenario, Levers levers, String command) {
        DataTable onPaper = DataTable.of(charts.run().results())
                .column(PowerRunCharts.name(charts.lever()), one -> charts.setting(one.levers()))
                .column("Flight cost", one -> Words.number(one.plan().flightCost()))
                .column(
                        "Actual delay (h)",
                        one -> Words.number(
                                one.plan().passengers(DelayMeasure.ACTUAL).hours()))
                .column(
                        "Scheduled delay (h)",
                        one -> Words.number(
                                one.plan().passengers(DelayMeasure.SCHEDULED).hours()))
                .column("Missed connections", one -> one.passengers().missed())
                .column("Objective", one -> Words.number(one.objective()))
                .column("Gap", one -> Optional.ofNullable(one.gap())
                        .map(Words::percent)
                        .orElse("unknown"))
                .table();
        List<Block> blocks = new ArrayList<>(List.of(
                new Heading("Findings"),
                new Chart("flown", charts.flown()::tradeOff),
                new Heading("On paper"),
                Grid.of(onPaper),
                new Chart("frontier", charts::frontier),
                new Chart("misconnections", charts::misconnections)));
        blocks.addAll(inputs(scenario, levers, true, charts.clock(), command, ""));
        return new Document(
                "Power run: " + scenario.about().name(), scenario.about().caption(), blocks);
    }
}
