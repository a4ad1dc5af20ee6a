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
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Program;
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

    ScopeReader(Lines lines, Scenario scenario, List<String> notes) {
        this.lines = lines;
        this.scenario = scenario;
        this.notes = notes;
    }

    Program narrow(Program program) {
        List<Flight> inbound = scenario.flights().stream()
                .filter(flight -> flight.destination().equals(program.airport()))
                .toList();
        Set<String> origins = inbound.stream().map(Flight::origin).collect(Collectors.toCollection(TreeSet::new));
        Matcher plus = TIME_PLUS.matcher(lines.rest(Field.COMMENTS));
        boolean contiguous =
                lines.take(Field.INCLUDED, "ALL CONTIGUOUS US DEP(?:ARTURES)?").isPresent();
        lines.take(Field.INCLUDED, "ALL(?: FLIGHTS)?\\b");
        Program narrowed = program.withScope(scope(origins))
                .withCarriers(carriers())
                .withExemptMinutes(plus.find() ? Integer.parseInt(plus.group(1)) : 0);
        Set<String> exempt = new TreeSet<>();
        lines.take(Field.EXEMPT_FLIGHTS, "\\(([^)]*)\\)")
                .ifPresent(found -> exempt.addAll(Advisory.names(found.group(1))));
        if (contiguous) {
            Exemptions reach = new Exemptions(scenario, narrowed);
            List<String> abroad = origins.stream()
                    .filter(origin ->
                            abroad(origin) && !narrowed.scope().names().contains(origin) && reach.inScope(origin))
                    .toList();
            if (!abroad.isEmpty()) {
                exempt.addAll(abroad);
                notes.add("Flights from " + String.join(", ", abroad)
                        + " are exempt, as they leave from outside the contiguous United States.");
            }
        }
        return narrowed.withExemptions(exempt);
    }

    private boolean abroad(String origin) {
        Optional<Airport.Position> position = scenario.airport(origin)
                .map(Airport::position)
                .or(() -> Airports.findDomestic(origin).map(Airport::position));
        return Centres.of(origin)
                .or(() -> position.flatMap(Centres::at))
                .map(centre -> !CONTIGUOUS.contains(centre))
                .orElse(position.isPresent());
    }

    private Scope scope(Set<String> origins) {
        Integer miles = lines.take(Field.SCOPE, "(\\d,\\d{3}|\\d{1,5})(?: ?NM)?\\b")
                .map(found -> Integer.valueOf(found.group(1).replace(",", "")))
                .orElse(null);
        String heading = lines.take(Field.SCOPE, "\\(([^)]{0,80})\\)")
                .map(found -> found.group(1))
                .orElse("");
        List<String> words = new ArrayList<>(lines.takeWords(Field.SCOPE, ScopeReader::isPlace));
        if (words.isEmpty() && !heading.isEmpty()) {
            // The centres that follow a tier's name spell it out, so the name counts only without them.
            words.addAll(List.of(heading.toUpperCase(Locale.ROOT).split("[+\\s]+", -1)));
        }
        boolean limited = miles != null
                || words.stream().anyMatch(word -> Scope.name(word).isPresent());
        if (lines.has(Field.SCOPE) && !limited) {
            notes.add("The scope could not be read, so flights from everywhere are included.");
        }
        lines.take(Field.CANADIAN, "NONE");
        words.addAll(lines.takeWords(Field.CANADIAN, ScopeReader::isPlace));
        words.addAll(lines.takeWords(Field.ALSO_INCLUDED, ScopeReader::isPlace));
        for (String word : words) {
            if (Scope.name(word).isEmpty()
                    && (!isCanadian(word) || origins.contains(word) || origins.contains(word.substring(1)))) {
                notes.add(
                        InputProblem.quote(word) + " is no place that Gatehold knows, so it is left out of the scope.");
            }
        }
        return limited
                ? new Scope(
                        miles,
                        words.stream()
                                .flatMap(word -> Scope.name(word).stream())
                                .distinct()
                                .toList())
                : Scope.EVERYWHERE;
    }

    private static boolean isPlace(String word) {
        return Scope.name(word).isPresent() || isCanadian(word) || word.matches("C?Z[A-Z]{2}");
    }

    private static boolean isCanadian(String word) {
        return word.matches("CY[A-Z]{2}");
    }

    private Set<String> carriers() {
        Set<String> carriers = new TreeSet<>();
        Optional<MatchResult> named = lines.take(Field.INCLUDED, "CARRIERS?:? ([^:]{1,400}?) ONLY");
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
