package org.gatehold.imports.ssim;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gatehold.files.Log;
import org.gatehold.imports.common.AirportFilter;
import org.gatehold.imports.common.Completion;
import org.gatehold.imports.common.Identifiers;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.common.Imported;
import org.gatehold.scenario.About;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;

/** Makes a scenario of one date of a schedule in the format of chapter 7 of IATA's Standard Schedules Information Manual. */
public final class SsimImport {
    private static final int RECORDS_TO_RECOGNISE = 30;

    private SsimImport() {}

    /** The first day that the first leg flies; empty if the file is not SSIM. */
    public static Optional<LocalDate> firstDate(Path file) {
        List<SsimRecord> top = new ArrayList<>();
        try {
            SsimFile.scan(file, record -> top.add(record) && top.size() < RECORDS_TO_RECOGNISE);
        } catch (BadInputException notText) {
            Log.detail(file + " was not taken for SSIM", notText);
        }
        return top.stream()
                .filter(record -> record.at(1) == '3')
                .flatMap(SsimImport::firstDate)
                .findFirst();
    }

    private static Stream<LocalDate> firstDate(SsimRecord record) {
        try {
            LegRecord leg = LegRecord.of(record);
            LocalDate from = leg.from().equals(LocalDate.MIN) ? LocalDate.now(ZoneOffset.UTC) : leg.from();
            return Stream.of(from.datesUntil(from.plusWeeks(1))
                    .filter(leg::operatesOn)
                    .findFirst()
                    .orElse(from));
        } catch (BadInputException notALeg) {
            return Stream.empty();
        }
    }

    /** The time mode is UTC or local, for a file that states none; otherwise blank. */
    public static Imported read(Path file, LocalDate date, String timeMode, ImportOptions options, ImportLog log) {
        SsimDay day = new SsimDay(file, date, log);
        List<DatedLeg> legs = distinct(day.legs(timeMode), day, log);
        Map<DatedLeg, String> tails = OnwardFlights.tails(legs, log);
        Identifiers identifiers = new Identifiers();
        List<Flight> flights = legs.stream()
                .map(leg -> new Flight(
                        identifiers.unique(leg.record().flight() + "-" + leg.origin()),
                        leg.record().carrier(),
                        tails.getOrDefault(leg, ""),
                        leg.origin(),
                        leg.destination(),
                        leg.departure(),
                        leg.arrival(),
                        leg.record().seats(),
                        Flight.DEFAULT_TURN_MINUTES,
                        null,
                        0,
                        leg.record().aircraft()))
                .toList();
        List<Flight> kept = AirportFilter.kept(flights, options.airports(), log);

        log.note(
                kept.stream()
                        .filter(flight -> flight.seats() == Completion.UNKNOWN_SEATS)
                        .count(),
                "Flights with no seats in their configuration, given modelled ones");
        log.note("Fields not read: terminals, meals, crews, traffic restrictions and minimum connecting times.");
        log.checkBlocks(kept);
        log.checkTwins(kept);
        String name = String.valueOf(file.getFileName());
        About about = new About(
                name.replaceFirst("\\.[^.]*$", "") + " " + date,
                "Schedule for " + date + " from the SSIM file " + name + "; passengers and capacities are modelled.",
                List.of());
        return new Completion(options, null, log).complete(about, flights, List.of(), zones(legs, options, log));
    }

    /** Keeps one leg for each aircraft that flies. A code share stays only if nothing else in the file stands for its flight. */
    private static List<DatedLeg> distinct(List<DatedLeg> legs, SsimDay day, ImportLog log) {
        Predicate<DatedLeg> shared =
                leg -> leg.record().isCodeShare() || !day.operator(leg).isEmpty();
        Set<List<?>> seen = new HashSet<>();
        Set<List<?>> flown = new HashSet<>();
        List<DatedLeg> kept = new ArrayList<>();
        for (DatedLeg leg :
                legs.stream().sorted(Comparator.comparing(shared::test)).toList()) {
            SsimRecord source = leg.record().source();
            String operator = day.operator(leg);
            List<?> byName =
                    List.of(operator.isEmpty() ? leg.record().flight() : operator, leg.origin(), leg.destination());
            List<?> byTime = List.of(leg.origin(), leg.destination(), leg.departure(), leg.arrival());
            if (!seen.add(List.of(leg.record().flight(), leg.origin(), leg.departure()))) {
                log.drop(
                        source.file(),
                        source.line(),
                        "duplicate of an earlier row",
                        leg.record().flight());
            } else if (shared.test(leg)
                    && (flown.contains(byTime) || (!operator.isEmpty() && flown.contains(byName)))) {
                log.drop(
                        source.file(),
                        source.line(),
                        "code share of another flight",
                        leg.record().flight());
            } else {
                flown.addAll(List.of(byName, byTime));
                kept.add(leg);
            }
        }
        log.warn(
                kept.stream().filter(shared).count(),
                "code shares kept, since their operating flight is not in the file");
        return kept;
    }

    /** An airport with no known zone keeps the offset that the file gives it. */
    private static Map<String, ZoneId> zones(List<DatedLeg> legs, ImportOptions options, ImportLog log) {
        Map<String, ZoneId> zones = new HashMap<>(options.zones());
        Set<String> doubtful = new TreeSet<>();
        BiConsumer<LegRecord.Stop, Instant> visit = (stop, time) -> {
            ZoneId zone = zones.computeIfAbsent(
                    stop.airport(),
                    code -> Airports.find(code).map(Airport::zone).orElse(stop.offset()));
            if (!zone.getRules().getOffset(time).equals(stop.offset())) {
                doubtful.add(stop.airport());
            }
        };
        for (DatedLeg leg : legs) {
            visit.accept(leg.record().leaves(), leg.departure());
            visit.accept(leg.record().lands(), leg.arrival());
        }
        if (!doubtful.isEmpty()) {
            log.note("Warning: the file's offsets from UTC, which were used, are not those of the time zones at "
                    + String.join(", ", doubtful) + ".");
        }
        return zones;
    }
}
