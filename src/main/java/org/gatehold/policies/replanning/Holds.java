package org.gatehold.policies.replanning;

import java.util.function.IntUnaryOperator;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Policy;
import org.gatehold.flying.Situation;

/** Turns planned times into orders. */
final class Holds {
    private Holds() {}

    static int notBefore(Situation known, int flight) {
        return known.log().timeOf(known.log().binding(flight, known.now()), flight);
    }

    static void release(Situation known, Policy.Tower tower, int flight) {
        for (OrderKind kind : OrderKind.OPTIONAL) {
            if (known.log().lastGiven(flight, kind) > known.now()) {
                tower.hold(flight, known.now(), kind, "It need wait no longer.");
            }
        }
    }

    /** Gives each flight whose notice is about to run out the EDCT that it is planned for. */
    static void giveEdcts(Situation known, Policy.Tower tower, Outlook outlook, IntUnaryOperator planned) {
        for (int f : outlook.active) {
            int ready = outlook.atGate(f) ? outlook.earliest(f) : Integer.MAX_VALUE;
            if (ready <= known.now() + outlook.world.noticeMinutes() + 5
                    && known.log().count(f, OrderKind.EDCT) == 0
                    && planned.applyAsInt(f) > ready) {
                tower.hold(f, planned.applyAsInt(f), OrderKind.EDCT, "It waits on the ground for its turn to land.");
            }
        }
    }
}
