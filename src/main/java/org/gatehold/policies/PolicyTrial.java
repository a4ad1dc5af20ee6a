package org.gatehold.policies;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.gatehold.flying.FlownDays;
import org.gatehold.flying.Policy;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/**
 * Some policies flown through the same days.
 *
 * @param flown in the order of {@link PolicyName}
 * @param notes why a policy is missing, and the like
 */
public record PolicyTrial(Sampling sampling, Map<PolicyName, FlownDays> flown, List<String> notes) {
    /** A stop keeps the policies that have flown every day. */
    public static PolicyTrial run(
            SampledDays days, Policies policies, Set<PolicyName> names, StopSignal stop, Progress progress)
            throws NoFeasiblePlanException {
        Map<PolicyName, FlownDays> flown = new EnumMap<>(PolicyName.class);
        for (PolicyName name : new TreeSet<>(names)) {
            Progress own = progress.between((double) flown.size() / names.size(), (flown.size() + 1.0) / names.size());
            Supplier<Policy> policy = policies.prepare(name, own.between(0, 0.8));
            SampledDays through =
                    name == PolicyName.NO_QUEUES ? days.in(days.world().withoutQueues()) : days;
            FlownDays result = through.fly(policy, stop, own.between(0.8, 1), "Flying: " + name.label());
            if (stop.stopped()) {
                break;
            }
            flown.put(name, result);
        }
        if (flown.isEmpty()) {
            stop.throwIfStopped();
        }
        return new PolicyTrial(days.sampling(), flown, List.of());
    }
}
