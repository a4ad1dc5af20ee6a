package org.gatehold.endtime.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gatehold.Cases.at;

import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.gatehold.Cases;
import org.gatehold.endtime.response.Airline;
import org.gatehold.endtime.response.AirlineOperation;
import org.gatehold.endtime.response.DelayCosts;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.EpochMinutes;
import org.gatehold.scenario.Program;
import org.junit.jupiter.api.Test;

/** Turns and connections take 30 minutes. */
class PassiveRecoveryTest {
    /** If the weather lasts until 14:00, the slots past the planned end are 13:00, 13:30, 14:00, 14:01 and so on. */
    private static final Program TOO_SHORT =
            Program.of("HUB", at("12:00"), at("13:00"), List.of(2)).withRates(List.of(2), 60);

    /** If the weather clears at 12:30, there is a slot every ten minutes from then on. */
    private static final Program TOO_LONG =
            Program.of("HUB", at("12:00"), at("16:00"), List.of(1)).withRates(List.of(1), 6);

    private static final Map<String, Airline.Slot> HOURLY =
            Map.of("a", slot("13:00", false), "b", slot("14:00", false), "c", slot("15:00", false));

    @Test
    void whenTheWeatherLastsFlightsInTheAirCircleAndOthersWaitOnTheGround() {
        AirlineOperation planned = planned(
                new Cases()
                        .flight("inside", "", "S", "HUB", "11:30", "12:30", 100)
                        .flight("airborne", "", "S", "HUB", "12:05", "13:05", 100)
                        .flight("grounded", "T", "S", "HUB", "13:00", "13:40", 100)
                        .flight("onward", "T", "HUB", "S", "14:15", "15:15", 100)
                        .flight("queued", "", "S", "HUB", "13:15", "14:00", 100)
                        .flight("clear", "", "S", "HUB", "13:30", "14:30", 100),
                Map.of("inside", slot("12:30", false)));
        List<String> before = times(planned);
        assertThat(recovered(TOO_SHORT, "14:00", planned))
                .containsExactlyInAnyOrder(
                        "inside 11:30 12:30",
                        "airborne 12:05 13:30",
                        "grounded 13:20 14:00",
                        "onward 14:30 15:30",
                        "queued 13:16 14:01",
                        "clear 13:30 14:30");
        assertThat(times(planned)).as("the plan, which other outcomes reuse").isEqualTo(before);
    }

    @Test
    void anExemptFlightLeavesOnTimeAndCircles() {
        AirlineOperation planned = planned(
                new Cases().flight("exempt", "", "S", "HUB", "13:05", "13:45", 100),
                Map.of("exempt", slot("13:45", true)));
        assertThat(recovered(TOO_SHORT, "14:00", planned)).containsExactly("exempt 13:05 14:00");
    }

    @Test
    void airlinesQueueForTheSameSlotsInOrderOfArrival() {
        Day day = Day.of(new Cases()
                .flight("ZA", "second", "S", "HUB", "12:00", "13:20")
                .flight("ZB", "first", "S", "HUB", "12:10", "13:10")
                .build());
        assertThat(recovered(TOO_SHORT, "14:00", planned(day, "ZA", Map.of()), planned(day, "ZB", Map.of())))
                .containsExactly("second 12:00 14:00", "first 12:10 13:30");
    }

    @Test
    void whenTheWeatherClearsFlightsOnTheGroundTakeTheFirstSlotsTheyCanReach() {
        AirlineOperation planned = planned(rationed().flight("onward", "B", "HUB", "S", "13:00", "14:00", 100), HOURLY);
        assertThat(times(planned))
                .containsExactly("a 12:00 13:00", "b 13:00 14:00", "onward 14:30 15:30", "c 14:00 15:00");
        assertThat(recovered(TOO_LONG, "12:30", planned))
                .containsExactly("a 12:00 13:00", "b 12:30 13:30", "onward 14:00 15:00", "c 12:40 13:40");
    }

    @Test
    void aFlightInTheAirKeepsItsSlotAheadOfThoseReleased() {
        AirlineOperation planned = planned(rationed().flight("far", "", "F", "HUB", "09:00", "13:30", 100), HOURLY);
        assertThat(recovered(TOO_LONG, "12:30", planned))
                .containsExactly("far 09:00 13:30", "a 12:00 13:00", "b 12:40 13:40", "c 12:50 13:50");
    }

    @Test
    void aReleasedFlightWaitsOnlyForTheConnectionsThatThePlanKept() {
        AirlineOperation planned = planned(
                rationed().flight("out", "", "HUB", "E", "13:15", "14:15", 100).book(20, "c", "out"), HOURLY);
        int out = 3;
        // Flight c was to land at 15:00, and now lands at 13:40.
        planned.leave(out, Airline.minute(at("15:30")));
        assertThat(recovered(TOO_LONG, "12:30", planned)).contains("out 14:10 15:10");
        planned.leave(out, Airline.minute(at("15:29")));
        assertThat(recovered(TOO_LONG, "12:30", planned)).contains("out 13:15 14:15");
    }

    @Test
    void nothingChangesWhenTheWeatherEndsAsPlanned() {
        assertThat(recovered(TOO_LONG, "16:00", planned(rationed(), HOURLY)))
                .containsExactly("a 12:00 13:00", "b 13:00 14:00", "c 14:00 15:00");
    }

    private static Cases rationed() {
        return new Cases()
                .flight("a", "A", "S", "HUB", "11:10", "12:10", 100)
                .flight("b", "B", "S", "HUB", "11:20", "12:20", 100)
                .flight("c", "C", "S", "HUB", "11:30", "12:30", 100);
    }

    private static Airline.Slot slot(String time, boolean exempt) {
        return new Airline.Slot(Airline.minute(at(time)), exempt);
    }

    private static AirlineOperation planned(Cases day, Map<String, Airline.Slot> slots) {
        return planned(Day.of(day.build()), "ZA", slots);
    }

    private static AirlineOperation planned(Day day, String carrier, Map<String, Airline.Slot> slots) {
        return AirlineOperation.doingNothing(new Airline(day, carrier, "HUB", at("12:00"), slots, DelayCosts.USUAL));
    }

    private static List<String> recovered(Program plan, String trueEnd, AirlineOperation... planned) {
        return PassiveRecovery.run(plan, at(trueEnd), List.of(planned)).stream()
                .flatMap(real -> times(real).stream())
                .toList();
    }

    /** Each flight, with when it leaves and lands. */
    private static List<String> times(AirlineOperation operation) {
        return operation
                .flown()
                .mapToObj(place -> operation.airline().flight(place).id() + " " + clock(operation.departure(place))
                        + " " + clock(operation.arrival(place)))
                .toList();
    }

    private static LocalTime clock(int minute) {
        return LocalTime.ofInstant(EpochMinutes.instant(minute), ZoneOffset.UTC);
    }
}
