package org.gatehold.plan;

import java.time.Duration;
import java.time.Instant;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Estimates;
import org.gatehold.scenario.Exemptions;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Taxiing;

/** What a day's programs say of each flight, apart from their rates. */
public final class ProgramHolds {
    private final boolean[] exempt;
    private final int[] stopped;
    private final boolean[] cancelled;

    /** By flight, the holds that would have it leave during a ground stop inside a program. */
    private final Map<Integer, BitSet> barred = new HashMap<>();

    public ProgramHolds(Day day) {
        exempt = new boolean[day.size()];
        stopped = new int[day.size()];
        List<Flight> estimated = Estimates.of(day.scenario()).flights();
        boolean[] controlled = new boolean[day.size()];
        Taxiing taxiing = new Taxiing(day.scenario());
        for (Program program : day.scenario().programs()) {
            Exemptions exemptions = new Exemptions(day.scenario(), program);
            Instant cleared = program.until()
                    .plus(Duration.ofMinutes(
                            program.rateAfter() == null ? 0 : day.settings().maxDelayMinutes()));
            for (int f = 0; f < day.size(); f++) {
                // A ground stop holds take-offs.
                Flight flight = program.groundStop() ? taxiing.airborne(estimated.get(f)) : estimated.get(f);
                // A plan may speed up a late aircraft, and must not bring its next flight back into a stop.
                boolean covered = program.covers(flight)
                        || (program.groundStop() && program.covers(taxiing.airborne(day.flight(f))));
                boolean inQueue = flight.destination().equals(program.airport())
                        && !Estimates.arrival(flight).isBefore(program.from())
                        && Estimates.arrival(flight).isBefore(cleared);
                if ((covered || inQueue) && exemptions.exempt(flight)) {
                    exempt[f] = true;
                } else if (covered) {
                    controlled[f] = true;
                    if (program.groundStop()) {
                        stopped[f] = Math.max(stopped[f], day.settings().periodsCovering((int)
                                Duration.between(flight.departure(), program.until())
                                        .toMinutes()));
                    }
                }
            }
        }
        for (Program program : day.scenario().programs()) {
            day.scenario().historyOf(program).innerStops().forEach(stop -> bar(day, taxiing, stop));
        }
        Set<String> lost = day.scenario().cancelledFlights();
        cancelled = new boolean[day.size()];
        for (int f = 0; f < day.size(); f++) {
            cancelled[f] = lost.contains(day.flight(f).id());
            while (barred(f, stopped[f])) {
                stopped[f]++;
            }
            exempt[f] &= !controlled[f] && !cancelled[f];
        }
    }

    private void bar(Day day, Taxiing taxiing, Program stop) {
        Exemptions exemptions = new Exemptions(day.scenario(), stop);
        for (int f = 0; f < day.size(); f++) {
            Flight flight = taxiing.airborne(day.flight(f));
            if (flight.destination().equals(stop.airport())
                    && flight.departure().isBefore(stop.until())
                    && !exemptions.exempt(flight, null)) {
                barred.computeIfAbsent(f, unseen -> new BitSet())
                        .set(holdUntil(day, flight, stop.from()), holdUntil(day, flight, stop.until()));
            }
        }
    }

    private static int holdUntil(Day day, Flight flight, Instant time) {
        return day.settings().periodsCovering((int)
                Math.max(0, Duration.between(flight.departure(), time).toMinutes()));
    }

    /** Whether a hold of so many periods would have the flight leave during a ground stop inside a program. */
    public boolean barred(int flight, int hold) {
        BitSet holds = barred.isEmpty() ? null : barred.get(flight);
        return holds != null && holds.get(hold);
    }

    /** The shortest hold that no such stop parts from the one given. */
    int firstHoldBeside(int flight, int hold) {
        BitSet holds = barred.get(flight);
        return holds == null ? 0 : holds.previousSetBit(hold) + 1;
    }

    /** The longest, or {@link RationedLimits#NONE}. */
    int lastHoldBeside(int flight, int hold) {
        BitSet holds = barred.get(flight);
        int next = holds == null ? -1 : holds.nextSetBit(holds.nextClearBit(hold));
        return next < 0 ? RationedLimits.NONE : next - 1;
    }

    /** Whether a program has cancelled the flight. */
    public boolean cancelled(int flight) {
        return cancelled[flight];
    }

    /** Whether the flight is due in a program, and none may hold it. */
    public boolean exempt(int flight) {
        return exempt[flight];
    }

    /** The periods for which a ground stop holds the flight. */
    public int stopped(int flight) {
        return stopped[flight];
    }
}
