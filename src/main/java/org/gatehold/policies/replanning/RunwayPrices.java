package org.gatehold.policies.replanning;

import java.util.Arrays;
import org.gatehold.flying.World;
import org.gatehold.scenario.PeriodEnvelope;

/**
 * The load that a plan puts on each limited airport in each period, and what one more landing or departure would pay
 * there. Each side of an envelope charges its price, and more for each flight of excess, as in an augmented Lagrangian.
 *
 * <p>A cell is one airport in one period. An airport's last cell stands for all later time, and has no limit.
 */
final class RunwayPrices implements Outlook.Ledger {
    private static final int RUN_OFF_MINUTES = 12 * 60;
    /** How far ahead aircraft in the air are looked at, to see whether they fit. */
    private static final int SPILL_MINUTES = 6 * 60;

    private final int length;
    private final int firstPeriod;
    private final int periods;
    private final double arrivalShare;
    /** By airport, its first cell, or -1 if it has no limit. */
    private final int[] base;

    // By cell, in flights.
    private final double[] arrivals;
    private final double[] departures;
    /** The arrivals that have left or landed. */
    private final double[] committed;
    /** Those that the period takes over from the one before, less those that it passes on. */
    private final double[] spill;

    private final int[] landed;
    private final int[] released;

    // By cell, in points.
    private final double[] arrivalCharge;
    private final double[] departureCharge;

    private final Side[][] sides;
    private World world;
    private double stiffness;

    /** One limit of a cell, scaled so that a landing or a departure counts 1. */
    private static final class Side {
        final double perArrival;
        final double perDeparture;
        final double limit;
        /** By how much more than usual a flight of excess counts here. */
        final double weight;

        double price;
        double velocity;

        Side(PeriodEnvelope.Side side, double arrivalShare) {
            double scale = (double) Math.max(side.perArrival(), side.perDeparture());
            perArrival = side.perArrival() / scale;
            perDeparture = side.perDeparture() / scale;
            limit = side.limit() / scale * (side.perDeparture() == 0 ? arrivalShare : 1);
            weight = Math.max(1, ReplanTuning.SMALL_LIMIT / Math.max(1, limit));
        }
    }

    /** Plans for so many times the arrivals that the envelopes allow. */
    RunwayPrices(World world, double arrivalShare) {
        this.world = world;
        this.arrivalShare = arrivalShare;
        length = world.periodMinutes();
        firstPeriod = Math.floorDiv(world.firstMinute(), length) - 1;
        periods = Math.floorDiv(world.day().timetable().lastArrival() + RUN_OFF_MINUTES, length) - firstPeriod;
        base = new int[world.airports().size()];
        Arrays.fill(base, -1);
        int cells = 0;
        for (int airport : world.limitedAirports()) {
            base[airport] = cells;
            cells += periods;
        }
        arrivals = new double[cells];
        departures = new double[cells];
        committed = new double[cells];
        spill = new double[cells];
        landed = new int[cells];
        released = new int[cells];
        arrivalCharge = new double[cells];
        departureCharge = new double[cells];
        sides = new Side[cells][0];
        limitTo(world);
    }

    /** Takes the envelopes of a world with the same flights. Prices are kept, as a place to start from. */
    void limitTo(World expected) {
        world = expected;
        for (int airport = 0; airport < base.length; airport++) {
            for (int p = 0; limited(airport) && p < periods - 1; p++) {
                PeriodEnvelope envelope = expected.envelope(airport, firstPeriod + p);
                Side[] before = sides[base[airport] + p];
                Side[] after = envelope == null
                        ? new Side[0]
                        : envelope.sides().stream()
                                .map(side -> new Side(side, arrivalShare))
                                .toArray(Side[]::new);
                for (int s = 0; s < Math.min(before.length, after.length); s++) {
                    after[s].price = before[s].price;
                }
                sides[base[airport] + p] = after;
                charge(base[airport] + p);
            }
        }
    }

    boolean limited(int airport) {
        return base[airport] >= 0;
    }

