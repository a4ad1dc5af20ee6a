package org.gatehold.program.method;

import java.time.Instant;
import java.util.Set;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * A program and what happens to it afterwards, in this order: an extension, cancellations with compression, an early end.
 *
 * @param revisedAt when the extension and the compression are made; null for the time of issue
 */
public record Issuance(
        Program program,
        @Nullable Instant extendUntil,
        @Nullable Instant revisedAt,
        Set<String> cancelled,
        @Nullable Instant cancelAt) {

    public SlotAllocation allocate(Scenario scenario) {
        SlotAllocation slots = RationBySchedule.bySchedule(scenario, program);
        if (extendUntil != null) {
            slots = RationBySchedule.extend(scenario, slots, extendUntil, revisedAt);
        }
        slots = Compression.cancelAndCompress(
                scenario, slots, cancelled, revisedAt == null ? program.issued() : revisedAt);
        return cancelAt == null ? slots : RationBySchedule.cancelAt(slots, cancelAt);
    }
}
