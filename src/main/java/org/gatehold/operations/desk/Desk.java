package org.gatehold.operations.desk;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Policy;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Situation;
import org.gatehold.policies.Policies;
import org.gatehold.policies.desk.Decision;
import org.gatehold.policies.desk.SpecialistPolicy;
import org.gatehold.rationing.SlotExchange;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.TimeGrid;
import org.gatehold.solver.StopSignal;

/**
 * One day that a person runs. It keeps no clock: any minute is reached by flying the decisions again from dawn, so going
 * back is only a matter of dropping the later ones. It may serve several threads.
 */
public final class Desk {
    private final SampledDays days;
    private final Function<List<Decision>, SpecialistPolicy> specialist;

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
        TimeGrid grid = days.world().day().grid();
        SpecialistPolicy policy = specialist.apply(decisions.stream()
                .filter(decision -> grid.period(decision.time()) <= minute)
                .toList());
        Situation known = days.flyUntil(0, stoppable(policy, stop), minute);
        FlownDay expected = known.expectedUnder(stoppable(policy, stop));
        return new Moment(known, expected, policy.programs(), policy.stops(), policy.slots(known));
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
