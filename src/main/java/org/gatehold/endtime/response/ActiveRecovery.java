package org.gatehold.endtime.response;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gatehold.endtime.response.FlightCopies.Copy;
import org.gatehold.solver.FirstOrderProgram;
import org.gatehold.solver.LinearProgram;
import org.gatehold.solver.StopSignal;

/**
 * An airline's best answer to a program (Yan's section 4.2.1): it swaps slots, retimes, swaps aircraft within a family and
 * cancels. The relaxation of the {@link RecoveryProgram} gives the bound. A dive settles the cancellations, an integer program finds the plan
 * nearest to the relaxation, others improve some aircraft at a time, and {@link Annealing} sets the times to the minute. Every
 * limit is on work, not time, so the answer is the same on every machine.
 */
public final class ActiveRecovery {
    private static final int RELAXATION_ROUNDS = 22;
    private static final int DIVE_ROUNDS = 8;
    private static final int STEPS_A_ROUND = 400;
    private static final int STEPS_A_DIVE = 150;

    /** The share of a copy above which the relaxation counts as using it. */
    private static final double USED = 0.02;

    /** The search ends once the plan is within this share of the bound. */
    private static final double CLOSE_ENOUGH = 0.045;

    /** Up to this many copies, the whole integer program is searched first. */
    private static final int FEW_COPIES = 4000;

    private static final int NODES_IF_FEW = 200;
    /** How much more it matters to cancel as the relaxation does than to fly at its times. */
    private static final double CANCELLATION_WEIGHT = 20;

    private static final int NEIGHBOURHOODS = 3;
    private static final int FLIGHTS_A_NEIGHBOURHOOD = 70;

    /** The bound is on plans made of the copies; the plan, set to the minute, can lie under it. */
    public record Outcome(AirlineOperation operation, double bound) {}

    private final Airline airline;
    private final StopSignal stop;
    private final List<List<Copy>> copies;
    private final FirstOrderProgram relaxed = new FirstOrderProgram();
    private final RecoveryProgram relaxation;

    /** The best plan made of copies, and the best of all. */
    private AirlineOperation onCopies;

    private AirlineOperation best;
    private double bound;

    private ActiveRecovery(AirlineOperation idle, StopSignal stop) {
        airline = idle.airline();
        this.stop = stop;
        copies = FlightCopies.of(airline);
        relaxation = new RecoveryProgram(airline, copies, place -> true, relaxed);
        onCopies = idle;
        best = idle;
    }

    public static Outcome solve(Airline airline, StopSignal stop) {
        AirlineOperation idle = AirlineOperation.doingNothing(airline);
        return idle.cost() == 0 || stop.stopped() ? new Outcome(idle, 0) : new ActiveRecovery(idle, stop).search();
    }

    private Outcome search() {
        if (copies.stream().mapToInt(List::size).sum() <= FEW_COPIES) {
            bound = Math.max(0, solveAmong(copies::get, place -> true, NODES_IF_FEW));
        }
        if (open()) {
            relax();
            dive();
            round();
        }
        SplittableRandom random = new SplittableRandom(1);
        offer(Annealing.search(best, random.split(), stop));
        if (open()) {
            for (int part = 0; part < NEIGHBOURHOODS && open(); part++) {
                improve(neighbourhood(random));
            }
            offer(Annealing.search(onCopies.tightened(), random.split(), stop));
        }
        return new Outcome(best, bound);
    }

    private boolean open() {
        return !stop.stopped() && bound < (1 - CLOSE_ENOUGH) * best.cost();
    }

    private void relax() {
        for (int round = 0; round < RELAXATION_ROUNDS && !stop.stopped(); round++) {
            relaxed.improve(STEPS_A_ROUND);
            relaxation.addBrokenRows();
            bound = Math.max(bound, relaxed.bound());
        }
    }

    /** Settles the cancellations, those that the relaxation is surest of first. They are what an integer search gets most wrong. */
    private void dive() {
        for (int round = 0; round < DIVE_ROUNDS && !stop.stopped(); round++) {
            double doubt = 0.15 + 0.35 * round / (DIVE_ROUNDS - 1);
            for (int place = 0; place < copies.size(); place++) {
                double share = relaxed.value(relaxation.cancelled(place));
                if (share > 1 - doubt || (share > USED && share < doubt)) {
                    relaxed.fix(relaxation.cancelled(place), Math.rint(share));
                }
            }
            relaxed.improve(STEPS_A_DIVE);
            relaxation.addBrokenRows();
        }
        relaxed.improve(STEPS_A_ROUND);
    }

