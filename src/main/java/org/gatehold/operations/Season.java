package org.gatehold.operations;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.accounts.CarrierAccount;
import org.gatehold.policies.PolicyMeans;
import org.gatehold.policies.PolicyName;
import org.gatehold.solver.Statistics;

/** The same policies flown through many scenarios, each of which counts as one day. There is at least one. */
record Season(List<SeasonDay> days) implements PolicyMeans {
    /**
     * A change in a total, in percent.
     *
     * @param margin half the width of its 95% interval over the days; endless for one day
     */
    record Change(double percent, double margin) {
        /** Takes each day's figure. The interval is that of a ratio of two sums, from the days' residuals. */
        static Change of(double[] own, double[] other) {
            double base = Statistics.mean(other);
            if (base == 0) {
                return new Change(Statistics.mean(own) == 0 ? 0 : Double.NaN, Double.NaN);
            }
            double ratio = Statistics.mean(own) / base;
            double[] residuals = IntStream.range(0, own.length)
                    .mapToDouble(day -> own[day] - ratio * other[day])
                    .toArray();
            return new Change(100 * (ratio - 1), 100 * Statistics.halfInterval(residuals) / base);
        }
    }

    @Override
    public List<PolicyName> policies() {
        return List.copyOf(days.get(0).policies().keySet());
    }

    @Override
    public double rho() {
        return days.get(0).rho();
    }

    @Override
    public double mean(PolicyName policy, ToDoubleFunction<DayFigures> figure) {
        return Statistics.mean(each(policy, figure));
    }

    @Override
    public Map<String, Double> airlineHours(PolicyName policy) {
        Map<String, Double> hours = new TreeMap<>();
        days.forEach(day -> day.under(policy)
                .airlineHours()
                .forEach((airline, own) -> hours.merge(airline, own / days.size(), Double::sum)));
        return hours;
    }

    /** Those that are set against the reference. */
    List<PolicyName> rivals() {
        return policies().stream()
                .filter(policy -> policy.compareTo(reference()) > 0)
                .toList();
    }

    /** Whether the live plan can also be set against the best of today's practice. */
    boolean hasLiveAndToday() {
        return policies().containsAll(List.of(PolicyName.LIVE, PolicyName.TODAY));
    }

    double cost(DayFigures day) {
        return day.cost().total(rho());
    }

    double[] each(PolicyName policy, ToDoubleFunction<DayFigures> figure) {
        return days.stream().mapToDouble(day -> day.mean(policy, figure)).toArray();
    }

    double total(PolicyName policy, ToDoubleFunction<DayFigures> figure) {
        return Arrays.stream(each(policy, figure)).sum();
    }

    /** Against the reference. */
    Change change(PolicyName policy, ToDoubleFunction<DayFigures> figure) {
        return Change.of(each(policy, figure), each(reference(), figure));
    }

    /** On how many days the one has less of a figure than the other. */
    long daysBelow(PolicyName one, PolicyName other, ToDoubleFunction<DayFigures> figure) {
        return days.stream()
                .filter(day -> day.mean(one, figure) < day.mean(other, figure))
                .count();
    }

    /** The policies that did better on a day than the one that is judged, for passengers or in total cost. */
    List<PolicyName> winnersOn(SeasonDay day) {
        return policies().stream()
                .filter(other -> other != PolicyName.NO_QUEUES)
                .filter(other ->
                        day.mean(other, DayFigures::passengerHours) < day.mean(judged(), DayFigures::passengerHours)
                                || day.mean(other, this::cost) < day.mean(judged(), this::cost))
                .toList();
    }

    /** With the most flights first. */
    List<String> airlines() {
        return airlineHours(reference()).keySet().stream()
                .sorted(Comparator.comparingDouble(
                        airline -> -Arrays.stream(each(reference(), airline, CarrierAccount::flights))
                                .sum()))
                .toList();
    }

    /** An airline's figure on each day, with its partners'. */
    double[] each(PolicyName policy, String airline, ToDoubleFunction<CarrierAccount> figure) {
        return days.stream()
                .mapToDouble(day -> day.under(policy).carriers().stream()
                        .filter(carrier -> carrier.airline().equals(airline))
                        .mapToDouble(figure)
                        .sum())
                .toArray();
    }

    /** The days whose real flight delay can be set beside that of no program. */
    List<SeasonDay> realDays() {
        return days.stream()
                .filter(day -> day.realFlightHours() != null && day.policies().containsKey(PolicyName.NONE))
                .toList();
    }
}
