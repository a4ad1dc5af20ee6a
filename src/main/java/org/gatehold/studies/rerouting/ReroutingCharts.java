package org.gatehold.studies.rerouting;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.BoundsChart;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.Figure;
import org.gatehold.charts.LineChartBuilder;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Theme;
import org.gatehold.charts.TimeSpaceBuilder;
import org.gatehold.charts.Words;
import org.gatehold.charts.report.Document.Chart;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.charts.report.StudyReport.Page;
import org.gatehold.scenario.About;
import org.gatehold.scenario.Flight;
import org.gatehold.studies.rerouting.method.Journey;
import org.gatehold.studies.rerouting.method.ReroutingResult;
import org.gatehold.studies.rerouting.method.Trip;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.TextAnchor;

/** The findings of a rerouting. */
public record ReroutingCharts(ReroutingResult study) {
    private static final int NAMES_A_ROW = 3;

    /** A letter's width, with some to spare for the chart's margins. */
    private static final double LETTER_PIXELS = 6.5;

    public StudyReport findings() {
        About about = study.day().scenario().about();
        return new StudyReport(
                "Rerouting the passengers of " + late().id(),
                about.caption(),
                sentence(),
                List.of(
                        Page.of("Who moves", new Chart("network", this::network))
                                .over(ReroutingFiles.moves(study)),
                        Page.of(
                                        "Measures",
                                        new Chart("delay", this::delay),
                                        new Chart(
                                                "bounds",
                                                canvas -> BoundsChart.draw(
                                                        study.steps(),
                                                        "Round",
                                                        "Weighted delay a passenger (min)",
                                                        canvas,
                                                        study.approach().label() + ", from everyone staying.")))
                                .over(ReroutingFiles.measures(study))),
                () -> ReroutingFiles.of(study));
    }

    private Flight late() {
        return study.day().flight(study.flight());
    }

    private String sentence() {
        return (study.moved() == 0 ? "Move none" : "Move " + study.moved()) + " of " + late().id() + "'s "
                + Words.count(study.passengers(), "passenger")
                + " now. On paper, by the model of McCarty and Cohn, each can expect "
                + Words.number(study.expected(study.preemptive()).delay()) + " min of delay, against "
                + Words.number(study.expected(study.reactive()).delay())
                + " min if they are rebooked one by one after landing. "
                + (study.provenOptimal()
                        ? "This is proven optimal."
                        : "It is within "
                                + Words.percent(
                                        1 - study.last().bound() / study.last().best()) + " of the best.");
    }

    private Figure delay(ChartArea canvas) {
        List<Integer> outcomes =
                IntStream.range(0, study.delays().size()).boxed().toList();
        ToDoubleFunction<Integer> minutes = o -> study.delays().get(o).minutes();
        return new LineChartBuilder("The flight's delay (min)", "Mean delay (min)")
                .fromZero()
                .add("Preemptive", canvas.theme().planned(), outcomes, minutes, o -> study.preemptive()
                        .get(o)
                        .delay())
                .add("One by one", Theme.ORANGE, outcomes, minutes, o -> study.reactive()
                        .get(o)
                        .delay())
                .draw(
                        canvas,
                        "Passengers' delay in each outcome",
                        "Moving early can lose when the delay turns out short.");
    }

