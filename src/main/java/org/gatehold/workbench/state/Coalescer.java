package org.gatehold.workbench.state;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Hands tasks to an executor with one thread, skipping any that a newer one overtakes while it waits. */
public final class Coalescer {
    private final Executor thread;
    private final AtomicReference<@Nullable Runnable> waiting = new AtomicReference<>();

    public Coalescer(Executor thread) {
        this.thread = thread;
    }

    public void execute(Runnable task) {
        if (waiting.getAndSet(task) == null) {
            thread.execute(() -> Objects.requireNonNull(waiting.getAndSet(null)).run());
        }
    }
}
