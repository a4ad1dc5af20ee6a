package org.gatehold.rationing.assignment;

import org.gatehold.flying.DayCost;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Parties;
import org.gatehold.flying.World;

/** A flown day's flight cost plus rho times passenger delay, split among the airlines. */
public final class AirlineCosts {
    private AirlineCosts() {}

    /** In the order of {@link World#airlines}. A party counts with the airline of its first flight. */
    public static double[] of(FlownDay day, double rho) {
        World world = day.world();
        double[] costs = new double[world.airlines().size()];
        for (int f = 0; f < day.times().day().size(); f++) {
            costs[world.airline(f)] += DayCost.ofFlight(world.scenario().settings(), day.times(), f);
        }
        Parties parties = new Parties(world);
        long[] minutes = parties.minutes(day);
        for (int party = 0; party < minutes.length; party++) {
            costs[world.airline(parties.firstLeg(party))] += rho * minutes[party] / world.periodMinutes();
        }
        return costs;
    }
}
