package org.gatehold.charts.comparison;

import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.gatehold.charts.Words;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.FlownDays;
import org.gatehold.policies.PolicyName;
import org.gatehold.policies.PolicyTrial;
import org.gatehold.solver.Statistics;

/** What a trial says of one policy, in one short sentence with two figures at most. */
public final class Verdict {
    /** A policy's figures, day by day. */
    @FunctionalInterface
    public interface ByDay {
        double[] each(ToDoubleFunction<DayFigures> figure);

        private double mean(ToDoubleFunction<DayFigures> figure) {
            return Statistics.mean(each(figure));
        }

        private double[] below(ByDay other, ToDoubleFunction<DayFigures> figure) {
            return Statistics.differences(other.each(figure), each(figure));
        }
    }

    private Verdict() {}

    /** Of the last policy that was flown, which is the most elaborate. */
    public static String of(PolicyTrial trial) {
        return of(trial, trial.judged());
    }

    /** Against the plainest policy that was flown, which is usually no program. */
    public static String of(PolicyTrial trial, PolicyName policy) {
        FlownDays own = Objects.requireNonNull(trial.flown().get(policy));
        return policy.quoted() + " "
                + trial.flown().entrySet().stream()
                        .filter(other -> other.getKey() != PolicyName.NO_QUEUES
                                && other.getKey().compareTo(policy) < 0)
                        .findFirst()
                        .map(other ->
                                against(own, other.getValue(), other.getKey().quoted()))
                        .orElseGet(() -> "costs passengers " + hours(own.mean(DayFigures::passengerHours)) + ", with "
                                + hours(own.mean(DayFigures::circlingHours)) + " of airborne holding")
                + ".";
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
     * Like "saves passengers 3.0% against no program, with 89% less airborne holding". A difference is inside the noise
     * when the 95% interval of the day-by-day differences holds zero. One day has no such interval.
     */
    public static String against(FlownDays own, FlownDays other, String name) {
        int days = Math.min(own.days().size(), other.days().size());
        return against(own.limit(days)::each, other.limit(days)::each, name);
    }

    /** As above, for any two policies on the same days. */
    public static String against(ByDay own, ByDay other, String name) {
        double[] savings = own.below(other, DayFigures::passengerHours);
        double saving = Statistics.mean(savings);
        double noise = savings.length > 1 ? Statistics.halfInterval(savings) : 0;
        String size = size(saving, other.mean(DayFigures::passengerHours));
        String passengers;
        if (saving == 0 && noise == 0) {
            passengers = "costs passengers the same as " + name;
        } else if (Math.abs(saving) <= noise) {
            passengers = "is inside the noise for passengers against " + name;
        } else if (saving < 0) {
            passengers = "costs passengers " + size + " more than " + name;
        } else {
            passengers = "saves passengers " + size + " against " + name;
        }
        double spared = Statistics.mean(own.below(other, DayFigures::circlingHours));
        String holding;
        if (spared == 0) {
            holding = "the same";
        } else if (own.mean(DayFigures::circlingHours) == 0) {
            holding = "no";
        } else {
            double whole = other.mean(DayFigures::circlingHours);
            // What is left must not round away.
            holding =
                    spared > 0 ? size(Math.min(spared, 0.99 * whole), whole) + " less" : size(spared, whole) + " more";
        }
        return passengers + ", with " + holding + " airborne holding";
    }

    /** As a share of the whole, unless it is larger. */
    private static String size(double hours, double whole) {
        return Math.abs(hours) <= whole ? Words.percent(hours / whole) : hours(Math.abs(hours));
    }

    private static String hours(double hours) {
        return Words.number(hours) + " h";
    }
}
