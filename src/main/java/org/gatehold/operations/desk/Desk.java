package org.gatehold.operations.desk;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gatehold.flying.DayInProgress;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Policy;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Situation;
import org.gatehold.policies.Policies;
import org.gatehold.policies.desk.Decision;
import org.gatehold.policies.desk.SpecialistPolicy;
import org.gatehold.rationing.SlotExchange;
import org.gatehold.scenario.Program;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * One day that a person runs. A later minute is reached by flying on, and an earlier one, or other decisions, by flying
 * again from dawn. It may serve several threads.
 */
public final class Desk {
    private final SampledDays days;
    private final Function<List<Decision>, SpecialistPolicy> specialist;

    /** The day as far as it has been flown, and the decisions that its policy has been told. */
    private record Flying(DayInProgress progress, SpecialistPolicy policy, List<Decision> decisions) {}

    private @Nullable Flying flying;

    /**
     * The day as it stands at one minute, after that minute's decisions.
     *
     * @param known what has happened; its orders are those from before this minute's decisions
     * @param expected how the whole day ends if nothing more goes wrong and nothing more is decided. It rests only on
     *     what is known, so it may be shown
     * @param programs those in force, by airport
     */
    public record Moment(
            Situation known,
            FlownDay expected,
            Map<String, Program> programs,
            Map<String, Program> stops,
            Map<String, SlotExchange> slots) {}

    /** The day is the first of these. The policies are those of its world, and give the advice. */
    public Desk(SampledDays days, Policies policies) {
        this.days = days;
        specialist = policies.specialist();
    }

    public SampledDays days() {
        return days;
    }

    /** Later decisions are passed over. To see what one more would do, add it and set the two expected days side by side. */
    public Moment at(int minute, List<Decision> decisions, StopSignal stop) {
        List<Decision> sorted =
                decisions.stream().sorted(Comparator.comparing(Decision::time)).toList();
        Situation known;
        SpecialistPolicy policy;
        synchronized (this) {
            Flying day = flyingTo(
                    minute,
                    sorted.stream()
                            .filter(decision -> minute(decision) < minute)
                            .toList());
            known = day.progress.flyUntil(stoppable(day.policy, stop), minute);
            policy = day.policy
                    .copy()
                    .then(sorted.stream()
                            .filter(decision -> minute(decision) == minute)
                            .toList());
        }
        FlownDay expected = known.expectedUnder(stoppable(policy, stop));
        return new Moment(known, expected, policy.programs(), policy.stops(), policy.slots(known));
    }

    private int minute(Decision decision) {
        return days.world().day().grid().period(decision.time());
    }

    /** The day so far if these decisions only carry it on, and otherwise a fresh one. */
    private Flying flyingTo(int minute, List<Decision> decisions) {
        Flying day = flying;
        int told = day == null ? 0 : day.decisions.size();
        boolean carriesOn = day != null
                && day.progress.now() <= minute
                && told <= decisions.size()
                && decisions.subList(0, told).equals(day.decisions)
                && (told == decisions.size() || minute(decisions.get(told)) >= day.progress.now());
        Flying next = day != null && carriesOn
                ? new Flying(day.progress, day.policy.then(decisions.subList(told, decisions.size())), decisions)
                : new Flying(days.begin(0), specialist.apply(decisions), decisions);
        flying = next;
        return next;
    }

    /** The whole day as it really goes. */
    public FlownDay fly(List<Decision> decisions, StopSignal stop) {
        return days.fly(0, stoppable(specialist.apply(decisions), stop));
    }

    private static Policy stoppable(Policy policy, StopSignal stop) {
        return (known, tower) -> {
            stop.throwIfStopped();
            return policy.decide(known, tower);
        };
    }
}
