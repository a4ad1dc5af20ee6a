package org.gatehold.decisions;

import java.util.Locale;

/** Which solver plans. */
public enum SolverChoice {
    /** The price-based engine. */
    FAST,
    /** The integer program, starting from first scheduled, first served. */
    EXACT,
    /** The integer program, starting from the fast solver's plan. */
    EXACT_FROM_FAST;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
