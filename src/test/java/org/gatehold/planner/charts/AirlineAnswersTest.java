package org.gatehold.planner.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.gatehold.Cases;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Theme;
import org.gatehold.charts.comparison.Focus;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.Run;
import org.gatehold.charts.comparison.RunFiles;
import org.gatehold.charts.comparison.RunMaker;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.decisions.Levers;
import org.gatehold.flying.EarlyRebooking;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Order;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Orders;
import org.gatehold.flying.Policy;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.flying.accounts.CarrierAccount;
import org.gatehold.flying.accounts.GainSplit;
import org.gatehold.flying.accounts.GainSplit.Part;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Timetable;
import org.junit.jupiter.api.Test;

/** How a swap and an early rebooking are accounted for and shown. */
class AirlineAnswersTest {
    private static final ChartArea SLIDE = ChartArea.of(960, 540, Theme.LIGHT);
    private static final int OUT0 = 1;
    private static final int OUT1 = 3;

    /** The first aircraft is an hour late. The second has 40 minutes to spare, and a non-stop has five free seats. */
    private static final Scenario DAY = late(new Cases()
            .flight("in0", "N0", "AAA", "HUB", "08:00", "09:00", 100)
            .flight("out0", "N0", "HUB", "BBB", "09:30", "10:30", 100)
            .flight("in1", "N1", "CCC", "HUB", "08:00", "09:00", 100)
            .flight("out1", "N1", "HUB", "DDD", "10:10", "11:10", 100)
            .flight("direct", "", "AAA", "BBB", "08:40", "10:40", 5)
            .book(80, "out0", null)
            .book(10, "out1", null)
            .book(5, "in0", "out0")
            .build());

    private static final SampledDays DAYS = new SampledDays(DAY, Sampling.UNDISTURBED);

    private static Scenario late(Scenario day) {
        return day.withFlights(day.flights().stream()
                .map(one -> one.id().equals("in0") ? one.withImposedDelayMinutes(60) : one)
                .toList());
    }

    private static PlanDisplay display(int swapMinute, int flight) {
        Orders orders = new Orders(DAYS.world());
        orders.later(new Order(swapMinute, OUT0, OrderKind.SWAP, 0, OUT1, "Its own is late."));
        orders.later(new EarlyRebooking(8 * 60, 2, 5, 4, Timetable.NONE));
        return new PlanDisplay(
                RunPair.of(
                        Run.flown("Live plan", Levers.USUAL, DAYS, DAYS.fly(0, Policy.issuing(orders))),
                        Run.flown("No program", Levers.USUAL, DAYS, DAYS.fly(0, Policy.NONE))),
                Focus.on("HUB").withFlight(flight),
                false);
    }

    @Test
    void eachIsAPartOfTheGainWithAllThatItCosts() {
        PlanDisplay display = display(8 * 60, OUT0);
        FlownDay day = display.run().flown();
        FlownDay none = display.beside().flown();
        GainSplit split = new GainSplit(day, none);

        // But for their move, the swap would have left five passengers with no seat for 480 minutes.
        assertThat(split.minutes(Part.SWAPS, OUT0)).isEqualTo(80 * 60 - 10 * 20 - 5 * (480 - 60));
        assertThat(split.minutes(Part.REBOOKING, 0)).isEqualTo(5 * (480 - 10));
        assertThat(split.flights(Part.ALLOCATION)).isEmpty();
        assertThat(split.flights(Part.INTRODUCTION)).isEmpty();
        assertThat(Stream.of(Part.values()).mapToLong(split::minutes).sum())
                .isEqualTo(none.figures().passengers().minutes()
                        - day.figures().passengers().minutes());
        assertThat(new GainSplit(none, day).minutes(Part.SWAPS)).isEqualTo(-split.minutes(Part.SWAPS));
        assertThat(AirlineCharts.rows(display.runs()).get(0).own())
                .extracting(CarrierAccount::swaps, CarrierAccount::rebookedEarly)
                .containsExactly(1, 5);
    }

    @Test
    void aTimeLineFollowsTheAircraftAsFlownAndTellsOfTheMoves() {
        assertThat(StoryChart.draw(display(8 * 60, OUT1), SLIDE).summary())
                .contains(
                        "20 min waiting for its aircraft, which comes in as in0",
                        "Aircraft swap, given at 08:00Z. Its own is late.");
        assertThat(WhyLate.of(display(9 * 60, OUT0), OUT0))
                .contains(
                        "15 min for the notice that a swap needs", "moves 5 passengers off it, at 08:00Z, to direct.");
        assertThat(WhyLate.inFull(display(8 * 60, 4), 4))
                .contains("The airline moves 5 passengers onto it, at 08:00Z, from in0.");
    }

    @Test
    void rotationsAndConnectionsAreThoseThatWereFlown() {
        PlanDisplay display = display(8 * 60, OUT0);

        assertThat(RotationChart.rotations(display)).containsExactlyInAnyOrder(List.of(0, OUT1), List.of(2, OUT0));
        assertThat(RotationChart.draw(display, SLIDE).data().rows())
                .anyMatch(row -> row.subList(0, 2).equals(List.of("out0", "N1")));
        assertThat(display.run().connections()).isEmpty();
        assertThat(display.beside().connections()).hasSize(1);
        assertThat(RunFiles.of(display.run())).containsKeys("log.csv", "rebookings.csv");
    }

    @Test
    void anEpochIsReplayedWithItsSwapsAndMoves() {
        RunPair runs = display(8 * 60, OUT0).runs();

        assertThat(new RunMaker().after(runs, runs.run().epochs()).run().flown().figures())
                .isEqualTo(runs.run().flown().figures());
        assertThat(new RunMaker().after(runs, 1).run().flown().log().rebookings())
                .isEmpty();
    }
}
