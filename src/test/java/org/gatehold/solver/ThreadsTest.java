package org.gatehold.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ThreadsTest {
    @Test
    void waitingThrowsWhatTheWorkThrew() {
        for (Throwable failure : new Throwable[] {new IllegalStateException(), new StackOverflowError()}) {
            assertThatThrownBy(() -> Threads.await(CompletableFuture.failedFuture(failure)))
                    .isSameAs(failure);
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void anInterruptIsRepeatedUntilTheWorkEnds() {
        StopSignal stop = new StopSignal();
        stop.stop();
        Semaphore requests = new Semaphore(0);
        String answer = Threads.interrupting(
                () -> {
                    requests.acquireUninterruptibly(3);
                    return "best so far";
                },
                stop,
                requests::release);
        assertThat(answer).isEqualTo("best so far");
    }

    @Test
    void noThreadKeepsTheProgramAlive() {
        assertThat(Threads.named("test").newThread(() -> {}).isDaemon()).isTrue();
    }

    @Test
    void everyTaskIsDoneOnceBeforeTheCallReturns() {
        for (int count : new int[] {0, 1, 1000}) {
            AtomicIntegerArray done = new AtomicIntegerArray(count);
            Threads.inParallel(count, done::incrementAndGet);
            assertThat(IntStream.range(0, count)
                            .map(done::get)
                            .filter(times -> times == 1)
                            .count())
                    .isEqualTo(count);
        }
    }

    @Test
    void aTaskThatFailsEndsTheRestAndIsThrownAsItIs() {
        RuntimeException failure = new IllegalStateException();
        AtomicInteger begun = new AtomicInteger();
        assertThatThrownBy(() -> Threads.inParallel(10_000, task -> {
                    begun.incrementAndGet();
                    throw failure;
                }))
                .isSameAs(failure);
        assertThat(begun).hasValueLessThan(10_000);
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void tasksAreDoneThoughEveryOtherThreadIsBusy() {
        AtomicInteger done = new AtomicInteger();
        Threads.inParallel(20, outer -> Threads.inParallel(20, inner -> done.incrementAndGet()));
        assertThat(done).hasValue(400);
    }
}
