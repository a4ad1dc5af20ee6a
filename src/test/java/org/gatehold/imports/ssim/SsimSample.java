package org.gatehold.imports.ssim;

import java.util.Locale;

/** Writes SSIM records for tests. */
public final class SsimSample {
    /** A through flight and its aircraft's way back, in local time, every day of June 2025. */
    public static final String DAY = String.join(
            "\n",
            "1AIRLINE STANDARD SCHEDULE DATA SET",
            "0".repeat(200),
            "2LZA",
            leg("ZA", 1, "BOS0700-0400", "ORD0840-0500"),
            put(put(leg("ZA", 1, "ORD0930-0500", "DEN1105-0600"), 12, "02"), 138, "ZA 0002"),
            put("4 ZA    10102J", 29, "BC010ORDDENZB  900"),
            leg("ZA", 2, "DEN1200-0600", "BOS1800-0400"),
            "5 ZA",
            "");

    private SsimSample() {}

    /** Each end is like BOS0700-0400. */
    public static String leg(String carrier, int number, String from, String to) {
        return put(
                String.format(
                        Locale.ROOT,
                        "3 %-3s%4d0101J01JUN2530JUN251234567 %s  %s  320",
                        carrier,
                        number,
                        stop(from),
                        stop(to)),
                173,
                "C12Y138VV320A150");
    }

    private static String stop(String end) {
        return end.substring(0, 7) + end.substring(3);
    }

    public static String put(String record, int column, String value) {
        return new StringBuilder(String.format(Locale.ROOT, "%-200s", record))
                .replace(column - 1, column - 1 + value.length(), value)
                .toString();
    }
}
