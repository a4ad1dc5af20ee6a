package org.gatehold.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gatehold.Cases;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.junit.jupiter.api.Test;

class RebookingTest {
    private static final int X = Plan.CANCELLED;

    /** Jacquillat's Table 9. */
    private static Scenario table9(int seatsOnLast) {
        return new Cases()
                .flight("1", "", "A", "C", "07:15", "09:15", 5)
                .flight("2", "", "B", "C", "08:15", "09:15", 5)
                .flight("3", "", "C", "D", "10:00", "11:00", 5)
                .flight("4", "", "C", "D", "11:00", "12:00", 5)
                .flight("5", "", "C", "D", "18:00", "19:00", seatsOnLast)
                .book(5, "1", "4")
                .book(5, "2", "3")
                .build(new Settings(15, 45, 0.1, 360, 1440, 1.05, 1.1, 2, 50.0, List.of()));
    }

    private static Rebooking rebook(Scenario scenario, DelayMeasure measure, int... delays) {
        return Rebooking.of(new Plan(Day.of(scenario), delays, delays), measure);
    }

    @Test
    void passengersWhoCanConnectKeepTheirSeatsThoughASwapWouldSaveSevenHours() {
        Rebooking rebooking = rebook(table9(5), DelayMeasure.SCHEDULED, 0, 2, 0, 0, 0);
        assertThat(rebooking.connectingDelay()).isEqualTo(5 * 8 * 4);
        assertThat(rebooking.missed()).isEqualTo(5);
        assertThat(rebooking.moves())
                .singleElement()
                .extracting(Rebooking.Move::flight)
                .isEqualTo(4);
    }

    @Test
    void thoseWhoFindNoSeatAreStranded() {
        Rebooking rebooking = rebook(table9(3), DelayMeasure.SCHEDULED, 0, 2, 0, 0, 0);
        assertThat(rebooking.connectingDelay()).isEqualTo(3 * 32 + 2 * 96);
        assertThat(rebooking.stranded()).isEqualTo(2);
    }

    @Test
    void theActualMeasureCountsTheLatenessOfTheFlightTaken() {
        assertThat(rebook(table9(5), DelayMeasure.ACTUAL, 0, 2, 0, 1, 3).connectingDelay())
                .isEqualTo(5 * 1 + 5 * (32 + 3));
    }

    @Test
    void aCancelledFirstLegStrandsItsPassengersAndFreesTheirOnwardSeats() {
        Rebooking rebooking = rebook(table9(5), DelayMeasure.SCHEDULED, X, 2, 0, 0, 0);
        assertThat(rebooking.connectingDelay()).isEqualTo(5 * 96 + 5 * 4);
        assertThat(List.of(rebooking.missed(), rebooking.stranded())).containsExactly(5, 5);
    }

    @Test
    void anEarlierFlightThatIsHeldCostsNothing() {
        assertThat(rebook(table9(5), DelayMeasure.SCHEDULED, 6, 12, 6, 0, 0).connectingDelay())
                .isEqualTo(5 * 32);
    }

    @Test
    void countsFollowSection54() {
        int[] delays = {0, 2, 1, 0, 0};
        Plan plan = new Plan(Day.of(table9(5)), delays, delays);
        PassengerCounts counts = new PassengerCounts(plan);
        assertThat(List.of(counts.outgoing(0), counts.outgoing(1), counts.incoming(2), counts.incoming(3)))
                .containsExactly(5, 5, 5, 0);
        assertThat(plan.effectiveDelay(1)).isEqualTo(2);
    }
}
