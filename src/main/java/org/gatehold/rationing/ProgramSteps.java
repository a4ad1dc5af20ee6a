package org.gatehold.rationing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.ProgramParameters;
import org.gatehold.scenario.RationingRule;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Taxiing;

/** Rations a program through each step of its history. */
public final class ProgramSteps {
    private ProgramSteps() {}

    /** After the last step, and before any edit. */
    public static SlotAllocation allocate(ProgramHistory history, Scenario scenario) {
        return states(history, scenario).get(history.steps().size()).slots();
    }

    /** One for the issue, and one for each step. */
    public static List<ProgramState> states(ProgramHistory history, Scenario scenario) {
        Program first = history.first();
        RationingRule rule = history.rule();
        AddedTraffic traffic = history.traffic();
        Scenario known = Taxiing.takenOut(traffic.knownIn(scenario, first.airport()));
        PopUps popUps = new PopUps(scenario, first.airport(), traffic);
        ProgramParameters parameters = ProgramParameters.of(first);
        SlotAllocation slots = popUps.addTo(
                RationBySchedule.issue(known, first, rule, traffic.reservedPerHour()), parameters, first.issued());
        List<ProgramState> states = new ArrayList<>(
                List.of(ProgramState.of(new ProgramAction.Issue(first), first.issued(), List.of(), slots)));
        Instant now = null;
        for (ProgramAction step : history.steps()) {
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
                    && traffic.popUps() + traffic.reservedPerHour() == 0) {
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
