package org.gatehold.operations.desk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.files.Log;
import org.gatehold.flying.DayFigures;
import org.gatehold.policies.desk.Decision;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/**
 * What decisions did, found by flying the day again without each of them.
 *
 * @param effects those that mattered most first
 * @param untried how many decisions were left untried, for the limit on the work or a stop
 */
record DecisionEffects(List<Effect> effects, int untried) {
    static final int MOST_FLOWN = 12;

    /** Each saving is how much higher the figure is without these decisions. */
    record Effect(List<Decision> decisions, double passengerHoursSaved, double circlingHoursSaved) {}

    static DecisionEffects of(
            Yardsticks against, List<Decision> decisions, DayFigures whole, StopSignal stop, Progress progress) {
        List<List<Integer>> groups = groups(decisions);
        List<Effect> effects = new ArrayList<>();
        try {
            for (List<Integer> group : groups) {
                progress.at((double) effects.size() / groups.size(), "Flying the day without each decision");
                Set<Integer> left = Set.copyOf(group);
                DayFigures without = against.desk()
                        .fly(
                                IntStream.range(0, decisions.size())
                                        .filter(i -> !left.contains(i))
                                        .mapToObj(decisions::get)
                                        .toList(),
                                stop)
                        .figures();
                effects.add(new Effect(
                        group.stream().map(decisions::get).toList(),
                        without.passengerHours() - whole.passengerHours(),
                        without.circlingHours() - whole.circlingHours()));
            }
        } catch (CancellationException stopped) {
            Log.detail("The debrief was stopped after " + effects.size() + " decisions");
        }
        DayFigures none = against.nothingDone();
        effects.sort(Comparator.comparingDouble(
                effect -> -Math.abs(effect.passengerHoursSaved) / Math.max(1, none.passengerHours())
                        - Math.abs(effect.circlingHoursSaved) / Math.max(1, none.circlingHours())));
        return new DecisionEffects(
                effects,
                decisions.size()
                        - effects.stream()
                                .mapToInt(effect -> effect.decisions.size())
                                .sum());
    }

    /**
     * By place. An airport's program goes with all that is later done to it, since a revision would stand in for the issue
     * if that alone were left out. All the advice goes together, and so do the orders for single flights when there are too many.
     */
    private static List<List<Integer>> groups(List<Decision> decisions) {
        List<Integer> advice = new ArrayList<>();
        List<Integer> flights = new ArrayList<>();
        Map<String, List<Integer>> programs = new LinkedHashMap<>();
        for (int i = 0; i < decisions.size(); i++) {
            Decision decision = decisions.get(i);
            if (decision instanceof Decision.Advice) {
                advice.add(i);
            } else if (decision instanceof Decision.OnProgram order) {
                programs.computeIfAbsent(order.airport(), airport -> new ArrayList<>())
                        .add(i);
            } else {
                flights.add(i);
            }
        }
        boolean room = programs.size() + flights.size() + (advice.isEmpty() ? 0 : 1) <= MOST_FLOWN;
        return Stream.of(
                        Stream.of(advice),
                        room ? flights.stream().map(List::of) : Stream.of(flights),
                        programs.values().stream())
                .flatMap(some -> some)
                .filter(group -> !group.isEmpty())
                .limit(MOST_FLOWN)
                .toList();
    }
}
