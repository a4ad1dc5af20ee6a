package org.gatehold.policies.replanning;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.gatehold.flying.Foresight;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Policy;
import org.gatehold.flying.Prospect;
import org.gatehold.flying.Situation;
import org.jspecify.annotations.Nullable;

/**
 * The policies that follow the day. They know the same things, and their airlines, towers and ground stops are the same
 * code. They differ in how flights get their turns to land: {@link #today} rations slots, and under {@link #live} each
 * aircraft in turn takes the times that cost it least, paying for the holding that it adds.
 */
public final class ReplanningPolicy implements Policy {
    private final Schedule schedule;
    private final ReplanParameters parameters;
    private final ExpectedQueues queues;
    private final ExpectedTimes times;
    private final ConnectionValues values;
    private final OrderLimits limits;
    private final AircraftPlanner planner;
    private final CommandCentre commandCentre;
    private final ConnectionHolds connectionHolds;
    private final DepartureMetering metering;
    private final AircraftSwaps swaps;
    private final Spares spares;
    private final @Nullable EarlyRebookings rebookings;

    private final Resequencing resequencing;
    private final @Nullable RevisedPrograms programs;

    private List<Prospect> prospects = List.of();
    private int nextEpoch = Integer.MIN_VALUE;
    private int nextSeatCount = Integer.MIN_VALUE;

    /**
     * The network plan, made again each epoch.
     *
     * @param othersHolds the minute before which someone else does not let each flight leave
     */
    public static Policy live(Schedule schedule, ReplanParameters parameters, IntUnaryOperator othersHolds) {
        return whenAsked(known -> new ReplanningPolicy(known, schedule, parameters, othersHolds, false));
    }

    /** A well-run program. */
    public static Policy today(Schedule schedule, ReplanParameters parameters) {
        return whenAsked(known -> new ReplanningPolicy(known, schedule, parameters, flight -> Integer.MIN_VALUE, true));
    }

    /** The policy picks up from the orders that it finds when it is first asked, which need not be at dawn. */
    private static Policy whenAsked(Function<Situation, Policy> maker) {
        AtomicReference<@Nullable Policy> made = new AtomicReference<>();
        return (known, tower) -> Objects.requireNonNull(
                        made.updateAndGet(policy -> policy == null ? maker.apply(known) : policy))
                .decide(known, tower);
    }

    private ReplanningPolicy(
            Situation known,
            Schedule schedule,
            ReplanParameters parameters,
            IntUnaryOperator othersHolds,
            boolean rationed) {
        this.schedule = schedule;
        this.parameters = parameters;
        queues = new ExpectedQueues(schedule.world, schedule.airports);
        times = new ExpectedTimes(schedule, queues, known.rotations());
        values = new ConnectionValues(schedule, known.log().rebookings());
        FairShares fairShares = new FairShares(schedule, times, parameters.fairness());
        limits = new OrderLimits(
                schedule, times, queues, fairShares, known, parameters.allows(OrderKind.EDCT), othersHolds);
        // A policy that only believes in its passengers cannot move the true ones.
        EarlyRoutes routes = parameters.allows(OrderKind.REBOOK)
                        && parameters.rho() > 0
                        && schedule.world
                                .scenario()
                                .itineraries()
                                .equals(known.world().scenario().itineraries())
                ? new EarlyRoutes(schedule, times, values)
                : null;
        spares = new Spares(
                schedule, times, values, rationed ? null : routes, !rationed && parameters.allows(OrderKind.SWAP));
        planner = new AircraftPlanner(schedule, times, queues, values, limits, spares, parameters);
        commandCentre =
                new CommandCentre(schedule, times, queues, limits, planner, rationed, parameters.pressureMinutes());
        connectionHolds = new ConnectionHolds(times, limits, planner, known.log());
        metering = new DepartureMetering(schedule, times, limits, planner);
        swaps = new AircraftSwaps(schedule, times, limits, planner);
        rebookings = routes == null ? null : new EarlyRebookings(times, values, planner.connections, routes);

        resequencing = new Resequencing(schedule, times, limits, planner);
        programs = rationed
                ? new RevisedPrograms(
                        schedule,
                        times,
                        limits,
                        new Substitution(times, values, limits, planner),
                        parameters.pressureMinutes())
                : null;
    }

