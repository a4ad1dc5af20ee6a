package org.gatehold.studies.recovery.method;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A cost that no recovery can beat, even one that knows every delay. Each aircraft is taken alone. It flies any of its own
 * flights, passing its lateness from one to the next. Each of the others costs the least that it could if cancelled, or if
 * some other aircraft were ready for it. After such a gap the aircraft is taken to be wherever it is next needed.
 */
final class HindsightBound {
    private static final int READY = -1_000_000;

    private HindsightBound() {}

    static double of(Subfleet fleet, RecoveryCosts charges, int[] real, int delayLimit) {
        return fleet.rotations.stream()
                .mapToDouble(rotation -> of(rotation, charges, real, delayLimit))
                .sum();
    }

    private static double of(List<Leg> rotation, RecoveryCosts charges, int[] real, int delayLimit) {
        Map<Integer, Double> byLanding = Map.of(READY, 0.0);
        for (int i = 0; i < rotation.size(); i++) {
            Leg leg = rotation.get(i);
            int earliest = leg.departure + real[leg.flight];
            double apart = leg.cancelling;
            Map<Integer, Double> next = new TreeMap<>();
            for (int speed = 0; speed < leg.block.length && real[leg.flight] <= delayLimit; speed++) {
                apart = Math.min(apart, cost(leg, earliest, speed, charges) + charges.swap());
                if (i + 1 < rotation.size()) {
                    // The aircraft might fly this one after the next, and then passes no lateness on to that.
                    Leg after = rotation.get(i + 1);
                    int back = after.departure
                            + real[after.flight]
                            + IntStream.of(after.block).min().orElse(0);
                    apart = Math.min(apart, cost(leg, Math.max(earliest, back), speed, charges));
                }
                for (Map.Entry<Integer, Double> before : byLanding.entrySet()) {
                    int leaves = Math.max(earliest, before.getKey() + leg.turn);
                    next.merge(
                            leaves + leg.block[speed],
                            before.getValue() + cost(leg, leaves, speed, charges),
                            Math::min);
                }
            }
            next.put(READY, Collections.min(byLanding.values()) + apart);
            byLanding = next;
        }
        return Collections.min(byLanding.values());
    }

    private static double cost(Leg leg, int leaves, int speed, RecoveryCosts charges) {
        return charges.delayMinute() * Math.max(0, leaves + leg.block[speed] - leg.arrival) + leg.fuel[speed];
    }
}
