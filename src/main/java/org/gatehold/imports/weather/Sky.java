package org.gatehold.imports.weather;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gatehold.imports.weather.CodedReport.Word;
import org.jspecify.annotations.Nullable;

/**
 * The weather of a report or of one of its changes. Each part is null if it is silent on that.
 *
 * @param ceiling in feet, and infinite if there is none
 * @param visibility in statute miles, and infinite if there is no limit
 * @param storm the statute miles within which there is a thunderstorm, and infinite if there is none
 * @param wind in knots, with any gusts
 */
record Sky(@Nullable Double ceiling, @Nullable Double visibility, @Nullable Double storm, @Nullable Double wind) {
    static final Sky SILENT = new Sky(null, null, null, null);

    /** As reports round it: 4800 stands for three miles. */
    static final double METRES_IN_A_MILE = 1600;

    static final Pattern WIND = Pattern.compile("(?:\\d{3}|VRB|///)[\\dGP/]{2,8}(?:KT|MPS|KMH)");

    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    private static final double AIRPORT_MILES = 5;
    private static final double VICINITY_MILES = 10;
    private static final Pattern SPEED =
            Pattern.compile("(?:\\d{3}|VRB|///)P?(\\d{2,3})(?:GP?(\\d{2,3})|G/+)?(KT|MPS|KMH)");
    private static final Pattern WEATHER = Pattern.compile(
            "[-+]?(?:VC|RE|MI|PR|BC|DR|BL|SH|TS|FZ|DZ|RA|SN|SG|IC|PL|GR|GS|UP|BR|FG|FU|VA|DU|SA|HZ|PY|PO|SQ|FC|SS|DS){1,5}|NSW|CAVOK");
    private static final Pattern THUNDER = Pattern.compile("[-+]?(?!RE)(VC)?(?:[A-Z]{2})*?TS.*");
    private static final Pattern CLOUD =
            Pattern.compile("(FEW|SCT|BKN|OVC|VV|///)(\\d{3}|///)(?:CB|TCU|///|[ACNST][CFISU])?");
    private static final Pattern CLEAR = Pattern.compile("SKC|CLR|NSC|NCD");
    private static final Pattern MILES = Pattern.compile("([MP]?)(?:(\\d{1,3})|(\\d??)([1357]|15)/(2|4|8|16))SM");
    private static final Pattern WHOLE_MILES = Pattern.compile("[MP]?\\d");
    private static final Pattern METRES = Pattern.compile("(\\d{4})(NDV|[NS][EW]?|[EW])?");
    private static final Pattern KILOMETRES = Pattern.compile("(\\d{1,2})KM");
    private static final Pattern DAMAGED = Pattern.compile("(?:BKN|OVC|VV|FM|PROB|TEMP|BECM).*|.*\\d.*SM");

    /** Wind, runway ranges, temperatures, pressure, icing and turbulence. */
    private static final Pattern OTHER = Pattern.compile(
            ".*(?:KT|MPS|KMH)|\\d{3}V\\d{3}|R\\d\\d[LCR]?/.*"
                    + "|M?\\d\\d/(?:M?\\d\\d|//)?|[AQ]\\d{4}|QNH\\d{4}INS|T[XN]?M?\\d\\d/\\d{2,4}Z|[56]\\d{5}|AUTO|WS|/+(?:SM|CB|TCU)?");

    /** Refuses a damaged group that bears on the result, and warns of any other that it does not know. */
    static Sky of(List<Word> groups, Warnings warnings) {
        boolean unmeasured = false;
        Double ceiling = null;
        Double visibility = null;
        for (int place = 0; place < groups.size(); place++) {
            Word word = groups.get(place);
            String text = word.text();
            if (word.is(WHOLE_MILES)
                    && place + 1 < groups.size()
                    && groups.get(place + 1).text().matches("\\d+/\\d+SM")) {
                text += groups.get(++place).text();
            }
            Matcher cloud = CLOUD.matcher(text);
            Double seen = visibility(text);
            if (text.equals("CAVOK")) {
                ceiling = UNLIMITED;
            }
            if (seen != null) {
                if (visibility == null) {
                    visibility = seen;
                } else if (!word.is(METRES) || seen > visibility) {
                    // The lowest visibility, in metres, may follow the prevailing one. Nothing else may.
                    throw word.refusal(
                            "this is a second visibility", "Look for a lost heading or change group before it");
                }
            } else if (cloud.matches()) {
                String cover = cloud.group(1);
                boolean measured = !cloud.group(2).equals("///");
                double base = UNLIMITED;
                if (cover.equals("///") && !measured) {
                    continue;
                } else if (cover.equals("VV") && !measured) {
                    warnings.count("An obscured sky of unknown height was taken as a ceiling of 0 ft", word);
                    base = 0;
                } else if (!cover.equals("FEW") && !cover.equals("SCT")) {
                    if (measured && !cover.equals("///")) {
                        base = 100.0 * Integer.parseInt(cloud.group(2));
                    } else if (ceiling == null || ceiling.isInfinite()) {
                        warnings.count("The ceiling is unknown, as a layer's height or amount is not given", word);
                        unmeasured = true;
                    }
                }
                ceiling = ceiling == null ? base : Math.min(ceiling, base);
            } else if (word.is(CLEAR)) {
                ceiling = Objects.requireNonNullElse(ceiling, UNLIMITED);
            } else if (text.length() < 20 && DAMAGED.matcher(text).matches()) {
                throw word.refusal("this group cannot be read", "Write it like BKN008, 1 1/2SM, FM121800 or PROB30");
            } else if (!word.is(OTHER) && !word.is(WEATHER)) {
                warnings.count("Groups not understood, and passed over", word);
            }
        }
        return new Sky(
                unmeasured && ceiling != null && ceiling.isInfinite() ? null : ceiling,
                visibility,
                storm(groups),
                wind(groups));
    }

