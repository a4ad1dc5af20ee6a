package org.gatehold.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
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
}
