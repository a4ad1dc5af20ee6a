package org.gatehold.rationing.recommendation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.gatehold.rationing.ProgramSteps;
import org.gatehold.rationing.Rates;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Estimates;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Scope;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/** A descent over one airport's start, end, hourly rates and scope, which tries a counted number of programs. */
final class ProgramSearch {
    /** The multiples of the rates that the airport can keep up, from which the search sets out. */
    private static final double[] FIRST_SCALES = {1.1, 1, 1.25};

    private static final List<Integer> SCOPE_MILES = List.of(1500, 1000, 500);
    private static final int MOST_HOURS = 24 * Limits.HORIZON_DAYS - 1;

    /** Hours count from the scenario's start, and each has a rate, whether or not the program covers it. */
    private record Draft(int from, int until, List<Integer> rates, Scope scope) {
        Draft between(int start, int end) {
            return new Draft(start, end, rates, scope);
        }

        /** With the rates of some hours changed by a share, and by at least one unless the share is 0. */
        Draft scaled(int start, int end, double share) {
            List<Integer> changed = new ArrayList<>(rates);
            for (int hour = start; hour < end; hour++) {
                int step = (int) Math.signum(share) * Math.max(1, (int) Math.round(rates.get(hour) * Math.abs(share)));
                changed.set(hour, Math.max(0, Math.min(Program.HIGHEST_RATE, rates.get(hour) + step)));
            }
            return new Draft(from, until, changed, scope);
        }
    }

    private final TrialDays days;
    private final Scenario scenario;
    private final String airport;
    private final ProgramCost cost;
    private final StopSignal stop;
    private final Set<Program> tried = new HashSet<>();

    /** The arrivals in each hour, with a day to spare for the last queue. */
    private final int[] due;

    private final int lastDue;
    private int tries;
    private @Nullable Draft best;
    private double least = Double.POSITIVE_INFINITY;

    /** The days are those of an {@link AirportDay} with some arrival. */
    ProgramSearch(TrialDays days, String airport, ProgramCost cost, StopSignal stop) {
        this.days = days;
        this.airport = airport;
        this.cost = cost;
        this.stop = stop;
        scenario = days.scenario();
        int[] hours = scenario.flights().stream()
                .filter(flight -> flight.destination().equals(airport))
                .mapToInt(flight -> (int) Math.max(
                        0,
                        Duration.between(scenario.start(), Estimates.arrival(flight))
                                .toHours()))
                .toArray();
        lastDue = Arrays.stream(hours).max().orElse(0);
        due = new int[lastDue + 24];
        Arrays.stream(hours).forEach(hour -> due[hour]++);
    }

    /** Empty if the arrivals never overflow, or if no program that was tried costs less than having none. */
    Optional<Program> run(int mostTries) {
        tries = mostTries;
        for (double scale : FIRST_SCALES) {
            for (Scenario weather : days.weathers()) {
                if (tried.size() < tries / 3) {
                    overflow(weather, scale).ifPresent(this::improves);
                }
            }
        }
        if (best == null) {
            return Optional.empty();
        }
        int before;
        double share = 0.08;
        int block = 4;
        do {
            before = tried.size();
            descend(share, block);
            share = Math.max(0.04, share * 0.75);
            block = Math.max(1, block / 2);
        } while (tried.size() < tries && (tried.size() > before || block > 1));
        return least < costOf(List.of()) ? Optional.of(program(best())) : Optional.empty();
    }

    private void descend(double share, int block) {
        int hours = Math.max(1, block / 2);
        eitherWay((draft, sign) -> draft.scaled(0, due.length, sign * share / 2));
        eitherWay((draft, sign) -> draft.between(draft.from, draft.until + sign * hours));
        eitherWay((draft, sign) -> draft.between(draft.from + sign * hours, draft.until));
        for (int hour = best().from; hour < best().until; hour += block) {
            int first = hour;
            eitherWay((draft, sign) -> draft.scaled(first, Math.min(due.length, first + block), sign * share));
        }
        if (scenario.flights().stream()
                .allMatch(flight -> scenario.position(flight.origin()).isPresent()
                        && scenario.position(flight.destination()).isPresent())) {
            improves(new Draft(best().from, best().until, best().rates, Scope.EVERYWHERE));
            for (int miles : SCOPE_MILES) {
                if (!improves(new Draft(best().from, best().until, best().rates, Scope.within(miles))) && block > 1) {
                    break;
                }
            }
        }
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
        if (tried.size() >= tries
                || draft.from < 0
                || draft.from > lastDue
                || draft.until <= draft.from
                || draft.until > Math.min(due.length, draft.from + MOST_HOURS)
                || draft.rates.get(draft.until - 1) == 0
                || !tried.add(program(draft))) {
            return false;
        }
        double flown = costOf(List.of(ProgramSteps.issue(scenario, program(draft))));
        if (flown >= least) {
            return false;
        }
        least = flown;
        best = draft;
        return true;
    }

    double costOf(List<SlotAllocation> slots) {
        return days.means(slots, List.of(cost::of), stop)[0];
    }

    private Program program(Draft draft) {
        int last = draft.until;
        while (last - 1 > draft.from && draft.rates.get(last - 1).equals(draft.rates.get(last - 2))) {
            last--;
        }
        return Program.of(
                        airport,
                        scenario.start().plus(Duration.ofHours(draft.from)),
                        scenario.start().plus(Duration.ofHours(draft.until)),
                        draft.rates.subList(draft.from, last))
                .withScope(draft.scope);
    }

    /** From the first hour with more arrivals than the airport can keep up in this weather, until the last queue clears. */
    private Optional<Draft> overflow(Scenario weather, double scale) {
        Capacities capacities = new Capacities(weather);
        int perHour = scenario.grid().periodsPerHour();
        // An hour with no limit gets a rate that holds next to nobody, and that the search can still bring down.
        int ample = 2 * Arrays.stream(due).max().orElse(0);
        List<Integer> rates = new ArrayList<>();
        int from = -1;
        int until = 0;
        for (int hour = 0, queue = 0; hour < due.length; hour++) {
            int rate = (int) IntStream.range(hour * perHour, (hour + 1) * perHour)
                    .map(period -> Math.min(ample, Rates.at(capacities, airport, period)))
                    .average()
                    .orElseThrow();
            rates.add((int) Math.min(Program.HIGHEST_RATE, Math.round(rate * scale)));
            boolean waiting = queue > 0;
            queue = Math.max(0, queue + due[hour] - rate);
            from = from < 0 && queue > 0 ? hour : from;
            until = queue > 0 || waiting ? hour + 1 : until;
        }
        return from < 0
                ? Optional.empty()
                : Optional.of(new Draft(from, Math.min(until, from + MOST_HOURS), rates, Scope.EVERYWHERE));
    }
}
