package org.gatehold.planner.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.Axes;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.files.DataTable;
import org.gatehold.files.TableBuilder;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Parties;
import org.gatehold.flying.PassengerDelay;
import org.gatehold.flying.World;
import org.gatehold.scenario.DelayCause;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.FlightOutcome.Status;
import org.jspecify.annotations.Nullable;

/** A real day at one airport, as its history records it. Flights to the airport and from it both count. */
public final class WhatHappened {
    /** As in the on-time statistics. */
    private static final int LATE_MINUTES = 15;

    private static final String NO_CAUSE = "Not reported";

    /** One row of a table. */
    private static final class Tally {
        int flights;
        int late;
        long minutes;
        int cancelled;
        int diverted;

        void add(FlightOutcome outcome) {
            flights++;
            late += lateness(outcome) >= LATE_MINUTES ? 1 : 0;
            minutes += lateness(outcome);
            cancelled += outcome.status() == Status.CANCELLED ? 1 : 0;
            diverted += outcome.status() == Status.DIVERTED ? 1 : 0;
        }
    }

    private final String airport;
    private final FlownDay real;
    private final Tally all = new Tally();
    private final Map<String, Tally> byCause = new LinkedHashMap<>();
    private final Map<String, Tally> byCarrier = new TreeMap<>();
    private final Set<Integer> cancelled = new HashSet<>();

    /** Takes the history as flown, with its passengers. */
    WhatHappened(List<FlightOutcome> history, FlownDay real, String airport) {
        this.airport = airport;
        this.real = real;
        Stream.of(DelayCause.values()).forEach(cause -> byCause.put(cause.label(), new Tally()));
        byCause.put(NO_CAUSE, new Tally());
        Map<String, FlightOutcome> outcomes = new HashMap<>();
        history.forEach(outcome -> outcomes.put(outcome.flight(), outcome));
        for (int f = 0; f < real.times().day().size(); f++) {
            Flight flight = real.world().flight(f);
            FlightOutcome outcome = outcomes.get(flight.id());
            if (outcome != null && outcome.status() == Status.CANCELLED) {
                cancelled.add(f);
            }
            if (outcome != null
                    && (flight.origin().equals(airport) || flight.destination().equals(airport))) {
                all.add(outcome);
                byCarrier
                        .computeIfAbsent(flight.carrier(), unseen -> new Tally())
                        .add(outcome);
                addByCause(outcome);
            }
        }
    }

    private static int lateness(FlightOutcome outcome) {
        return outcome.lost() ? 0 : Math.max(0, Objects.requireNonNullElse(outcome.arrivalDelayMinutes(), 0));
    }

    /** Minutes go to each cause. A late flight counts once, under its largest. */
    private void addByCause(FlightOutcome outcome) {
        Map<Tally, Integer> shares = new LinkedHashMap<>();
        int left = lateness(outcome);
        for (DelayCause cause : DelayCause.values()) {
            int minutes = Math.min(left, outcome.delayByCause().getOrDefault(cause, 0));
            shares.put(tally(cause), minutes);
            left -= minutes;
        }
        shares.put(tally(null), left);
        shares.forEach((tally, minutes) -> tally.minutes += minutes);
        if (lateness(outcome) >= LATE_MINUTES) {
            Collections.max(shares.entrySet(), Map.Entry.comparingByValue()).getKey().late++;
        }
        tally(outcome.cancellationCause()).cancelled += outcome.status() == Status.CANCELLED ? 1 : 0;
        tally(null).diverted += outcome.status() == Status.DIVERTED ? 1 : 0;
    }

    private Tally tally(@Nullable DelayCause cause) {
        return Objects.requireNonNull(byCause.get(cause == null ? NO_CAUSE : cause.label()));
    }

    public FlownDay real() {
        return real;
    }

    public DataTable byCause() {
        return counts(withTotal("Cause", byCause.entrySet().stream()));
    }

    /** The carrier with most flights comes first. */
    public DataTable byCarrier() {
        return counts(withTotal(
                        "Carrier",
                        byCarrier.entrySet().stream()
                                .sorted(Comparator.comparingInt(carrier -> -carrier.getValue().flights)))
                .column("Flights", row -> row.getValue().flights));
    }

    private TableBuilder<Map.Entry<String, Tally>> withTotal(String heading, Stream<Map.Entry<String, Tally>> rows) {
        return DataTable.of(
                        Stream.concat(rows, Stream.of(Map.entry("All", all))).toList())
                .column(heading, Map.Entry::getKey);
    }

    private static DataTable counts(TableBuilder<Map.Entry<String, Tally>> table) {
        return table.column("Late", row -> row.getValue().late)
                .column("Delay (h)", row -> Words.rounded(row.getValue().minutes / 60.0))
                .column("Cancelled", row -> row.getValue().cancelled)
                .column("Diverted", row -> row.getValue().diverted)
                .table();
    }

    /** What the two tables count. */
    public String tablesNote() {
        return "Flights to and from " + airport + ". Late is " + LATE_MINUTES
                + " min or more, and a late flight counts under its largest cause.";
    }

    public String flights() {
        return "Of " + Words.count(all.flights, "flight") + " to and from " + airport + ", " + Words.number(all.late)
                + " landed " + LATE_MINUTES + " min or more late, " + were(all.cancelled) + " cancelled and "
                + were(all.diverted) + " diverted.";
    }

    private static String were(int flights) {
        return flights == 0 ? "none was" : Words.number(flights) + (flights == 1 ? " was" : " were");
    }

