package org.gatehold.workbench.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.gatehold.Cases;
import org.gatehold.Slow;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.files.project.Project;
import org.gatehold.holding.Levers;
import org.gatehold.holding.LookAhead;
import org.gatehold.holding.Ordering;
import org.gatehold.holding.Planner;
import org.gatehold.holding.Result;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherOverride;
import org.gatehold.solver.StopSignal;
import org.gatehold.synthetic.Generator;
import org.gatehold.synthetic.GeneratorSettings;
import org.junit.jupiter.api.Test;

class PlanningServiceTest {
    private static final Scenario DAY = Generator.generate(GeneratorSettings.of(200, 3));
    private static final Levers IMC = Levers.USUAL.withWeather(WeatherOverride.allDay("IMC"));

    /** The test's thread stands in for the window's. */
    private final BlockingQueue<Runnable> ui = new LinkedBlockingQueue<>();

    private final List<Comparison> shown = new ArrayList<>();
    private final PlanningService service = new PlanningService(ui::add, shown::add);

    private Comparison finished() throws InterruptedException {
        while (service.running().get()) {
            ui.take().run();
        }
        return shown.get(shown.size() - 1);
    }

    @Slow
    @Test
    void theSameLeversEndInTheSameFiguresWhateverCameBefore() throws Exception {
        service.plan(DAY, IMC.withRho(0.1).withLookAhead(LookAhead.DAY));
        finished();
        service.plan(DAY, IMC.withRho(0.05));
        service.stop();
        finished();
        service.plan(DAY, IMC.withRho(0.02));
        service.plan(DAY, IMC);
        Comparison warm = finished();

        Result baseline = new Planner(DAY).baseline(IMC, new StopSignal(), progress -> {});
        assertThat(warm.result().stopped()).isFalse();
        assertThat(warm.plan().sameTimesAs(new Planner(DAY).plan(IMC).plan().plan()))
                .isTrue();
        assertThat(warm.baselinePlan().sameTimesAs(baseline.plan().plan())).isTrue();
    }

    @Test
    void movingThePressureKeepsThePlanAndItsBaseline() throws Exception {
        Workspace workspace = new Workspace(ui::add);
        Scenario day = new Cases()
                .flight("ZA", "f", "AAA", "HUB", "08:00", "09:00")
                .book(10, "f", null)
                .build();
        workspace.open(new Project(day, Levers.USUAL, List.of(), Map.of()));
        Comparison before = finished(workspace);
        workspace.move(levers -> levers.withOrdering(Ordering.USUAL.withPressureMinutes(20)));
        Comparison after = finished(workspace);

        assertThat(after.result().levers().ordering().pressureMinutes()).isEqualTo(20);
        assertThat(after.plan()).isSameAs(before.plan());
        assertThat(after.baselinePlan()).isSameAs(before.baselinePlan());
    }

    private Comparison finished(Workspace workspace) throws InterruptedException {
        while (workspace.planning().running().get()) {
            ui.take().run();
        }
        return workspace.latest().getValue().orElseThrow();
    }

    @Slow
    @Test
    void aFinishedPlanBesideAStoppedBaselineIsShownAsStopped() throws Exception {
        service.show(DAY, new Planner(DAY).plan(IMC));
        service.stop();
        Comparison cut = finished();
        assertThat(cut.result().stopped()).isEqualTo(cut.baseline().stopped());
    }
}
