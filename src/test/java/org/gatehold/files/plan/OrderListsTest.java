package org.gatehold.files.plan;

import static org.assertj.core.api.Assertions.assertThat;

import org.gatehold.Cases;
import org.gatehold.files.TextTable;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Orders;
import org.gatehold.flying.World;
import org.junit.jupiter.api.Test;

class OrderListsTest {
    @Test
    void onlyFlightsHeldForTheirDestinationGetEdctsAndEachHasItsOwnSlot() {
        World world = World.of(new Cases()
                .flight("ZA", "A", "AAA", "HUB", "01:00", "02:15")
                .flight("ZA", "B", "BBB", "HUB", "01:00", "02:00")
                .flight("ZA", "C", "CCC", "HUB", "01:00", "02:00")
                .flight("ZA", "D", "DDD", "HUB", "01:00", "02:00")
                .build());
        Orders orders = new Orders(world);
        orders.hold(0, world.departure(0) + 15, OrderKind.EDCT);
        orders.hold(1, world.departure(1) + 30, OrderKind.EDCT);
        orders.hold(2, world.departure(2) + 30, OrderKind.METERING);
        orders.cancel(3);
        assertThat(TextTable.of("EDCTS", OrderLists.of(world.fly(orders)).edcts()))
                .isEqualTo(
                        """
                        EDCTS
                        FLIGHT  EDCT    CTA     SLOT         CARRIER  ORIGIN  DESTINATION  DELAY_MINUTES
                        A       150115  150230  HUB.150230A  ZA       AAA     HUB          15
                        B       150130  150230  HUB.150230B  ZA       BBB     HUB          30
                        """);
    }
}
