package org.gatehold.rationing.assignment;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gatehold.rationing.ProgramState;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;

/**
 * How slots are to be assigned.
 *
 * @param rho the weight on passenger delay
 * @param now flights whose EDCT is earlier have left, and no other is given an earlier one
 */
public record AssignmentParameters(AssignmentRule rule, double rho, long seed, Instant now) {
    /** Before any flight has left. */
    public static AssignmentParameters of(AssignmentRule rule, double rho) {
        return new AssignmentParameters(rule, rho, 1, Instant.EPOCH);
    }

    /** As of the last of these states, or the end of a ground stop that it leaves inside the program. */
    public AssignmentParameters after(List<ProgramState> states) {
        Instant time = now;
        Instant stopEnds = now;
        for (ProgramState state : states) {
            time = Objects.requireNonNullElse(state.time(), time);
            if (state.step() instanceof ProgramAction.Stop stop) {
                stopEnds = stop.stop().until();
            } else if (!(state.step() instanceof ProgramAction.Compress
                    || state.step() instanceof ProgramAction.Extension)) {
                stopEnds = now;
            }
        }
        return new AssignmentParameters(rule, rho, seed, stopEnds.isAfter(time) ? stopEnds : time);
    }

    /** No flight is told to leave before now, before the program is issued, or before its ground stop ends. */
    Instant earliestEdct(Program program) {
        Instant release = program.groundStop() ? program.until() : Objects.requireNonNullElse(program.issued(), now);
        return release.isAfter(now) ? release : now;
    }

    Instant earliestCta(Program program, Flight flight) {
        Instant ready = flight.departure().plus(Duration.ofMinutes(flight.imposedDelayMinutes()));
        return Collections.max(List.of(ready, earliestEdct(program))).plus(flight.block());
    }

    /** Why a flight cannot change slots; empty if it can. */
    Optional<String> fixes(SlotAssignment one) {
        if (one.exempt()) {
            return Optional.of("is exempt, and keeps its slot");
        } else if (one.slot() == SlotAssignment.NO_SLOT) {
            return Optional.of("holds no slot");
        } else if (one.added()) {
            return Optional.of("is added traffic, and keeps its slot");
        }
        return one.edct().isBefore(now) || !one.cta().equals(one.slotTime())
                ? Optional.of("has left, or leaves before the ground stop ends")
                : Optional.empty();
    }
}
