package org.gatehold.endtime.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.gatehold.endtime.DesignCharts;
import org.gatehold.endtime.method.EndTimeDesign;
import org.gatehold.endtime.method.Frontier;
import org.gatehold.endtime.method.FrontierVote;
import org.gatehold.endtime.voting.Ballot;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.UnreadableException;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.Workspace;
import org.jspecify.annotations.Nullable;

/** A ballot whose grades can be typed in, and the votes over the frontier that follow from it. */
final class VoteModel {
    /** For a class to start from. */
    private static final Ballot EXAMPLE = new Ballot(
            List.of("2", "3", "4", "5", "6"),
            List.of(
                    new Ballot.Voter("Hub carrier", 240, List.of(55.0, 72.0, 88.0, 97.0, 100.0)),
                    new Ballot.Voter("Second carrier", 60, List.of(70.0, 92.0, 100.0, 94.0, 80.0)),
                    new Ballot.Voter("Low-fare carrier", 40, List.of(100.0, 96.0, 85.0, 72.0, 60.0)),
                    new Ballot.Voter("Regional", 30, List.of(88.0, 100.0, 93.0, 82.0, 70.0)),
                    new Ballot.Voter("Long-haul", 15, List.of(60.0, 78.0, 92.0, 100.0, 96.0))),
            Ballot.USUAL_LARGEST_SHARE);

    private static final SavedVote UNTOUCHED = new SavedVote(
            EXAMPLE,
            Frontier.withRates(Frontier.SFO.demand(), Frontier.SFO.lowRate(), Frontier.SFO.highRate()),
            "Example grades, all modelled.");
    private static final String FEATURE = "vote";

    final ObjectProperty<Ballot> ballot = new SimpleObjectProperty<>(EXAMPLE);
    final ObjectProperty<List<FrontierVote.Choice>> choices = new SimpleObjectProperty<>(List.of());
    final StringProperty sentence = new SimpleStringProperty("");
    final StringProperty frontierStatus = new SimpleStringProperty("");

    private final Workspace workspace;
    private final LatestTaskRunner tasks;
    private SavedVote shown = UNTOUCHED;

    /** The vote as the project was last seen to hold it; null until the page is first shown. */
    private @Nullable Map<String, String> kept;

    private String note = "";

    VoteModel(Workspace workspace) {
        this.workspace = workspace;
        tasks = new LatestTaskRunner(workspace.tasks());
    }

    String caption() {
        return shown.caption();
    }

    /** Shows the project's ballot, or the example if it has none. */
    void follow() {
        Values saved = workspace
                .project()
                .getValue()
                .map(project -> Values.of(project, FEATURE))
                .orElse(Values.NONE);
        if (saved.texts().equals(kept)) {
            return;
        }
        kept = saved.texts();
        try {
            show(kept.isEmpty() ? UNTOUCHED : SavedVote.read(saved), "");
        } catch (BadInputException refusal) {
            show(UNTOUCHED, "The saved ballot could not be used, so this is the example (" + refusal.words() + ") ");
        }
    }

    void take(EndTimeDesign design, String source) {
        keep(new SavedVote(design.ballot(), design.frontier().defined() ? design.frontier() : shown.rates(), source));
    }

    void take(Ballot changed, String source) {
        keep(new SavedVote(changed, shown.rates(), source));
    }

    /** Each change is one step to undo. */
    private void keep(SavedVote changed) {
        Map<String, String> texts = changed.equals(UNTOUCHED) ? Map.of() : changed.texts();
        kept = texts;
        show(changed, "");
        workspace.change(project -> project.withInputs(FEATURE, texts));
    }

    private void show(SavedVote vote, String withNote) {
        shown = vote;
        note = withNote;
        if (!note.isEmpty()) {
            sentence.set(note);
        }
        ballot.set(vote.ballot());
        count();
    }

    /** Column 0 is the name, 1 the operations, and the rest grades. Returns false for a value that cannot be. */
    boolean type(int row, int column, String text) {
        Ballot now = ballot.get();
        Ballot.Voter voter = now.voters().get(row);
        double value;
        try {
            value = column == 0 ? 0 : Numbers.number(text, 0, column == 1 ? 999_999 : Ballot.BEST);
        } catch (UnreadableException unreadable) {
            sentence.set(unreadable.problem() + ". " + unreadable.remedy() + ".");
            return false;
        }
        if (column == 0 ? text.isBlank() : column == 1 && value == 0) {
            sentence.set("An airline needs a name, some operations, and grades from 0 to 100.");
            return false;
        } else if (column == 0 && !text.strip().equals(voter.name()) && named(text.strip())) {
            sentence.set("Another airline has that name. Give each its own.");
            return false;
        }
        List<Ballot.Voter> voters = new ArrayList<>(now.voters());
        voters.set(
                row,
                new Ballot.Voter(
                        column == 0 ? text.strip() : voter.name(),
                        column == 1 ? value : voter.operations(),
                        IntStream.range(0, voter.grades().size())
                                .mapToObj(design -> design == column - 2
                                        ? value
                                        : voter.grades().get(design))
                                .toList()));
        seat(voters);
        return true;
    }

    void addVoter() {
        Ballot now = ballot.get();
        List<Ballot.Voter> voters = new ArrayList<>(now.voters());
        int number = voters.size() + 1;
        while (named("Airline " + number)) {
            number++;
        }
        voters.add(new Ballot.Voter(
                "Airline " + number,
                10,
                now.designs().stream().map(design -> Ballot.BEST).toList()));
        seat(voters);
    }

    private boolean named(String name) {
        return ballot.get().voters().stream().anyMatch(voter -> voter.name().equals(name));
    }

    void removeVoter(int row) {
        Ballot now = ballot.get();
        List<Ballot.Voter> voters = new ArrayList<>(now.voters());
        voters.remove(row);
        if (voters.stream().anyMatch(voter -> voter.operations() > 0)) {
            seat(voters);
        }
    }

    private void seat(List<Ballot.Voter> voters) {
        take(new Ballot(ballot.get().designs(), voters, ballot.get().largestShare()), caption());
    }

    void limitLargest(double share) {
        take(new Ballot(ballot.get().designs(), ballot.get().voters(), share), caption());
    }

    /** Stops the vote over the frontier, while its page is out of sight. */
    void pause() {
        tasks.cancel();
    }

    void resume() {
        follow();
        if (choices.get().isEmpty()) {
            count();
        }
    }

    private void count() {
        Ballot counted = ballot.get();
        Frontier over = shown.rates();
        choices.set(List.of());
        frontierStatus.set("Voting over the whole frontier…");
        tasks.start(
                job -> {
                    String outcome = DesignCharts.sentence(counted);
                    job.post(() -> sentence.set(note + outcome));
                    FrontierVote vote = FrontierVote.of(counted, over, job.signal());
                    job.post(() -> choices.set(vote.choices()));
                },
                failure -> frontierStatus.set(failure.problems().stream()
                        .findFirst()
                        .map(problem ->
                                "No vote over the frontier: " + problem.problem() + ". " + problem.remedy() + ".")
                        .orElse(failure.words())));
    }
}
