package org.gatehold.charts.comparison;

import java.util.Optional;
import org.gatehold.charts.DisplayClock;
import org.gatehold.holding.Epoch;
import org.gatehold.plan.Attribution;
import org.gatehold.plan.PassengerCounts;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Traffic;
import org.gatehold.scenario.Day;
import org.jspecify.annotations.Nullable;

/** A day's times as the charts of one airport show them, whether they were planned or are expected. */
public interface TimesDisplay {
    Plan plan();

    /** The same times to the minute, where {@link #plan} has them in periods. */
    default Plan times() {
        return plan();
    }

    /** The minute before which everything has happened and is drawn solid, or {@link Run#OVER}. The rest is drawn light. */
    default int now() {
        return Run.OVER;
    }

    Focus focus();

    DisplayClock clock();

    /** What a legend calls the times, like "Planned". */
    String timesName();

    Traffic scheduledTraffic();

    Traffic plannedTraffic();

    PassengerCounts counts();

    /** Empty where there is no baseline. */
    default Optional<Attribution.Role> role(int flight) {
        return Optional.empty();
    }

    /** The epoch whose past and look-ahead are shaded, if any. */
    default @Nullable Epoch epoch() {
        return null;
    }

    default Day day() {
        return plan().day();
    }

    default int periodMinutes() {
        return day().grid().periodMinutes();
    }
}
