package org.gatehold.operations.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.gatehold.Cases;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.TimeSpaceBuilder;
import org.gatehold.decisions.Levers;
import org.gatehold.flying.EarlyRebooking;
import org.gatehold.flying.Order;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Orders;
import org.gatehold.flying.Policy;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.flying.Situation;
import org.gatehold.operations.desk.Desk;
import org.gatehold.operations.desk.Exercise;
import org.gatehold.policies.desk.Decision;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scope;
import org.gatehold.scenario.Timetable;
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
    void adviceTellsOfTheSwapsAndMovesToCome() {
        SampledDays days = new SampledDays(
                new Cases()
                        .flight("in0", "N0", "AAA", "HUB", "08:00", "09:00", 100)
                        .flight("out0", "N0", "HUB", "BBB", "09:30", "10:30", 100)
                        .flight("in1", "N1", "AAA", "HUB", "08:40", "09:40", 100)
                        .flight("out1", "N1", "HUB", "DDD", "10:10", "11:10", 100)
                        .book(5, "in0", null)
                        .build(),
                Sampling.UNDISTURBED);
        Orders orders = new Orders(days.world());
        orders.later(new Order(490, 1, OrderKind.SWAP, 0, 3, ""));
        orders.later(new EarlyRebooking(470, 0, 5, 2, Timetable.NONE));
        Policy advised = Policy.issuing(orders);
        IntFunction<List<String>> advice = minute -> {
            Situation known = days.flyUntil(0, advised, minute);
            return DeskWords.advice(
                    new Desk.Moment(known, known.expectedUnder(advised), Map.of(), Map.of(), Map.of()),
                    new DisplayClock(days.world().day().grid(), ZoneOffset.UTC));
        };

        assertThat(advice.apply(470))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("Swap the aircraft of out0 and out1 at HUB, at 08:10"),
                        line -> assertThat(line).startsWith("Move 5 passengers from in0 to in1, now."));
        assertThat(advice.apply(500)).isEmpty();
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

    @Test
    void theChartChangesAnAdvisedRateOnTheClockHour() {
        Program advised = Program.of("HUB", Cases.at("08:40"), Cases.at("09:30"), List.of(20, 40))
                .withClockHours(true);
        assertThat(ArrivalsChart.rate(advised, 15))
                .containsExactly(point("08:40", 5), point("09:00", 5), point("09:00", 10), point("09:30", 10));
        assertThat(ArrivalsChart.rate(advised.withClockHours(false), 15))
                .containsExactly(point("08:40", 5), point("09:30", 5));
    }

    private static ChartBuilder.Point point(String time, double arrivals) {
        return new ChartBuilder.Point(TimeSpaceBuilder.x(Cases.at(time)), arrivals);
    }
}
