package org.gatehold.flying;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.gatehold.Cases;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;

class WatchedDaysTest {
    @Test
    void progressMovesWithinADayAndAStopEndsIt() {
        Scenario day =
                new Cases().flight("ZA", "f", "AAA", "HUB", "08:00", "12:00").build();
        StopSignal stop = new StopSignal();
        List<Double> shares = new ArrayList<>();
        WatchedDays days = new WatchedDays(
                new SampledDays(day, Sampling.UNDISTURBED),
                stop,
                (share, doing) -> {
                    shares.add(share);
                    if (share > 0.3) {
                        stop.stop();
                    }
                },
                "");

        assertThatThrownBy(() -> days.fly(() -> (known, tower) -> {
                    tower.hold(0, known.now() + 20, OrderKind.STOP, "");
                    return known.now() + 10;
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(shares).hasSizeGreaterThan(3).isSorted().allMatch(share -> share < 0.4);
    }
}
