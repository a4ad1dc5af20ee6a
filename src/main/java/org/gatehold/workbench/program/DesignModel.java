package org.gatehold.workbench.program;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.gatehold.charts.DesignCharts;
import org.gatehold.program.Design;
import org.gatehold.program.DesignRun;
import org.gatehold.program.Program;
import org.gatehold.recovery.Prices;
import org.gatehold.scenario.Scenario;
import org.gatehold.voting.Ballot;
import org.gatehold.workbench.state.Lane;
import org.jspecify.annotations.Nullable;

/** Keeps the power run over planned durations up to date while it is wanted. The end slider alone does not restart it. */
final class DesignModel {
    private record Request(Scenario scenario, Program program) {}

    final BooleanProperty wanted = new SimpleBooleanProperty();
    final BooleanProperty running = new SimpleBooleanProperty();
    final StringProperty sentence = new SimpleStringProperty("");
    final ObjectProperty<Optional<Design>> design = new SimpleObjectProperty<>(Optional.empty());

    private final ProgramModel setUp;
    private final Lane lane;
    private @Nullable Request request;

    DesignModel(ProgramModel setUp, Executor ui) {
        this.setUp = setUp;
        lane = new Lane(ui);
        wanted.addListener((property, before, now) -> refresh());
        setUp.program.addListener((property, before, now) -> refresh());
        setUp.scenario.addListener((property, before, now) -> refresh());
    }

    private void refresh() {
        Request needed = setUp.scenario
                .get()
                .flatMap(day -> setUp.program
                        .get()
                        .filter(program -> program.rateAfter() != null && !program.groundStop())
                        .map(program ->
                                new Request(day, program.until(program.from().plus(Duration.ofHours(1))))))
                .orElse(null);
        if (needed != null && needed.equals(request)) {
            return;
        }
        lane.cancel();
        request = null;
        running.set(false);
        design.set(Optional.empty());
        sentence.set("Set up a program on the left, with a rate after its end and no ground stop.");
        if (needed != null && wanted.get()) {
            start(needed);
        }
    }

    private void start(Request needed) {
        request = needed;
        running.set(true);
        sentence.set("Each airline is planning its recovery…");
        lane.start(
                job -> {
                    Design whole = new DesignRun(
                                    needed.program,
                                    DesignRun.USUAL_DURATIONS,
                                    DesignRun.USUAL_OUTCOMES,
                                    Prices.USUAL,
                                    Ballot.USUAL_LARGEST_SHARE)
                            .run(needed.scenario, job.signal(), progress -> job.post(() -> show(progress)));
                    job.post(() -> {
                        running.set(false);
                        show(whole);
                    });
                },
                reason -> {
                    running.set(false);
                    sentence.set(reason);
                });
    }

    private void show(Design progress) {
        design.set(Optional.of(progress));
        sentence.set((progress.options().size() < progress.wanted()
                        ? "After " + progress.options().size() + " of " + progress.wanted() + " durations: "
                        : "")
                + DesignCharts.sentence(progress));
    }

    void stop() {
        lane.stop();
    }

    void restart() {
        request = null;
        refresh();
    }
}
