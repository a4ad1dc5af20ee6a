package org.gatehold.rationing.recommendation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gatehold.rationing.PlainPrograms;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/**
 * The program recommended at an airport, flown beside the user's own, the plain one and none. The whole scenario is flown, on
 * modelled days that the search did not see. The airport's own programs only give orders, and other airports keep theirs.
 *
 * @param recommended empty if no program pays
 * @param flown with no program, then with the user's if there is one, then with any that is recommended, and last with
 *     the plain one at the acceptance rates if arrivals overflow
 */
public record Recommendation(
        String airport,
        List<Program> own,
        Optional<Program> recommended,
        ProgramCost cost,
        int days,
        List<Flown> flown) {
    private static final long UNSEEN_SEED = 1;
    private static final int MOST_DAYS = 20;
    private static final int FEWEST_DAYS = 4;

    /** About how many flights each program is flown with, over all the days. */
    private static final int EFFORT = 80_000;

    /** Means over the days. */
    public record Flown(String name, double passengerHours, double circlingHours, double groundHours, double cost) {}

    public static Recommendation of(
            Scenario scenario, String airport, ProgramCost cost, StopSignal stop, Progress progress) {
        if (scenario.flights().stream().map(Flight::destination).noneMatch(airport::equals)) {
            throw new BadInputException(
                    "airport",
                    "no flight lands at " + InputProblem.quote(airport),
                    "Give a destination from flights.csv");
        }
        if (!scenario.limitedAirports().contains(airport)) {
            throw new BadInputException(
                    "airport",
                    airport + " has no envelope and calls no rates, so nothing says what its runways take",
                    "Add it to " + Validation.ENVELOPES + " or " + CalledRates.FILE);
        }

        Optional<Program> recommended = Recommender.at(scenario, airport, cost, stop, progress.between(0, 0.5));
        List<Program> own = scenario.programsAt(airport);
        Scenario bare = without(scenario, airport);
        Map<String, List<SlotAllocation>> tried = new LinkedHashMap<>();
        tried.put("No program", List.of());
        if (!own.isEmpty()) {
            tried.put(
                    "Yours",
                    own.stream()
                            .map(program -> ScenarioSlots.of(scenario, program))
                            .toList());
        }
        recommended.ifPresent(program -> tried.put("Recommended", List.of(ScenarioSlots.of(bare, program))));
        PlainPrograms.at(bare, airport)
                .ifPresent(plain -> tried.put("Acceptance rates", List.of(ScenarioSlots.of(bare, plain))));
        TrialDays days = new TrialDays(
                bare,
                Math.max(
                        FEWEST_DAYS,
                        Math.min(MOST_DAYS, EFFORT / scenario.flights().size())),
                UNSEEN_SEED);
        List<SlotAllocation> elsewhere = bare.programs().stream()
                .map(program -> ScenarioSlots.of(bare, program))
                .toList();
        List<Flown> flown = new ArrayList<>();
        tried.forEach((name, slots) -> {
            progress.at(0.5 + 0.5 * flown.size() / tried.size(), "Flying other days");
            double[] means = days.means(
                    Stream.concat(elsewhere.stream(), slots.stream()).toList(),
                    List.of(
                            day -> day.figures().passengerHours(),
                            day -> day.figures().circlingHours(),
                            day -> day.figures().groundHours(),
                            cost::of),
                    stop);
            flown.add(new Flown(name, means[0], means[1], means[2], means[3]));
        });
        return new Recommendation(airport, own, recommended, cost, days.days(), List.copyOf(flown));
    }

    /** With no program at the airport, and no history of one. */
    public static Scenario without(Scenario scenario, String airport) {
        return scenario.withPrograms(scenario.programs().stream()
                        .filter(program -> !program.airport().equals(airport))
                        .toList())
                .withProgramHistories(scenario.programHistories().stream()
                        .filter(history -> !history.airport().equals(airport))
                        .toList());
    }

    /** The scenario with what is recommended in place of the airport's programs and their history. */
    public Scenario adoptedIn(Scenario scenario) {
        Scenario bare = without(scenario, airport);
        return bare.withPrograms(
                Stream.concat(bare.programs().stream(), recommended.stream()).toList());
    }

    /** The day as it stands: with the user's programs, or else with none. */
    public Flown before() {
        return flown.get(own.isEmpty() ? 0 : 1);
    }

    /** The day if the recommendation is followed. */
    public Flown after() {
        return flown.get(recommended.isEmpty() ? 0 : own.isEmpty() ? 1 : 2);
    }
}
