package org.gatehold.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.gatehold.Cases;
import org.gatehold.scenario.Day;
import org.junit.jupiter.api.Test;

class PlannedDayTest {
    @Test
    void itHasThePlansTimesAndSeatsThoseWhoMisconnectOnTheirNewFlight() {
        Day day = Day.of(new Cases()
                .flight("in", "T1", "AAA", "HUB", "10:00", "11:00", 100)
                .flight("out", "T2", "HUB", "BBB", "12:00", "13:00", 100)
                .flight("later", "T3", "HUB", "BBB", "15:00", "16:00", 100)
                .book(20, "in", "out")
                .book(70, "later", null)
                .build());
        Day planned = PlannedDay.of(new Plan(day, new int[] {8, 0, 0}, new int[] {8, 0, 0}));
        assertThat(planned.flight(0).arrival()).isEqualTo(Cases.at("13:00"));
        assertThat(IntStream.range(0, 3).map(planned.bookings()::booked)).containsExactly(20, 0, 90);
    }
}
