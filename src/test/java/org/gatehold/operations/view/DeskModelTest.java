package org.gatehold.operations.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.gatehold.Cases;
import org.gatehold.flying.Sampling;
import org.gatehold.holding.Levers;
import org.gatehold.operations.desk.Exercise;
import org.gatehold.policies.desk.Decision;
import org.gatehold.scenario.Scope;
import org.gatehold.solver.Threads;
import org.gatehold.workbench.state.TaskExecutor;
import org.junit.jupiter.api.Test;

class DeskModelTest {
    private final BlockingQueue<Runnable> ui = new LinkedBlockingQueue<>();
    private final DeskModel model = new DeskModel(new TaskExecutor(ui::add, Threads.BACKGROUND), () -> {});

    private double groundHoursOnShow() throws InterruptedException {
        while (model.busy.get()) {
            Runnable next = ui.poll(30, TimeUnit.SECONDS);
            assertThat(next).isNotNull();
            next.run();
        }
        return model.frame.get().orElseThrow().moment().expected().figures().groundHours();
    }

    @Test
    void stoppingAfterGoingBackLeavesNoFigureOfTheDroppedDecisionsOnShow() throws InterruptedException {
        Exercise day = new Exercise(
                "",
                "",
                new Cases()
                        .flight("ZA", "first", "AAA", "HUB", "06:00", "07:00")
                        .flight("ZA", "stopped", "AAA", "HUB", "08:30", "09:30")
                        .build(),
                Levers.USUAL,
                Sampling.UNDISTURBED,
                List.of());
        model.open(day, List.of(Decision.groundStop(Cases.at("08:00"), "HUB", Cases.at("09:30"), Scope.EVERYWHERE)));
        assertThat(groundHoursOnShow()).isEqualTo(1);

        model.stepBack();
        model.holdClock();
        model.stop();
        assertThat(model.decisions.get()).isEmpty();
        assertThat(groundHoursOnShow()).isZero();
        model.close();
    }
}
