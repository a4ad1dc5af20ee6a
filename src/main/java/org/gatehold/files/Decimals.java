package org.gatehold.files;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Rounds figures for files, so that they carry no more digits than they mean. */
public final class Decimals {
    private Decimals() {}

    public static double round(double value, int places) {
        return BigDecimal.valueOf(value)
                .setScale(places, RoundingMode.HALF_EVEN)
                .doubleValue();
    }
}
