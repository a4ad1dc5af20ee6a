package org.gatehold.rationing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gatehold.Cases.at;

import java.util.List;
import org.gatehold.Cases;
import org.gatehold.flying.World;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;

class PlainProgramsTest {
    /** The hub lands four an hour in its fog, and eight afterwards. */
    private static Scenario rush(int flights) {
        Cases day = new Cases()
                .envelope("HUB", "VMC", 8, 8)
                .envelope("HUB", "IMC", 4, 4)
                .envelope("AAA", "VMC", 60, 60)
                .spell("HUB", "08:00", "10:00", "IMC")
                .flight("ZA", "early", "AAA", "HUB", "05:00", "06:00")
                .flight("ZA", "late", "AAA", "HUB", "14:00", "15:00");
        for (int f = 0; f < flights; f++) {
            day.flight("ZA", "f" + f, "AAA", "HUB", "08:20", "09:20");
        }
        return day.build();
    }

    @Test
    void itCoversTheQueueAtTheAcceptanceRates() {
        assertThat(PlainPrograms.of(rush(12)))
                .containsExactly(Program.of("HUB", at("09:00"), at("12:00"), List.of(4, 8)));
    }

    @Test
    void aWaitOfAQuarterOfAnHourNeedsNone() {
        assertThat(PlainPrograms.of(rush(2))).isEmpty();
        assertThat(PlainPrograms.of(rush(3))).containsExactly(Program.of("HUB", at("09:00"), at("10:00"), List.of(4)));
    }

    @Test
    void aPolicyGetsTheSameForTheScheduleAndAnotherForLateFlights() {
        World world = World.of(rush(12));
        PlainPrograms programs = new PlainPrograms(world);
        int hub = world.airports().indexOf("HUB");
        assertThat(programs.at(world, hub, world::arrival)).isEqualTo(PlainPrograms.at(rush(12), "HUB"));
        assertThat(programs.at(world, hub, f -> world.arrival(f) + 40))
                .contains(Program.of("HUB", at("10:00"), at("12:00"), List.of(8)));
        assertThat(programs.at(world, hub, f -> PlainPrograms.NOT_COMING)).isEmpty();
    }
}
