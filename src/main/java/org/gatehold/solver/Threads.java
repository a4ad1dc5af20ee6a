package org.gatehold.solver;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;

/** Threads for work that runs beside other work. None keeps the program alive. */
public final class Threads {
    public static final ExecutorService BACKGROUND = Executors.newCachedThreadPool(named("background"));

    private Threads() {}

    public static ThreadFactory named(String name) {
        return work -> {
            Thread thread = new Thread(work, "gatehold-" + name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Waits for work, and throws what it threw. */
    public static <T> T await(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }
}
