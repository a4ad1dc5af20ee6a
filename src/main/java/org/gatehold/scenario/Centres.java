package org.gatehold.scenario;

import java.awt.geom.Path2D;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The air route traffic control centres: their airports, their tiers and their rough outlines. */
public final class Centres {
    private static final String ANY_CENTRE = "-";
    private static final String INTERNAL = "Internal";

    /** The FAA writes Canada's centres with three letters. */
    private static final Map<String, String> CANADIAN = Map.of(
            "CZE", "CZEG", "CZM", "CZQM", "CZU", "CZUL", "CZV", "CZVR", "CZW", "CZWG", "CZX", "CZQX", "CZY", "CZYZ");

    private static final Map<String, List<Airport.Position>> OUTLINES = new TreeMap<>();

    /** Each row is a tier's name, the centre that it is counted from, and its members. */
    private static final List<List<String>> TIERS = Resources.table(Centres.class, "tiers.txt");

    static {
        for (List<String> row : Resources.table(Centres.class, "centre-outlines.txt")) {
            OUTLINES.put(
                    row.get(0),
                    IntStream.range(0, row.size() / 2)
                            .mapToObj(i -> new Airport.Position(
                                    Double.parseDouble(row.get(2 * i + 1)), Double.parseDouble(row.get(2 * i + 2))))
                            .toList());
        }
    }

    private Centres() {}

    public static boolean isCentre(String name) {
        return Airports.anyInCentre(name);
    }

    /** The Canadian centre that the FAA calls so. */
    static Optional<String> canadian(String name) {
        return Optional.ofNullable(CANADIAN.get(name));
    }

    /** The centre of an airport in the table. */
    public static Optional<String> of(String airport) {
        return Airports.centre(airport);
    }

    /** The centre whose outline holds a place. */
    public static Optional<String> at(Airport.Position place) {
        return OUTLINES.entrySet().stream()
                .filter(centre -> holds(centre.getValue(), place))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Of the twenty centres over the contiguous United States. */
    public static Map<String, List<Airport.Position>> outlines() {
        return Collections.unmodifiableMap(OUTLINES);
    }

    public static List<String> tierNames() {
        return Stream.concat(Stream.of(INTERNAL), TIERS.stream().map(row -> row.get(0)))
                .distinct()
                .toList();
    }

    /** The centres of a tier, for a program in some centre; empty if the tier has no meaning there. */
    public static List<String> tier(String name, @Nullable String home) {
        if (name.equals(INTERNAL)) {
            return Stream.ofNullable(home).toList();
        }
        return TIERS.stream()
                .filter(row -> row.get(0).equals(name)
                        && (row.get(1).equals(ANY_CENTRE) || row.get(1).equals(home)))
                .flatMap(row -> row.stream().skip(2))
                .toList();
    }

    private static boolean holds(List<Airport.Position> outline, Airport.Position place) {
        Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        shape.moveTo(outline.get(0).longitude(), outline.get(0).latitude());
        outline.forEach(corner -> shape.lineTo(corner.longitude(), corner.latitude()));
        return shape.contains(place.longitude(), place.latitude());
    }
}
