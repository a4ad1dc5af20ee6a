package org.gatehold.plan;

import java.time.Duration;
import java.time.Instant;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Exemptions;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;

/** What a day's programs say of each flight, apart from their rates. */
public final class ProgramHolds {
    private final boolean[] exempt;
    private final int[] stopped;

    public ProgramHolds(Day day) {
        exempt = new boolean[day.size()];
        stopped = new int[day.size()];
        boolean[] controlled = new boolean[day.size()];
        for (Program program : day.scenario().programs()) {
            Exemptions exemptions = new Exemptions(day.scenario(), program);
            Instant cleared = program.until()
                    .plus(Duration.ofMinutes(
                            program.rateAfter() == null ? 0 : day.settings().maxDelayMinutes()));
            for (int f = 0; f < day.size(); f++) {
                Flight flight = day.flight(f);
                boolean covered = program.covers(flight);
                boolean inQueue = flight.destination().equals(program.airport())
                        && !flight.arrival().isBefore(program.from())
                        && flight.arrival().isBefore(cleared);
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
        for (int f = 0; f < day.size(); f++) {
            exempt[f] &= !controlled[f];
        }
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
