package org.gatehold.studies.prediction.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.decisions.Baseline;
import org.gatehold.decisions.Levers;
import org.gatehold.holding.Planner;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.About;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * Predicts one day's passengers from another's, after Jacquillat's section 6. It keeps its models and plans, so that
 * another kappa costs little.
 */
public final class PredictionStudy {
    public static final double USUAL_KAPPA = 0.3;

    /** All that does not depend on kappa. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Learnt(Predictor predictor, Predictor.Supply supply, float[] nonstop, float[] chance) {}

    private final Scenario training;
    private final Scenario target;
    private final long seed;
    private final List<Prediction.Gain> gains = new ArrayList<>();
    private @Nullable Learnt learnt;
    private List<Accuracy> accuracy = List.of();

    public PredictionStudy(Scenario training, Scenario target, long seed) {
        this.training = training;
        this.target = target;
        this.seed = seed;
    }

    /**
     * Predicts, reports that, and then measures the gain. A stop before there is a prediction is thrown as a {@link
     * CancellationException}.
     *
     * @param kappa null for the one-step method
     * @param levers null not to plan
     */
    public synchronized Prediction run(
            @Nullable Double kappa,
            @Nullable Levers levers,
            StopSignal stop,
            Progress progress,
            Consumer<Prediction> partial)
            throws NoFeasiblePlanException {
        long started = System.nanoTime();
        Bookings actual = target.itineraries().isEmpty() ? null : Day.of(target).bookings();
        Learnt known = learn(actual, stop, progress.between(0, levers == null ? 1 : 0.6));
        FlightPairs pairs = known.supply.pairs();
        List<SeatRepair.Group> groups = groups(known, kappa, stop);
        Prediction.Hits before = hits(groups, pairs, actual);
        int[] nonstop = IntStream.range(0, known.nonstop.length)
                .map(f -> Math.round(known.nonstop[f]))
                .toArray();
        SeatRepair.apply(target.flights().stream().mapToInt(Flight::seats).toArray(), nonstop, groups);
        Prediction.Hits after = hits(groups, pairs, actual);
        Scenario predicted = booked(nonstop, groups);
        gains.removeIf(gain -> !gain.levers().equals(levers));
        Supplier<Prediction> soFar = () -> new Prediction(
                training.about(),
                target.about(),
                predicted,
                kappa,
                actual != null,
                accuracy,
                before,
                after,
                List.copyOf(gains),
                (System.nanoTime() - started) / 1e9,
                stop.stopped());
        partial.accept(soFar.get());
        if (levers != null && actual != null && soFar.get().gain().isEmpty()) {
            measureGain(predicted, kappa, levers, stop, progress.between(0.6, 1));
        }
        return soFar.get();
    }

    private Learnt learn(@Nullable Bookings actual, StopSignal stop, Progress progress) {
        if (learnt == null) {
            Predictor predictor = new Predictor(training, seed, stop, progress.between(0, 0.85));
            progress.at(0.85, "Predicting");
            Predictor.Supply supply = predictor.supply(target.flights(), target.airports());
            Learnt fresh = new Learnt(
                    predictor,
                    supply,
                    predictor.predict(PredictionTask.NONSTOP, supply, flight -> true, stop),
                    predictor.predict(PredictionTask.ANY, supply, pair -> true, stop));
            accuracy = Stream.of(PredictionTask.values())
                    .map(task -> Accuracy.of(task, predictor.models(task), fresh.supply, actual))
                    .toList();
            learnt = fresh;
        }
        return learnt;
    }

    private static List<SeatRepair.Group> groups(Learnt known, @Nullable Double kappa, StopSignal stop) {
        FlightPairs pairs = known.supply.pairs();
        IntPredicate likely = pair -> kappa == null || known.chance[pair] > kappa;
        float[] size = known.predictor.predict(
                kappa == null ? PredictionTask.ONE_STEP : PredictionTask.GROUP, known.supply, likely, stop);
        return IntStream.range(0, pairs.size())
                .filter(pair -> kappa == null ? size[pair] >= 0.5 : likely.test(pair))
                .mapToObj(pair -> new SeatRepair.Group(
                        pairs.first[pair],
                        pairs.second[pair],
                        kappa == null ? size[pair] : known.chance[pair],
                        Math.max(1, Math.round(size[pair]))))
                .toList();
    }

