package org.gatehold.flying;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/** Flies one policy through some days, with progress and Stop heeded each time that the policy is asked. */
public final class WatchedDays {
    private final SampledDays days;
    private final StopSignal stop;
    private final Progress progress;
    private final String doing;
    private final int first;
    private final double span;
    /** Over all the days, in days. */
    private double flown;

    private int percentTold = -1;

    public WatchedDays(SampledDays days, StopSignal stop, Progress progress, String doing) {
        this.days = days;
        this.stop = stop;
        this.progress = progress;
        this.doing = doing;
        World world = days.world();
        first = world.firstMinute();
        span = IntStream.range(0, world.size()).map(world::arrival).reduce(first + 1, Math::max) - first;
    }

    /** A stop ends the days under way and keeps those before. With none kept, it throws a {@link CancellationException}. */
    public FlownDays fly(Supplier<Policy> policy) {
        return days.fly(() -> new Watched(policy.get()), stop, (share, same) -> tell(share), doing);
    }

    private synchronized void advance(double shareOfADay) {
        flown += shareOfADay;
        tell(flown / days.sampling().days());
    }

    private synchronized void tell(double share) {
        int percent = (int) (100 * Math.min(1, share));
        if (percent > percentTold) {
            percentTold = percent;
            progress.at(percent / 100.0, doing + " (" + percent + "%)");
        }
    }

    private final class Watched implements Policy {
        private final Policy policy;
        private double reached;

        Watched(Policy policy) {
            this.policy = policy;
        }

        @Override
        public int decide(Situation known, Tower tower) {
            stop.throwIfStopped();
            double share = Math.min(1, (known.now() - first) / span);
            advance(share - reached);
            reached = share;
            return policy.decide(known, tower);
        }
    }
}
