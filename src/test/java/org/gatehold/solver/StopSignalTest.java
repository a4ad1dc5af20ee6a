package org.gatehold.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class StopSignalTest {
    private final StopSignal outer = new StopSignal();

    @Test
    void aStopPassesInwardsOnly() {
        StopSignal other = outer.within(null).share(0.5);
        outer.within(null).stop();
        assertThat(outer.stopped() || other.stopped()).isFalse();
        outer.stop();
        assertThatThrownBy(other::throwIfStopped).isInstanceOf(CancellationException.class);
    }

    @Test
    void aDeadlineThatHasPassedStops() {
        StopSignal over = outer.within(Duration.ZERO);
        assertThat(over.stopped()).isTrue();
        assertThat(over.spent()).isEqualTo(1);
        assertThat(over.secondsLeft()).isZero();
        assertThat(over.share(0.5).stopped()).isTrue();
    }

    @Test
    void aShareIsOfTheTimeLeft() {
        assertThat(outer.within(Duration.ofHours(100)).share(0.25).secondsLeft())
                .isCloseTo(25 * 3600, within(60.0));
        assertThat(outer.share(0.25).limited()).isFalse();
        assertThat(outer.spent()).isZero();
    }
}
