package org.gatehold.rationing.recommendation;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.gatehold.flying.FlownDay;
import org.gatehold.rationing.PlainPrograms;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Scope;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * A descent from the acceptance rates over one airport's start, end, rates and scope. One set of days finds a
 * move, and it is kept only if it also pays on a second set, so that the search does not fit the chance of the first.
 */
final class ProgramSearch {
    private static final int MOST_TRIES = 80;

    private static final List<Integer> HOURS_MOVED = List.of(4, 2, 1);
    private static final List<Double> SHARES_MOVED = List.of(0.1, 0.04);
    private static final List<Integer> SCOPE_MILES = List.of(1500, 1000, 500);
    private static final int MOST_HOURS = 24 * Limits.HORIZON_DAYS - 1;

    /** Hours count from the scenario's start. Its steps began as the nearest to the wanted rates. */
    private record Draft(List<Integer> wanted, RateSteps steps, Scope scope) {}

    private final TrialDays searched;
    private final TrialDays unseen;
    private final Scenario scenario;
    private final String airport;
    private final ToDoubleFunction<FlownDay> cost;
    private final StopSignal stop;
    private final Progress progress;
    private final Set<Program> tried = new HashSet<>();

    /** By hour, the highest acceptance rate of any weather that is forecast. */
    private final int[] accepted = new int[2 * MOST_HOURS];

    /** An hour with no limit starts from this rate, which holds next to nobody. */
    private final int ample;

    private @Nullable Draft best;
    private double least = Double.POSITIVE_INFINITY;
    private double leastUnseen = Double.POSITIVE_INFINITY;

    ProgramSearch(
            TrialDays searched,
            TrialDays unseen,
            String airport,
            ToDoubleFunction<FlownDay> cost,
            StopSignal stop,
            Progress progress) {
        this.searched = searched;
        this.unseen = unseen;
        this.airport = airport;
        this.cost = cost;
        this.stop = stop;
        this.progress = progress;
        scenario = searched.scenario();
        for (Scenario weather : searched.weathers()) {
            int[] rates = acceptanceRates(weather);
            Arrays.setAll(accepted, hour -> Math.max(accepted[hour], rates[hour]));
        }
        ample = 2
                * scenario.flights().stream()
                        .filter(flight -> flight.destination().equals(airport))
                        .collect(Collectors.groupingBy(flight -> hour(flight.arrival()), Collectors.counting()))
                        .values()
                        .stream()
                        .mapToInt(Long::intValue)
                        .max()
                        .orElse(1);
    }

    private int[] acceptanceRates(Scenario weather) {
        Capacities capacities = new Capacities(weather);
        int[] rates = new int[accepted.length];
        Arrays.setAll(
                rates,
                hour -> PlainPrograms.hourly(
                        period -> capacities.acceptedArrivals(airport, period),
                        hour,
                        scenario.grid().periodsPerHour()));
        return rates;
    }

    private int hour(Instant time) {
        return (int) Math.max(0, Duration.between(scenario.start(), time).toHours());
    }

    /** Empty if the arrivals never overflow, or if the best program does not pay on both sets of days. */
    Optional<Program> run() {
        for (Scenario weather : searched.weathers()) {
            if (tried.size() < MOST_TRIES / 4) {
                PlainPrograms.at(weather, airport).ifPresent(plain -> improves(start(weather, plain)));
            }
        }
        if (best == null) {
            return Optional.empty();
        }
        for (int hours : HOURS_MOVED) {
            eitherWay((draft, sign) -> between(draft, draft.steps.from(), draft.steps.until() + sign * hours));
            eitherWay((draft, sign) -> between(draft, draft.steps.from() + sign * hours, draft.steps.until()));
        }
        best = new Draft(best().wanted, best().steps.withFirstHourApart(), best().scope);
        for (double share : SHARES_MOVED) {
            for (int step = 0; step < best().steps.rates().size(); step++) {
                int moved = step;
                eitherWay((draft, sign) -> new Draft(
                        draft.wanted, draft.steps.scaled(moved, sign * share).within(accepted), draft.scope));
            }
        }
        if (scenario.flights().stream()
                .allMatch(flight -> scenario.position(flight.origin()).isPresent()
                        && scenario.position(flight.destination()).isPresent())) {
            SCOPE_MILES.forEach(miles -> pays(new Draft(best().wanted, best().steps, Scope.within(miles))));
        }
        return least < costOf(searched, List.of()) && leastUnseen < costOf(unseen, List.of())
                ? Optional.of(program(best()))
                : Optional.empty();
    }

    private Draft start(Scenario weather, Program plain) {
        int[] wanted = Arrays.stream(acceptanceRates(weather))
                .map(rate -> Math.min(ample, rate))
                .toArray();
        return new Draft(
                Arrays.stream(wanted).boxed().toList(),
                RateSteps.nearest(wanted, hour(plain.from()), Math.max(1, hour(plain.until())), accepted),
                Scope.EVERYWHERE);
    }

    /** The same draft, if no program could have those hours. */
    private Draft between(Draft draft, int from, int until) {
        if (from < 0 || until <= from || until > Math.min(accepted.length, from + MOST_HOURS)) {
            return draft;
        }
        int[] wanted = draft.wanted.stream().mapToInt(Integer::intValue).toArray();
        return new Draft(draft.wanted, RateSteps.nearest(wanted, from, until, accepted), draft.scope);
    }

    /** Repeats a move for as long as it pays, upwards or else downwards. */
    private void eitherWay(BiFunction<Draft, Integer, Draft> move) {
        int sign = improves(move.apply(best(), 1)) ? 1 : -1;
        boolean paid = true;
        while (paid) {
            paid = improves(move.apply(best(), sign));
        }
    }

    private Draft best() {
        return Objects.requireNonNull(best);
    }

    private boolean improves(Draft draft) {
        return tried.size() < MOST_TRIES && pays(draft);
    }

    private boolean pays(Draft draft) {
        List<Integer> rates = draft.steps.rates();
        if (rates.get(rates.size() - 1) == 0 || !tried.add(program(draft))) {
            return false;
        }
        progress.at(Math.min(1, (double) tried.size() / MOST_TRIES), "Searching for a program at " + airport);
        List<SlotAllocation> slots = List.of(ScenarioSlots.of(scenario, program(draft)));
        double flown = costOf(searched, slots);
        double checked = flown < least ? costOf(unseen, slots) : leastUnseen;
        if (checked >= leastUnseen) {
            return false;
        }
        least = flown;
        leastUnseen = checked;
        best = draft;
        return true;
    }

    private double costOf(TrialDays days, List<SlotAllocation> slots) {
        return days.means(slots, List.of(cost), stop)[0];
    }

    private Program program(Draft draft) {
        return Program.of(
                        airport,
                        scenario.start().plus(Duration.ofHours(draft.steps.from())),
                        scenario.start().plus(Duration.ofHours(draft.steps.until())),
                        draft.steps.hourly())
                .withScope(draft.scope);
    }
}
