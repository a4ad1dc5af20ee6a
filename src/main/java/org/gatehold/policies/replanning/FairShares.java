package org.gatehold.policies.replanning;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.gatehold.flying.Policy;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;
import org.gatehold.plan.Fairness;
import org.gatehold.plan.Plan;
import org.gatehold.rationing.ExpectedRationing;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Timetable;
import org.gatehold.solver.Threads;
import org.jspecify.annotations.Nullable;

/**
 * The limits that fairness sets on orders, against ration by schedule flown through what is known of the same day. No
 * order may land a flight more than the limit later than it does there, nor later at all once its airline has no delay
 * to spare.
 */
final class FairShares {
    private static final int NO_LIMIT = Integer.MAX_VALUE / 4;

    private final ExpectedTimes times;
    private final World world;
    private final boolean amongAirlines;
    private final int mostExtra;
    private final boolean binds;
    private final ExpectedRationing rationing;
    private final int[] byDeparture;

    /** The day under ration by schedule, while it is being flown. */
    private @Nullable CompletableFuture<Plan> flying;

    /** The flights of which there has been news meanwhile. */
    private final Flights followed = new Flights();

    /** That day, as it was flown at the last epoch. */
    private @Nullable Plan reference;

    // By flight.
    private final int[] group;

    /** When it lands under ration by schedule. */
    private final int[] rationed;

    /** How much later than that it is expected to be, in minutes of lateness. */
    private final int[] extra;

    /** By group, the sum of those. */
    private final long[] groupExtra;

    FairShares(Schedule schedule, ExpectedTimes times, Fairness fairness) {
        byDeparture = schedule.byDeparture;
        this.times = times;
        amongAirlines = fairness.among() != Fairness.Among.NONE;
        mostExtra = Objects.requireNonNullElse(fairness.maxExtraMinutes(), NO_LIMIT);
        binds = fairness.binds();
        rationing = schedule.rationing;
        world = times.world;
        Function<Flight, String> groups =
                fairness.among().groups(world.scenario().settings());
        Map<String, Integer> numbers = new HashMap<>();
        group = new int[world.day().size()];
        for (int f = 0; amongAirlines && f < group.length; f++) {
            group[f] = numbers.computeIfAbsent(groups.apply(world.flight(f)), unseen -> numbers.size());
        }
        rationed = new int[group.length];
        extra = new int[group.length];
        groupExtra = new long[numbers.size()];
        if (amongAirlines) {
            times.tell(this::recount);
        }
    }

    /**
     * Flying ration by schedule is slow, and is done only once some hold comes near its limit. Until then each flight is taken
     * to meet no queue there, which can only make the limit tighter. It is flown on another thread, and counts from {@link #settle} on.
     */
    void measure(Situation known) {
        if (!binds) {
            return;
        }
        settle();
        boolean exact = amongAirlines;
        if (!exact) {
            for (int f : byDeparture) {
                if (f < rationed.length) {
                    rationed[f] = unqueued(f);
                }
            }
            for (int f = 0; !exact && f < rationed.length; f++) {
                if (presses(f, ReplanTuning.WARNING_MINUTES)) {
                    exact = presses(f, ReplanTuning.NEAR_LIMIT_MINUTES);
                    rationing.prepare(known.world());
                }
            }
        }

        if (exact) {
            Function<Policy, Plan> day = known.dayAsKnown();
            World expected = known.world();
            flying = Threads.begin(() -> day.apply(rationing.issuedFor(expected)));
            for (int f = 0; reference != null && !amongAirlines && f < rationed.length; f++) {
                rationed[f] = Math.max(rationed[f], landing(reference, f));
            }
        }
        reference = null;
        if (amongAirlines) {
            settle();
        }
    }

    /** Call it by the next review. Until then the measure of the epoch before stands in. */
    void settle() {
        if (flying != null) {
            reference = Threads.await(flying);
            flying = null;
            for (int f = 0; f < rationed.length; f++) {
                rationed[f] = landing(reference, f);
                recount(f);
            }
            followed.forEach(this::follow);
            followed.clear();
        }
    }

    /** Call it before an order that the limit might cut short. */
    void settleIfNear(int flight) {
        if (flying != null && presses(flight, ReplanTuning.NEAR_LIMIT_MINUTES)) {
            settle();
        }
    }

    private static int landing(Plan times, int flight) {
        return times.flown(flight) ? times.arrival(flight) : NO_LIMIT;
    }

    /** Whether a flight that soon gets its orders is within some minutes of its limit, and is held long or would wait in the air. */
    private boolean presses(int flight, int minutes) {
        return times.atGate(flight)
                && times.leaves[flight] > latest(flight) - minutes
                && times.earliest(flight) < times.now + ReplanTuning.LIMIT_AHEAD_MINUTES
                && (times.leaves[flight] > times.earliest(flight) + ReplanTuning.LEAST_LIMITED_MINUTES
                        || times.lands[flight] > times.overhead[flight] + ReplanTuning.NEAR_LIMIT_MINUTES);
    }

    /** Trouble that has shown since the last measure would delay this aircraft under ration by schedule too. */
    void hear(int flight) {
        follow(flight);
        if (flying != null) {
            followed.add(flight);
        }
    }

    private void follow(int flight) {
        for (int f = flight; f != Timetable.NONE && f < rationed.length && binds; f = world.next(f)) {
            rationed[f] = Math.max(rationed[f], unqueued(f));
            recount(f);
        }
    }

    /** When a flight lands under ration by schedule if it meets no queue, though its aircraft may have. */
    private int unqueued(int flight) {
        int inbound = world.previous(flight);
        boolean linked = inbound != Timetable.NONE
                && times.phase[inbound] != ExpectedTimes.Phase.CANCELLED
                && rationed[inbound] != NO_LIMIT;
        int ready = linked ? Math.max(world.due(flight), rationed[inbound] + world.turn(flight)) : world.due(flight);
        return ready + times.trouble[flight] + world.block(flight);
    }

    private void recount(int flight) {
        if (amongAirlines && flight < extra.length) {
            int lands = times.lands[flight]
                    - (times.phase[flight] == ExpectedTimes.Phase.LANDED ? 0 : ReplanTuning.OVERRUN_MINUTES);
            int due = world.arrival(flight);
            int now = times.phase[flight] == ExpectedTimes.Phase.CANCELLED || rationed[flight] == NO_LIMIT
                    ? 0
                    : Math.max(due, lands) - Math.max(due, rationed[flight]);
            groupExtra[group[flight]] += now - extra[flight];
            extra[flight] = now;
        }
    }

    /** The last gate time that an order may name. */
    int latest(int flight) {
        if (!binds) {
            return NO_LIMIT;
        } else if (flight >= extra.length) {
            return world.due(flight) + mostExtra;
        }
        long allowed = mostExtra;
        if (amongAirlines) {
            allowed = Math.min(allowed, Math.max(0, extra[flight] - groupExtra[group[flight]]));
        }
        return (int) (rationed[flight] + allowed - world.block(flight));
    }
}
