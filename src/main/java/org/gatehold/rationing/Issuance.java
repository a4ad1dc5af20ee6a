package org.gatehold.rationing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramHistory;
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
        return ProgramSteps.allocate(ProgramHistory.of(program, steps()), scenario);
    }

    public List<ProgramAction> steps() {
        List<ProgramAction> steps = new ArrayList<>();
        if (extendUntil != null) {
            steps.add(new ProgramAction.Extension(extendUntil, revisedAt));
        }
        if (!cancelled.isEmpty()) {
            steps.add(new ProgramAction.Compress(cancelled, revisedAt));
        }
        if (cancelAt != null) {
            steps.add(new ProgramAction.End(cancelAt));
        }
        return steps;
    }
}