    private Prediction.Hits hits(List<SeatRepair.Group> groups, FlightPairs pairs, @Nullable Bookings actual) {
        List<SeatRepair.Group> kept =
                groups.stream().filter(group -> group.passengers > 0).toList();
        if (actual == null) {
            return new Prediction.Hits(kept.size(), Double.NaN, Double.NaN);
        }
        long flights = target.flights().size();
        Set<Long> real = actual.connections().stream()
                .map(one -> one.first() * flights + one.second())
                .collect(Collectors.toSet());
        double right = (double) kept.stream()
                .filter(group -> real.contains(group.first * flights + group.second))
                .count();
        double empty = (double) IntStream.of(pairs.booked(actual))
                .filter(passengers -> passengers == 0)
                .count();
        return new Prediction.Hits(kept.size(), right / real.size(), (kept.size() - right) / empty);
    }

    private Scenario booked(int[] nonstop, List<SeatRepair.Group> groups) {
        List<Flight> flights = target.flights();
        About about = target.about();
        return target.withItineraries(Stream.concat(
                                IntStream.range(0, nonstop.length)
                                        .mapToObj(f -> new Itinerary(
                                                nonstop[f], flights.get(f).id(), null)),
                                groups.stream()
                                        .map(group -> new Itinerary(
                                                group.passengers,
                                                flights.get(group.first).id(),
                                                flights.get(group.second).id())))
                        .filter(trip -> trip.passengers() > 0)
                        .toList())
                .withAbout(new About(
                        about.name() + ", predicted",
                        (about.description() + " Its passengers are modelled: predicted from "
                                        + training.about().name() + ".")
                                .strip(),
                        about.modelled().isEmpty()
                                ? List.of()
                                : Stream.concat(about.modelled().stream(), Stream.of("passengers"))
                                        .distinct()
                                        .toList()));
    }

    /** Algorithm 4. No epoch sees a real booking, so the real passengers can be seated once, on the finished plan. */
    private void measureGain(
            Scenario predicted, @Nullable Double kappa, Levers levers, StopSignal stop, Progress progress)
            throws NoFeasiblePlanException {
        CheckedPlan blind;
        CheckedPlan knowing;
        CheckedPlan seatsOnly;
        if (gains.isEmpty()) {
            Planner planner = new Planner(target);
            progress.at(0, "Planning blind to passengers");
            blind = planner.baseline(levers.against(Baseline.RHO_0), stop, result -> {})
                    .plan();
            progress.at(0.2, "Planning with the real passengers");
            knowing = planner.plan(levers, stop, result -> {}).plan();
            progress.at(0.45, "Planning on a guess from seats alone");
            seatsOnly = plannedOn(seatsOnly(), knowing.day(), levers, stop);
        } else {
            blind = gains.get(0).blind();
            knowing = gains.get(0).knowing();
            seatsOnly = gains.get(0).seatsOnly();
        }
        progress.at(0.6, "Planning with the predicted passengers");
        CheckedPlan plan = plannedOn(predicted, knowing.day(), levers, stop);
        if (!stop.stopped()) {
            gains.add(new Prediction.Gain(kappa, levers, blind, seatsOnly, plan, knowing));
            gains.sort(Comparator.comparingDouble(gain -> Objects.requireNonNullElse(gain.kappa(), -1.0)));
        }
    }

    private static CheckedPlan plannedOn(Scenario guess, Day real, Levers levers, StopSignal stop)
            throws NoFeasiblePlanException {
        return CheckedPlan.of(new Planner(guess)
                        .plan(levers, stop, result -> {})
                        .plan()
                        .plan()
                        .under(real))
                .orElseThrow();
    }

    /** The guess that needs no model: every flight is as full as the training day's were on average, and nobody connects. */
    private Scenario seatsOnly() {
        double load = training.itineraries().stream()
                        .mapToDouble(trip -> trip.passengers() * (trip.leg2() == null ? 1 : 2))
                        .sum()
                / Math.max(
                        1,
                        training.flights().stream().mapToDouble(Flight::seats).sum());
        return booked(
                target.flights().stream()
                        .mapToInt(flight -> (int) Math.round(Math.min(1, load) * flight.seats()))
                        .toArray(),
                List.of());
    }
}
