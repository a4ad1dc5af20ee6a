package org.gatehold.files.plan;

import static org.assertj.core.api.Assertions.assertThat;

import org.gatehold.Cases;
import org.gatehold.files.TextTable;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Day;
import org.junit.jupiter.api.Test;

class PlanEdctsTest {
    @Test
    void onlyHeldFlightsGetEdctsAndEachHasItsOwnSlot() {
        Day day = Day.of(new Cases()
                .flight("ZA", "A", "AAA", "HUB", "01:00", "02:15")
                .flight("ZA", "B", "BBB", "HUB", "01:00", "02:00")
                .flight("ZA", "C", "CCC", "HUB", "01:00", "02:00")
                .flight("ZA", "D", "DDD", "HUB", "01:00", "02:00")
                .build());
        int[] delays = {1, 2, 0, Plan.CANCELLED};
        assertThat(TextTable.of("EDCTS", PlanEdcts.table(new Plan(day, delays, delays))))
                .isEqualTo(
                        """
                EDCTS
                FLIGHT  EDCT    CTA     SLOT         CARRIER  ORIGIN  DESTINATION  DELAY_MINUTES
                A       150115  150230  HUB.150230A  ZA       AAA     HUB          15
                B       150130  150230  HUB.150230B  ZA       BBB     HUB          30
                """);
    }
}
