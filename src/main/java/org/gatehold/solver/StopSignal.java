package org.gatehold.solver;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Tells long work to finish with what it has: on request, at a deadline, or when an outer signal does. */
public final class StopSignal {
    private static final long NEVER = Long.MAX_VALUE;

    private final @Nullable StopSignal outer;
    private final long created = System.nanoTime();
    private final long allowedNanos;
    private volatile boolean requested;

    public StopSignal() {
        this(null, NEVER);
    }

    private StopSignal(@Nullable StopSignal outer, long allowedNanos) {
        this.outer = outer;
        this.allowedNanos = allowedNanos;
    }

    /** A signal that fires with this one, or after the limit if there is one. Stopping it leaves this one alone. */
    public StopSignal within(@Nullable Duration limit) {
        return new StopSignal(this, limit == null ? NEVER : limit.toNanos());
    }

    public void stop() {
        requested = true;
    }

    /** For work that has nothing to keep when it is cut short. */
    public void throwIfStopped() {
        if (stopped()) {
            throw new CancellationException();
        }
    }

    public boolean stopped() {
        return requested
                || (allowedNanos != NEVER && System.nanoTime() - created >= allowedNanos)
                || (outer != null && outer.stopped());
    }

    /** A signal that fires with this one, or when this share of the time left to its deadline has gone. */
    public StopSignal share(double share) {
        return new StopSignal(
                this, limited() ? (long) (share * (allowedNanos - (System.nanoTime() - created))) : NEVER);
    }

    /** Whether this signal has a deadline of its own. */
    public boolean limited() {
        return allowedNanos != NEVER;
    }

    /** The time to its own deadline, if it has one. */
    public double secondsLeft() {
        return allowedNanos * (1 - spent()) / 1e9;
    }

    /** How much of the time to its own deadline has gone, from 0 to 1; zero when it has none. */
    public double spent() {
        return limited() ? Math.min(1, (System.nanoTime() - created) / Math.max(1.0, (double) allowedNanos)) : 0;
    }
}
