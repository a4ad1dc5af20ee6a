package org.gatehold.endtime.voting;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gatehold.solver.StopSignal;

/** Majority judgment over a polyhedron of designs (Yan's chapter 3). The voters' true grades only answer questions and score outcomes. */
public record Mechanisms(Polyhedron space, List<GradeFunction> voters, List<Double> weights) {
    private static final double TOO_NEAR = 1e-3;
    private static final double PERTURBATION = 0.1;

    /**
     * A mechanism's choice, with its true majority grade.
     *
     * @param tempted the places of the voters who could gain by answering dishonestly
     */
    public record Outcome(List<Double> design, double majorityGrade, List<Integer> tempted) {}

    private Outcome outcome(List<Double> design, IntPredicate tempted) {
        return new Outcome(
                design,
                new Merit(voters.stream().map(voter -> voter.at(design)).toList(), weights).majorityGrade(),
                IntStream.range(0, voters.size()).filter(tempted).boxed().toList());
    }

    /** With every grade function known. */
    public Outcome exact() {
        return outcome(space.majorityWinner(voters, weights), voter -> false);
    }

    /**
     * Algorithm 3: fit the grades so far, propose the winner of the fits, and have it graded. Returns the leader after
     * the first grading and after each round. Voters are taken to lie only within a round, as in section 3.4.1.
     */
    public List<Outcome> iterative(List<List<Double>> first, int rounds, long seed, StopSignal stop) {
        Random random = new Random(seed);
        List<List<Double>> graded = new ArrayList<>(first);
        List<Outcome> leaders = new ArrayList<>();
        while (true) {
            List<List<Double>> grades = voters.stream()
                    .map(voter -> graded.stream().map(voter::at).toList())
                    .toList();
            int newest = leaders.isEmpty() ? 0 : graded.size() - 1;
            Lies lies = new Lies(grades, weights);
            leaders.add(outcome(
                    graded.get(Ballot.winner(Ballot.merits(grades, weights))),
                    voter -> lies.best(voter, newest, 1).isPresent()));
            if (leaders.size() > rounds || stop.stopped()) {
                return leaders;
            }
            List<Double> proposal = space.majorityWinner(
                    grades.stream().map(own -> GradeFunction.fit(graded, own)).toList(), weights);
            boolean seen = leaders.size() < rounds
                    && graded.stream().anyMatch(design -> distance(design, proposal) < TOO_NEAR);
            graded.add(
                    seen
                            ? space.efficientToward(proposal.stream()
                                    .map(part -> Math.abs(part + PERTURBATION * random.nextGaussian()))
                                    .toList())
                            : proposal);
        }
    }

    public static double distance(List<Double> one, List<Double> other) {
        return Math.sqrt(IntStream.range(0, one.size())
                .mapToDouble(j -> Math.pow(one.get(j) - other.get(j), 2))
                .sum());
    }

    /**
     * Section 3.3.2: each voter names its favourite, and the design with the best guaranteed majority grade wins. A voter
     * counts as tempted if naming one of the given designs instead would pay, so there may be more.
     */
    public Outcome robust(List<List<Double>> lies, StopSignal stop) {
        List<GradeFunction> guaranteed = voters.stream()
                .map(voter -> {
                    List<Double> favourite = space.majorityWinner(List.of(voter), List.of(1.0));
                    return GradeFunction.atLeast(favourite, voter.at(favourite));
                })
                .toList();
        List<Double> honest = space.majorityWinner(guaranteed, weights);
        return outcome(
                honest, voter -> lies.stream().takeWhile(lie -> !stop.stopped()).anyMatch(lie -> {
                    List<GradeFunction> told = new ArrayList<>(guaranteed);
                    told.set(voter, GradeFunction.atLeast(lie, 1));
                    return voters.get(voter).at(space.majorityWinner(told, weights))
                            > voters.get(voter).at(honest) * (1 + Ballot.WORTH_IT);
                }));
    }
}
