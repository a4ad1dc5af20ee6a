package org.gatehold.scenario;

import java.util.Comparator;
import java.util.Locale;

/** The order in which a program's flights choose their slots. */
public enum RationingRule {
    SCHEDULE,

    /** Longest flight first. From Ball, Hoffman and Mukherjee, "Ground Delay Program Planning Under Uncertainty Based on the Ration-by-Distance Principle". */
    DISTANCE;

    public Comparator<Flight> order() {
        Comparator<Flight> bySchedule = Comparator.comparing(Flight::arrival).thenComparing(Flight::id);
        return this == SCHEDULE
                ? bySchedule
                : Comparator.comparing(Flight::block).reversed().thenComparing(bySchedule);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
