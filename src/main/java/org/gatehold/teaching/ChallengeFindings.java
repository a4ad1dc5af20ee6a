package org.gatehold.teaching;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.Axes;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Theme;
import org.gatehold.charts.TimeSpaceBuilder;
import org.gatehold.charts.Words;
import org.gatehold.charts.report.Document;
import org.gatehold.files.DataTable;
import org.gatehold.files.scenario.Samples;
import org.gatehold.flying.DayFigures;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.WeatherEnd;
import org.gatehold.scenario.WeatherSpell;
import org.gatehold.teaching.method.Challenge;
import org.gatehold.teaching.method.Challenge.Score;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;

/**
 * What a student is told of some holds.
 *
 * @param best null until the student asks for it; the true weather is shown with it
 * @param seed draws the true weather
 */
public record ChallengeFindings(Challenge challenge, Score own, @Nullable Score best, long seed) {
    private static final double TIE = 1e-3;

    public static Challenge round(int number) {
        return new Challenge(Samples.packed("org/gatehold/teaching/challenge"), number == 2);
    }

    private DisplayClock clock() {
        return DisplayClock.of(challenge.day().scenario(), challenge.airport(), false);
    }

    private String end(Day day) {
        return clock().time(WeatherEnd.of(day.scenario()).orElseThrow());
    }

    public String task() {
        return "Fog lets one flight land and one leave at " + challenge.airport() + " every 15 minutes. "
                + (challenge.endHidden()
                        ? "It will lift at "
                                + challenge.days().stream().map(this::end).collect(Collectors.joining(" or "))
                                + ", and you must decide before you know which. Flights that find no room hold in the air, which costs more than waiting on the ground."
                        : "It lifts at " + end(challenge.day())
                                + ". Hold flights so that they fit, for as few points as you can.");
    }

    /** Like "ZA1 from DEN, due 14:00Z, 40 on board". */
    public String describe(int f) {
        Flight flight = challenge.day().flight(f);
        return flight.id() + (challenge.lands(f) ? " from " + flight.origin() : " to " + flight.destination())
                + ", due " + clock().time(challenge.lands(f) ? flight.arrival() : flight.departure()) + ", "
                + challenge.day().bookings().booked(f) + " on board";
    }

    /** A sentence for each broken rule. */
    public List<String> broken() {
        return Stream.concat(
                        own.faults().stream().map(fault -> fault + "."),
                        own.overflows().stream()
                                .map(overflow -> "The runway cannot take "
                                        + (overflow.traffic().arrivals() > 1
                                                ? Words.count(overflow.traffic().arrivals(), "arrival")
                                                : Words.count(overflow.traffic().departures(), "departure"))
                                        + " at "
                                        + clock().time(overflow.period()) + "."))
                .toList();
    }

    public String score() {
        return "Your plan costs "
                + Words.number(own.points()) + " points when flown" + (challenge.endHidden() ? ", on average" : "")
                + ". Flights lose " + Words.number(own.mean(DayFigures::flightHours)) + " hours, "
                + Words.number(own.mean(DayFigures::circlingHours)) + " of them in airborne holding. Passengers lose "
                + Words.number(own.mean(DayFigures::passengerHours)) + " hours, and "
                + Words.number(own.mean(day -> day.passengers().missedConnections())) + " miss a connection.";
    }

    /** Who won, and why the planner's holds differ. Empty until they are asked for. */
    public List<String> verdict() {
        if (best == null) {
            return List.of();
        }
        List<String> lines = new ArrayList<>();
        lines.add("The planner's plan costs " + Words.number(best.points()) + " points when flown. "
                + (!own.keepsTheRules()
                        ? "Yours breaks a rule, so it does not count."
                        : own.points() < best.points() - TIE
                                ? "You beat it by " + Words.number(best.points() - own.points()) + "."
                                : own.points() <= best.points() + TIE
                                        ? "You matched it."
                                        : "Yours costs " + Words.number(own.points() - best.points()) + " more."));
        if (!own.keepsTheRules() || own.points() > best.points() + TIE) {
            IntStream.range(0, challenge.day().size())
                    .filter(f -> !own.holds().get(f).equals(best.holds().get(f)))
                    .mapToObj(f -> reason(f, best))
                    .forEach(lines::add);
        }
        if (challenge.endHidden()) {
            Day truth = challenge.days().get(challenge.truth(seed));
            lines.add("This time the fog lifted at " + end(truth)
                    + ", as the chart shows. On average the planner's flights hold in the air for "
                    + Words.number(best.mean(DayFigures::circlingHours))
                    + " hours. A plan is judged on that average, since one day is luck.");
        }
        return lines;
    }

    private String reason(int f, Score planner) {
        Day day = challenge.day();
        int change = (planner.holds().get(f) - own.holds().get(f)) * day.grid().periodMinutes();
        Plan theirs = shown(planner);
        int rescued = theirs.day().bookings().connections().stream()
                .filter(one -> (change < 0 ? one.first() : one.second()) == f
                        && Rebooking.holds(theirs, one)
                        && !Rebooking.holds(shown(own), one))
                .mapToInt(Bookings.Connection::passengers)
                .sum();
        String aboard = Words.count(day.bookings().booked(f), "passenger");
        return day.flight(f).id() + " leaves " + Math.abs(change) + " min " + (change < 0 ? "sooner" : "later") + ": "
                + (rescued > 0
                        ? (change < 0
                                ? rescued + " of its passengers then make their connection."
                                : "it waits for " + rescued + " connecting passengers.")
                        : change < 0
                                ? "its " + aboard + " gain that time."
                                : challenge.lands(f)
                                        ? "it waits on the ground, with " + aboard + ", while others use the runway."
                                        : "it leaves room on the runway, or waits for late passengers.");
    }

