package org.gatehold.program;

import java.time.Instant;
import java.util.Set;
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

    public Allocation allocate(Scenario scenario) {
        Allocation slots = Rationing.bySchedule(scenario, program);
        if (extendUntil != null) {
            slots = Rationing.extend(scenario, slots, extendUntil, revisedAt);
        }
        slots = Compression.cancelAndCompress(
                scenario, slots, cancelled, revisedAt == null ? program.issued() : revisedAt);
        return cancelAt == null ? slots : Rationing.cancelAt(slots, cancelAt);
    }
}
