package org.gatehold.scenario;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a program delays the flights that it did not know of at its issue.
 *
 * @param limitMinutes the longest delay that GAAP or UDP gives a pop-up
 * @param factor the slots an hour that GAAP or UDP keeps for pop-ups; null for as many as there are pop-ups
 */
@RecordBuilder
public record PopUpRule(Mode mode, int limitMinutes, @Nullable Integer factor) implements PopUpRuleBuilder.With {
    public static final PopUpRule USUAL = new PopUpRule(Mode.DAS, 180, null);

    public enum Mode {
        /** Delay assignment: the average delay of its quarter hour, and no slot. */
        DAS,
        /** General aviation airport program: the first free slot. */
        GAAP,
        /** Unified delay program: the average delay, and then the next slot kept for pop-ups. */
        UDP
    }

    public int reservedPerHour(AddedTraffic traffic) {
        return mode == Mode.DAS ? 0 : Objects.requireNonNullElse(factor, traffic.popUps());
    }
}
