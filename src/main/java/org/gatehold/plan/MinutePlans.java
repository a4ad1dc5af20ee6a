package org.gatehold.plan;

import java.util.Arrays;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.PrimaryDelays;
import org.gatehold.scenario.Rules;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;

/** Plans on a day whose periods are one minute long, which can hold and price any times. */
public final class MinutePlans {
    private MinutePlans() {}

    public static Day dayOf(Scenario scenario) {
        return Day.of(byTheMinute(scenario));
    }

    public static Scenario byTheMinute(Scenario scenario) {
        Settings settings = scenario.settings();
        return scenario.withSettings(settings.withRules(Rules.OPERATIONAL).withTimes(1, settings.maxDelayMinutes()));
    }

    /** The same times. A flight that the plan lacks is cancelled. */
    public static Plan of(Plan plan, Day minutes) {
        int period = plan.day().grid().periodMinutes();
        int[] departure = new int[minutes.size()];
        int[] arrival = new int[minutes.size()];
        Arrays.fill(departure, Plan.CANCELLED);
        for (int f = 0; f < plan.day().size(); f++) {
            if (plan.flown(f)) {
                int place = minutes.timetable().find(plan.day().flight(f).id());
                departure[place] = plan.departureDelay(f) * period;
                arrival[place] = plan.arrivalDelay(f) * period;
            }
        }
        return new Plan(minutes, departure, arrival);
    }

    /** What really happened. A flight that left early is taken to have left on time. */
    public static Plan real(Day minutes) {
        PrimaryDelays real = new PrimaryDelays(minutes);
        int[] departure = new int[minutes.size()];
        int[] arrival = new int[minutes.size()];
        Arrays.setAll(departure, f -> real.lost(f) ? Plan.CANCELLED : real.leftLate(f));
        Arrays.setAll(arrival, real::landedLate);
        return new Plan(minutes, departure, arrival);
    }
}
