package org.gatehold.holding;

import java.util.List;
import org.gatehold.scenario.Day;

/**
 * One way the day may turn out. In a list of them, those that stay alike longest are neighbours.
 *
 * @param partsAt the period from which it can be told from the next in the list
 */
public record WeatherOutcome(Day day, double probability, int partsAt) {
    /** Later than any period. */
    public static final int NEVER = 1_000_000;

    /** A day that is taken for certain. */
    public static List<WeatherOutcome> certain(Day day) {
        return List.of(new WeatherOutcome(day, 1, NEVER));
    }
}
