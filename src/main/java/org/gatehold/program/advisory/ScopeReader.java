package org.gatehold.program.advisory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.Centres;
import org.gatehold.scenario.Exemptions;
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

    /** Advisories name a carrier by its ICAO code, and schedules by its IATA code. */
    private static final Map<String, String> IATA = Stream.of(
                    ("AAL=AA AAY=G4 ACA=AC ASA=AS ASH=YV ASQ=EV AWE=US AWI=ZW BTA=XE COA=CO COM=OH DAL=DL EDV=9E EGF=MQ ENY=MQ "
                                    + "FDX=FX FFT=F9 FLG=9E GJS=G7 HAL=HA JBU=B6 JIA=OH MXY=MX NKS=NK NWA=NW PDT=PT QXE=QX RPA=YX SCX=SY SKW=OO SWA=WN TRS=FL UAL=UA UCA=C5 UPS=5X USA=US VRD=VX")
                            .split(" ", -1))
            .collect(Collectors.toUnmodifiableMap(pair -> pair.substring(0, 3), pair -> pair.substring(4)));

    private final Lines lines;
    private final Scenario scenario;
    private final List<String> notes;

    private final boolean strict;
    private final Set<String> origins = new TreeSet<>();

    ScopeReader(Lines lines, Scenario scenario, List<String> notes, boolean strict) {
        this.strict = strict;
        this.lines = lines;
        this.scenario = scenario;
        this.notes = notes;
    }

    Program narrow(Program program) {
        scenario.flights().stream()
                .filter(flight -> flight.destination().equals(program.airport()))
                .forEach(flight -> origins.add(flight.origin()));
        Matcher plus = TIME_PLUS.matcher(lines.rest(Field.COMMENTS));
        boolean contiguous = contiguous();
        Set<String> carriers = carriers();
        contiguous |= contiguous();
        requireNoOtherCarrier(carriers);
        lines.take(Field.CANADIAN, "NONE\\b");
        List<String> added = new ArrayList<>(places(Field.CANADIAN));
        added.addAll(places(Field.ALSO_INCLUDED));
        Program narrowed = program.withScope(scope(added))
                .withCarriers(carriers)
                .withExemptMinutes(plus.find() ? Integer.parseInt(plus.group(1)) : 0);
        Set<String> exempt = new TreeSet<>();
        lines.take(Field.EXEMPT_FLIGHTS, "\\(([^)]*)\\)")
                .ifPresent(found -> exempt.addAll(Advisory.names(found.group(1))));
        lines.take(Field.EXEMPT_FACILITIES, "NONE\\b|\\(MANUAL\\)");
        exempt.addAll(originsIn(program, places(Field.EXEMPT_FACILITIES)));
        Exemptions reach = new Exemptions(scenario, narrowed);
        List<String> abroad = new ArrayList<>();
        for (String origin : origins) {
            boolean outside = contiguous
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

    private boolean contiguous() {
        lines.take(Field.INCLUDED, "ALL(?: FLIGHTS)?\\b");
        return lines.take(Field.INCLUDED, "CONTIGUOUS US(?: DEP(?:ARTURES)?)?\\b")
                .isPresent();
    }

    /** The origins of the program's flights that are, or lie in, some places. */
    private List<String> originsIn(Program program, List<String> places) {
        Scope scope = new Scope(null, places);
        Exemptions within = new Exemptions(scenario, program.withScope(scope));
        return places.isEmpty()
                ? List.of()
                : origins.stream().filter(within::inScope).toList();
    }

    /** A carrier in the title, or "UAL ONLY" in the comments, counts only if FLT INCL has it too. */
    private void requireNoOtherCarrier(Set<String> carriers) {
        for (Field field : List.of(Field.HEADER, Field.COMMENTS)) {
            Matcher word = Pattern.compile(
                            field == Field.HEADER ? "\\b(\\w{2,3})\\b" : "\\b(\\w{2,3})(?: AND)?(?: SUBS)? ONLY\\b")
                    .matcher(lines.rest(field));
            while (word.find()) {
                String code = word.group(1);
                if ((IATA.containsKey(code) || scenario.carriers().contains(code))
                        && !carriers.contains(code)
                        && !carriers.contains(IATA.getOrDefault(code, code))) {
                    unapplied(field, word.group());
                }
            }
        }
    }

    private void unapplied(Field field, String text) {
        if (strict) {
            throw Lines.unapplied(field.label(), text);
        }
        notes.add("Not used, after " + field.label() + ": " + InputProblem.quote(text) + ".");
    }

    private boolean abroad(String origin) {
        if (Region.of(scenario, origin) == Region.CANADA) {
            return true;
        }
        Optional<Airport.Position> position = scenario.airport(origin)
                .map(Airport::position)
                .or(() -> Airports.findDomestic(origin).map(Airport::position));
        return Centres.of(origin)
                .or(() -> position.flatMap(Centres::at))
                .map(centre -> !CONTIGUOUS.contains(centre))
                .orElse(position.isPresent());
    }

    private Scope scope(List<String> added) {
        Integer miles = lines.take(Field.SCOPE, "(\\d,\\d{3}|\\d{1,5})(?: ?NM)?\\b")
                .map(found -> Integer.valueOf(found.group(1).replace(",", "")))
                .orElse(null);
        String heading = lines.take(Field.SCOPE, "\\(([^)]{0,80})\\)")
                .map(found -> found.group(1))
                .orElse("");
        List<String> names = new ArrayList<>(places(Field.SCOPE));
        if (names.isEmpty()) {
            // The centres that follow a tier's name spell it out, so the name counts only without them.
            for (String word : Advisory.names(heading.toUpperCase(Locale.ROOT).replace('+', ' ')).stream()
                    .sorted()
                    .toList()) {
                if (isPlace(word)) {
                    Scope.name(word).ifPresent(names::add);
                } else if (!word.equals("MANUAL")
                        && !word.equals("DISTANCE")
                        && !(word.endsWith("_AP") && lines.has(Field.CANADIAN))) {
                    unapplied(Field.SCOPE, word);
                }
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
        return lines.takeWords(field, this::isPlace).stream()
                .flatMap(word -> Scope.name(word).stream())
                .toList();
    }

    /** Many plain words are some airport's code, so one that lies in no centre counts only by its ICAO code, or if a flight leaves from it. */
    private boolean isPlace(String word) {
        return Scope.name(word)
                .map(name -> Centres.tierNames().contains(name)
                        || Centres.isCentre(name)
                        || Centres.of(name).isPresent()
                        || origins.contains(name)
                        || word.matches("[CK]..."))
                .orElse(word.matches("CY[A-Z]{2}") && !origins.contains(word) && !origins.contains(word.substring(1)));
    }

    private Set<String> carriers() {
        Set<String> carriers = new TreeSet<>();
        Optional<MatchResult> named =
                lines.take(Field.INCLUDED, "CARRIERS?:? ((?:(?!EXCEPT|EXCLUD|JET|PROP)[^:]){1,400}?) ONLY");
        for (String code :
                named.map(found -> Advisory.names(found.group(1).replace('/', ' '))).orElse(Set.of()).stream()
                        .sorted()
                        .toList()) {
            if (code.equalsIgnoreCase("AND") || code.equalsIgnoreCase("SUBS")) {
                continue;
            }
            String iata = IATA.getOrDefault(code.toUpperCase(Locale.ROOT), code);
            Optional<String> known = scenario.carriers().stream()
                    .filter(carrier -> carrier.equalsIgnoreCase(code) || carrier.equalsIgnoreCase(iata))
                    .findFirst();
            carriers.add(known.orElse(iata));
            if (known.isEmpty()) {
                notes.add("The scenario has no carrier " + InputProblem.quote(code) + ".");
            }
        }
        if (named.isPresent()
                && (lines.rest(Field.COMMENTS) + named.get().group().toUpperCase(Locale.ROOT)).contains("SUBS")) {
            scenario.settings().partners().stream()
                    .filter(group -> !Collections.disjoint(group, carriers))
                    .toList()
                    .forEach(carriers::addAll);
            notes.add("Its subsidiaries are taken to be the scenario's partners, so only " + String.join(", ", carriers)
                    + " can be held.");
        }
        return carriers;
    }
}
