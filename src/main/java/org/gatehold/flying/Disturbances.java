package org.gatehold.flying;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.PrimaryDelays;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Timetable;
import org.gatehold.synthetic.ModelledDelays;

/** What befalls each flight on one day, whichever policy is flown. No policy can reach it. */
final class Disturbances {
    /** Minutes from the aircraft being due and ready until the flight can leave. */
    final int[] atGate;

    /** Minutes added to the block time; negative for a quick flight. */
    final int[] enRoute;

    /** Minutes by which the flight misses the time of a hold that it waits for; negative for early. */
    final int[] miss;

    final BitSet cancelled = new BitSet();
    /** Those of the cancelled that really left, and were diverted and never arrived. */
    final BitSet diverted = new BitSet();

    Disturbances(int[] atGate, int[] enRoute) {
        this.atGate = atGate;
        this.enRoute = enRoute;
        miss = new int[atGate.length];
    }

    /** Nothing befalls added traffic, which lies past the listed flights. */
    int atGate(int flight) {
        return flight < atGate.length ? atGate[flight] : 0;
    }

    int enRoute(int flight) {
        return flight < enRoute.length ? enRoute[flight] : 0;
    }

    int miss(int flight) {
        return flight < miss.length ? miss[flight] : 0;
    }

    /** Draws each flight's miss, evenly within the window of compliance. */
    Disturbances missingTimes(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Arrays.setAll(miss, f -> random.nextInt(-Gates.COMPLIANCE_MINUTES, Gates.COMPLIANCE_MINUTES + 1));
        return this;
    }

    Disturbances cancelling(Set<Integer> flights) {
        Disturbances more = new Disturbances(atGate, enRoute);
        System.arraycopy(miss, 0, more.miss, 0, miss.length);
        more.cancelled.or(cancelled);
        more.diverted.or(diverted);
        flights.forEach(more.cancelled::set);
        return more;
    }

    static Disturbances none(int flights) {
        return new Disturbances(new int[flights], new int[flights]);
    }

    /** Drawn as for fair weather, since bad weather already acts through the runway queues. */
    static Disturbances sampled(Day day, long seed) {
        Scenario fair = day.scenario().withWeather(List.of());
        SplittableRandom seeds = new SplittableRandom(seed);
        return new Disturbances(
                        ModelledDelays.of(fair, seeds.nextLong()), ModelledDelays.enRoute(fair, seeds.nextLong()))
                .missingTimes(seeds.nextLong());
    }

    /**
     * The real delays, less what the simulation makes again: what an aircraft passed on, and the airspace delay of flights
     * that land at an airport with a limit. That comes first off the time lost after leaving the gate, and then off the
     * wait at the gate.
     */
    static Disturbances fromHistory(Day day) {
        PrimaryDelays real = new PrimaryDelays(day);
        Set<String> limited = Set.copyOf(day.scenario().limitedAirports());
        Disturbances own = none(day.size());
        for (int f = 0; f < day.size(); f++) {
            int airspace = limited.contains(day.flight(f).destination()) ? real.airspace(f) : 0;
            int overrun = real.landedLate(f) - real.leftLate(f);
            int queued = Math.min(airspace, Math.max(0, overrun));
            own.enRoute[f] = overrun - queued;
            own.atGate[f] = Math.max(0, real.ofDeparture(f, day.flight(f).turnMinutes()) - (airspace - queued));
            own.cancelled.set(f, real.lost(f));
        }
        own.diverted.or(diverted(day));
        return own;
    }

    /** The flights that the day's history shows as diverted and never arrived. */
    static BitSet diverted(Day day) {
        BitSet diverted = new BitSet();
        day.scenario().history().stream()
                .filter(outcome -> outcome.status() == FlightOutcome.Status.DIVERTED && outcome.lost())
                .mapToInt(outcome -> day.timetable().find(outcome.flight()))
                .filter(f -> f != Timetable.NONE)
                .forEach(diverted::set);
        return diverted;
    }
}
