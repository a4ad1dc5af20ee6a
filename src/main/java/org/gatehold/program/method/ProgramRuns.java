package org.gatehold.program.method;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gatehold.flying.PowerRun;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.rationing.ProgramSteps;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.assignment.ProgramSlots;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * A power run: one program rationed by schedule again and again, with one thing changed.
 *
 * @param real the program as it would be at the rates that the runways really take; null to leave the world alone
 * @param cancelAt when the program is taken to be cancelled, for the unrecoverable delay alone
 */
public record ProgramRuns(Parameter over, List<Program> programs, @Nullable Program real, Instant cancelAt) {
    /** A smaller carrier's average delay says little. */
    private static final double LEAST_SHARE_OF_FLIGHTS = 0.05;

    /** What differs from run to run. */
    public enum Parameter {
        RATE("rate"),
        SCOPE("scope"),
        ISSUE("time of issue"),
        /** Flown by {@link EndTimeRuns}. */
        END("end time");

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
                case END -> program.until().toString();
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

    /** The carrier that bears most beyond its share, of those with a twentieth or more of the controlled flights. */
    public static Optional<SlotAllocation.CarrierShare> worstOff(SlotAllocation slots) {
        return slots.carriers().stream()
                .filter(share -> share.flights() >= LEAST_SHARE_OF_FLIGHTS * slots.controlled())
                .max(Comparator.comparingDouble(SlotAllocation.CarrierShare::equity));
    }

    /** The scenario whose runways every run is flown on. */
    public Scenario world(Scenario scenario) {
        return real == null
                ? scenario
                : scenario.calling(CalledRates.duringAndAfter(List.of(real), scenario.settings()));
    }

    /** Each program gives orders, beside the scenario's others. A stop keeps the runs that are finished. */
    public PowerRun<Program, SlotAllocation> run(
            Scenario scenario, Sampling sampling, StopSignal stop, Progress progress) {
        stop.throwIfStopped();
        SampledDays days = new SampledDays(world(scenario), sampling);
        PowerRun<Program, SlotAllocation> run = PowerRun.begun(programs, days.sampling());
        List<SlotAllocation> standing = ProgramSlots.standing(scenario);
        for (Program program : programs) {
            if (stop.stopped() && run.done() > 0) {
                break;
            }
            progress.at((double) run.done() / programs.size(), "Run " + (run.done() + 1) + " of " + programs.size());
            SlotAllocation slots = ProgramSteps.issue(scenario, program);
            run = run.flying(
                    days,
                    slots,
                    ScenarioSlots.orders(
                            days.world(), ProgramSlots.among(standing, slots).all()),
                    new StopSignal());
        }
        return run;
    }
}