    private int cell(int airport, int minute) {
        return base[airport] + Math.max(0, Math.min(periods - 1, Math.floorDiv(minute, length) - firstPeriod));
    }

    /** A landing that is still to come is shared between the two periods whose middles it lies between. */
    private double shareOfNext(int airport, int minute) {
        return cell(airport, minute - length / 2) == base[airport] + periods - 1
                ? 0
                : (double) Math.floorMod(minute - length / 2, length) / length;
    }

    @Override
    public void count(int flight, Outlook.Phase phase, int leaves, int lands, int sign) {
        boolean gone = phase != Outlook.Phase.AT_GATE;
        if (limited(world.origin(flight))) {
            int cell = cell(world.origin(flight), leaves);
            departures[cell] += sign;
            released[cell] += gone ? sign : 0;
            charge(cell);
        }
        int airport = world.destination(flight);
        if (!limited(airport)) {
            return;
        } else if (phase == Outlook.Phase.LANDED) {
            landed[cell(airport, lands)] += sign;
            addArrivals(cell(airport, lands), sign, true);
            return;
        }
        int cell = cell(airport, lands - length / 2);
        double next = shareOfNext(airport, lands);
        addArrivals(cell, sign * (1 - next), gone);
        if (next > 0) {
            addArrivals(cell + 1, sign * next, gone);
        }
    }

    private void addArrivals(int cell, double flights, boolean gone) {
        arrivals[cell] += flights;
        committed[cell] += gone ? flights : 0;
        charge(cell);
    }

    /** The flights that have landed at a limited airport in this minute's period. */
    int landed(int airport, int minute) {
        return landed[cell(airport, minute)];
    }

    int released(int airport, int minute) {
        return released[cell(airport, minute)];
    }

    double ofDeparture(int airport, int minute) {
        return limited(airport) ? departureCharge[cell(airport, minute)] : 0;
    }

    double ofArrival(int airport, int minute) {
        if (!limited(airport)) {
            return 0;
        }
        int cell = cell(airport, minute - length / 2);
        double next = shareOfNext(airport, minute);
        return next == 0 ? arrivalCharge[cell] : arrivalCharge[cell] * (1 - next) + arrivalCharge[cell + 1] * next;
    }

    private double excess(int cell, Side side) {
        return side.perArrival * (arrivals[cell] + spill[cell]) + side.perDeparture * departures[cell] - side.limit;
    }

    private void charge(int cell) {
        double landing = 0;
        double leaving = 0;
        for (Side side : sides[cell]) {
            double each = Math.max(0, side.price + stiffness * side.weight * (excess(cell, side) + 0.5));
            landing += side.perArrival * each;
            leaving += side.perDeparture * each;
        }
        arrivalCharge[cell] = landing;
        departureCharge[cell] = leaving;
    }

    /** Aircraft in the air that a period cannot land take room in the next. */
    void spillOver(int now) {
        for (int airport = 0; airport < base.length; airport++) {
            double carried = 0;
            for (int minute = now;
                    limited(airport) && (carried > 0 || minute < now + SPILL_MINUTES);
                    minute += length) {
                int cell = cell(airport, minute);
                PeriodEnvelope envelope =
                        sides[cell].length == 0 ? null : world.envelope(airport, Math.floorDiv(minute, length));
                double over = envelope == null ? 0 : Math.max(0, carried + committed[cell] - envelope.maxArrivals());
                if (spill[cell] != carried - over) {
                    spill[cell] = carried - over;
                    charge(cell);
                }
                carried = over;
            }
        }
    }

    /** Moves each price with its excess. The step and the stiffness are in points for each flight of excess. */
    void reprice(double step, double momentum, double newStiffness) {
        stiffness = newStiffness;
        for (int cell = 0; cell < sides.length; cell++) {
            for (Side side : sides[cell]) {
                side.velocity =
                        Math.max(-side.price, momentum * side.velocity + step * side.weight * excess(cell, side));
                side.price += side.velocity;
                side.velocity = side.price == 0 ? 0 : side.velocity;
            }
            charge(cell);
        }
    }
}
