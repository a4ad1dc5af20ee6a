package org.gatehold.studies.rerouting.method;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Timetable;
import org.gatehold.solver.Bounds;

/**
 * Who is moved before a flight's delay is known, and what that saves over waiting to see.
 *
 * @param given the trips of the first stage
 * @param journeys in each outcome
 * @param preemptive in each outcome
 * @param reactive in each outcome, by the comparison method
 * @param steps of the search, in weighted minutes a passenger
 * @param passedOver for each party, the best trips that avoid the late flight and that nobody is given
 */
public record ReroutingResult(
        Day day,
        int flight,
        List<LateFlight.Delay> delays,
        Approach approach,
        List<Move> given,
        List<List<Journey>> journeys,
        List<Measures> preemptive,
        List<Measures> reactive,
        List<Bounds> steps,
        List<Trip> passedOver,
        double seconds,
        boolean stopped) {
    private static final double ROUNDING = 1e-5;

    public enum Approach {
        BENDERS("Benders"),
        SINGLE("Single program");

        private final String label;

        Approach(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** Some of a party, and the trip they are given at once. */
    public record Move(PassengerGroup party, int passengers, Trip trip, boolean changed) {}

    /** The measures of McCarty and Cohn's Table 7. Delays are in minutes, and the first two are a passenger's mean. */
    public record Measures(double delay, double weightedDelay, double delayed, double stranded, double highestDelay) {
        static final Measures NONE = new Measures(0, 0, 0, 0, 0);

        static Measures of(List<Journey> journeys) {
            ToDoubleFunction<ToDoubleFunction<Journey>> total = each -> journeys.stream()
                    .mapToDouble(one -> one.passengers() * each.applyAsDouble(one))
                    .sum();
            double passengers = total.applyAsDouble(one -> 1);
            return new Measures(
                    total.applyAsDouble(Journey::delay) / passengers,
                    total.applyAsDouble(one -> one.party().weight() * one.delay()) / passengers,
                    total.applyAsDouble(one -> one.delay() > 0 ? 1 : 0),
                    total.applyAsDouble(one -> one.trip() == null ? 1 : 0),
                    journeys.stream().mapToInt(Journey::delay).max().orElse(0));
        }

        Measures plus(Measures other, double share) {
            return new Measures(
                    delay + share * other.delay,
                    weightedDelay + share * other.weightedDelay,
                    delayed + share * other.delayed,
                    stranded + share * other.stranded,
                    highestDelay + share * other.highestDelay);
        }
    }

    public Measures expected(List<Measures> byOutcome) {
        Measures sum = Measures.NONE;
        for (int o = 0; o < delays.size(); o++) {
            sum = sum.plus(byOutcome.get(o), delays.get(o).probability());
        }
        return sum;
    }

    public int passengers() {
        return given.stream().mapToInt(Move::passengers).sum();
    }

    public int moved() {
        return given.stream().filter(Move::changed).mapToInt(Move::passengers).sum();
    }

    public Bounds last() {
        return steps.get(steps.size() - 1);
    }

    public boolean provenOptimal() {
        return last().best() - last().bound() <= ROUNDING * (1 + last().best());
    }

    public String names(List<Integer> legs) {
        return legs.stream()
                .filter(leg -> leg != Timetable.NONE)
                .map(leg -> day.flight(leg).id())
                .collect(Collectors.joining(" > "));
    }
}
