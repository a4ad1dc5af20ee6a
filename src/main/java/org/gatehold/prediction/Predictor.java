package org.gatehold.prediction;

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
    record Supply(List<Flight> flights, Pairs pairs, Features features) {
        List<Features.Feature> of(Task task) {
            return task == Task.NONSTOP ? features.ofFlights : features.ofPairs;
        }

        /** A sample of what a task is about, with the values that some bookings give it. */
        Observations observe(Task task, Bookings bookings, int most, long seed) {
            int[] booked = pairs.booked(bookings);
            int[] items = task == Task.NONSTOP
                    ? IntStream.range(0, flights.size()).toArray()
                    : IntStream.range(0, pairs.size())
                            .filter(pair -> task != Task.GROUP || booked[pair] > 0)
                            .toArray();
            return Observations.sample(
                    items,
                    most,
                    of(task).size(),
                    Features.source(of(task)),
                    item -> task == Task.NONSTOP
                            ? bookings.nonstop(item)
                            : task == Task.ANY ? Math.min(1, booked[item]) : booked[item],
                    seed);
        }
    }

    private final Pairs.Custom custom;
    private final Habits habits;
    private final Map<Task, Selection> models = new EnumMap<>(Task.class);

    Predictor(Scenario training, long seed, StopSignal stop, Progress progress) {
        if (training.itineraries().stream().allMatch(trip -> trip.passengers() == 0)) {
            throw new BadInputException(
                    Validation.ITINERARIES,
                    "the training day has no passengers to learn from",
                    "Train on a day that has some");
        }
        Day day = Day.of(training);
        custom = Pairs.Custom.of(day);
        Pairs pairs = new Pairs(training.flights(), custom);
        habits = new Habits(day, pairs, pairs.booked(day.bookings()));
        Supply supply = new Supply(
                training.flights(), pairs, new Features(training.flights(), training.airports(), pairs, habits));
        for (Task task : Task.values()) {
            progress.at(
                    (double) models.size() / Task.values().length,
                    "Learning: " + task.label().toLowerCase(Locale.ROOT));
            models.put(
                    task,
                    new Selection(
                            task,
                            supply.observe(task, day.bookings(), TRAINING_ROWS, seed),
                            supply.of(task).size(),
                            seed,
                            stop));
        }
    }

    Supply supply(List<Flight> flights, List<Airport> airports) {
        Pairs pairs = new Pairs(flights, custom);
        return new Supply(flights, pairs, new Features(flights, airports, pairs, habits));
    }

    Selection models(Task task) {
        return Objects.requireNonNull(models.get(task));
    }

    /** The chosen model's answer for each flight or pair that is wanted, and zero for the rest. */
    float[] predict(Task task, Supply supply, IntPredicate wanted, StopSignal stop) {
        float[] answers = new float[task == Task.NONSTOP ? supply.flights.size() : supply.pairs.size()];
        Fit fit = models(task).chosen.fit();
        Observations.Source source = Features.source(supply.of(task));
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
