package org.gatehold.program.method;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;

/** A program's life: its issue, and the steps that follow, in order. */
public record Course(Program first, List<CourseStep> steps, RationingRule rule, AddedTraffic traffic) {

    public Course {
        steps = List.copyOf(steps);
    }

    public static Course of(Program first, List<CourseStep> steps) {
        return new Course(first, steps, RationingRule.SCHEDULE, AddedTraffic.NONE);
    }

    /** The whole life as one program, as the planner takes it. A ground stop inside it is left out. */
    public Program inForce() {
        return terms().inForce();
    }

    /** The program as it was last revised, from that revision's start. */
    public Program latest() {
        return terms().latest();
    }

    private Terms terms() {
        Terms terms = Terms.of(first);
        for (CourseStep step : steps) {
            terms = terms.after(step);
        }
        return terms;
    }

    public SlotAllocation allocate(Scenario scenario) {
        return stages(scenario).get(steps.size()).slots();
    }

    /** One for the issue, and one for each step. */
    public List<Stage> stages(Scenario scenario) {
        Scenario known = traffic.knownIn(scenario, first.airport());
        PopUps popUps = new PopUps(scenario, first.airport(), traffic);
        Terms terms = Terms.of(first);
        SlotAllocation slots = popUps.addTo(
                RationBySchedule.issue(known, first, rule, traffic.reservedPerHour()), terms, first.issued());
        List<Stage> stages =
                new ArrayList<>(List.of(Stage.of(new CourseStep.Issue(first), first.issued(), List.of(), slots)));
        Instant now = null;
        for (CourseStep step : steps) {
            Instant wanted = step.time() == null ? first.issued() : step.time();
            now = wanted == null || (now != null && now.isAfter(wanted) && !(step instanceof CourseStep.End))
                    ? now
                    : wanted;
            Terms next = terms.after(step);
            Instant ended = next.ended();
            List<SlotAssignment> before = slots.assignments();
            if (ended != null) {
                slots = RationBySchedule.cancelAt(slots, ended);
            } else if (step instanceof CourseStep.Compress compress) {
                slots = Compression.cancelAndCompress(known, slots, compress.cancelled(), now, next.stop());
            } else if (step instanceof CourseStep.Extension extension
                    && stages.size() == 1
                    && rule == RationingRule.SCHEDULE
                    && traffic.popUps() == 0) {
                slots = RationBySchedule.extend(known, slots, extension.until(), now);
            } else {
                slots = popUps.addTo(
                        new Revision(known, next, now)
                                .ration(
                                        PopUps.knownAt(slots, now),
                                        start(step, terms),
                                        step instanceof CourseStep.Stop && terms.stop() == null,
                                        rule,
                                        traffic.reservedPerHour()),
                        next,
                        now);
            }
            terms = next;
            stages.add(Stage.of(step, now, before, slots));
        }
        return stages;
    }

    /** The time from which a step gives slots anew. */
    private static Instant start(CourseStep step, Terms before) {
        if (step instanceof CourseStep.Issue issue) {
            return issue.program().from();
        }
        return step instanceof CourseStep.Extension && !before.latest().groundStop()
                ? before.latest().until()
                : Objects.requireNonNullElse(step.time(), Instant.EPOCH);
    }
}
