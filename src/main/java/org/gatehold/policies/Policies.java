package org.gatehold.policies;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.gatehold.decisions.Baseline;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.Ordering;
import org.gatehold.flying.Orders;
import org.gatehold.flying.Policy;
import org.gatehold.flying.World;
import org.gatehold.holding.Planner;
import org.gatehold.holding.Result;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Plan;
import org.gatehold.policies.desk.Decision;
import org.gatehold.policies.desk.SpecialistPolicy;
import org.gatehold.policies.replanning.ReplanParameters;
import org.gatehold.policies.replanning.ReplanningPolicy;
import org.gatehold.policies.replanning.Schedule;
import org.gatehold.rationing.Restrictions;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.assignment.AssignedSlots;
import org.gatehold.rationing.assignment.AssignmentRule;
import org.gatehold.rationing.recommendation.Recommender;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.solver.Threads;
import org.jspecify.annotations.Nullable;

/** Makes the policies for one world under some levers. What a policy works out before the day is worked out once. */
public final class Policies {
    private final World world;

    /** What programs are issued for. */
    private final Scenario believed;

    private final Levers levers;
    private final StopSignal stop;
    private final Planner planner;
    private final Map<PolicyName, Plan> plans;
    private final Map<PolicyName, List<SlotAllocation>> slots;
    private final Map<PolicyName, Supplier<Policy>> prepared = new EnumMap<>(PolicyName.class);

    private @Nullable CompletableFuture<Schedule> schedule;

    /** The world is already under the levers' weather. */
    public Policies(World world, Levers levers, StopSignal stop) {
        this.world = world;
        believed = Recommender.believed(world.scenario(), levers.weather());
        this.levers = levers.withWeather(null);
        this.stop = stop;
        planner = new Planner(world.scenario());
        plans = new EnumMap<>(PolicyName.class);
        slots = new EnumMap<>(PolicyName.class);
    }

    private Policies(Policies same, Ordering ordering) {
        world = same.world;
        believed = same.believed;
        levers = same.levers.withOrdering(ordering);
        stop = same.stop;
        planner = same.planner;
        plans = same.plans;
        slots = same.slots;
    }

    /** The same policies giving their orders in another way. The two share their plans and slots. */
    public Policies ordering(UnaryOperator<Ordering> change) {
        return new Policies(this, change.apply(levers.ordering()));
    }

    /** Takes a network plan that has been made already, for {@link PolicyName#PLAN} or {@link PolicyName#RHO_0}. */
    public Policies with(PolicyName name, Plan made) {
        plans.put(name, made);
        return this;
    }

    public double rho() {
        return levers.rho();
    }

    /** Returns what gives a fresh policy for each day. */
    public Supplier<Policy> prepare(PolicyName name, Progress progress) throws NoFeasiblePlanException {
        Supplier<Policy> policy = prepared.get(name);
        if (policy == null) {
            policy = workOut(name, progress);
            prepared.put(name, policy);
        }
        return policy;
    }

    private Supplier<Policy> workOut(PolicyName name, Progress progress) throws NoFeasiblePlanException {
        progress.at(0, "Working out: " + name.label());
        return switch (name) {
            case NO_QUEUES, NONE -> () -> Policy.NONE;
            case RBS -> rationing(name, ScenarioSlots.of(believed));
            case OWN_SLOTS -> rationing(name, ownSlots(progress));
            case TODAY -> restricted(today());
            case LIVE -> restricted(live());
            case RHO_0 -> once(levers.baseline().orders(world, plan(name, progress)));
            case PLAN -> once(levers.orders(world, plan(name, progress)));
        };
    }

    private Supplier<Policy> rationing(PolicyName name, List<SlotAllocation> slots) {
        return once(ScenarioSlots.orders(world, slots)
                .eased(name.pressure(levers), levers.ordering().kinds()));
    }

    private static Supplier<Policy> once(Orders orders) {
        return () -> Policy.issuing(orders);
    }

    private Supplier<Policy> restricted(Supplier<Policy> policy) {
        return new Restrictions(world, levers.ordering().kinds()).binding(policy);
    }

    private Supplier<Policy> today() {
        Schedule flights = schedule();
        return () -> ReplanningPolicy.today(flights, replanning(PolicyName.TODAY));
    }

    private Supplier<Policy> live() {
        Schedule flights = schedule();
        return () -> ReplanningPolicy.live(flights, replanning(PolicyName.LIVE), flight -> Integer.MIN_VALUE);
    }

    /** Makes a policy of a person's decisions. The advice that they may take is that of {@link PolicyName#LIVE}. */
    public Function<List<Decision>, SpecialistPolicy> specialist() {
        Schedule flights = schedule();
        return decisions -> new SpecialistPolicy(
                world, floors -> ReplanningPolicy.live(flights, replanning(PolicyName.LIVE), floors), decisions);
    }

    private Schedule schedule() {
        return Threads.await(beginSchedule());
    }

    /** The policies that follow the day need it, and others can fly meanwhile. */
    CompletableFuture<Schedule> beginSchedule() {
        schedule = schedule == null ? Threads.begin(() -> new Schedule(world)) : schedule;
        return schedule;
    }

    private ReplanParameters replanning(PolicyName name) {
        return new ReplanParameters(
                levers.rho(),
                levers.lookAhead().minutes(),
                levers.ordering().epochMinutes(),
                name.pressure(levers),
                levers.ordering().kinds(),
                name.fairness(levers));
    }

    private List<SlotAllocation> ownSlots(Progress progress) {
        return slots.computeIfAbsent(
                PolicyName.OWN_SLOTS,
                unseen -> AssignedSlots.together(
                        believed.equals(world.scenario()) ? world : World.of(believed),
                        AssignmentRule.OWN_SLOTS,
                        levers.rho(),
                        stop,
                        progress));
    }

    private Plan plan(PolicyName name, Progress progress) throws NoFeasiblePlanException {
        Plan plan = plans.get(name);
        if (plan == null) {
            Consumer<Result> epochs = soFar -> progress.at(
                    (double) soFar.decided().size() / Math.max(1, soFar.epochs().size()),
                    "Working out: " + name.label());
            Result made = name == PolicyName.PLAN
                    ? planner.unproven(levers, stop, epochs)
                    : planner.baseline(levers.against(Baseline.RHO_0), stop, epochs);
            plan = made.plan().plan();
            plans.put(name, plan);
        }
        return plan;
    }
}
