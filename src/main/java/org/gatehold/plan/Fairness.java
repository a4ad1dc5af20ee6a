package org.gatehold.plan;

import java.util.Locale;
import java.util.function.Function;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Settings;
import org.jspecify.annotations.Nullable;

/**
 * What a plan owes the airlines, measured against first scheduled, first served.
 *
 * @param among whose total arrival delay may not rise
 * @param maxExtraMinutes how much later any one flight may land; null for no limit
 */
public record Fairness(Among among, @Nullable Integer maxExtraMinutes) {
    public static final Fairness NONE = new Fairness(Among.NONE, null);

    public enum Among {
        NONE,
        /** A carrier with its partners. */
        AIRLINE,
        CARRIER;

        /** Names each flight's group. */
        public Function<Flight, String> groups(Settings settings) {
            return this == CARRIER ? Flight::carrier : settings.families();
        }

        public String label() {
            return this == NONE ? "None" : "By " + this;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean binds() {
        return !equals(NONE);
    }
    /** Like "by airline, at most 60 min extra". */
    public String label() {
        String extra = "at most " + maxExtraMinutes + " min extra";
        return maxExtraMinutes == null
                ? among.label().toLowerCase(Locale.ROOT)
                : among == Among.NONE ? extra : "by " + among + ", " + extra;
    }
}
