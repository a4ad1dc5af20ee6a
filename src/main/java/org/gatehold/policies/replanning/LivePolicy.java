package org.gatehold.policies.replanning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Orders;
import org.gatehold.flying.Policy;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;
import org.gatehold.plan.ProgramHolds;
import org.gatehold.scenario.PeriodEnvelope;
import org.jspecify.annotations.Nullable;

/**
 * The network plan, made again each epoch from what has happened. Runways have prices, and each aircraft in turn takes the
 * times that cost it least at those prices. Between epochs a flight at its gate makes that same choice afresh, and so
 * decides whether to wait for late passengers.
 */
public final class LivePolicy implements Policy {
    private final ReplanParameters parameters;
    private final IntUnaryOperator floors;
    private final ProgramHolds programs;
    private final RunwayPrices prices;
    private final Outlook outlook;
    private final FairShares fairShares;
    private final AircraftPlanner planner;
    private final DepartureMetering metering;
    /** By flight, what it last offered to leave at once, in points. */
    private final double[] bid;

    private World expected;
    private boolean priced;
    private int nextEpoch = Integer.MIN_VALUE;

    /** Takes the orders of ration by schedule, against which fairness is measured. */
    public LivePolicy(World world, Stakes stakes, Orders rationed, ReplanParameters parameters) {
        this(world, stakes, rationed, parameters, flight -> Integer.MIN_VALUE);
    }

    /** Works round someone else's holds, which give each flight the minute before which it may not leave. */
    public LivePolicy(
            World world, Stakes stakes, Orders rationed, ReplanParameters parameters, IntUnaryOperator floors) {
        this.floors = floors;
        this.parameters = parameters;
        expected = world;
        double pressure = parameters.pressureMinutes() / ReplanTuning.FULL_PRESSURE;
        programs = new ProgramHolds(world.day());
        prices = new RunwayPrices(world, 1 + pressure);
        outlook = new Outlook(world, prices);
        fairShares = new FairShares(outlook, parameters.fairness(), rationed);
        planner = new AircraftPlanner(outlook, stakes, programs, new Priced(), parameters);
        metering = new DepartureMetering(outlook, prices, Math.max(0, 1 - pressure));
        bid = new double[world.size()];
    }

    @Override
    public int decide(Situation known, Tower tower) {
        outlook.observe(known);
        if (!known.world().equals(expected)) {
            expected = known.world();
            prices.limitTo(expected);
            priced = false;
        }
        prices.spillOver(outlook.now);
        if (!priced || outlook.now >= nextEpoch) {
            planTheRest(known);
        }
        outlook.overtaken.forEach(flight -> planner.replan(outlook.firstAtGate(flight)));
        if (parameters.allows(OrderKind.EDCT)) {
            Holds.giveEdcts(
                    known,
                    tower,
                    outlook,
                    f -> reasonToHold(f) == OrderKind.EDCT
                                    && prices.limited(expected.destination(f))
                                    && outlook.leaves[f] > outlook.ready(f)
                            ? outlook.leaves[f]
                            : Integer.MIN_VALUE);
        }
        decideAtGates(known, tower);
        return outlook.now + 1;
    }

    private void planTheRest(Situation known) {
        nextEpoch = (Math.floorDiv(outlook.now, parameters.epochMinutes()) + 1) * parameters.epochMinutes();
        planner.lookAhead();
        double unit = planner.typicalCost();
        fairShares.measure(known, unit);
        int sweeps = priced
                ? Math.max(
                        1,
                        Math.min(
                                ReplanTuning.FIRST_SWEEPS,
                                ReplanTuning.SWEEPS_PER_HOUR * parameters.epochMinutes() / 60))
                : ReplanTuning.FIRST_SWEEPS;
        for (int sweep = 0; sweep < sweeps; sweep++) {
            double step = priced
                    ? ReplanTuning.PRICE_STEP
                    : ReplanTuning.PRICE_STEP
                            + (ReplanTuning.FIRST_PRICE_STEP - ReplanTuning.PRICE_STEP) * (sweeps - sweep) / sweeps;
            prices.reprice(
                    unit * step,
                    priced ? ReplanTuning.MOMENTUM : ReplanTuning.FIRST_MOMENTUM,
                    unit * ReplanTuning.STIFFNESS);
            fairShares.reprice();
            boolean all = sweep == 0 || !priced;
            for (int f : outlook.byDeparture) {
                if (outlook.atGate(f)
                        && !outlook.atGate(outlook.world.previous(f))
                        && (all || outlook.leaves[f] < outlook.now + ReplanTuning.NEAR_MINUTES)) {
                    planner.replan(f);
                }
            }
        }
        priced = true;
    }

