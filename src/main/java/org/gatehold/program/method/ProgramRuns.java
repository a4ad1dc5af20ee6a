package org.gatehold.program.method;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gatehold.plan.MinutePlans;
import org.gatehold.rationing.RationBySchedule;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.rationing.assignment.FlownProgram;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/**
 * A power run: one program rationed by schedule again and again, with one thing changed.
 *
 * @param capacity what the airport really lands in each hour of the program
 * @param capacityAfter what it lands an hour afterwards
 * @param cancelAt when the program is taken to be cancelled, for the unrecoverable delay alone
 */
public record ProgramRuns(
        Parameter over, List<Program> programs, List<Integer> capacity, int capacityAfter, Instant cancelAt) {
    /** A smaller carrier's average delay says little. */
    private static final double LEAST_SHARE_OF_FLIGHTS = 0.05;

    /** What differs from run to run. */
    public enum Parameter {
        RATE("rate"),
        SCOPE("scope"),
        ISSUE("time of issue");

        private final String words;

        Parameter(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }

        /** A program's value of it. The time of issue is in minutes before the start. */
        public String of(Program program) {
            Instant issued = program.issued();
            return switch (this) {
                case RATE -> program.ratesText();
                case SCOPE ->
                    program.scope().everywhere() ? "all" : program.scope().toString();
                case ISSUE ->
                    issued == null
                            ? "early"
                            : String.valueOf(
                                    Duration.between(issued, program.from()).toMinutes());
            };
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One program's figures. Its passengers bear the holding as well as the ground delay. */
    public record Trial(
            SlotAllocation slots,
            List<AirborneHolding.Hold> holds,
            long unrecoverableMinutes,
            double passengerHours,
            int missedConnections) {
        public long holdingMinutes() {
            return holds.stream().mapToLong(AirborneHolding.Hold::minutes).sum();
        }

        public long longestHoldMinutes() {
            return holds.stream().mapToLong(AirborneHolding.Hold::minutes).max().orElse(0);
        }

        /** The carrier that bears most beyond its share, of those with a twentieth or more of the controlled flights. */
        public Optional<SlotAllocation.CarrierShare> worstOff() {
            return slots.carriers().stream()
                    .filter(share -> share.flights() >= LEAST_SHARE_OF_FLIGHTS * slots.controlled())
                    .max(Comparator.comparingDouble(SlotAllocation.CarrierShare::equity));
        }
    }

    /** A stop keeps the runs that are finished. */
    public List<Trial> run(Scenario scenario, StopSignal stop, Progress progress) {
        stop.throwIfStopped();
        Day minutes = MinutePlans.dayOf(scenario);
        List<Trial> trials = new ArrayList<>();
        for (Program program : programs) {
            if (stop.stopped() && !trials.isEmpty()) {
                break;
            }
            progress.at(
                    (double) trials.size() / programs.size(), "Run " + (trials.size() + 1) + " of " + programs.size());
            SlotAllocation slots = RationBySchedule.bySchedule(scenario, program);
            List<AirborneHolding.Hold> holds = AirborneHolding.of(scenario, slots, capacity, capacityAfter);
            FlownProgram flown = FlownProgram.of(scenario, minutes, landed(slots, holds));
            trials.add(new Trial(
                    slots,
                    holds,
                    slots.unrecoverableMinutes(cancelAt),
                    flown.passengerHours(),
                    flown.missedConnections()));
        }
        return trials;
    }

    /** The slots, with each flight that holds moved to when it lands. */
    private static SlotAllocation landed(SlotAllocation slots, List<AirborneHolding.Hold> holds) {
        Map<Flight, SlotAssignment> times = new LinkedHashMap<>();
        slots.assignments().forEach(one -> times.put(one.flight(), one));
        holds.forEach(hold -> times.put(
                hold.flight(), new SlotAssignment(hold.flight(), hold.landing(), SlotAssignment.NO_SLOT, "", true)));
        return new SlotAllocation(slots.program(), List.copyOf(times.values()), slots.cancelled(), List.of());
    }
}