    /** Any weather that is stated replaces what was there before, so rain alone ends a thunderstorm. */
    private static @Nullable Double storm(List<Word> groups) {
        return groups.stream()
                .filter(word -> word.is(WEATHER))
                .map(word -> THUNDER.matcher(word.text()))
                .map(thunder ->
                        !thunder.matches() ? UNLIMITED : thunder.group(1) == null ? AIRPORT_MILES : VICINITY_MILES)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    private static @Nullable Double wind(List<Word> groups) {
        return groups.stream()
                .map(word -> SPEED.matcher(word.text()))
                .filter(Matcher::matches)
                .findFirst()
                .map(speed -> Integer.parseInt(Objects.requireNonNullElse(speed.group(2), speed.group(1)))
                        * switch (speed.group(3)) {
                            case "MPS" -> 3.6 / 1.852;
                            case "KMH" -> 1 / 1.852;
                            default -> 1.0;
                        })
                .orElse(null);
    }

    /** For a METAR or an FM group, which states every storm that there is. */
    Sky asWhole() {
        return new Sky(ceiling, visibility, Objects.requireNonNullElse(storm, UNLIMITED), wind);
    }

    boolean thundersWithin(boolean vicinity) {
        return storm != null && storm <= (vicinity ? VICINITY_MILES : AIRPORT_MILES);
    }

    boolean blows(int knots) {
        return wind != null && Math.round(wind) >= knots;
    }

    private static @Nullable Double visibility(String text) {
        Matcher miles = MILES.matcher(text);
        Matcher metres = METRES.matcher(text);
        Matcher kilometres = KILOMETRES.matcher(text);
        if (text.equals("CAVOK") || (text.startsWith("9999") && metres.matches()) || text.equals("P6SM")) {
            return UNLIMITED;
        } else if (miles.matches()) {
            double value = miles.group(2) != null
                    ? Double.parseDouble(miles.group(2))
                    : Double.parseDouble("0" + miles.group(3))
                            + Double.parseDouble(miles.group(4)) / Double.parseDouble(miles.group(5));
            return miles.group(1).equals("M") ? Math.nextDown(value) : value;
        } else if (metres.matches()) {
            return Double.parseDouble(metres.group(1)) / METRES_IN_A_MILE;
        } else if (kilometres.matches()) {
            return 1000 * Double.parseDouble(kilometres.group(1)) / METRES_IN_A_MILE;
        }
        return null;
    }

    boolean silent() {
        return ceiling == null && visibility == null;
    }

    /** This sky, with whatever a change states in place of its own. */
    Sky changedBy(Sky change) {
        return new Sky(
                change.ceiling == null ? ceiling : change.ceiling,
                change.visibility == null ? visibility : change.visibility,
                change.storm == null ? storm : change.storm,
                change.wind == null ? wind : change.wind);
    }

    boolean below(Minima minima) {
        return (ceiling != null && ceiling < minima.ceiling())
                || (visibility != null && visibility < minima.visibility());
    }

    /** The worse of the two in each part. */
    Sky worse(Sky other) {
        return new Sky(
                lower(ceiling, other.ceiling),
                lower(visibility, other.visibility),
                lower(storm, other.storm),
                wind == null || (other.wind != null && other.wind > wind) ? other.wind : wind);
    }

    private static @Nullable Double lower(@Nullable Double one, @Nullable Double other) {
        return one == null || (other != null && other < one) ? other : one;
    }
}