    /** The chief reported causes, and the carrier that cancelled most. Blank if there is nothing to say. */
    public String causes() {
        return Stream.of(
                                largest(one -> one.minutes)
                                        .map(cause -> "The chief cause of their delay was " + cause + "."),
                                largest(one -> one.cancelled)
                                        .map(cause -> "The chief cause of cancellations was " + cause + "."))
                        .flatMap(Optional::stream)
                        .map(sentence -> sentence + " ")
                        .collect(Collectors.joining())
                + byCarrier.entrySet().stream()
                        .filter(carrier -> carrier.getValue().cancelled > 0)
                        .max(Comparator.comparingInt(carrier -> carrier.getValue().cancelled))
                        .map(carrier -> carrier.getKey() + " cancelled most, with "
                                + Words.number(carrier.getValue().cancelled) + ".")
                        .orElse("");
    }

    /** Like "airspace (42%)". Empty if more has no reported cause. */
    private Optional<String> largest(ToLongFunction<Tally> size) {
        return byCause.entrySet().stream()
                .filter(cause -> size.applyAsLong(cause.getValue()) > 0)
                .max(Comparator.comparingLong(cause -> size.applyAsLong(cause.getValue())))
                .filter(cause -> !cause.getKey().equals(NO_CAUSE))
                .map(cause -> cause.getKey().toLowerCase(Locale.ROOT) + " ("
                        + Words.percent((double) size.applyAsLong(cause.getValue()) / size.applyAsLong(all)) + ")");
    }

    /** Over the whole scenario. Those who lost a flight to a diversion are not among the cancelled. */
    public String passengers() {
        Parties parties = new Parties(real.world());
        long[] minutes = parties.minutes(real);
        long ofCancelled = IntStream.range(0, parties.size())
                .filter(party ->
                        cancelled.contains(parties.firstLeg(party)) || cancelled.contains(parties.lastLeg(party)))
                .mapToLong(party -> minutes[party])
                .sum();
        PassengerDelay lost = real.figures().passengers();
        if (lost.minutes() == 0) {
            return "No passenger was delayed.";
        }
        return "On all " + Words.count(real.times().day().size(), "flight") + " of the day, passengers lost "
                + Words.number(lost.hours()) + " h, and cancellations made "
                + (ofCancelled == 0 ? "none" : Words.percent((double) ofCancelled / lost.minutes())) + " of that.";
    }

    /** Takes the model's day with no program. */
    Figure arrivals(ChartArea canvas, FlownDay model, DisplayClock clock) {
        World world = real.world();
        int[] inbound = IntStream.range(0, world.day().size())
                .filter(f -> world.flight(f).destination().equals(airport))
                .toArray();
        Map<Integer, Long> due = byHour(IntStream.of(inbound).map(world.day().timetable()::arrival));
        Map<Integer, Long> landed =
                byHour(IntStream.of(inbound).filter(real.times()::flown).map(real.times()::arrival));
        Map<Integer, Long> modelled =
                byHour(IntStream.of(inbound).filter(model.times()::flown).map(model.times()::arrival));
        IntSummaryStatistics hours = Stream.of(due, landed, modelled)
                .flatMap(counts -> counts.keySet().stream())
                .mapToInt(Integer::intValue)
                .summaryStatistics();
        int first = inbound.length == 0 ? 0 : hours.getMin();
        int last = inbound.length == 0 ? 0 : hours.getMax();
        int perHour = clock.grid().periodsPerHour();
        List<ChartBuilder.Bar> scheduled = new ArrayList<>();
        List<ChartBuilder.Bar> actual = new ArrayList<>();
        List<ChartBuilder.Point> line = new ArrayList<>();

        long most = 0;
        for (int hour = first; hour <= last; hour++) {
            long onSchedule = due.getOrDefault(hour, 0L);
            long onTheDay = landed.getOrDefault(hour, 0L);
            long inModel = modelled.getOrDefault(hour, 0L);
            double left = clock.x(hour * perHour);
            double width = clock.x((hour + 1) * perHour) - left;
            Mark mark = new Mark(
                    "From " + clock.time(hour * perHour) + "\nScheduled: " + onSchedule + "\nActual: " + onTheDay
                            + "\nModel: " + inModel,
                    Pick.NOTHING);
            scheduled.add(new ChartBuilder.Bar(left + 0.08 * width, left + 0.5 * width, 0, (double) onSchedule, mark));
            actual.add(new ChartBuilder.Bar(left + 0.5 * width, left + 0.92 * width, 0, (double) onTheDay, mark));
            line.add(new ChartBuilder.Point(left + 0.71 * width, (double) inModel));

            most = Math.max(most, Math.max(onSchedule, Math.max(onTheDay, inModel)));
        }
        ChartBuilder chart = new ChartBuilder(
                canvas,
                Axes.time(clock, first * perHour, (last + 1) * perHour),
                Axes.amounts("Arrivals an hour", (double) most));
        chart.bars("Scheduled", canvas.theme().scheduled(), scheduled);
        chart.bars("Actual", canvas.theme().planned(), actual);
        chart.line("Model: no program", Theme.ORANGE, ChartBuilder.SOLID, line);
        if (inbound.length == 0) {
            chart.empty("No flight lands here.");
        }
        return chart.finish(
                "Scheduled and actual arrivals at " + airport,
                "Only the flights in the record.",
                DataTable.of(IntStream.rangeClosed(first, last).boxed().toList())
                        .column("hour", hour -> clock.grid().startOf(hour * perHour))
                        .column("scheduled", hour -> due.getOrDefault(hour, 0L))
                        .column("actual", hour -> landed.getOrDefault(hour, 0L))
                        .column("model", hour -> modelled.getOrDefault(hour, 0L))
                        .table());
    }

    private static Map<Integer, Long> byHour(IntStream minutes) {
        return minutes.boxed()
                .collect(Collectors.groupingBy(minute -> Math.floorDiv(minute, 60), Collectors.counting()));
    }
}
