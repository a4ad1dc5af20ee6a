package org.gatehold.imports.weather;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gatehold.inputs.Type;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.UnreadableException;

/**
 * The ceiling in feet and the visibility in statute miles below either of which an airport's weather is bad.
 *
 * @param airport blank for every airport that has none of its own
 */
public record Minima(String airport, int ceiling, double visibility) {
    public static final Minima USUAL = new Minima("", 1000, 3);

    private static final Pattern FORM =
            Pattern.compile("(?:(\\w+) ?= ?)?([^/=]+?) ?(?:FT)? ?/ ?([^/]+?|\\d/\\d) ?(SM|M)?");

    /** Reads 1000/3, SFO=3500/8, 200/1/2 or LHR=200/800m. */
    public static Minima parse(String text) {
        Matcher form = FORM.matcher(Type.code(text));
        if (text.length() > 60 || !form.matches()) {
            throw new UnreadableException(
                    InputProblem.quote(text) + " is not a ceiling and a visibility",
                    "Write feet and miles like 1000/3 or SFO=3500/8, or metres like 200/800m");
        }
        String seen = form.group(3);
        int slash = seen.indexOf('/');
        double miles = slash > 0
                ? Numbers.number(seen.substring(0, slash)) / Numbers.whole(seen.substring(slash + 1), 2, 8)
                : "M".equals(form.group(4))
                        ? Numbers.whole(seen, 0, 16_000) / Sky.METRES_IN_A_MILE
                        : Numbers.number(seen, 0, 10);
        return new Minima(
                Objects.requireNonNullElse(form.group(1), ""), Numbers.whole(form.group(2), 0, 20_000), miles);
    }

    /** The last that names the airport, or else the last that names none. */
    public static Minima at(String airport, List<Minima> all) {
        return Stream.of(airport, "")
                .flatMap(name ->
                        all.stream()
                                .filter(minima -> minima.airport.equals(name))
                                .reduce((first, last) -> last)
                                .stream())
                .findFirst()
                .orElse(USUAL);
    }

    @Override
    public String toString() {
        return (airport.isEmpty() ? "" : airport + "=") + ceiling + "/" + Numbers.plain(visibility);
    }
}
