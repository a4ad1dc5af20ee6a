package org.gatehold.studies.prediction.method;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/** Models of who books what, learnt from one day and from nothing else. */
final class Predictor {
    private static final int TRAINING_ROWS = 120_000;

    /** A day's schedule, ready to be learnt from or predicted. */
    record Supply(List<Flight> flights, FlightPairs pairs, FeatureExtractor features) {
        List<FeatureExtractor.Feature> of(PredictionTask task) {
            return task == PredictionTask.NONSTOP ? features.ofFlights : features.ofPairs;
        }

        /** A sample of what a task is about, with the values that some bookings give it. */
        Observations observe(PredictionTask task, Bookings bookings, int most, long seed) {
            int[] booked = pairs.booked(bookings);
            int[] items = task == PredictionTask.NONSTOP
                    ? IntStream.range(0, flights.size()).toArray()
                    : IntStream.range(0, pairs.size())
                            .filter(pair -> task != PredictionTask.GROUP || booked[pair] > 0)
                            .toArray();
            return Observations.sample(
                    items,
                    most,
                    of(task).size(),
                    FeatureExtractor.source(of(task)),
                    item -> task == PredictionTask.NONSTOP
                            ? bookings.nonstop(item)
                            : task == PredictionTask.ANY ? Math.min(1, booked[item]) : booked[item],
                    seed);
        }
    }

    private final FlightPairs.Custom custom;
    private final HistoricalAverages habits;
    private final Map<PredictionTask, ModelSelection> models = new EnumMap<>(PredictionTask.class);

    Predictor(Scenario training, long seed, StopSignal stop, Progress progress) {
        if (training.itineraries().stream().allMatch(trip -> trip.passengers() == 0)) {
            throw new BadInputException(
                    Validation.ITINERARIES,
                    "the training day has no passengers to learn from",
                    "Train on a day that has some");
        }
        Day day = Day.of(training);
        custom = FlightPairs.Custom.of(day);
        FlightPairs pairs = new FlightPairs(training.flights(), custom);
        habits = new HistoricalAverages(day, pairs, pairs.booked(day.bookings()));
        Supply supply = new Supply(
                training.flights(),
                pairs,
                new FeatureExtractor(training.flights(), training.airports(), pairs, habits));
        for (PredictionTask task : PredictionTask.values()) {
            progress.at(
                    (double) models.size() / PredictionTask.values().length,
                    "Learning: " + task.label().toLowerCase(Locale.ROOT));
            models.put(
                    task,
                    new ModelSelection(
                            task,
                            supply.observe(task, day.bookings(), TRAINING_ROWS, seed),
                            supply.of(task).size(),
                            seed,
                            stop));
        }
    }

    Supply supply(List<Flight> flights, List<Airport> airports) {
        FlightPairs pairs = new FlightPairs(flights, custom);
        return new Supply(flights, pairs, new FeatureExtractor(flights, airports, pairs, habits));
    }

    ModelSelection models(PredictionTask task) {
        return Objects.requireNonNull(models.get(task));
    }

    /** The chosen model's answer for each flight or pair that is wanted, and zero for the rest. */
    float[] predict(PredictionTask task, Supply supply, IntPredicate wanted, StopSignal stop) {
        float[] answers = new float[task == PredictionTask.NONSTOP ? supply.flights.size() : supply.pairs.size()];
        FittedModel fit = models(task).chosen.fit();
        Observations.Source source = FeatureExtractor.source(supply.of(task));
        int block = 4096;
        IntStream.rangeClosed(0, answers.length / block).parallel().forEach(part -> {
            stop.throwIfStopped();
            float[] row = new float[supply.of(task).size()];
            for (int item = part * block; item < Math.min(answers.length, (part + 1) * block); item++) {
                if (wanted.test(item)) {
                    source.describe(item, row);
                    answers[item] = (float) Math.max(0, fit.predict(row));
                }
            }
        });
        return answers;
    }
}
