package org.gatehold.scenario;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Names an arrival slot as the FAA's slot lists do, for programs and network plans alike. */
public final class SlotNames {
    private static final int LETTERS = 26;

    private SlotNames() {}

    /** Like SFO.171530A. The letter is the slot's place in its minute, where 0 is A and 26 is AA. */
    public static String of(String airport, Instant time, int placeInMinute) {
        return airport + "." + stamp(time) + letters(placeInMinute);
    }

    /** Like SFO.171530Z, for a pop-up that is given a time but takes none of the program's slots. */
    public static String ofPopUp(String airport, Instant time) {
        return of(airport, time, LETTERS - 1);
    }

    /** The UTC day, hour and minute, like 171530. */
    public static String stamp(Instant time) {
        LocalDateTime clock = LocalDateTime.ofEpochSecond(time.getEpochSecond(), 0, ZoneOffset.UTC);
        // The leading 1 keeps the zeros, many times faster than a formatter.
        return Integer.toString(1_000_000 + 10_000 * clock.getDayOfMonth() + 100 * clock.getHour() + clock.getMinute())
                .substring(1);
    }

    private static String letters(int place) {
        return (place < LETTERS ? "" : letters(place / LETTERS - 1)) + (char) ('A' + place % LETTERS);
    }
}