    @Override
    public int decide(Situation known, Tower tower) {
        boolean first = prospects.isEmpty();
        int now = known.now();
        boolean step = first || now % ReplanTuning.STEP == 0;
        boolean news = !known.prospects().equals(prospects);
        times.observe(known, step || news);
        boolean epoch = news || now >= nextEpoch;
        boolean review = epoch || Math.floorMod(now, ReplanTuning.REVIEW_MINUTES) == Foresight.NEWS_MINUTE;
        if (epoch) {
            prospects = known.prospects();
            queues.limitTo(prospects, now);
        }
        if (step || review) {
            queues.refresh(now);
        }
        times.overtaken.forEach(limits.fairShares::hear);
        if (review) {
            limits.fairShares.settle();
            values.lookAhead(now + Math.min(parameters.lookAheadMinutes(), Integer.MAX_VALUE / 2));
        }
        if (epoch) {
            planAfresh(known, first);
        } else if (review && programs != null) {
            plan(known, now + ReplanTuning.NEAR_MINUTES);
        }
        times.overtaken.forEach(flight -> planner.followNews(times.firstAtGate(flight)));
        if (step && parameters.allows(OrderKind.SWAP)) {
            swaps.decide(tower);
        }
        if ((step || news) && parameters.allows(OrderKind.EDCT)) {
            if (commandCentre.stopDepartures(tower) && programs != null) {
                programs.revise(known);
            }
            commandCentre.giveEdcts(tower);
        }
        if (parameters.allows(OrderKind.AIRLINE)) {
            if (step) {
                connectionHolds.giveLongHolds(tower);
            }
            times.waiting.forEach(flight -> {
                if (!schedule.fixed(flight)) {
                    connectionHolds.decide(flight, tower);
                }
            });
        }
        if (step && rebookings != null) {
            rebookings.decide(tower);
        }
        if (parameters.allows(OrderKind.METERING)) {
            metering.decide(known, tower);
        }
        return now + 1;
    }

    /** At each epoch, and at news of the capacity, all that the look-ahead shows is planned again. */
    private void planAfresh(Situation known, boolean first) {
        int now = times.now;
        nextEpoch =
                (Math.floorDiv(now, parameters.epochMinutes()) + 1) * parameters.epochMinutes() + Foresight.NEWS_MINUTE;
        if (now >= nextSeatCount) {
            nextSeatCount = now + ReplanTuning.SEAT_COUNT_MINUTES;
            values.expect(times.asPlan(), now);
            spares.forgetSeats();
        }
        spares.forgetAircraft();
        // Airlines that act alone do not pay for the holding that they cause.
        if (programs == null && parameters.allows(OrderKind.EDCT)) {
            planner.chargeForHolding(parameters.pressureMinutes());
        }
        for (int round = first ? ReplanTuning.FIRST_SWEEPS : 1; round > 0; round--) {
            limits.fairShares.measure(known);
            if (programs == null) {
                resequencing.improve(values.horizon);
            } else {
                // A slot becomes an EDCT with no second look, whereas the live plan prices each flight again before its
                // order.
                limits.fairShares.settle();
            }
            plan(known, values.horizon + ReplanTuning.BEYOND_MINUTES);
        }
    }

    /** Revises any programs, and gives each aircraft in turn new times if its next flight is due before some minute. */
    private void plan(Situation known, int until) {
        if (programs != null && parameters.allows(OrderKind.EDCT)) {
            programs.revise(known);
        }
        for (int f : schedule.byDeparture) {
            if (schedule.world.departure(f) >= until) {
                break;
            } else if (times.atGate(f) && !times.atGate(times.previous(f))) {
                planner.replan(f);
            }
        }
        queues.refresh(times.now);
    }
}