    /** Finds the plan that is nearest to the relaxation. The passengers are left out, since it has weighed them already. */
    private void round() {
        List<List<Integer>> chosen =
                IntStream.range(0, copies.size()).mapToObj(this::favoured).toList();
        try (LinearProgram integer = LinearProgram.branching(1, 0, LinearProgram.QUICK_BRANCHES)) {
            RecoveryProgram program = new RecoveryProgram(
                    airline,
                    IntStream.range(0, copies.size())
                            .mapToObj(place -> chosen.get(place).stream()
                                    .map(copies.get(place)::get)
                                    .toList())
                            .toList(),
                    place -> relaxed.value(relaxation.cancelled(place)) > USED,
                    integer);
            IntStream.range(0, integer.columns()).forEach(column -> integer.cost(column, 0));
            for (int place = 0; place < copies.size(); place++) {
                integer.cost(
                        program.cancelled(place),
                        CANCELLATION_WEIGHT * (1 - 2 * relaxed.value(relaxation.cancelled(place))));
                for (int k = 0; k < chosen.get(place).size(); k++) {
                    integer.cost(
                            program.flown(place, k),
                            -relaxed.value(
                                    relaxation.flown(place, chosen.get(place).get(k))));
                }
            }
            if (integer.solve(stop)) {
                take(program.operation());
            }
        }
    }

    /** The copies that the relaxation uses. A flight that needs no slot may also leave on time, or a step later than those. */
    private List<Integer> favoured(int place) {
        IntPredicate used = k -> relaxed.value(relaxation.flown(place, k)) > USED;
        return IntStream.range(0, copies.get(place).size())
                .filter(k -> used.test(k) || (!airline.legs.get(place).controlled() && (k == 0 || used.test(k - 1))))
                .boxed()
                .toList();
    }

    /** Whole rotations, first those that the plan flies least as the relaxation does. */
    private BitSet neighbourhood(SplittableRandom random) {
        List<List<Integer>> rotations = new ArrayList<>();
        for (int place = 0; place < copies.size(); place++) {
            if (airline.legs.get(place).inbound() == Airline.NONE) {
                rotations.add(new ArrayList<>());
            }
            rotations.get(rotations.size() - 1).add(place);
        }
        String family = airline.legs.get(random.nextInt(copies.size())).family();
        double[] urgency = rotations.stream()
                .mapToDouble(
                        rotation -> (airline.legs.get(rotation.get(0)).family().equals(family) ? 3 : 1)
                                * random.nextDouble()
                                * rotation.stream()
                                        .mapToDouble(this::disagreement)
                                        .sum())
                .toArray();
        BitSet free = new BitSet();
        IntStream.range(0, urgency.length)
                .boxed()
                .sorted(Comparator.comparingDouble(r -> -urgency[r]))
                .flatMap(r -> rotations.get(r).stream())
                .limit(FLIGHTS_A_NEIGHBOURHOOD)
                .forEach(free::set);
        return free;
    }

    private double disagreement(int place) {
        return 1.1
                - (onCopies.flies(place)
                        ? IntStream.range(0, copies.get(place).size())
                                .filter(k -> copies.get(place).get(k).departure() == onCopies.departure(place))
                                .mapToDouble(k -> relaxed.value(relaxation.flown(place, k)))
                                .sum()
                        : relaxed.value(relaxation.cancelled(place)));
    }

    /** The other flights keep their times. Of slots, the free ones take those that the others do not use. */
    private void improve(BitSet free) {
        int[] slots = onCopies.slotsUsed().orElseThrow();
        BitSet taken = new BitSet();
        onCopies.flown().filter(place -> !free.get(place)).forEach(place -> taken.set(slots[place]));
        solveAmong(
                place -> copies.get(place).stream()
                        .filter(copy -> free.get(place)
                                ? copy.slotOf() == Airline.NONE || !taken.get(copy.slotOf())
                                : copy.departure() == onCopies.departure(place))
                        .toList(),
                place -> free.get(place) || !onCopies.flies(place),
                1);
    }

    /** Returns a bound on the plans that can be made of these copies and cancellations. */
    private double solveAmong(IntFunction<List<Copy>> allowed, IntPredicate cancellable, int nodes) {
        try (LinearProgram integer = LinearProgram.branching(nodes, 0, LinearProgram.QUICK_BRANCHES)) {
            RecoveryProgram program = new RecoveryProgram(
                    airline, IntStream.range(0, copies.size()).mapToObj(allowed).toList(), cancellable, integer);
            program.addAllRows();
            if (!integer.solve(stop)) {
                return 0;
            }
            take(program.operation());
            return integer.bound();
        }
    }

    private void take(AirlineOperation found) {
        if (found.sound() && found.cost() < onCopies.cost()) {
            onCopies = found;
        }
        offer(found);
    }

    /** An offer counts only if it passes the check. */
    private void offer(AirlineOperation offered) {
        AirlineOperation found = offered.tightened();
        if (found.sound() && found.cost() < best.cost()) {
            best = found;
        }
    }
}