    private void decideAtGates(Situation known, Tower tower) {
        int now = outlook.now;
        int end = metering.periodEnd();
        List<Integer> bidders = new ArrayList<>();
        for (int f : outlook.waiting) {
            boolean metered = meteredBy(f) != null;
            if (Math.min(outlook.leaves[f], Holds.notBefore(known, f)) <= now
                    || now % ReplanTuning.GATE_MINUTES == 0
                    || (metered && now == end)) {
                planner.replan(f);
                bid[f] = planner.bid(end + 1 - now);
            }
            if (metered && (outlook.leaves[f] <= now || bid[f] > 0)) {
                bidders.add(f);
            } else if (outlook.leaves[f] <= now) {
                release(f, known, tower);
            } else if (Holds.notBefore(known, f) <= now) {
                tower.hold(f, outlook.leaves[f], reasonToHold(f), "The plan has it wait.");
            }
        }
        if (!bidders.isEmpty()) {
            metering.survey();
        }
        bidders.sort(Comparator.comparingDouble(f -> -bid[f]));
        for (int f : bidders) {
            if (planner.allowed(f, now) == now && metering.hasRoomFor(f, Objects.requireNonNull(meteredBy(f)))) {
                release(f, known, tower);
            } else if (Holds.notBefore(known, f) <= now) {
                tower.hold(
                        f,
                        Math.max(outlook.leaves[f], end + 1),
                        OrderKind.METERING,
                        "Other flights need the runway first.");
            }
        }
    }

    /** The envelope within which a tower lets this flight go; null if none does. */
    private @Nullable PeriodEnvelope meteredBy(int flight) {
        int airport = outlook.world.origin(flight);
        return parameters.allows(OrderKind.METERING)
                        && prices.limited(airport)
                        && !planner.fixed(flight)
                        && !fairShares.mustLeave(flight)
                ? expected.envelope(airport, Math.floorDiv(outlook.now, expected.periodMinutes()))
                : null;
    }

    private void release(int flight, Situation known, Tower tower) {
        Holds.release(known, tower, flight);
        outlook.release(flight);
    }

    /** Of the two airports, the one whose charge falls more during the wait. */
    private OrderKind reasonToHold(int flight) {
        if (planner.waitsForPassengers(flight)) {
            return OrderKind.AIRLINE;
        }
        Priced charges = new Priced();
        int flying = Outlook.flightMinutes(outlook.world, flight);
        double atOrigin =
                charges.ofDeparture(flight, outlook.now) - charges.ofDeparture(flight, outlook.leaves[flight]);
        return atOrigin
                                > charges.ofLanding(flight, outlook.now + flying)
                                        - charges.ofLanding(flight, outlook.lands[flight])
                        && atOrigin > 0
                ? OrderKind.METERING
                : OrderKind.EDCT;
    }

    /**
     * A flight that could leave pays no price that it may not be held for. Until then it does, which stands for the queue
     * that it will meet.
     */
    private final class Priced implements Charges {
        private final boolean meters = parameters.allows(OrderKind.METERING);
        private final boolean givesEdcts = parameters.allows(OrderKind.EDCT);

        @Override
        public double ofDeparture(int flight, int minute) {
            return meters || outlook.able[flight] > outlook.now
                    ? prices.ofDeparture(expected.origin(flight), minute)
                    : 0;
        }

        double ofLanding(int flight, int minute) {
            return (givesEdcts || outlook.able[flight] > outlook.now)
                            && flight < expected.day().size()
                            && !programs.exempt(flight)
                    ? prices.ofArrival(expected.destination(flight), minute)
                    : 0;
        }

        @Override
        public double ofArrival(int flight, int minute) {
            return ofLanding(flight, minute) + fairShares.charge(flight, minute);
        }

        @Override
        public int floor(int flight) {
            return floors.applyAsInt(flight);
        }
    }
}
