package org.gatehold.program;

import static org.gatehold.files.Decimals.round;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.files.Cells;
import org.gatehold.files.DataTable;
import org.gatehold.files.FileErrors;
import org.gatehold.files.JsonFile;
import org.gatehold.files.Table;
import org.gatehold.files.TextSource;
import org.gatehold.program.method.FrontierVote;
import org.gatehold.program.voting.Ballot;
import org.gatehold.program.voting.Merit;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.jspecify.annotations.Nullable;

/** A vote's table (airline, operations, then a column for each design) and its outcome. */
public final class BallotFile {
    private static final int FORMAT = 1;
    private static final int MOST = 100;
    private static final double LARGEST = 1e15;
    private static final List<String> FIXED = List.of("airline", "operations");

    private BallotFile() {}

    /** The cells are costs, or else grades from 0 to 100. */
    public static Ballot read(Path file, boolean grades, double largestShare) {
        try {
            Table table = Table.open(Cells.readingsOf(TextSource.of(file)), FIXED);
            List<Integer> columns = IntStream.range(0, table.header().size())
                    .boxed()
                    .filter(place -> !table.header().get(place).isEmpty()
                            && !FIXED.contains(Table.key(table.header().get(place))))
                    .toList();
            List<String> designs = columns.stream().map(table.header()::get).toList();
            if (designs.isEmpty()
                    || designs.size() > MOST
                    || designs.stream().distinct().count() < designs.size()) {
                throw new BadInputException(InputProblem.error(
                        table.name(),
                        table.headerLine(),
                        "",
                        "there must be from 1 to " + MOST + " designs, each with its own name",
                        "Give each a column after airline and operations"));
            }
            List<InputProblem> findings = new ArrayList<>();
            List<Ballot.Voter> voters = new ArrayList<>();
            Set<String> names = new HashSet<>();
            table.read(MOST, findings, row -> {
                String name = row.text("airline");
                if (!names.add(name)) {
                    throw row.refuse("airline", InputProblem.quote(name) + " is listed twice", "Keep one row");
                }
                if (IntStream.range(0, table.header().size())
                        .anyMatch(place -> table.header().get(place).isEmpty() && !row.isBlankAt(place))) {
                    throw row.refuse("", "it has a value in a column with no name", "Name that design in the header");
                }
                List<Double> cells = columns.stream()
                        .map(place ->
                                row.only(place).number(table.header().get(place), 0, grades ? Ballot.BEST : LARGEST))
                        .toList();
                double operations = row.number("operations", 0, LARGEST);
                voters.add(
                        grades
                                ? new Ballot.Voter(name, operations, cells)
                                : Ballot.Voter.byCosts(name, operations, cells));
            });
            BadInputException.throwAny(findings);
            if (voters.stream().noneMatch(voter -> voter.operations() > 0)) {
                throw new BadInputException(
                        table.name(), "no airline has any operations", "Add a row for each airline");
            }
            return new Ballot(designs, voters, largestShare);
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        }
    }

    /** The grades, in the shape that is read back with the grades flag. */
    public static DataTable grades(Ballot ballot) {
        return new DataTable(
                Stream.concat(FIXED.stream(), ballot.designs().stream()).toList(),
                ballot.voters().stream()
                        .<List<?>>map(voter -> Stream.concat(
                                        Stream.<Object>of(voter.name(), voter.operations()),
                                        voter.grades().stream().map(grade -> round(grade, 4)))
                                .toList())
                        .toList());
    }

    public static String outcome(Ballot ballot, @Nullable FrontierVote overFrontier) {
        List<Merit> merits = ballot.merits();
        List<Integer> ranks = Ballot.ranks(merits);
        List<Double> weights = ballot.weights();
        ObjectNode json = JsonFile.object().put("winner", ballot.designs().get(ballot.winner()));
        ObjectNode majority = json.putObject("majorityGrades");
        ObjectNode ranking = json.putObject("ranks");
        for (int design = 0; design < merits.size(); design++) {
            majority.put(ballot.designs().get(design), round(merits.get(design).majorityGrade(), 4));
            ranking.put(ballot.designs().get(design), ranks.get(design));
        }
        ObjectNode weighed = json.putObject("weights");
        IntStream.range(0, weights.size())
                .forEach(voter -> weighed.put(ballot.voters().get(voter).name(), round(weights.get(voter), 4)));
        ArrayNode tempted = json.putArray("couldGain");
        ballot.temptations().forEach(one -> tempted.addObject()
                .put("airline", one.voter())
                .put("byElecting", one.design())
                .put("honestGrade", round(one.honest(), 4))
                .put("dishonestGrade", round(one.dishonest(), 4)));
        if (overFrontier != null) {
            ArrayNode choices = json.putArray("frontier");
            overFrontier.choices().forEach(choice -> choice.tempted()
                    .forEach(choices.addObject()
                            .put("mechanism", choice.mechanism())
                            .put("hours", round(choice.hours(), 2))
                            .put("utilisation", round(choice.utilisation(), 4))
                            .put("predictability", round(choice.predictability(), 4))
                            .put("majorityGrade", round(choice.majorityGrade(), 4))
                            .putArray("couldGain")::add));
        }
        return JsonFile.text(json.put("format", FORMAT));
    }
}
