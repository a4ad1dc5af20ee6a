package org.gatehold.imports.roadef;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.files.RealPaths;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.Imported;
import org.gatehold.imports.roadef.RoadefFile.Line;
import org.gatehold.scenario.About;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.UnreadableException;
import org.gatehold.scenario.Validation;

/** Makes a scenario of an instance of the ROADEF 2009 challenge. Periods are an hour long, because its limits are per clock hour. */
public final class RoadefImport {
    private static final String SHUTTLE = "TranspCom";

    /** Dearer than the longest delay, so a flight is cancelled only to spare others or when it has no room at all. */
    private static final double CANCELLATION_COST = 30;

    private record Aircraft(String model, boolean shuttle, int seats, int turn, int transit) {}

    private final Path folder;
    private final ImportLog log;
    private final Map<String, Flight> flights = new LinkedHashMap<>();
    private final Set<String> shuttles = new HashSet<>();
    private final List<Itinerary> itineraries = new ArrayList<>();
    private final List<FlightOutcome> history = new ArrayList<>();
    private int tripsByShuttle;
    private int tripsSplit;
    private final List<String> doubts = new ArrayList<>();

    private RoadefImport(Path folder, ImportLog log) {
        this.folder = folder;
        this.log = log;
    }

    public static Imported read(Path folder, boolean disrupted, ImportLog log) {
        return new RoadefImport(folder, log).build(disrupted);
    }

    private Imported build(boolean disrupted) {
        readFlights();
        List<Instant> departures =
                flights.values().stream().map(Flight::departure).sorted().toList();
        if (departures.isEmpty()
                || Duration.between(departures.get(0), departures.get(departures.size() - 1))
                                .toDays()
                        >= Limits.HORIZON_DAYS) {
            throw new BadInputException(
                    "rotations.csv",
                    "it has no flights, or they span more than the limit of " + Limits.HORIZON_DAYS + " days",
                    "Check its dates");
        }
        RoadefFile.read(folder, "itineraries.csv", this::readTrip);
        RoadefCapacities capacities = new RoadefCapacities(flights.values().stream()
                .flatMap(flight -> Stream.of(flight.origin(), flight.destination()))
                .collect(Collectors.toSet()));
        capacities.readDaily(
                folder,
                LocalDate.ofInstant(departures.get(0), ZoneOffset.UTC),
                LocalDate.ofInstant(departures.get(departures.size() - 1), ZoneOffset.UTC)
                        .plusDays(1));
        if (disrupted) {
            log.note(capacities.readCuts(folder), "Cuts in airport capacity");
            readDisruptions();
        }
        log.warn(doubts);
        log.note("The instance names no carriers, so every flight is of XX. A cancellation costs "
                + Numbers.plain(CANCELLATION_COST) + ".");
        log.warn(capacities.unlimited().stream()
                .map(code -> code + " is not in airports.csv, so it has no limits")
                .toList());
        log.warn(capacities.idleCuts, "cuts at airports that no flight uses, left out");
        log.note(tripsByShuttle, "Itineraries that lose a ground shuttle leg");
        log.note(
                tripsSplit,
                "Itineraries split into separate trips, at a shuttle or after a second leg (trips of three legs or more)");
        log.note(
                "Simplified: periods are 60 minutes, the one clock is written as UTC, and cabins are merged. Maintenance, aircraft swaps, end positions, the recovery window and costs in euros are left out.");
        log.unread("Files", unreadFiles(disrupted));
        log.unread(
                "Columns",
                List.of(
                        "aircraft.csv (range, cost, first airport, maintenance)",
                        "itineraries.csv (kind, price, cabin)"));
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        Settings settings = Settings.OPERATIONAL.withPeriodMinutes(60).withCancellationCost(CANCELLATION_COST);
        return Imported.of(
                new Scenario(
                                new About(
                                        "ROADEF " + name + (disrupted ? "" : ", undisrupted"),
                                        "Instance " + name + " of the ROADEF 2009 challenge, by Amadeus.",
                                        List.of()),
                                departures.get(0).truncatedTo(ChronoUnit.HOURS),
                                settings,
                                flights.values().stream()
                                        .sorted(Comparator.comparing(Flight::departure))
                                        .toList(),
                                itineraries,
                                capacities.envelopes(),
                                capacities.spells,
                                List.of())
                        .withHistory(history),
                log);
    }

    private List<String> unreadFiles(boolean disrupted) {
        String read = "(?i)(aircraft|airports|flights|itineraries|rotations"
                + (disrupted ? "|alt_(aircraft|airports|flights)" : "") + ")\\.csv";
        return RealPaths.inside(folder).stream()
                .filter(Files::isRegularFile)
                .map(RealPaths::name)
                .filter(name -> !name.matches(read))
                .sorted()
                .toList();
    }

    private static String key(Line line, int place) {
        return line.word(place) + "-"
                + line.date(place + 1).toString().substring(5).replace("-", "");
    }

    private static <T> T known(Map<String, T> things, String name, String file) {
        T thing = things.get(name);
        if (thing == null) {
            throw new UnreadableException(
                    InputProblem.quote(name) + " is not in " + file, "Add it there, or correct it");
        }
        return thing;
    }

