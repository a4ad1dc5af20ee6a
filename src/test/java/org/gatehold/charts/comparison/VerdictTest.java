package org.gatehold.charts.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.gatehold.Cases;
import org.gatehold.flying.DayCost;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.FlownDays;
import org.gatehold.flying.OrderCounts;
import org.gatehold.flying.Orders;
import org.gatehold.flying.PassengerDelay;
import org.gatehold.flying.World;
import org.junit.jupiter.api.Test;

class VerdictTest {
    private static final FlownDay FIRST = first();

    private static FlownDay first() {
        World world = World.of(
                new Cases().flight("ZA", "a", "AAA", "HUB", "08:00", "09:00").build());
        return world.fly(new Orders(world));
    }

    private static FlownDays costing(long... hours) {
        return new FlownDays(
                FIRST,
                LongStream.of(hours)
                        .mapToObj(day -> new DayFigures(
                                new PassengerDelay(1, 60 * day, 0, 0, 0, 0, 0),
                                0,
                                0,
                                0,
                                0,
                                0,
                                0,
                                0,
                                0,
                                0,
                                0,
                                List.of(0L),
                                new OrderCounts(0, 0, 0, 0, 0, 0, 0),
                                new DayCost(0, 0, 0)))
                        .toList());
    }

    @Test
    void theNoiseIsThatOfTheDailyDifferences() {
        FlownDays none = costing(100, 500, 900);
        assertThat(Verdict.against(costing(90, 490, 890), none, "it"))
                .isEqualTo("saves passengers 2.0% against it, with the same airborne holding");
        assertThat(Verdict.against(costing(110, 510, 910), none, "it"))
                .startsWith("costs passengers 2.0% more than it");
        assertThat(Verdict.against(costing(50, 530, 890), none, "it")).startsWith("is inside the noise");
    }
}
