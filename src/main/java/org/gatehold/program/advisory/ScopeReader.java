package org.gatehold.program.advisory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gatehold.program.method.AirspaceFlow;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.Centres;
import org.gatehold.scenario.Exemptions;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Region;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Scope;

/** Reads which flights an advisory includes. */
final class ScopeReader {
    private static final Set<String> CONTIGUOUS =
            Set.of("ZAB ZAU ZBW ZDC ZDV ZFW ZHU ZID ZJX ZKC ZLA ZLC ZMA ZME ZMP ZNY ZOA ZOB ZSE ZTL".split(" ", -1));
    private static final Pattern TIME_PLUS = Pattern.compile("\\bTIME ?(?:\\+|PLUS) ?(\\d{1,4})\\b");

    /** Words of a scope that are some small airport's code too. */
    private static final Pattern ENGLISH = Pattern.compile("AND|ANY|ARE|BUT|FOR|NON|NOR|NOT|OFF|OUT|PER|THE|VIA");

    private final Lines lines;
    private final Scenario scenario;
    private final List<String> notes;

    private final boolean strict;
    private final String airport;
    private final List<Flight> arrivals;
    private final Set<String> origins = new TreeSet<>();

    ScopeReader(Lines lines, Scenario scenario, String airport, List<String> notes, boolean strict) {
        this.strict = strict;
        this.lines = lines;
        this.scenario = scenario;
        this.airport = airport;
        this.notes = notes;
        arrivals = scenario.flights().stream()
                .filter(flight -> flight.destination().equals(airport))
                .toList();
        arrivals.forEach(flight -> origins.add(flight.origin()));
    }

    /** Takes the words of the title that do not say what kind of advisory it is. */
    Program narrow(Program program, List<String> title) {
        Matcher plus = TIME_PLUS.matcher(lines.rest(Field.COMMENTS));
        FlightWords flights = flights(title, false);
        lines.take(Field.CANADIAN, "NONE\\b");
        List<String> added = new ArrayList<>(places(Field.CANADIAN));
        added.addAll(places(Field.ALSO_INCLUDED));
        Program narrowed = program.withScope(scope(added))
                .withCarriers(carriers(flights))
                .withExemptMinutes(plus.find() ? Integer.parseInt(plus.group(1)) : 0);
        Set<String> exempt = new TreeSet<>(flights.jets() ? propellers() : List.of());
        lines.take(Field.EXEMPT_FLIGHTS, "\\(([^)]*)\\)")
                .ifPresent(found -> exempt.addAll(Advisory.names(found.group(1))));
        lines.take(Field.EXEMPT_FACILITIES, "NONE\\b|\\(MANUAL\\)");
        exempt.addAll(originsIn(program, places(Field.EXEMPT_FACILITIES)));
        Exemptions reach = new Exemptions(scenario, narrowed);
        List<String> abroad = new ArrayList<>();
        for (String origin : origins) {
            boolean outside = flights.contiguous()
                    ? abroad(origin)
                    : lines.has(Field.CANADIAN) && Region.of(scenario, origin) == Region.CANADA;
            if (outside && reach.inScope(origin)) {
                abroad.add(origin);
            }
        }
        if (!abroad.isEmpty()) {
            added.addAll(narrowed.scope().names());
            abroad.removeAll(originsIn(program, added));
        }
        if (!abroad.isEmpty()) {
            exempt.addAll(abroad);
            notes.add("Flights from " + String.join(", ", abroad)
                    + " are exempt, as they leave from outside the contiguous United States.");
        }
        return narrowed.withExemptions(exempt);
    }

    /** The carriers, origins or flights that a cancellation releases; empty if it releases everybody. */
    Optional<Set<String>> released(Program anyHours, List<String> title) {
        Map<Boolean, List<String>> inTitle = title.stream()
                .collect(Collectors.partitioningBy(word -> !word.equals("ALL")
                        && !ENGLISH.matcher(word).matches()
                        && isPlace(word)
                        && Codes.carrier(word, scenario.carriers()).isEmpty()));
        if (Collections.disjoint(title, List.of("SUBS", "MAINLINE", "CARRIER"))) {
            title.stream()
                    .filter(word -> origins.contains(word) && Codes.onlyAnAirline(word))
                    .forEach(either -> unapplied(Field.HEADER, either));
        }
        FlightWords flights = flights(inTitle.getOrDefault(false, List.of()), true);
        if (flights.jets() || flights.contiguous()) {
            unapplied(Field.HEADER, flights.jets() ? "JETS" : "CONTIGUOUS US");
        }
        Set<String> carriers = carriers(flights);
        List<String> places = new ArrayList<>(names(inTitle.getOrDefault(true, List.of())));
        for (Field field : List.of(Field.RELEASED, Field.SCOPE)) {
            lines.take(field, "\\(MANUAL\\)");
            lines.take(field, "ALL(?: FACILITIES)?\\.?$");
            places.addAll(places(field));
        }
        if (places.isEmpty()) {
            return carriers.isEmpty() ? Optional.empty() : Optional.of(carriers);
        }
        Set<String> from = Set.copyOf(originsIn(anyHours, places));
        return Optional.of(
                carriers.isEmpty()
                        ? from
                        : arrivals.stream()
                                .filter(flight -> carriers.contains(flight.carrier()) && from.contains(flight.origin()))
                                .map(Flight::id)
                                .collect(Collectors.toSet()));
    }

