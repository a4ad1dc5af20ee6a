package org.gatehold.planner.review;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.HourlyDelay;
import org.gatehold.charts.comparison.Run;
import org.gatehold.charts.comparison.RunFigure;
import org.gatehold.charts.comparison.RunMaker;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.charts.report.Document;
import org.gatehold.files.DataTable;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.DelaySource;
import org.gatehold.inputs.RunChoice;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.Program;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/** A real day at one airport, beside the model's day with no program, with the program that pays, and under the live plan. */
public record DayReview(
        String airport,
        String dayInWords,
        DollarRates rates,
        WhatHappened happened,
        HourlyDelay fit,
        Run none,
        Run live,
        @Nullable Hindsight hindsight) {
    private static final int MOST_CARRIERS = 3;
    private static final List<RunFigure> FIGURES =
            List.of(RunFigure.PASSENGER_DELAY, RunFigure.FLIGHT_DELAY, RunFigure.AIRBORNE, RunFigure.DOLLARS);

    /** Whether this is a real day, flown through its own delays. */
    public static boolean suits(RunSetUp setUp) {
        return setUp.day().sampling().delays() == DelaySource.HISTORY
                && !setUp.scenario().history().isEmpty();
    }

    /** On the set-up's day and under its levers, whatever its policy. A stop is thrown as a {@link CancellationException}. */
    public static DayReview of(
            RunMaker maker, RunSetUp setUp, String airport, DollarRates rates, StopSignal stop, Progress progress) {
        try {
            Run none = maker.run(setUp.withChoice(RunChoice.NONE), stop, Progress.NONE, picture -> {});
            Run live = maker.run(setUp.withChoice(RunChoice.LIVE), stop, progress.between(0, 0.3), picture -> {});
            WhatHappened happened = new WhatHappened(
                    setUp.scenario().history(), none.days().orElseThrow().real(), airport);
            return new DayReview(
                    airport,
                    setUp.withChoice(RunChoice.NONE).dayInWords(),
                    rates,
                    happened,
                    new HourlyDelay(happened.real(), none.flown()),
                    none,
                    live,
                    Hindsight.of(none, airport, rates, stop, progress.between(0.3, 1))
                            .orElse(null));
        } catch (NoFeasiblePlanException impossible) {
            // Neither policy needs a plan on paper.
            throw new IllegalStateException(impossible);
        }
    }

    /** Empty if none was found that pays. */
    public Optional<Program> program() {
        return Optional.ofNullable(hindsight).map(Hindsight::program);
    }

    public Document.Chart arrivals(DisplayClock clock) {
        return new Document.Chart("real-arrivals", canvas -> happened.arrivals(canvas, none.flown(), clock));
    }

    public Document.Chart delayByHour() {
        return new Document.Chart("real-delay", fit::draw);
    }

    /** The program with its hours, rates and scope, or that there is none. */
    public String advice(DisplayClock clock) {
        if (hindsight == null) {
            return "No program at " + airport + " was found that would have paid on this day.";
        }
        Program program = hindsight.program();
        List<String> steps = new ArrayList<>(List.of(program.rateInHour(0) + " arrivals an hour"));
        for (int hour = 1; hour < program.rates().size(); hour++) {
            if (program.rateInHour(hour) != program.rateInHour(hour - 1)) {
                steps.add(program.rateInHour(hour) + " from "
                        + clock.time(program.firstHour().plus(Duration.ofHours(hour))));
            }
        }
        return "A Ground Delay Program at " + airport + " should have run from " + clock.dayAndTime(program.from())
                + " until " + clock.dayAndTime(program.until()) + ", for flights from "
                + (program.scope().everywhere() ? "everywhere" : "within " + program.scope() + " nm") + ", at "
                + String.join(", ", steps) + ".";
    }

    /** A sentence for the program, if there is one, and one for the live plan. */
    public String savings() {
        return (hindsight == null
                        ? "Against no program, the live plan "
                        : "Against no program it " + saving(hindsight.run()) + ". The live plan ")
                + "for the whole network " + saving(live) + ".";
    }

    /** Like "It saves $577,000 against no program". Blank if there is no program. */
    public String programSaving() {
        return hindsight == null ? "" : "It saves " + dollars(saved(hindsight.run())) + " against no program.";
    }

    private double saved(Run run) {
        return RunFigure.DOLLARS.of(none, rates) - RunFigure.DOLLARS.of(run, rates);
    }

    private String saving(Run run) {
        double saved = saved(run);
        double passengers = none.passengerHours() - run.passengerHours();
        double holding = RunFigure.AIRBORNE.of(none, rates) - RunFigure.AIRBORNE.of(run, rates);
        return (saved < 0 ? "would have cost " + dollars(-saved) + " more" : "would have saved " + dollars(saved))
                + ", with " + hours(holding) + " airborne holding and " + hours(passengers) + " passenger delay";
    }

    private static String hours(double saved) {
        return saved == 0 ? "the same" : Words.number(Math.abs(saved)) + (saved > 0 ? " h less" : " h more");
    }

    /** To three digits, which is more than the model knows. */
    private static String dollars(double amount) {
        return Words.dollars(
                BigDecimal.valueOf(amount).round(new MathContext(3)).doubleValue());
    }

    private List<Run> remedies() {
        return hindsight == null ? List.of(live) : List.of(hindsight.run(), live);
    }

    /** The real day and each run, with any further runs that go by other names. The record has no airborne holding, and so no cost. */
    public DataTable cases(List<Run> further) {
        DayFigures real = happened.real().figures();
        Map<String, Function<RunFigure, @Nullable Double>> cases = new LinkedHashMap<>();
        cases.put(
                "What really happened",
                Map.of(RunFigure.PASSENGER_DELAY, real.passengerHours(), RunFigure.FLIGHT_DELAY, real.flightHours())
                        ::get);
        Stream.of(List.of(none), remedies(), further)
                .flatMap(List::stream)
                .forEach(run -> cases.putIfAbsent(run.name(), figure -> figure.of(run, rates)));
        return DataTable.of(cases.entrySet())
                .column("Case", Map.Entry::getKey)
                .columns(FIGURES, RunFigure::heading, (figure, one) -> Optional.ofNullable(
                                one.getValue().apply(figure))
                        .map(Words::rounded))
                .table();
    }

    /** For the program and then the live plan: the flights held, and the carriers that land later for it. */
    public List<String> payers() {
        return remedies().stream().map(this::payers).toList();
    }

    private String payers(Run run) {
        String name = run.equals(live) ? "The live plan" : "The program";
        IntSummaryStatistics holds = IntStream.range(0, run.times().day().size())
                .map(run::heldMinutes)
                .filter(minutes -> minutes > 0)
                .summaryStatistics();
        Map<String, Long> extra = new TreeMap<>();
        for (int f = 0; f < run.times().day().size(); f++) {
            extra.merge(
                    run.times().day().flight(f).carrier(),
                    (long) run.times().lateness(f) - none.times().lateness(f),
                    Long::sum);
        }
        List<String> losers = extra.entrySet().stream()
                .filter(carrier -> carrier.getValue() > 0)
                .sorted(Comparator.comparingLong(carrier -> -carrier.getValue()))
                .limit(MOST_CARRIERS)
                .map(carrier -> carrier.getKey() + " (" + Words.number(carrier.getValue() / 60.0) + " h)")
                .toList();
        return name
                + (holds.getCount() == 0
                        ? " holds no flight."
                        : " holds " + Words.count(holds.getCount(), "flight") + " on the ground, for "
                                + Words.minutes(Math.round(holds.getAverage())) + " on average and "
                                + Words.minutes(holds.getMax()) + " at most.")
                + (losers.isEmpty()
                        ? " No carrier has more flight delay than with no program."
                        : " It adds most flight delay to " + String.join(", ", losers) + ".");
    }

    /** How near the model comes to the real day. */
    public String nearness() {
        return fit.sentence() + " " + fit.hourlyError();
    }

    /** What was flown, and how far the program's saving can be trusted. */
    public String sureness() {
        String model =
                "The savings are the model's, against its own day with no program, since the record does not say which programs were run. "
                        + dayInWords + ". " + nearness();
        if (hindsight == null) {
            return model;
        }
        Double faster = hindsight.fasterRunways();
        return model + " The program was chosen knowing the whole day. In " + Hindsight.DRAWS
                + " other draws of how flights miss their EDCTs, it saves "
                + dollars(hindsight.redrawn().getMin()) + " to "
                + dollars(hindsight.redrawn().getMax()) + "."
                + (faster == null
                        ? ""
                        : " If the runways could have taken " + Words.percent(Hindsight.RATE_ERROR) + " more, it "
                                + (faster > 0 ? "still saves " + dollars(faster) : "loses " + dollars(-faster)) + ".");
    }
}
