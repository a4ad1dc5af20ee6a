package org.gatehold.scenario;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The constants of a scenario's rules and cost; docs/methods/model.md gives their meaning.
 *
 * @param cancellationCost null when flights may not be cancelled
 * @param partners groups of carriers that rebook on each other
 * @param noticeMinutes how long an EDCT takes to come into force
 */
@RecordBuilder
public record Settings(
        int periodMinutes,
        int minConnectMinutes,
        double blockFlex,
        int maxDelayMinutes,
        int strandedMinutes,
        double departureExponent,
        double arrivalExponent,
        double airborneCost,
        @Nullable Double cancellationCost,
        List<List<String>> partners,
        Rules rules,
        int maxAirborneMinutes,
        int noticeMinutes)
        implements SettingsBuilder.With {

    /** What a scenario has where it says nothing. */
    public static final Settings DEFAULTS =
            new Settings(15, 30, 0.1, 360, 1440, 1.05, 1.1, 2, null, List.of(), Rules.PAPER, 60, 45);

    /** What Gatehold gives the scenarios that it makes. */
    public static final Settings OPERATIONAL = DEFAULTS.withRules(Rules.OPERATIONAL);

    public Settings {
        partners = partners.stream().<List<String>>map(List::copyOf).toList();
    }

    /** Names a flight's family, which its carrier shares with its partners. A carrier with none is its own. */
    public Function<Flight, String> families() {
        Map<String, String> families = new HashMap<>();
        partners.forEach(group -> group.forEach(carrier -> families.put(carrier, group.get(0))));
        return flight -> families.getOrDefault(flight.carrier(), flight.carrier());
    }

    public int maxDelayPeriods() {
        return maxDelayMinutes / periodMinutes;
    }

    /** A tick is the unit in which turns, connections and passenger delay are judged: a period, or a minute. */
    public int tickMinutes() {
        return rules == Rules.OPERATIONAL ? 1 : periodMinutes;
    }

    public int ticksPerPeriod() {
        return periodMinutes / tickMinutes();
    }

    public int ticksCovering(int minutes) {
        return (minutes + tickMinutes() - 1) / tickMinutes();
    }

    public int strandedTicks() {
        return strandedMinutes / tickMinutes();
    }

    public int connectTicks() {
        return ticksCovering(minConnectMinutes);
    }

    public int periodsCovering(int minutes) {
        return (minutes + periodMinutes - 1) / periodMinutes;
    }

    /** The cost of a flight that leaves and lands this many periods after its schedule. */
    public double flightCost(int departureDelay, int arrivalDelay) {
        return departureCost(departureDelay)
                + arrivalCost(arrivalDelay)
                + airborneCost * Math.max(0, arrivalDelay - departureDelay);
    }

    /** The cost of a flight that leaves and lands so many minutes late, in periods and fractions of a period. */
    public double delayCost(int leaves, int lands) {
        return StrictMath.pow(Math.max(0.0, leaves) / periodMinutes, departureExponent)
                + StrictMath.pow(Math.max(0.0, lands) / periodMinutes, arrivalExponent);
    }

    public double departureCost(int delay) {
        return delay <= 0 ? 0 : StrictMath.pow(delay, departureExponent);
    }

    public double arrivalCost(int delay) {
        return delay <= 0 ? 0 : StrictMath.pow(delay, arrivalExponent);
    }

    public Settings withTimes(int period, int maxDelay) {
        return withPeriodMinutes(period).withMaxDelayMinutes(maxDelay);
    }

    @Override
    @SuppressWarnings("NullAway") // The generated method loses the component's @Nullable.
    public Settings withCancellationCost(@Nullable Double changed) {
        return SettingsBuilder.With.super.withCancellationCost(changed);
    }
}
