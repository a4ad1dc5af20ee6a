package org.gatehold.app.benchmark;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.gatehold.charts.Words;
import org.gatehold.decisions.Levers;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Objective;
import org.gatehold.rationing.ProgramSteps;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.assignment.AssignedSlots;
import org.gatehold.rationing.assignment.AssignmentParameters;
import org.gatehold.rationing.assignment.AssignmentRule;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.ForecastRow;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherSpell;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.studies.forecast.method.ForecastParameters;
import org.gatehold.studies.forecast.method.ForecastStudy;
import org.gatehold.studies.forecast.method.PolicyComparison;
import org.gatehold.studies.recovery.method.RecoveryParameters;
import org.gatehold.studies.recovery.method.RecoveryResult;
import org.gatehold.studies.recovery.method.RecoveryStudy;
import org.gatehold.studies.rerouting.method.LateFlight;
import org.gatehold.studies.rerouting.method.ReroutingResult;
import org.gatehold.studies.rerouting.method.ReroutingStudy;
import org.gatehold.synthetic.Generator;
import org.gatehold.synthetic.GeneratorSettings;

/** Times the studies on generated days of the sizes that their papers use. */
final class StudyBench {
    private static final int PASSENGERS = 200;
    private static final int DESTINATIONS = 15;
    private static final int FREE_SEATS = 12;
    private static final int PROGRAM_FLIGHTS = 600;

    private final StopSignal stop;
    private final PrintWriter out;

    StudyBench(StopSignal stop, PrintWriter out) {
        this.stop = stop;
        this.out = out;
    }

    void run() throws NoFeasiblePlanException {
        sequences();
        for (ReroutingResult.Approach approach : ReroutingResult.Approach.values()) {
            reroute(approach);
        }
        recover();
        assign();
    }

    private void report(String what, double seconds) {
        if (!stop.stopped()) {
            out.printf(Locale.ROOT, "%6.2f s  %s%n", seconds, what);
        }
    }

    private static Scenario day(int flights, int hubs) {
        return Generator.generate(new GeneratorSettings(
                "Bench",
                flights,
                GeneratorSettings.largest(hubs),
                GeneratorSettings.USUAL_DATE,
                List.of(new GeneratorSettings.Spell(LocalTime.of(9, 0), LocalTime.of(12, 0))),
                0.6,
                1));
    }

    /** Every flight in the hands of one carrier, with one fleet. */
    private static Scenario oneCarrier(Scenario day, ToIntFunction<Flight> seats) {
        return day.withItineraries(List.of())
                .withFlights(day.flights().stream()
                        .map(flight -> new Flight(
                                flight.id(),
                                "ZA",
                                flight.tail(),
                                flight.origin(),
                                flight.destination(),
                                flight.departure(),
                                flight.arrival(),
                                seats.applyAsInt(flight),
                                flight.turnMinutes(),
                                null))
                        .toList());
    }

    private void sequences() throws NoFeasiblePlanException {
        Scenario day = day(1500, 3);
        List<ForecastRow> rows = new ArrayList<>();
        for (int hours : List.of(-1, 0, 2)) {
            day.weather()
                    .forEach(spell -> rows.add(new ForecastRow(
                            hours + " h",
                            1.0 / 3,
                            null,
                            "",
                            new WeatherSpell(
                                    spell.airport(),
                                    spell.from(),
                                    spell.until().plus(Duration.ofHours(hours)),
                                    spell.condition()))));
        }
        PolicyComparison found = new ForecastStudy(
                        day.withForecast(rows),
                        Levers.USUAL.withRho(0),
                        new ForecastParameters(
                                ForecastParameters.Model.I2, null, null, 0, ForecastParameters.Scope.SEQUENCES),
                        stop)
                .run(Progress.NONE, partial -> {});
        report(
                "forecast: " + found.sequences().size() + " sequences under I2, 3 airports, 1,500 flights",
                found.seconds());
    }

