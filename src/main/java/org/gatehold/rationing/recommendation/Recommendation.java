package org.gatehold.rationing.recommendation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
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
 * @param recommended the cheapest on those days of what the search found, the plain program and none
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
    private static final String PLAIN = "Acceptance rates";
    private static final long UNSEEN_SEED = 1;
    private static final int MOST_DAYS = 20;
    private static final int FEWEST_DAYS = 4;

    /** About how many flights each program is flown with, over all the days. */
    private static final int EFFORT = 80_000;

    /** Means over the days. */
    public record Flown(String name, double passengerHours, double circlingHours, double groundHours, double cost) {
        Flown named(String other) {
            return new Flown(other, passengerHours, circlingHours, groundHours, cost);
        }
    }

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

        Optional<Program> searched = Recommender.at(scenario, airport, cost, stop, progress.between(0, 0.5));
        List<Program> own = scenario.programsAt(airport);
        Scenario bare = without(scenario, airport);
        Optional<Program> plain = PlainPrograms.at(bare, airport);
        TrialDays days = new TrialDays(
                bare,
                Math.max(
                        FEWEST_DAYS,
                        Math.min(MOST_DAYS, EFFORT / scenario.flights().size())),
                UNSEEN_SEED);
        List<SlotAllocation> elsewhere = bare.programs().stream()
                .map(program -> ScenarioSlots.of(bare, program))
                .toList();
        BiFunction<String, List<SlotAllocation>, Flown> fly = (name, slots) ->
                fly(name, Stream.concat(elsewhere.stream(), slots.stream()).toList(), days, cost, stop);
        Function<Program, Flown> candidate =
                program -> fly.apply("Recommended", List.of(ScenarioSlots.of(bare, program)));
        progress.at(0.5, "Flying other days");
        List<Flown> flown = new ArrayList<>(List.of(fly.apply("No program", List.of())));
        if (!own.isEmpty()) {
            flown.add(fly.apply(
                    "Yours",
                    own.stream()
                            .map(program -> ScenarioSlots.of(scenario, program))
                            .toList()));
        }
        progress.at(0.75, "Flying other days");
        Map<Program, Flown> candidates = new LinkedHashMap<>();
        Stream.of(searched, plain)
                .flatMap(Optional::stream)
                .forEach(program -> candidates.computeIfAbsent(program, candidate));
        Optional<Map.Entry<Program, Flown>> best = candidates.entrySet().stream()
                .filter(one -> one.getValue().cost < flown.get(0).cost)
                .min(Comparator.comparingDouble(one -> one.getValue().cost));
        best.ifPresent(one -> flown.add(one.getValue()));
        plain.map(candidates::get).ifPresent(one -> flown.add(one.named(PLAIN)));
        return new Recommendation(airport, own, best.map(Map.Entry::getKey), cost, days.days(), List.copyOf(flown));
    }

    private static Flown fly(
            String name, List<SlotAllocation> slots, TrialDays days, ProgramCost cost, StopSignal stop) {
        double[] means = days.means(
                slots,
                List.of(
                        day -> day.figures().passengerHours(),
                        day -> day.figures().circlingHours(),
                        day -> day.figures().groundHours(),
                        cost::of),
                stop);
        return new Flown(name, means[0], means[1], means[2], means[3]);
    }

    /** Whether nothing that was searched did better than the acceptance rates, which may change every hour. */
    public boolean keepsAcceptanceRates() {
        return recommended.isPresent() && after().named(PLAIN).equals(flown.get(flown.size() - 1));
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
