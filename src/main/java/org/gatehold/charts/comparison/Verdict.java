package org.gatehold.charts.comparison;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.gatehold.charts.Words;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.FlownDays;
import org.gatehold.policies.PolicyName;
import org.gatehold.policies.PolicyTrial;
import org.gatehold.solver.Statistics;

/** What a trial says of one policy, against doing nothing, ration by schedule and the revised program. */
public final class Verdict {
    private static final List<PolicyName> YARDSTICKS = List.of(PolicyName.NONE, PolicyName.RBS, PolicyName.TODAY);

    private Verdict() {}

    /** Of the last policy that was flown, which is the most elaborate. */
    public static String of(PolicyTrial trial) {
        return of(trial, Collections.max(trial.flown().keySet()));
    }

    /** One sentence. The policy must have been flown. */
    public static String of(PolicyTrial trial, PolicyName policy) {
        FlownDays own = Objects.requireNonNull(trial.flown().get(policy));
        List<String> clauses = new ArrayList<>();
        for (PolicyName name : YARDSTICKS) {
            FlownDays other = trial.flown().get(name);
            if (other != null && name.compareTo(policy) < 0) {
                clauses.add(against(
                        own,
                        other,
                        name == PolicyName.NONE ? "doing nothing" : name.label().toLowerCase(Locale.ROOT)));
            }
        }
        if (clauses.isEmpty()) {
            clauses.add("costs passengers " + hours(own.mean(DayFigures::passengerHours)) + ", with "
                    + hours(own.mean(DayFigures::circlingHours)) + " of airborne holding");
        }
        return flownThrough(trial.sampling().delays(), own.days().size()) + ", “" + policy.label() + "” "
                + String.join("; it ", clauses) + ".";
    }

    /** Like "Flown through 50 days of modelled delays". */
    public static String flownThrough(DelaySource delays, int days) {
        return switch (delays) {
            case HISTORY -> "Flown through the day's own delays";
            case MODELLED -> "Flown through " + Words.count(days, "day") + " of modelled delays";
            case NONE -> "Flown undisturbed";
        };
    }

    /**
     * Like "saves passengers 120 h (3.0%) against doing nothing, with 10 h of airborne holding instead of 90 h". A difference is
     * inside the noise when the 95% interval of the day-by-day differences holds zero. One day has no such interval.
     */
    public static String against(FlownDays own, FlownDays other, String name) {
        double[] savings = own.below(other, DayFigures::passengerHours);
        double saving = Statistics.mean(savings);
        double noise = savings.length > 1 ? Statistics.halfInterval(savings) : 0;
        double whole = other.mean(DayFigures::passengerHours);
        String size = hours(Math.abs(saving)) + (whole > 0 ? " (" + Words.percent(saving / whole) + ")" : "");
        String passengers;
        if (saving == 0 && noise == 0) {
            passengers = "costs passengers the same as " + name;
        } else if (Math.abs(saving) <= noise) {
            passengers = "is inside the noise for passengers against " + name + " (" + hours(Math.abs(saving))
                    + (saving < 0 ? " more" : " less") + ", give or take " + hours(noise) + ")";
        } else if (saving < 0) {
            passengers = "is worse for passengers than " + name + " by " + size;
        } else {
            passengers = "saves passengers " + size + " against " + name;
        }
        String circling = hours(own.mean(DayFigures::circlingHours));
        String theirs = hours(other.mean(DayFigures::circlingHours));
        return passengers + ", with " + circling + " of airborne holding "
                + (circling.equals(theirs) ? "either way" : "instead of " + theirs);
    }

    private static String hours(double hours) {
        return Words.number(hours) + " h";
    }
}
