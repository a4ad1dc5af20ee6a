package org.gatehold.policies.replanning;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;
import org.gatehold.rationing.PlainPrograms;
import org.gatehold.rationing.RunningProgram;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.Scenario;

/**
 * The programs of today's practice, revised and compressed as the day goes. An airport has the scenario's program while that
 * lasts, and otherwise one at its acceptance rates whenever its arrivals are expected to overflow.
 */
final class RevisedPrograms {
    private final Schedule schedule;
    private final ExpectedTimes times;
    private final OrderLimits limits;
    private final Substitution substitution;
    private final int pressureMinutes;

    /** By airport. */
    private final Map<Integer, RunningProgram> running = new HashMap<>();

    RevisedPrograms(
            Schedule schedule,
            ExpectedTimes times,
            OrderLimits limits,
            Substitution substitution,
            int pressureMinutes) {
        this.schedule = schedule;
        this.times = times;
        this.limits = limits;
        this.substitution = substitution;
        this.pressureMinutes = pressureMinutes;
    }

    /** Gives every flight its slot afresh. The {@link CommandCentre} makes an EDCT of it when the time comes. */
    void revise(Situation known) {
        for (int airport : schedule.airports) {
            Program wanted = wanted(known.world(), airport).orElse(null);
            List<SlotAssignment> slots = List.of();
            RunningProgram program = wanted == null
                    ? running.remove(airport)
                    : running.computeIfAbsent(
                            airport, first -> new RunningProgram(schedule.world, schedule.arrivals(wanted.airport())));
            if (program == null) {
                continue;
            } else if (wanted != null) {
                SlotAllocation arranged = substitution.arrange(
                        program.ration(
                                new ProgramAction.Issue(wanted),
                                known,
                                f -> Math.max(times.earliest(f), known.log().lastGiven(f, OrderKind.STOP))),
                        program,
                        pressureMinutes);
                program.adopt(arranged);
                slots = arranged.assignments();
            }
            for (int f : schedule.inbound[airport]) {
                limits.slot[f] = schedule.world.departure(f);
            }
            for (SlotAssignment one : slots) {
                if (!one.exempt()) {
                    limits.slot[program.flight(one)] = program.gateMinute(one, one.cta()) - pressureMinutes;
                }
            }
        }
    }

    private Optional<Program> wanted(World expected, int airport) {
        Scenario scenario = expected.scenario();
        Instant now = expected.day().grid().startOf(times.now);
        Optional<Program> own = scenario.programsAt(expected.airports().get(airport)).stream()
                .filter(program -> !program.groundStop() && program.until().isAfter(now))
                .min(Comparator.comparing(Program::from));
        return own.or(() -> schedule.plainPrograms.at(expected, airport, this::unheldArrival));
    }

    private int unheldArrival(int flight) {
        return switch (times.phase[flight]) {
            case AT_GATE -> times.earliest(flight) + times.world.block(flight);
            case QUEUED, AIRBORNE -> Math.max(times.now, times.overhead[flight]);
            case LANDED, CANCELLED -> PlainPrograms.NOT_COMING;
        };
    }
}
