package org.gatehold;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gatehold.scenario.DelayCause;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.FlightOutcome.Status;
import org.gatehold.scenario.Scenario;

/** Small days with a history. */
public final class RealDays {
    private RealDays() {}

    /**
     * Forty flights of ZA are due at ORD two minutes apart, with ten passengers each, and really land so many minutes
     * apart. Of ZB's five, two are cancelled, two are diverted, of which one arrives, and one is late for two causes.
     */
    public static Scenario landingEvery(int minutes) {
        Cases day = new Cases().envelope("ORD", "VMC", 60, 60).envelope("ORD", "IMC", 8, 8);
        List<FlightOutcome> history = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            LocalTime leaves = LocalTime.of(12, 0).plusMinutes(2L * i);
            day.flight(
                            "ZA",
                            "a" + i,
                            "MSP",
                            "ORD",
                            leaves.toString(),
                            leaves.plusHours(2).toString())
                    .book(10, "a" + i, null);
            int late = i * (minutes - 2);
            history.add(new FlightOutcome("a" + i, Status.FLOWN, 0, late, late));
        }
        for (int i = 0; i < 5; i++) {
            day.flight("ZB", "b" + i, "ORD", "B" + i, "08:00", "09:00").book(1, "b" + i, null);
        }
        history.addAll(List.of(
                new FlightOutcome("b0", Status.CANCELLED, null, null, Map.of(), DelayCause.WEATHER),
                new FlightOutcome("b1", Status.CANCELLED, null, null),
                new FlightOutcome("b2", Status.DIVERTED, 0, null),
                new FlightOutcome("b3", Status.DIVERTED, 0, 120),
                new FlightOutcome(
                        "b4",
                        Status.FLOWN,
                        90,
                        90,
                        Map.of(DelayCause.CARRIER, 60, DelayCause.LATE_AIRCRAFT, 30),
                        null)));
        return day.build().withHistory(history);
    }
}
