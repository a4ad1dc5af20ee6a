package org.gatehold.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gatehold.Cases;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Rules;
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
                .build(new Settings(15, 45, 0.1, 360, 1440, 1.05, 1.1, 2, 50.0, List.of(), Rules.PAPER, 60, 45));
    }

    private static Rebooking rebook(Scenario scenario, DelayMeasure measure, int... delays) {
        return Rebooking.of(new Plan(Day.of(scenario), delays, delays), measure);
    }

    @Test
    void passengersWhoCanConnectKeepTheirSeatsThoughASwapWouldSaveSevenHours() {
        Rebooking rebooking = rebook(table9(5), DelayMeasure.SCHEDULED, 0, 2, 0, 0, 0);
        assertThat(rebooking.connectingMinutes()).isEqualTo(15 * (5 * 8 * 4));
        assertThat(rebooking.missed()).isEqualTo(5);
        assertThat(rebooking.moves())
                .singleElement()
                .extracting(Rebooking.Move::flight)
                .isEqualTo(4);
    }

    @Test
    void thoseWhoFindNoSeatAreStranded() {
        Rebooking rebooking = rebook(table9(3), DelayMeasure.SCHEDULED, 0, 2, 0, 0, 0);
        assertThat(rebooking.connectingMinutes()).isEqualTo(15 * (3 * 32 + 2 * 96));
        assertThat(rebooking.stranded()).isEqualTo(2);
    }

    @Test
    void theActualMeasureCountsTheLatenessOfTheFlightTaken() {
        assertThat(rebook(table9(5), DelayMeasure.ACTUAL, 0, 2, 0, 1, 3).connectingMinutes())
                .isEqualTo(15 * (5 * 1 + 5 * (32 + 3)));
    }

    @Test
    void aCancelledFirstLegStrandsItsPassengersAndFreesTheirOnwardSeats() {
        Rebooking rebooking = rebook(table9(5), DelayMeasure.SCHEDULED, X, 2, 0, 0, 0);
        assertThat(rebooking.connectingMinutes()).isEqualTo(15 * (5 * 96 + 5 * 4));
        assertThat(List.of(rebooking.missed(), rebooking.stranded())).containsExactly(5, 5);
    }

    @Test
    void anEarlierFlightThatIsHeldCostsNothing() {
        assertThat(rebook(table9(5), DelayMeasure.SCHEDULED, 6, 12, 6, 0, 0).connectingMinutes())
                .isEqualTo(15 * (5 * 32));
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

    /** Both land in the same period, 37 and 45 minutes before the onward flight. */
    @Test
    void underOperationalRulesAConnectionIsJudgedToTheMinute() {
        Cases day = new Cases()
                .flight("tight", "", "A", "C", "08:00", "09:08", 5)
                .flight("easy", "", "B", "C", "08:00", "09:00", 7)
                .flight("on", "", "C", "D", "09:45", "11:00", 12)
                .flight("next", "", "C", "D", "09:53", "11:11", 12)
                .book(5, "tight", "on")
                .book(7, "easy", "on");
        assertThat(rebook(day.build(), DelayMeasure.ACTUAL, 1, 1, 0, 0).missed())
                .isZero();
        Rebooking real = rebook(day.build(Settings.OPERATIONAL), DelayMeasure.ACTUAL, 1, 1, 0, 0);
        assertThat(real.missed()).isEqualTo(5);
        assertThat(real.connectingMinutes()).isEqualTo(5 * 11);
    }

    @Test
    void seatsAreSharedOutAsTheBestOfEveryPossibleSeating() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Cases day = new Cases();
            int[] delays = new int[8];
            for (int i = 0; i < 4; i++) {
                day.flight("in" + i, "", "S" + i, "C", "08:00", "09:00", 1).book(1, "in" + i, "out0");
                delays[i] = 1 + random.nextInt(12);
            }
            for (int i = 0; i < 4; i++) {
                day.flight(
                        "out" + i,
                        "",
                        "C",
                        "D",
                        LocalTime.of(9 + i, 30).toString(),
                        LocalTime.of(13 + random.nextInt(4), random.nextInt(60)).toString(),
                        i == 0 ? 4 : random.nextInt(3));
            }
            Plan plan = new Plan(Day.of(day.build(Settings.OPERATIONAL)), delays, delays);
            int[] seats =
                    IntStream.range(0, 8).map(f -> plan.day().flight(f).seats()).toArray();
            assertThat(Rebooking.of(plan, DelayMeasure.ACTUAL).connectingMinutes())
                    .isEqualTo(bestSeating(plan, 0, seats));
        }
    }

    private static long bestSeating(Plan plan, int passenger, int[] seats) {
        if (passenger == 4) {
            return 0;
        }
        long best = 1440 + bestSeating(plan, passenger + 1, seats);
        for (int f = 5; f < 8; f++) {
            if (seats[f] > 0 && !plan.leaves(f).isBefore(plan.lands(passenger).plusSeconds(1800))) {
                seats[f]--;
                long delay = Math.max(
                        0, Duration.between(plan.lands(4), plan.lands(f)).toMinutes());
                best = Math.min(best, delay + bestSeating(plan, passenger + 1, seats));
                seats[f]++;
            }
        }
        return best;
    }
}
