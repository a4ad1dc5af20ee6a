package org.gatehold.decisions;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gatehold.flying.Foresight;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.PlanOrders;
import org.jspecify.annotations.Nullable;

/**
 * How a policy turns its plans into orders. None of it changes a plan on paper.
 *
 * @param pressureMinutes how much circling to accept so that no slot goes unused; null for each policy's usual
 * @param kinds the orders that may be given
 * @param epochMinutes how often a policy that follows the day plans again
 * @param foresight how far ahead such a policy knows the capacity; null for what suits the day
 */
@RecordBuilder
public record Ordering(
        @Nullable Integer pressureMinutes, Set<OrderKind> kinds, int epochMinutes, @Nullable Foresight foresight)
        implements OrderingBuilder.With {
    public static final int MOST_PRESSURE_MINUTES = 60;
    public static final int SHORTEST_EPOCH_MINUTES = 5;
    public static final int LONGEST_EPOCH_MINUTES = 24 * 60;
    /** The pressures that are worth trying, in minutes. */
    public static final List<Integer> PRESSURES = List.of(0, 5, 10, 15, 20, 30, 45, 60);

    /** Every kind of order but swaps and early rebooking. */
    public static final Set<OrderKind> HOLDS_ALONE = Set.of(OrderKind.EDCT, OrderKind.METERING, OrderKind.AIRLINE);

    public static final Ordering USUAL = new Ordering(null, Set.copyOf(OrderKind.OPTIONAL), 60, null);

    public Ordering {
        kinds = Collections.unmodifiableSet(new TreeSet<>(kinds));
    }

    /** Without swaps and early rebooking. If that would leave no kind, it has every hold. */
    public Ordering holdingOnly() {
        Set<OrderKind> holds = kinds.stream().filter(HOLDS_ALONE::contains).collect(Collectors.toSet());
        return withKinds(holds.isEmpty() ? HOLDS_ALONE : holds);
    }

    /** In minutes, for a network plan that is issued once. */
    public int planPressure() {
        return pressureMinutes == null ? PlanOrders.USUAL_PRESSURE_MINUTES : pressureMinutes;
    }

    @Override
    @SuppressWarnings("NullAway") // The generated method loses the component's @Nullable.
    public Ordering withPressureMinutes(@Nullable Integer changed) {
        return OrderingBuilder.With.super.withPressureMinutes(changed);
    }

    @Override
    @SuppressWarnings("NullAway") // The generated method loses the component's @Nullable.
    public Ordering withForesight(@Nullable Foresight changed) {
        return OrderingBuilder.With.super.withForesight(changed);
    }
}
