package org.gatehold.files;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Rounds figures for files, so that they carry no more digits than they mean. */
public final class Decimals {
    private Decimals() {}

    /** For a lower bound, which rounding up would make untrue. */
    public static double floor(double value, int places) {
        return BigDecimal.valueOf(value).setScale(places, RoundingMode.FLOOR).doubleValue();
    }

    public static double round(double value, int places) {
        return BigDecimal.valueOf(value)
                .setScale(places, RoundingMode.HALF_EVEN)
                .doubleValue();
    }
}
