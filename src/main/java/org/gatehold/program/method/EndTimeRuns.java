package org.gatehold.program.method;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gatehold.flying.PowerRun;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.flying.World;
import org.gatehold.rationing.ProgramSteps;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.assignment.ProgramSlots;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/**
 * A power run over a program's end. Each end time is flown through each outcome of the weather, with the same other delays.
 *
 * @param programs the candidates, which differ only in their ends; earliest first
 * @param outcomes earliest first
 * @param assumed whether the outcomes were neither forecast nor typed
 * @param fairRate what the airport lands in an hour once it has cleared
 */
public record EndTimeRuns(
        List<Program> programs, List<Clearings.Outcome> outcomes, boolean assumed, WhenWrong whenWrong, int fairRate) {

    /** What is done when the airport clears at another time than the program ends. */
    public enum WhenWrong {
        REVISE("Revise the program"),
        KEEP("Leave it as issued");

        private final String label;

        WhenWrong(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One end time under one outcome. */
    public record Cell(Program program, Clearings.Outcome outcome) {}

    /** By end time, then by outcome. A stop keeps the end times whose outcomes have all been flown. */
    public PowerRun<Cell, SlotAllocation> run(
            Scenario scenario, Sampling sampling, StopSignal stop, Progress progress) {
        stop.throwIfStopped();
        List<Cell> cells = programs.stream()
                .flatMap(program -> outcomes.stream().map(outcome -> new Cell(program, outcome)))
                .toList();
        SampledDays days = new SampledDays(scenario, sampling);
        List<World> worlds = outcomes.stream()
                .map(outcome -> days.world().under(outcome.day()))
                .toList();
        List<SlotAllocation> standing = ProgramSlots.standing(scenario);
        PowerRun<Cell, SlotAllocation> run = PowerRun.begun(cells, sampling);
        for (Cell cell : cells) {
            int outcome = run.done() % outcomes.size();
            if (stop.stopped() && outcome == 0 && run.done() > 0) {
                break;
            }
            progress.at((double) run.done() / cells.size(), "Run " + (run.done() + 1) + " of " + cells.size());
            SlotAllocation slots = ProgramSteps.allocate(ProgramHistory.of(cell.program, revisions(cell)), scenario);
            run = run.flying(
                    days,
                    slots,
                    ScenarioSlots.orders(
                            worlds.get(outcome),
                            ProgramSlots.among(standing, slots).all()),
                    new StopSignal());
        }
        return run;
    }

    /**
     * Each is made on what can be seen at its time. A program that runs out in bad weather is extended to the next time at
     * which the airport may clear. When it does clear, the slots are rationed again at the fair rate. A ground stop is
     * only lifted.
     */
    List<ProgramAction> revisions(Cell cell) {
        Instant clears = cell.outcome.time();
        if (whenWrong == WhenWrong.KEEP) {
            return List.of();
        } else if (cell.program.groundStop()) {
            return clears.isBefore(cell.program.until()) ? List.of(new ProgramAction.StopLifted(clears)) : List.of();
        }
        List<ProgramAction> steps = new ArrayList<>();
        Instant end = cell.program.until();
        for (Clearings.Outcome next : outcomes) {
            if (next.time().isAfter(end) && !next.time().isAfter(clears)) {
                steps.add(new ProgramAction.Extension(next.time(), end));
                end = next.time();
            }
        }
        if (end.isAfter(clears) || cell.program.rateAfter() == null) {
            steps.add(new ProgramAction.Issue(cell.program
                    .between(clears, end.isAfter(clears) ? end : clears.plusSeconds(3600))
                    .withRates(List.of(fairRate), fairRate)
                    .withIssued(clears)));
        }
        return steps;
    }

    /** The ground delay that has been served when the airport clears, if that is before the program's end. */
    public static long unrecoverableMinutes(Cell cell, SlotAllocation slots) {
        SlotAllocation issued = slots;
        while (issued.step().before() != null) {
            issued = issued.step().before();
        }
        Instant clears = cell.outcome.time();
        return clears.isBefore(cell.program.until()) ? issued.unrecoverableMinutes(clears) : 0;
    }
}
