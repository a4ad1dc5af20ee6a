package org.gatehold.scenario;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Where an airport lies, as far as the FAA's programs care. */
public enum Region {
    CONTIGUOUS_STATES,
    /** Alaska, Hawaii and the territories. */
    OUTLYING_STATES,
    CANADA,
    ELSEWHERE,
    UNKNOWN;

    /** A scenario that places a code further than this from the real airport means another place by it. */
    private static final int SAME_PLACE_MILES = 60;

    private static final Predicate<String> OUTLYING =
            Pattern.compile("P[AFGHMOPW]..|T[IJ]..|NSTU").asMatchPredicate();
    private static final Predicate<String> CONTIGUOUS = Pattern.compile("K...").asMatchPredicate();
    private static final Predicate<String> ANY_ICAO =
            Pattern.compile("[A-Z]{4}").asMatchPredicate();

    /** By its ICAO code. */
    public static Region of(Scenario scenario, String code) {
        Airport.Position given = scenario.airport(code).map(Airport::position).orElse(null);
        Airport.Position real = Airports.find(code).map(Airport::position).orElse(null);
        if (given != null && real != null && given.nauticalMilesTo(real) > SAME_PLACE_MILES) {
            return UNKNOWN;
        }
        String icao = Airports.icao(code).orElse("");
        if (OUTLYING.test(icao)) {
            return OUTLYING_STATES;
        } else if (Airports.findDomestic(code).isPresent() || CONTIGUOUS.test(icao)) {
            return CONTIGUOUS_STATES;
        } else if (icao.startsWith("C")) {
            return CANADA;
        }
        return ANY_ICAO.test(icao) ? ELSEWHERE : UNKNOWN;
    }
}
