package org.gatehold.scenario;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the flights that a program holds come from: within a distance, or from any of some named places.
 *
 * @param miles nautical miles from the program's airport
 * @param names tiers, centres and airports
 */
public record Scope(@Nullable Integer miles, List<String> names) {
    public static final Scope EVERYWHERE = new Scope(null, List.of());
    private static final String REMEDY = "Give nautical miles like 1000, centres like ZOA ZLA, or one of the tiers "
            + String.join(", ", Centres.tierNames());

    public Scope {
        names = List.copyOf(names);
        if (miles != null && miles < 0) {
            throw new BadInputException("scope", "it is negative", "Give a distance in nautical miles");
        }
    }

    public static Scope within(@Nullable Integer miles) {
        return new Scope(miles, List.of());
    }

    /** Reads text like 1000, ZOA ZLA, 1stTier or 1200 CYYZ. Blank is everywhere. */
    public static Scope parse(String text) {
        Integer miles = null;
        Set<String> names = new LinkedHashSet<>();
        for (String word : text.split("[\\s\\h,;+()]+", -1)) {
            if (miles == null && word.matches("-?\\d{1,6}(\\.0*)?")) {
                miles = (int) Double.parseDouble(word);
            } else if (!word.isEmpty()) {
                names.add(name(word)
                        .orElseThrow(() -> new BadInputException(
                                "scope",
                                InputProblem.quote(word)
                                        + (word.matches("\\d{1,6}")
                                                ? " is a second distance"
                                                : " is no distance, centre, tier or known airport"),
                                REMEDY)));
            }
        }
        return new Scope(miles, List.copyOf(names));
    }

    /** The usual spelling of a tier, centre or airport; empty if the word is none of them. */
    public static Optional<String> name(String word) {
        String code = word.toUpperCase(Locale.ROOT);
        return Centres.tierNames().stream()
                .filter(word::equalsIgnoreCase)
                .findFirst()
                .or(() -> Centres.canadian(code))
                .or(() -> Stream.of(code, code.replaceFirst("^[KC](?=...$)", ""))
                        .filter(name ->
                                Centres.isCentre(name) || Centres.of(name).isPresent())
                        .findFirst())
                .or(() -> Airports.find(code).map(Airport::code));
    }

    public boolean everywhere() {
        return miles == null && names.isEmpty();
    }

    /** The centres named, singly or by tier, for a program in some centre. */
    public Set<String> centres(@Nullable String home) {
        Set<String> centres = new TreeSet<>();
        for (String name : names) {
            if (Centres.isCentre(name)) {
                centres.add(name);
            } else if (Centres.tierNames().contains(name)) {
                List<String> tier = Centres.tier(name, home);
                if (tier.isEmpty()) {
                    throw new BadInputException(
                            "scope", name + " is not known for this airport", "Name the centres, or give a distance");
                }
                centres.addAll(tier);
            }
        }
        return centres;
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        return Stream.concat(Stream.ofNullable(miles).map(String::valueOf), names.stream())
                .collect(Collectors.joining(" "));
    }
}