    /** What the title, FLT INCL and the remarks say together. */
    private FlightWords flights(List<String> title, boolean cancels) {
        FlightWords flights = FlightWords.ALL;
        for (Field field : List.of(Field.INCLUDED, Field.HEADER)) {
            List<String> words = field == Field.HEADER
                    ? title
                    : Lines.words(lines.take(field, ".*")
                            .map(found -> found.group().replace("&", " AND "))
                            .orElse(""));
            Optional<FlightWords> joined =
                    FlightWords.read(words, scenario.carriers()).flatMap(flights::and);
            if (joined.isEmpty()) {
                unapplied(field, String.join(" ", words));
            }
            flights = joined.orElse(flights);
        }
        return Remarks.read(lines, flights, scenario.carriers(), List.of(airport), cancels, this::unapplied);
    }

    private List<String> propellers() {
        long untyped =
                arrivals.stream().filter(flight -> flight.fleet().isBlank()).count();
        if (untyped > 0) {
            notes.add("It holds jets only. Flights with no type of aircraft count as jets: " + untyped + " of "
                    + arrivals.size() + " arrivals.");
        }
        return arrivals.stream()
                .filter(flight -> Codes.propeller(flight.fleet()))
                .map(Flight::id)
                .toList();
    }

    /** The origins of the program's flights that are, or lie in, some places. */
    private List<String> originsIn(Program program, List<String> places) {
        Scope scope = new Scope(null, places);
        Exemptions within = new Exemptions(scenario, program.withScope(scope));
        return places.isEmpty()
                ? List.of()
                : origins.stream().filter(within::inScope).toList();
    }

    private void unapplied(Field field, String text) {
        unapplied(field == Field.HEADER ? "title" : field.label(), text);
    }

    private void unapplied(String label, String text) {
        if (strict) {
            throw Lines.unapplied(label, text);
        }
        notes.add("Not used, after " + label + ": " + InputProblem.quote(text) + ".");
    }

    private boolean abroad(String origin) {
        if (Region.of(scenario, origin) == Region.CANADA) {
            return true;
        }
        Optional<Airport.Position> position = AirspaceFlow.position(scenario, origin);
        return Centres.of(origin)
                .or(() -> position.flatMap(Centres::at))
                .map(centre -> !CONTIGUOUS.contains(centre))
                .orElse(position.isPresent());
    }

    private Scope scope(List<String> added) {
        Integer miles = lines.take(Field.SCOPE, "(\\d,\\d{3}|\\d{1,5})(?: ?(?:NMI?|(?:NAUTICAL )?MILES))?\\b")
                .map(found -> Integer.valueOf(found.group(1).replace(",", "")))
                .orElse(null);
        String heading = lines.take(Field.SCOPE, "\\(([^)]{0,80})\\)")
                .map(found -> found.group(1))
                .orElse("");
        List<String> names = new ArrayList<>(places(Field.SCOPE));
        // The centres that follow a tier's name spell it out, so the name counts only without them.
        boolean speltOut = names.stream().anyMatch(Centres::isCentre);
        for (String word : Lines.words(heading)) {
            if (isPlace(word)) {
                names.addAll(speltOut ? List.of() : names(List.of(word)));
            } else if (!word.matches("MANUAL|DISTANCE")
                    && !(word.endsWith("_AP") && (lines.has(Field.CANADIAN) || !names.isEmpty()))
                    && !(speltOut && word.matches(".*(?:\\d|TIER|WEST|EAST|NORTH|SOUTH|COAST|CANADA|INTERNAL).*"))) {
                unapplied(Field.SCOPE, word);
            }
        }
        if (miles == null && names.isEmpty()) {
            if (lines.has(Field.SCOPE)) {
                unapplied(Field.SCOPE, (heading + " " + lines.rest(Field.SCOPE)).strip());
            }
            added.stream()
                    .filter(place -> origins.contains(place) && Region.of(scenario, place) == Region.ELSEWHERE)
                    .forEach(place -> unapplied(Field.ALSO_INCLUDED, place));
            return Scope.EVERYWHERE;
        }
        names.addAll(added);
        return new Scope(miles, names.stream().distinct().toList());
    }

    private List<String> places(Field field) {
        return names(lines.takeWords(field, word -> word.equals("AND") || isPlace(word)));
    }

    private List<String> names(List<String> words) {
        return words.stream()
                .filter(word -> !word.equals("AND"))
                .flatMap(word -> Scope.name(word).stream())
                .map(name -> Airports.find(name).isPresent() && !Centres.isCentre(name)
                        ? Codes.airport(name, origins)
                        : name)
                .toList();
    }

    /** Many plain words are some airport's code, so one that lies in no centre counts only by its ICAO code, or if a flight leaves from it. */
    private boolean isPlace(String word) {
        return (origins.contains(word) || !ENGLISH.matcher(word).matches())
                && Scope.name(word)
                        .map(name -> Centres.tierNames().contains(name)
                                || Centres.isCentre(name)
                                || Centres.of(name).isPresent()
                                || origins.contains(name)
                                || word.matches("[CK]..."))
                        .orElse(word.matches("CY[A-Z]{2}")
                                && !origins.contains(word)
                                && !origins.contains(word.substring(1)));
    }

    private Set<String> carriers(FlightWords flights) {
        Set<String> carriers = new TreeSet<>(flights.carriers());
        carriers.stream()
                .filter(code -> !scenario.carriers().contains(code))
                .forEach(code -> notes.add("The scenario has no carrier " + InputProblem.quote(code) + "."));
        if (flights.subs()) {
            scenario.settings().partners().stream()
                    .filter(group -> !Collections.disjoint(group, carriers))
                    .toList()
                    .forEach(carriers::addAll);
            notes.add("Its subsidiaries are taken to be the scenario's partners, so it is for "
                    + String.join(", ", carriers) + ".");
        }
        return carriers;
    }
}
