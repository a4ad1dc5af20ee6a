package org.gatehold.solver;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A test mode, in which a search checks every cost that it keeps up by increments against one worked out afresh. It is
 * far too slow for a real day.
 *
 * <p>It holds for the whole process, since searches run on many threads. A search asks for the {@link #current} audit
 * when it is made. A test opens one with {@link #start}, and {@code -Dgatehold.audit=true} opens one for a whole run.
 */
public final class CostAudit implements AutoCloseable {
    /** The rounding that many increments may gather, as a share of the cost. */
    private static final double TOLERANCE = 1e-6;

    private static volatile @Nullable CostAudit current =
            Boolean.getBoolean("gatehold.audit") ? new CostAudit(null) : null;

    private final @Nullable CostAudit outer;
    private final Map<String, Long> checks = new ConcurrentHashMap<>();

    private CostAudit(@Nullable CostAudit outer) {
        this.outer = outer;
    }

    /** Audits the searches that are made from now until it is closed. */
    public static CostAudit start() {
        CostAudit audit = new CostAudit(current);
        current = audit;
        return audit;
    }

    /** Null when the mode is off. */
    public static @Nullable CostAudit current() {
        return current;
    }

    /** Throws an {@link AssertionError} if the two differ, so that no handler of ordinary failures hides it. */
    public void check(String quantity, double incremental, double afresh) {
        checks.merge(quantity, 1L, Long::sum);
        if (!(Math.abs(incremental - afresh) <= TOLERANCE * Math.max(1, Math.abs(afresh)))) {
            throw new AssertionError(
                    "The " + quantity + " is " + incremental + " by increments, but " + afresh + " afresh");
        }
    }

    /** How often each quantity has been checked. */
    public Map<String, Long> checks() {
        return Map.copyOf(checks);
    }

    @Override
    public void close() {
        current = outer;
    }
}
