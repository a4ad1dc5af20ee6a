package org.gatehold.policies.replanning;

import java.util.Arrays;
import org.gatehold.flying.World;
import org.gatehold.scenario.PeriodEnvelope;

/**
 * A tower's choice of who leaves this minute. It keeps room for the aircraft that are likely to land in this period, and
 * gives the rest to the flights that would lose most by waiting. So a slot that a late flight leaves idle is filled.
 */
final class DepartureMetering {
    /** A flight due to land this long after a period's end has no chance of landing in it. */
    private static final int FAR_MINUTES = 40;

    private final Outlook outlook;
    private final RunwayPrices prices;
    private final double heed;
    // By airport, in flights, for the rest of this period.
    private final double[] landing;
    private final double[] notYetReady;

    /** Keeps room for this share of the landings that are expected. */
    DepartureMetering(Outlook outlook, RunwayPrices prices, double heed) {
        this.outlook = outlook;
        this.prices = prices;
        this.heed = heed;
        landing = new double[outlook.world.airports().size()];
        notYetReady = new double[landing.length];
    }

    /** The last minute of this period. */
    int periodEnd() {
        int length = outlook.world.periodMinutes();
        return (Math.floorDiv(outlook.now, length) + 1) * length - 1;
    }

    /** Counts what is still to come in this period. */
    void survey() {
        World world = outlook.world;
        int end = periodEnd();
        Arrays.fill(landing, 0);
        Arrays.fill(notYetReady, 0);
        for (int f : outlook.active) {
            if (outlook.atGate(f)) {
                boolean coming = outlook.able[f] > outlook.now && outlook.leaves[f] <= end && outlook.now < end;
                notYetReady[world.origin(f)] += coming ? ReplanTuning.SHOW_UP : 0;
            } else if (prices.limited(world.destination(f))) {
                int due = outlook.leaves[f] + Outlook.flightMinutes(world, f);
                landing[world.destination(f)] +=
                        due < end + FAR_MINUTES ? chanceOfLanding(outlook.now - due, end - due) : 0;
            }
        }
    }

    /** That a flight lands before it is so many minutes overdue, when it has not by fewer. */
    private static double chanceOfLanding(int overdue, int overdueThen) {
        double spread = ReplanTuning.LANDING_SPREAD;
        return (1 - StrictMath.exp((overdue - overdueThen) / spread)) / (1 + StrictMath.exp(-overdueThen / spread));
    }

    /** A flight that is not planned for now must also leave room for those that are planned for this period. */
    boolean hasRoomFor(int flight, PeriodEnvelope envelope) {
        int airport = outlook.world.origin(flight);
        int landed = prices.landed(airport, outlook.now);
        int arrivals = Math.min(envelope.maxArrivals(), (int) Math.round(landed + heed * landing[airport]));
        int ahead = outlook.leaves[flight] <= outlook.now ? 0 : (int) Math.round(notYetReady[airport]);
        return envelope.admits(arrivals, prices.released(airport, outlook.now) + ahead + 1);
    }
}
