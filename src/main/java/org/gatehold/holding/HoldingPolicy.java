package org.gatehold.holding;

/** How a decision treats the flights that it may still move. */
public enum HoldingPolicy {
    /** Any may be held, on the ground or in the air, and later holds may wait for news. */
    OPEN,
    /** Aircraft in the air land first, in order, and those on the ground share what is left. For one outcome only. */
    AIRBORNE_FIRST,
    /** Ground holds are the same in every outcome, and only landings answer the weather. */
    FIXED_HOLDS,
    /** As {@link #AIRBORNE_FIRST}, with flights on the ground served in order too, and nothing optimised. */
    FIRST_SERVED
}
