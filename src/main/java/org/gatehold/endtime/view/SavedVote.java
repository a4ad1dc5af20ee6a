package org.gatehold.endtime.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.gatehold.endtime.method.Frontier;
import org.gatehold.endtime.voting.Ballot;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;

/**
 * The Vote page as a project keeps it: one text for each cell of the ballot.
 *
 * @param rates the frontier that the vote is also taken over
 * @param caption where the grades came from
 */
record SavedVote(Ballot ballot, Frontier rates, String caption) {
    private static final int MOST = 1000;
    private static final double LARGEST = 1e15;
    private static final Input<String> CAPTION = text("caption");
    private static final Input<Integer> DESIGNS = Input.of("designs", "designs", Type.whole("N", 1, MOST), "");
    private static final Input<Integer> AIRLINES =
            Input.of("airlines", "airlines", Type.whole("N", 1, Ballot.MOST_VOTERS), "");
    private static final Input<Double> SHARE = number("largest-share", 1);
    private static final Input<Double> DEMAND = number("demand", LARGEST);
    private static final Input<Double> LOW_RATE = number("low-rate", LARGEST);
    private static final Input<Double> HIGH_RATE = number("high-rate", LARGEST);
    private static final Input<Double> SHORTEST = number("shortest", LARGEST);
    private static final Input<Double> LONGEST = number("longest", LARGEST);

    /** Throws a {@link BadInputException} that names the first value that is missing or cannot be. */
    static SavedVote read(Values values) {
        int count = values.get(DESIGNS);
        List<String> designs = IntStream.range(0, count)
                .mapToObj(place -> values.get(design(place)))
                .toList();
        List<Ballot.Voter> voters = IntStream.range(0, values.get(AIRLINES))
                .mapToObj(row -> new Ballot.Voter(
                        values.get(airline(row)),
                        values.get(operations(row)),
                        IntStream.range(0, count)
                                .mapToObj(place -> values.get(grade(row, place)))
                                .toList()))
                .toList();
        if (voters.stream().noneMatch(voter -> voter.operations() > 0)) {
            throw values.refuse(AIRLINES, "none has any operations", "Give one some");
        }
        return new SavedVote(
                new Ballot(designs, voters, values.get(SHARE)),
                new Frontier(
                        values.get(DEMAND),
                        values.get(LOW_RATE),
                        values.get(HIGH_RATE),
                        values.get(SHORTEST, Double.POSITIVE_INFINITY),
                        values.get(LONGEST, 0.0)),
                values.get(CAPTION, ""));
    }

    Map<String, String> texts() {
        Map<String, String> texts = new HashMap<>();
        BiConsumer<Input<?>, Object> put = (input, value) -> texts.put(input.name(), value.toString());
        put.accept(CAPTION, caption);
        put.accept(DESIGNS, ballot.designs().size());
        put.accept(AIRLINES, ballot.voters().size());
        put.accept(SHARE, ballot.largestShare());
        put.accept(DEMAND, rates.demand());
        put.accept(LOW_RATE, rates.lowRate());
        put.accept(HIGH_RATE, rates.highRate());
        if (rates.defined()) {
            put.accept(SHORTEST, rates.shortest());
            put.accept(LONGEST, rates.longest());
        }
        for (int place = 0; place < ballot.designs().size(); place++) {
            put.accept(design(place), ballot.designs().get(place));
        }
        for (int row = 0; row < ballot.voters().size(); row++) {
            Ballot.Voter voter = ballot.voters().get(row);
            put.accept(airline(row), voter.name());
            put.accept(operations(row), voter.operations());
            for (int place = 0; place < voter.grades().size(); place++) {
                put.accept(
                        grade(row, place), Math.min(Ballot.BEST, voter.grades().get(place)));
            }
        }
        return texts;
    }

    private static Input<String> design(int place) {
        return text("design-" + (place + 1));
    }

    private static Input<String> airline(int row) {
        return text("airline-" + (row + 1));
    }

    private static Input<Double> operations(int row) {
        return number("operations-" + (row + 1), LARGEST);
    }

    private static Input<Double> grade(int row, int place) {
        return number("grade-" + (row + 1) + "-" + (place + 1), Ballot.BEST);
    }

    private static Input<String> text(String name) {
        return Input.of(name, name, Type.text("TEXT"), "");
    }

    private static Input<Double> number(String name, double most) {
        return Input.of(name, name, Type.number("N", 0, most), "");
    }
}
