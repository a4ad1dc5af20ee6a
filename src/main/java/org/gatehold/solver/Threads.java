package org.gatehold.solver;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Threads for work that runs beside other work. None keeps the program alive. */
public final class Threads {
    public static final ExecutorService BACKGROUND = Executors.newCachedThreadPool(named("background"));

    private static final long POLL_NANOS = 2_000_000;

    private Threads() {}

    public static ThreadFactory named(String name) {
        return work -> {
            Thread thread = new Thread(work, "gatehold-" + name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /**
     * Does native work on another thread, and interrupts it on a stop. A request made before the work has begun is lost,
     * so it is repeated.
     */
    static <T> T interrupting(Supplier<T> work, StopSignal stop, Runnable interrupt) {
        Thread waiting = Thread.currentThread();
        CompletableFuture<T> running = begin(work);
        var unused = running.whenComplete((answer, failure) -> LockSupport.unpark(waiting));
        while (!running.isDone()) {
            if (stop.stopped()) {
                interrupt.run();
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        return await(running);
    }

    /** Begins work beside the caller's own. */
    public static <T> CompletableFuture<T> begin(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, BACKGROUND);
    }

    /**
     * Does numbered tasks, which are handed out in order, on this thread and any that are free. A parallel stream would spin while
     * the other threads are busy with something else, and would take up their work.
     */
    public static void inParallel(int count, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger left = new AtomicInteger(count);
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Semaphore done = new Semaphore(count == 0 ? 1 : 0);
        Runnable work = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    if (failure.get() == null) {
                        task.accept(i);
                    }
                } catch (RuntimeException | Error thrown) {
                    failure.compareAndSet(null, thrown);
                }
                if (left.decrementAndGet() == 0) {
                    done.release();
                }
            }
        };
        ForkJoinPool pool = ForkJoinTask.inForkJoinPool() ? ForkJoinTask.getPool() : ForkJoinPool.commonPool();
        for (int helpers = Math.min(count - 1, pool.getParallelism()); helpers > 0; helpers--) {
            pool.execute(work);
        }
        work.run();
        done.acquireUninterruptibly();
        if (failure.get() instanceof Error error) {
            throw error;
        } else if (failure.get() instanceof RuntimeException thrown) {
            throw thrown;
        }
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