    private <T> void define(Map<String, T> things, String file, Line line, T thing) {
        if (things.put(line.word(0), thing) != null) {
            doubts.add(file + ", line " + line.number() + ": " + InputProblem.quote(line.word(0))
                    + " is given again, and this line was used");
        }
    }

    private void readFlights() {
        Map<String, Aircraft> aircraft = new HashMap<>();
        RoadefFile.read(
                folder,
                "aircraft.csv",
                line -> define(
                        aircraft,
                        "aircraft.csv",
                        line,
                        new Aircraft(
                                line.word(1),
                                line.word(2).equals(SHUTTLE),
                                Math.max(
                                        0,
                                        Stream.of(line.word(3).split("/", -1))
                                                .mapToInt(RoadefFile::wholeIn)
                                                .sum()),
                                Math.max(0, line.whole(6)),
                                Math.max(0, line.whole(7)))));
        Map<String, Line> pattern = new HashMap<>();
        RoadefFile.read(folder, "flights.csv", line -> {
            if (!line.on(LocalDate.EPOCH, 3).isBefore(line.on(LocalDate.EPOCH, 4))) {
                throw new UnreadableException(
                        "the flight does not land after it leaves", "Add +1 to an arrival on the next day");
            }
            define(pattern, "flights.csv", line, line);
        });
        RoadefFile.read(folder, "rotations.csv", line -> {
            log.read();
            Line leg = known(pattern, line.word(0), Validation.FLIGHTS);
            Aircraft flown = known(aircraft, line.word(2), "aircraft.csv");
            String id = key(line, 0);
            if (flown.shuttle) {
                shuttles.add(id);
                log.drop("rotations.csv", line.number(), "ground shuttle, which uses no runway", id);
            } else if (flights.putIfAbsent(
                            id,
                            new Flight(
                                    id,
                                    "XX",
                                    line.word(2),
                                    leg.word(1),
                                    leg.word(2),
                                    leg.on(line.date(1), 3),
                                    leg.on(line.date(1), 4),
                                    flown.seats,
                                    leg.word(5).equals("0") ? flown.turn : flown.transit,
                                    null,
                                    0,
                                    flown.model))
                    != null) {
                log.drop("rotations.csv", line.number(), "duplicate of an earlier row", id);
            }
        });
    }

    private void readTrip(Line line) {
        List<Flight> legs = new ArrayList<>();
        for (int at = 4; at < line.words().size(); at += 3) {
            if (!shuttles.contains(key(line, at))) {
                legs.add(known(flights, key(line, at), "rotations.csv"));
            }
        }
        tripsByShuttle += 4 + 3 * legs.size() < line.words().size() ? 1 : 0;
        int before = itineraries.size();
        int next = 0;
        while (next < legs.size()) {
            Flight first = legs.get(next++);
            boolean connects = next < legs.size()
                    && first.destination().equals(legs.get(next).origin());
            itineraries.add(new Itinerary(
                    Math.max(0, line.whole(3)),
                    first.id(),
                    connects ? legs.get(next++).id() : null));
        }
        tripsSplit += itineraries.size() - before > 1 ? 1 : 0;
    }

    private void readDisruptions() {
        RoadefFile.read(folder, "alt_flights.csv", line -> {
            if (!shuttles.contains(key(line, 0))) {
                Flight flight = known(flights, key(line, 0), "rotations.csv");
                int delay = line.whole(2);
                if (delay > Limits.MAX_DELAY_MINUTES) {
                    doubts.add("alt_flights.csv, line " + line.number() + ": the delay was cut to "
                            + Limits.MAX_DELAY_MINUTES + " minutes");
                }
                impose(flight, delay < 0 ? Limits.MAX_DELAY_MINUTES : delay);
                history.add(new FlightOutcome(
                        flight.id(),
                        delay < 0 ? FlightOutcome.Status.CANCELLED : FlightOutcome.Status.FLOWN,
                        delay < 0 ? null : delay,
                        null));
            }
        });
        log.note(history.size(), "Flights with an imposed delay or cancellation");
        RoadefFile.read(folder, "alt_aircraft.csv", line -> {
            Instant from = line.instant(1);
            Instant until = line.instant(3);
            List<Flight> grounded = flights.values().stream()
                    .filter(flight -> flight.tail().equals(line.word(0))
                            && flight.arrival().isAfter(from)
                            && flight.departure().isBefore(until))
                    .toList();
            if (grounded.isEmpty()) {
                doubts.add("alt_aircraft.csv, line " + line.number() + ": " + InputProblem.quote(line.word(0))
                        + " has no flight in that time, so nothing waits for it");
            }
            grounded.forEach(flight ->
                    impose(flight, Duration.between(flight.departure(), until).toMinutes()));
            log.note(
                    grounded.size(),
                    "Flights that must wait for " + line.word(0) + " to return to service, or be cancelled");
        });
    }

    private void impose(Flight flight, long minutes) {
        flights.put(flight.id(), flight.withImposedDelayMinutes((int)
                Math.min(Limits.MAX_DELAY_MINUTES, Math.max(flight.imposedDelayMinutes(), minutes))));
    }
}
