package org.gatehold.endtime;

import static org.gatehold.files.Decimals.round;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gatehold.endtime.method.FrontierVote;
import org.gatehold.endtime.voting.Ballot;
import org.gatehold.endtime.voting.Merit;
import org.gatehold.files.Cells;
import org.gatehold.files.DataTable;
import org.gatehold.files.DecimalMark;
import org.gatehold.files.FileErrors;
import org.gatehold.files.JsonFile;
import org.gatehold.files.Table;
import org.gatehold.files.TableBuilder;
import org.gatehold.files.TextSource;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.jspecify.annotations.Nullable;

/** A vote's table (airline, operations, then a column for each design) and its outcome. */
public final class BallotFile {
    private static final int FORMAT = 1;
    private static final int MOST_DESIGNS = 100;
    private static final double LARGEST = 1e15;
    private static final List<String> FIXED = List.of("airline", "operations");

    /** What spreadsheets call a row or column of totals, as {@link Table#key} spells it. */
    private static final Pattern TOTAL = Pattern.compile(
            "(grand|sub|overall|weighted)?(totals?|sum|average|avg|mean)(costs?|général|general)?((of|for)?all(airlines|carriers)?)?"
                    + "|overall|all(airlines|carriers)(total)?|totale|totaal|summe|gesamt(summe|ergebnis)?|somme|suma|合計|合计|总计|итого");

    private BallotFile() {}

    /** The cells are costs, or else grades from 0 to 100. */
    public static Ballot read(Path file, boolean grades, double largestShare, Consumer<String> warnings) {
        try {
            Table table = Table.open(Cells.readingsOf(TextSource.of(file)), FIXED);
            List<Integer> columns = IntStream.range(0, table.header().size())
                    .boxed()
                    .filter(place -> !table.header().get(place).isEmpty()
                            && !FIXED.contains(Table.key(table.header().get(place))))
                    .toList();
            List<String> designs = columns.stream().map(table.header()::get).toList();
            if (designs.isEmpty()
                    || designs.size() > MOST_DESIGNS
                    || designs.stream().distinct().count() < designs.size()) {
                throw new BadInputException(InputProblem.error(
                        table.name(),
                        table.headerLine(),
                        "",
                        "there must be from 1 to " + MOST_DESIGNS + " designs, each with its own name",
                        "Give each a column after airline and operations"));
            }
            designs.stream().filter(BallotFile::namesATotal).findFirst().ifPresent(name -> {
                throw new BadInputException(InputProblem.error(
                        table.name(),
                        table.headerLine(),
                        name,
                        "this is a column of totals, not a design",
                        "Remove it, or give the design another name"));
            });
            double most = grades ? Ballot.BEST : LARGEST;
            DecimalMark mark = new DecimalMark(table, warnings);
            int operationsAt = table.header().stream().map(Table::key).toList().indexOf("operations");
            int[] rows = {0};
            table.scan(row -> {
                if (!row.isBlankAt(operationsAt)) {
                    mark.see(row.values().get(operationsAt), LARGEST);
                }
                columns.stream()
                        .filter(place -> !row.isBlankAt(place))
                        .forEach(place -> mark.see(row.values().get(place), most));
                return ++rows[0] <= Ballot.MOST_VOTERS;
            });
            List<InputProblem> findings = new ArrayList<>();
            List<Figures> figures = new ArrayList<>();
            List<Ballot.Voter> voters = new ArrayList<>();
            Set<String> names = new HashSet<>();
            table.read(Ballot.MOST_VOTERS, findings, row -> {
                String name = row.text("airline");
                if (namesATotal(name)) {
                    throw row.refuse(
                            "airline",
                            InputProblem.quote(name) + " is a row of totals, which would vote as an airline",
                            "Remove the row, or give the airline another name");
                }
                if (!names.add(name)) {
                    throw row.refuse("airline", InputProblem.quote(name) + " is listed twice", "Keep one row");
                }
                if (IntStream.range(0, table.header().size())
                        .anyMatch(place -> table.header().get(place).isEmpty() && !row.isBlankAt(place))) {
                    throw row.refuse("", "it has a value in a column with no name", "Name that design in the header");
                }
                List<Double> cells = columns.stream()
                        .map(place ->
                                mark.number(row.only(place), table.header().get(place), most))
                        .toList();
                double operations = mark.number(row, "operations", LARGEST);
                figures.add(new Figures(row.line(), name, operations, cells));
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
            likelyTotal(figures)
                    .ifPresent(row -> warnings.accept(InputProblem.warning(
                                    table.name(),
                                    row.line,
                                    "airline",
                                    InputProblem.quote(row.name)
                                            + " has as many operations as all the others, and the sum or mean of their figures. It was counted as an airline",
                                    "Remove the row if it is a total")
                            .describe()));
            return new Ballot(designs, voters, largestShare);
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        }
    }

    private static boolean namesATotal(String name) {
        return TOTAL.matcher(Table.key(name)).matches();
    }

    private record Figures(long line, String name, double operations, List<Double> cells) {}

    /** A total under any other name shows in its figures, though an airline could have them by chance. */
    private static Optional<Figures> likelyTotal(List<Figures> rows) {
        Figures largest = Collections.max(rows, Comparator.comparingDouble(Figures::operations));
        List<Figures> others =
                rows.stream().filter(row -> row.line != largest.line).toList();
        double operations = others.stream().mapToDouble(Figures::operations).sum();
        boolean total = others.size() > 1
                && near(largest.operations, operations)
                && IntStream.range(0, largest.cells.size()).allMatch(design -> {
                    double sum = others.stream()
                            .mapToDouble(row -> row.cells.get(design))
                            .sum();
                    double weighted = others.stream()
                            .mapToDouble(row -> row.operations * row.cells.get(design))
                            .sum();
                    return DoubleStream.of(sum, sum / others.size(), weighted / operations)
                            .anyMatch(figure -> near(largest.cells.get(design), figure));
                });
        return total ? Optional.of(largest) : Optional.empty();
    }

    /** Allows for a spreadsheet's rounding. */
    private static boolean near(double shown, double exact) {
        return Math.abs(shown - exact) <= 0.01 * exact;
    }

    /** The grades, in the shape that is read back with the grades flag. */
    public static DataTable grades(Ballot ballot) {
        TableBuilder<Ballot.Voter> table = DataTable.of(ballot.voters())
                .column("airline", Ballot.Voter::name)
                .column("operations", Ballot.Voter::operations);
        IntStream.range(0, ballot.designs().size())
                .forEach(d -> table.column(
                        ballot.designs().get(d), 4, voter -> voter.grades().get(d)));
        return table.table();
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