    /** McCarty and Cohn's set 6: a third fly non-stop, and the rest take the soonest flights to 15 cities. */
    private void reroute(ReroutingResult.Approach approach) {
        Scenario day = day(1100, 3);
        List<String> hubs = day.limitedAirports();
        Flight late = day.flights().stream()
                .filter(flight -> hubs.contains(flight.origin()) && hubs.contains(flight.destination()))
                .min(Comparator.comparing(Flight::departure))
                .orElseThrow();
        Set<String> cities = new HashSet<>(Set.of(late.origin()));
        List<Itinerary> trips = new ArrayList<>(day.flights().stream()
                .filter(flight -> flight.origin().equals(late.destination())
                        && flight.departureMinute() >= late.arrivalMinute() + 30)
                .sorted(Comparator.comparing(Flight::departure))
                .filter(flight -> cities.add(flight.destination()))
                .limit(DESTINATIONS)
                .map(flight -> new Itinerary(9, late.id(), flight.id()))
                .toList());
        trips.add(new Itinerary(PASSENGERS - 9 * trips.size(), late.id(), null));
        Day booked = Day.of(oneCarrier(day, flight -> flight.equals(late) ? PASSENGERS : FREE_SEATS)
                .withItineraries(trips));
        List<LateFlight.Delay> delays = IntStream.rangeClosed(1, 40)
                .mapToObj(step -> new LateFlight.Delay(10 * step, 1.0 / 40))
                .toList();
        ReroutingResult found = new ReroutingStudy(booked, new LateFlight(late.id(), delays, Map.of(), 0))
                .run(approach, 1, stop, Progress.NONE);
        report(
                String.format(
                        Locale.ROOT,
                        "reroute, %s: %d passengers, 40 outcomes, 1,100 flights; %.3f min each, %s",
                        approach.label(),
                        found.passengers(),
                        found.last().best(),
                        found.provenOptimal() ? "proven optimal" : "not proven"),
                found.seconds());
    }

    private void recover() {
        RecoveryResult found = new RecoveryStudy(
                        Day.of(oneCarrier(day(620, 3), Flight::seats)), RecoveryParameters.usual("ZA"))
                .run(stop, Progress.NONE, partial -> {});
        report(
                "recover: the slowest epoch, of up to "
                        + found.epochs().stream()
                                .mapToInt(RecoveryResult.Epoch::flights)
                                .max()
                                .orElse(0) + " flights and 30 scenarios",
                found.slowestEpochSeconds());
    }

    /** A program over a hub's first 600 arrivals, at four fifths of their rate. */
    private void assign() {
        Scenario day = day(2400, 1);
        String hub = day.limitedAirports().get(0);
        List<Instant> due = day.flights().stream()
                .filter(flight -> flight.destination().equals(hub))
                .map(Flight::arrival)
                .sorted()
                .toList();
        Instant until = due.get(PROGRAM_FLIGHTS);
        int rate = (int) (0.8
                * PROGRAM_FLIGHTS
                * 60
                / Duration.between(due.get(0), until).toMinutes());
        SlotAllocation slots = ProgramSteps.issue(day, Program.of(hub, due.get(0), until, List.of(rate)));
        for (AssignmentRule rule : List.of(AssignmentRule.OWN_SLOTS, AssignmentRule.ANY_SLOT)) {
            AssignedSlots found = AssignedSlots.of(
                    day, slots, AssignmentParameters.of(rule, Objective.USUAL_RHO), stop, Progress.NONE);
            Double gap = found.gap();
            report(
                    String.format(
                            Locale.ROOT,
                            "program --assign %s: %d slots; passenger delay from %,.0f h to %,.0f h, %s",
                            rule,
                            slots.assignments().size(),
                            found.rationed().figures().passengerHours(),
                            found.flown().figures().passengerHours(),
                            gap == null ? "no bound" : "objective gap " + Words.percent(gap)),
                    found.seconds());
        }
    }
}