    /** While the weather is hidden, the chart shows the holds alone. */
    private boolean onPaper() {
        return challenge.endHidden() && best == null;
    }

    private Plan shown(Score score) {
        return onPaper()
                ? challenge.ordered(score.holds())
                : score.flown().get(challenge.truth(seed)).times();
    }

    public Document handout() {
        List<Document.Block> blocks = new ArrayList<>();
        Stream.of(List.of(task(), score()), broken(), verdict())
                .flatMap(List::stream)
                .map(Document.Paragraph::new)
                .forEach(blocks::add);
        blocks.add(new Document.Chart("holds", this::chart));
        return new Document(
                "Beat the planner", challenge.day().scenario().about().caption(), blocks);
    }

    public Figure chart(ChartArea canvas) {
        Plan plan = shown(own);
        Plan ordered = challenge.ordered(own.holds());
        Day day = best == null ? challenge.day() : challenge.days().get(challenge.truth(seed));
        DisplayClock clock = clock();
        TimeSpaceBuilder rows = new TimeSpaceBuilder(
                canvas,
                Axes.time(
                        clock,
                        day.timetable().firstDeparture() - 1,
                        day.timetable().lastArrival() + Challenge.MOST_HOLD_PERIODS / 2),
                day.scenario().flights().stream()
                        .map(flight -> flight.id() + " " + flight.origin() + "–" + flight.destination())
                        .toList());
        ChartBuilder builder = rows.builder;
        builder.plot().setRangeGridlinesVisible(false);
        WeatherSpell fog = day.scenario().weather().get(0);
        double sure = TimeSpaceBuilder.x(
                best == null
                        ? challenge.days().get(0).scenario().weather().get(0).until()
                        : fog.until());
        builder.band("Fog", TimeSpaceBuilder.x(fog.from()), sure, Theme.faint(builder.theme.muted(), 0.22));
        if (sure < TimeSpaceBuilder.x(fog.until())) {
            builder.band(
                    "Perhaps fog", sure, TimeSpaceBuilder.x(fog.until()), Theme.faint(builder.theme.muted(), 0.09));
        }
        IntPredicate breaks = f -> own.overflows().stream()
                .anyMatch(overflow -> challenge.lands(f)
                        ? overflow.period() == ordered.arrival(f)
                                && overflow.traffic().arrivals() > 1
                        : overflow.period() == ordered.departure(f)
                                && overflow.traffic().departures() > 1);
        bars(builder, "Scheduled", builder.theme.scheduled(), Plan.asScheduled(day), f -> true, -0.38, -0.26);
        bars(builder, "Yours", builder.theme.planned(), plan, breaks.negate(), -0.22, 0.1);
        if (!own.overflows().isEmpty()) {
            bars(builder, "Yours, with no room", Theme.VERMILION, plan, breaks, -0.22, 0.1);
        }
        if (best != null) {
            bars(builder, "The planner's", Theme.GREEN, shown(best), f -> true, 0.14, 0.38);
        }
        for (Bookings.Connection one : plan.day().bookings().connections()) {
            boolean kept = Rebooking.holds(plan, one);
            String fate = one.passengers()
                    + (kept ? " make " : " miss ")
                    + day.flight(one.second()).id();
            rows.add(
                    new TimeSpaceBuilder.Look(
                            kept ? "Connection made" : "Connection missed",
                            kept ? builder.theme.muted() : Theme.VERMILION,
                            ChartBuilder.DASHED),
                    plan.lands(one.first()),
                    one.first(),
                    plan.leaves(one.second()),
                    one.second(),
                    Mark.of(fate));
            builder.tag(
                    "  " + fate,
                    TimeSpaceBuilder.x(plan.lands(one.first())),
                    one.first() - 0.06,
                    TextAnchor.CENTER_LEFT);
        }
        return builder.finish(
                "Your plan at " + challenge.airport() + (onPaper() ? ", on paper" : ", as flown"),
                "",
                DataTable.indexed(day.size())
                        .column("flight", f -> day.flight(f).id())
                        .column(
                                "your_hold_minutes",
                                f -> own.holds().get(f) * day.grid().periodMinutes())
                        .column(
                                "planners_hold_minutes",
                                f -> best == null
                                        ? ""
                                        : best.holds().get(f) * day.grid().periodMinutes())
                        .table());
    }

    private void bars(
            ChartBuilder builder, String name, Color colour, Plan plan, IntPredicate drawn, double top, double bottom) {
        builder.bars(
                name,
                colour,
                IntStream.range(0, plan.day().size())
                        .filter(drawn)
                        .mapToObj(f -> new ChartBuilder.Bar(
                                TimeSpaceBuilder.x(plan.leaves(f)),
                                TimeSpaceBuilder.x(plan.lands(f)),
                                f + top,
                                f + bottom,
                                Mark.of(name + ": " + clock().time(plan.leaves(f)) + " to "
                                        + clock().time(plan.lands(f)))))
                        .toList());
    }
}
