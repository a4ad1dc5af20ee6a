package org.gatehold.workbench.state;

import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Runs tasks one at a time, skipping any that a newer one overtakes while it waits. */
public final class Coalescer implements Executor {
    private final Executor threads;
    private @Nullable Runnable waiting;
    private boolean busy;

    public Coalescer(Executor threads) {
        this.threads = threads;
    }

    @Override
    public synchronized void execute(Runnable task) {
        waiting = task;
        if (!busy) {
            busy = true;
            threads.execute(this::runNext);
        }
    }

    private void runNext() {
        try {
            take().run();
        } finally {
            release();
        }
    }

    private synchronized Runnable take() {
        Runnable task = waiting == null ? () -> {} : waiting;
        waiting = null;
        return task;
    }

    private synchronized void release() {
        busy = waiting != null;
        if (busy) {
            threads.execute(this::runNext);
        }
    }
}
