package org.gatehold.endtime.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.endtime.voting.Ballot;
import org.gatehold.endtime.voting.GradeFunction;
import org.gatehold.endtime.voting.Mechanisms;
import org.gatehold.endtime.voting.Polyhedron;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.UnreadableException;
import org.gatehold.solver.StopSignal;

/**
 * A vote over every design on a frontier, not only those on a ballot. Each airline's true grade function is taken to be
 * the concave fit to its grades, placed at the utilisation and predictability of the ballot's durations.
 */
public record FrontierVote(Frontier frontier, List<Choice> choices) {
    private static final int CORNERS = 101;
    private static final int FIRST_DESIGNS = 3;
    private static final int ROUNDS = 6;
    private static final int LIES = 7;
    private static final int MOST_HOURS = 100;

    /** Each airline costs several integer programs, each with a choice for every airline. */
    private static final int MOST_AIRLINES = 100;

    /** One mechanism's winner. The grade is out of 100. */
    public record Choice(
            String mechanism,
            double hours,
            double utilisation,
            double predictability,
            double majorityGrade,
            List<String> tempted) {}

    /** Uses the frontier's rates, with the ballot's shortest and longest durations if they lie beyond its own. */
    public static FrontierVote of(Ballot ballot, Frontier rates, StopSignal stop) {
        if (ballot.designs().size() < 2) {
            throw notHours("");
        }
        if (ballot.voters().size() > MOST_AIRLINES) {
            throw new BadInputException(
                    "airlines",
                    "a vote over the frontier takes at most " + MOST_AIRLINES + " airlines",
                    "Group the smaller ones, or vote on the listed designs alone");
        }
        List<Double> hours = ballot.designs().stream().map(FrontierVote::hours).toList();
        List<Double> sorted = hours.stream().sorted().toList();
        Frontier frontier = new Frontier(
                rates.demand(),
                rates.lowRate(),
                rates.highRate(),
                Math.min(rates.shortest(), sorted.get(0)),
                Math.max(rates.longest(), sorted.get(sorted.size() - 1)));
        if (!frontier.defined()) {
            throw new BadInputException(
                    "rates",
                    "the frontier needs demand between the low and the high rate, and durations above zero",
                    "Change the rates");
        }
        List<List<Double>> graded = hours.stream().map(frontier::point).toList();
        Mechanisms mechanisms = new Mechanisms(
                new Polyhedron(points(frontier, CORNERS)),
                ballot.voters().stream()
                        .map(voter -> GradeFunction.fit(
                                graded,
                                voter.grades().stream()
                                        .map(grade -> grade / Ballot.BEST)
                                        .toList()))
                        .toList(),
                ballot.weights());
        List<Choice> choices = new ArrayList<>(List.of(choice("Exact", mechanisms.exact(), frontier, ballot)));
        List<Mechanisms.Outcome> rounds = mechanisms.iterative(points(frontier, FIRST_DESIGNS), ROUNDS, 1, stop);
        IntStream.range(0, rounds.size())
                .forEach(
                        round -> choices.add(choice("Iterative, round " + round, rounds.get(round), frontier, ballot)));
        choices.add(choice("Single-shot robust", mechanisms.robust(points(frontier, LIES), stop), frontier, ballot));
        return new FrontierVote(frontier, choices);
    }

    private static double hours(String design) {
        try {
            return Numbers.number(design.replaceFirst("h$", ""), 0, MOST_HOURS);
        } catch (UnreadableException unreadable) {
            throw notHours(", and " + unreadable.problem());
        }
    }

    private static BadInputException notHours(String detail) {
        return new BadInputException(
                "designs",
                "a vote over the frontier needs two or more designs named by their hours" + detail,
                "Head the columns like 3, 3.5 and 4");
    }

    private static List<List<Double>> points(Frontier frontier, int count) {
        return frontier.durations(count).stream().map(frontier::point).toList();
    }

    private static Choice choice(String mechanism, Mechanisms.Outcome outcome, Frontier frontier, Ballot ballot) {
        double hours = frontier.durations(1001).stream()
                .min(Comparator.comparingDouble(
                        planned -> Mechanisms.distance(frontier.point(planned), outcome.design())))
                .orElseThrow();
        return new Choice(
                mechanism,
                hours,
                outcome.design().get(0),
                outcome.design().get(1),
                Ballot.BEST * outcome.majorityGrade(),
                outcome.tempted().stream()
                        .map(voter -> ballot.voters().get(voter).name())
                        .toList());
    }
}
