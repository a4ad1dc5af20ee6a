package org.gatehold.rationing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;

/** A program's history: its issue, and the steps that follow, in order. */
public record ProgramHistory(Program first, List<ProgramAction> steps, RationingRule rule, AddedTraffic traffic) {

    public ProgramHistory {
        steps = List.copyOf(steps);
    }

    public static ProgramHistory of(Program first, List<ProgramAction> steps) {
        return new ProgramHistory(first, steps, RationingRule.SCHEDULE, AddedTraffic.NONE);
    }

    /** The whole life as one program, as the planner takes it. A ground stop inside it is left out. */
    public Program inForce() {
        return parameters().inForce();
    }

    /** The program as it was last revised, from that revision's start. */
    public Program latest() {
        return parameters().latest();
    }

    private ProgramParameters parameters() {
        ProgramParameters parameters = ProgramParameters.of(first);
        for (ProgramAction step : steps) {
            parameters = parameters.after(step);
        }
        return parameters;
    }

    public SlotAllocation allocate(Scenario scenario) {
        return states(scenario).get(steps.size()).slots();
    }

    /** One for the issue, and one for each step. */
    public List<ProgramState> states(Scenario scenario) {
        Scenario known = traffic.knownIn(scenario, first.airport());
        PopUps popUps = new PopUps(scenario, first.airport(), traffic);
        ProgramParameters parameters = ProgramParameters.of(first);
        SlotAllocation slots = popUps.addTo(
                RationBySchedule.issue(known, first, rule, traffic.reservedPerHour()), parameters, first.issued());
        List<ProgramState> states = new ArrayList<>(
                List.of(ProgramState.of(new ProgramAction.Issue(first), first.issued(), List.of(), slots)));
        Instant now = null;
        for (ProgramAction step : steps) {
            Instant wanted = step.time() == null ? first.issued() : step.time();
            now = wanted == null || (now != null && now.isAfter(wanted) && !(step instanceof ProgramAction.End))
                    ? now
                    : wanted;
            ProgramParameters next = parameters.after(step);
            Instant ended = next.ended();
            List<SlotAssignment> before = slots.assignments();
            if (ended != null) {
                slots = RationBySchedule.cancelAt(slots, ended);
            } else if (step instanceof ProgramAction.Compress compress) {
                slots = Compression.cancelAndCompress(known, slots, compress.cancelled(), now, next.stop());
            } else if (step instanceof ProgramAction.Extension extension
                    && states.size() == 1
                    && rule == RationingRule.SCHEDULE
                    && traffic.popUps() == 0) {
                slots = RationBySchedule.extend(known, slots, extension.until(), now);
            } else {
                slots = popUps.addTo(
                        new Revision(known, next, now)
                                .ration(
                                        PopUps.knownAt(slots, now),
                                        start(step, parameters),
                                        step instanceof ProgramAction.Stop && parameters.stop() == null,
                                        rule,
                                        traffic.reservedPerHour()),
                        next,
                        now);
            }
            parameters = next;
            states.add(ProgramState.of(step, now, before, slots));
        }
        return states;
    }

    /** The time from which a step gives slots anew. */
    private static Instant start(ProgramAction step, ProgramParameters before) {
        if (step instanceof ProgramAction.Issue issue) {
            return issue.program().from();
        }
        return step instanceof ProgramAction.Extension && !before.latest().groundStop()
                ? before.latest().until()
                : Objects.requireNonNullElse(step.time(), Instant.EPOCH);
    }
}