    private Figure network(ChartArea canvas) {
        Theme theme = canvas.theme();
        TimeSpaceBuilder.Look moved = new TimeSpaceBuilder.Look("Moved now", Theme.GREEN, ChartBuilder.SOLID);
        TimeSpaceBuilder.Look kept = new TimeSpaceBuilder.Look("As booked", theme.planned(), ChartBuilder.SOLID);
        TimeSpaceBuilder.Look later =
                new TimeSpaceBuilder.Look("Rebooked if the delay is longest", Theme.PURPLE, ChartBuilder.DASHED);
        TimeSpaceBuilder.Look spare = new TimeSpaceBuilder.Look("Other option", theme.scheduled(), ChartBuilder.THIN);
        List<Map.Entry<Trip, TimeSpaceBuilder.Look>> trips = new ArrayList<>();
        Map<Integer, Integer> aboard = new HashMap<>();
        for (ReroutingResult.Move move : study.given()) {
            trips.add(Map.entry(move.trip(), move.changed() ? moved : kept));
            move.trip().legs().forEach(leg -> aboard.merge(leg, move.passengers(), Integer::sum));
        }
        study.journeys().get(study.delays().size() - 1).stream()
                .filter(Journey::rebooked)
                .flatMap(one -> Stream.ofNullable(one.trip()))
                .forEach(trip -> trips.add(Map.entry(trip, later)));
        study.passedOver().forEach(trip -> trips.add(Map.entry(trip, spare)));
        Set<String> airports = new LinkedHashSet<>(List.of(late().origin(), late().destination()));
        Map<Integer, TimeSpaceBuilder.Look> legs = new LinkedHashMap<>();
        boolean thinned = false;
        for (Map.Entry<Trip, TimeSpaceBuilder.Look> trip : trips) {
            List<String> stops = trip.getKey().legs().stream()
                    .map(leg -> study.day().flight(leg).destination())
                    .toList();
            if (airports.size()
                            + stops.stream()
                                    .filter(stop -> !airports.contains(stop))
                                    .count()
                    <= TimeSpaceBuilder.roomForRows(canvas)) {
                airports.addAll(stops);
                trip.getKey().legs().forEach(leg -> legs.putIfAbsent(leg, trip.getValue()));
            } else {
                thinned = true;
            }
        }
        legs.remove(study.flight());
        List<String> rows = new ArrayList<>(airports);
        Collections.rotate(rows, Math.max(0, rows.size() / 2 - 1));
        int longest = study.delays().get(study.delays().size() - 1).minutes();
        List<Instant> times = Stream.concat(
                        Stream.of(late().departure(), late().arrival().plusSeconds(60L * longest)),
                        legs.keySet().stream()
                                .map(study.day()::flight)
                                .flatMap(flight -> Stream.of(flight.departure(), flight.arrival())))
                .toList();
        // The lines fan out too closely to be named where they end, so the names stand in a column after the last.
        List<String> names =
                rows.stream().map(row -> names(row, legs.keySet(), aboard)).toList();
        int letters = names.stream().mapToInt(String::length).max().orElse(0);
        double share = Math.min(0.5, (letters + 2) * LETTER_PIXELS * canvas.typeScale() / canvas.width());
        double last = TimeSpaceBuilder.x(Collections.max(times));
        ValueAxis axis = TimeSpaceBuilder.spanning(times.stream());
        axis.setUpperBound(last + (last - axis.getLowerBound()) * share / (1 - share));
        TimeSpaceBuilder arcs = new TimeSpaceBuilder(canvas, axis, rows);
        IntStream.range(0, rows.size())
                .forEach(row -> arcs.builder.tag("  " + names.get(row), last, row, TextAnchor.CENTER_LEFT));
        legs.entrySet().stream()
                .sorted(Comparator.comparing(leg -> !leg.getValue().equals(spare)))
                .forEach(leg -> add(
                        arcs,
                        leg.getValue(),
                        leg.getKey(),
                        0,
                        Words.count(aboard.getOrDefault(leg.getKey(), 0), "passenger") + " given it now"));
        study.delays()
                .forEach(delay -> add(
                        arcs,
                        new TimeSpaceBuilder.Look(
                                "Its possible delays", Theme.faint(Theme.VERMILION, 0.6), ChartBuilder.DASHED),
                        study.flight(),
                        delay.minutes(),
                        Words.minutes(delay.minutes()) + " late: " + Words.percent(delay.probability())));
        add(
                arcs,
                new TimeSpaceBuilder.Look(late().id() + " with no further delay", Theme.VERMILION, ChartBuilder.HEAVY),
                study.flight(),
                0,
                Words.count(aboard.getOrDefault(study.flight(), 0), "passenger") + " stay");

        return arcs.builder.finish(
                "Ways on for the passengers of " + late().id(),
                "On the right are each airport's flights, with the passengers given them now."
                        + (thinned ? " Only as many airports as fit are drawn." : ""),
                ReroutingFiles.moves(study));
    }

    /** The fullest flights to an airport. Many go to the hub, so those are named where they leave. */
    private String names(String airport, Set<Integer> legs, Map<Integer, Integer> aboard) {
        List<String> names = legs.stream()
                .filter(aboard::containsKey)
                .filter(leg -> {
                    Flight flight = study.day().flight(leg);
                    return airport.equals(
                            flight.destination().equals(late().destination()) ? flight.origin() : flight.destination());
                })
                .sorted(Comparator.comparing(leg -> -aboard.getOrDefault(leg, 0)))
                .map(leg -> study.day().flight(leg).id() + " (" + aboard.get(leg) + ")")
                .toList();
        return names.stream().limit(NAMES_A_ROW).collect(Collectors.joining(", "))
                + (names.size() > NAMES_A_ROW ? ", …" : "");
    }

    private void add(TimeSpaceBuilder arcs, TimeSpaceBuilder.Look look, int leg, int minutesLate, String remark) {
        Flight flight = study.day().flight(leg);
        arcs.add(
                look,
                flight.departure().plusSeconds(60L * minutesLate),
                flight.origin(),
                flight.arrival().plusSeconds(60L * minutesLate),
                flight.destination(),
                Mark.of(flight.id() + ", " + flight.origin() + " to " + flight.destination() + "\nScheduled "
                        + Words.cell(flight.departure()) + " to " + Words.cell(flight.arrival()) + "\n" + remark));
    }
}
