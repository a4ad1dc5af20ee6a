package org.gatehold.flying;

import java.util.List;

/** One way in which the capacity may turn out, with its chance. */
public record Prospect(double probability, World world) {

    /** Takes prospects from the fairest weather to the worst, and gives the median, for whoever can plan on only one. */
    static World middle(List<Prospect> prospects) {
        double reached = 0;
        for (Prospect prospect : prospects) {
            reached += prospect.probability;
            if (reached > 0.5) {
                return prospect.world;
            }
        }
        return prospects.get(prospects.size() - 1).world;
    }
}
