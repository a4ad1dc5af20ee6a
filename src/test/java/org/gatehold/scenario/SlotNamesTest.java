package org.gatehold.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class SlotNamesTest {
    @Test
    void aSlotIsNamedByItsAirportMinuteAndPlace() {
        Instant time = Instant.parse("2025-06-17T15:30:00Z");
        assertThat(SlotNames.of("SFO", time, 0)).isEqualTo("SFO.171530A");
        assertThat(SlotNames.of("SFO", time, 27)).isEqualTo("SFO.171530AB");
        assertThat(SlotNames.ofPopUp("SFO", time)).isEqualTo("SFO.171530Z");
    }
}
