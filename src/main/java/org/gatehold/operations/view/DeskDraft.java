package org.gatehold.operations.view;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.gatehold.operations.desk.DecisionCheck;
import org.gatehold.policies.desk.Decision;
import org.gatehold.rationing.OfferedProgram;
import org.gatehold.rationing.PlainPrograms;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.TaskExecutor;

/** The decision in hand at the desk, which is weighed in the background before it is given. */
final class DeskDraft {
    /** A decision that has not been given, and the day as it is expected with it. */
    record Weighed(Decision decision, DeskFrame frame) {}

    final ObjectProperty<Optional<Weighed>> weighed = new SimpleObjectProperty<>(Optional.empty());

    /** Why the decision in hand cannot be weighed; blank otherwise. */
    final StringProperty refusal = new SimpleStringProperty("");

    private final LatestTaskRunner weighing;

    DeskDraft(TaskExecutor executor) {
        weighing = new LatestTaskRunner(executor);
    }

    /** The program to start from: the one in force, the scenario's, or one at the acceptance rates that are expected. */
    void offer(DeskFrame shown, Consumer<Program> then) {
        drop();
        weighing.fetch(() -> offered(shown), then, reason -> refusal.set(reason.words()));
    }

    private static Program offered(DeskFrame shown) {
        Scenario known = shown.periods().scenario().withForecast(List.of());
        Program program = shown.program()
                .or(() -> known.programsAt(shown.airport()).stream()
                        .filter(own -> !own.groundStop() && own.until().isAfter(shown.time()))
                        .findFirst())
                .or(() -> PlainPrograms.at(known, shown.airport()))
                .orElseGet(() -> OfferedProgram.at(known, shown.airport()));
        Program running = program.until().isAfter(shown.time())
                ? program
                : program.between(shown.time(), shown.time().plus(Duration.ofHours(2)));
        return running.withIssued(null);
    }

    /** Works out what the last of these decisions would do. */
    void weigh(DeskSeat seat, String airport, List<Decision> decisions) {
        drop();
        Decision last = decisions.get(decisions.size() - 1);
        weighing.start(
                job -> {
                    DecisionCheck.require(
                            "The day", decisions, seat.desk().days().world());
                    DeskFrame after = seat.at(last.time(), airport, decisions, job.signal());
                    job.post(() -> weighed.set(Optional.of(new Weighed(last, after))));
                },
                reason -> refusal.set(reason.words()));
    }

    void stop() {
        weighing.stop();
    }

    void drop() {
        weighing.cancel();
        weighed.set(Optional.empty());
        refusal.set("");
    }
}
