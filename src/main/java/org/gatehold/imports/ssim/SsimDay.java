package org.gatehold.imports.ssim;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.Room;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.jspecify.annotations.Nullable;

/** Reads the legs that leave on one date from a data set. Only the records near that date are kept in memory. */
final class SsimDay {
    /** A record's date is within a day of the date at its origin, but for a time of 2400. */
    private static final int REACH_DAYS = 2;

    /** So many names of code shares take about the memory of one record. */
    private static final int NAMES_PER_RECORD = 20;

    private static final int LONGEST_BLOCK_HOURS = 23;
    private static final Pattern DESIGNATOR = Pattern.compile("([A-Z0-9]{2}[A-Z]?) *(\\d{1,4})([A-Z]?)");

    /**
     * A record that may fly on the date.
     *
     * @param shift the days to add to the record's dates
     * @param local its carrier's time mode; null if it has no carrier record
     */
    private record Near(LegRecord record, int shift, @Nullable Boolean local) {}

    private final Path file;
    private final String name;
    private final LocalDate date;
    private final ImportLog log;
    private final List<Near> near = new ArrayList<>();
    private final Map<LegRecord, String> operators = new HashMap<>();
    private final Map<LegRecord, List<String>> duplicates = new HashMap<>();
    private final Map<List<String>, String> listedBy = new HashMap<>();
    private final NavigableSet<LocalDate> bounds = new TreeSet<>();
    private @Nullable Boolean local;
    private @Nullable LegRecord firstLeg;
    private @Nullable LegRecord lastNear;
    private boolean awaitsTrailer;
    private long unreadSegments;
    private long doubts;
    private long listed;

    SsimDay(Path file, LocalDate date, ImportLog log) {
        this.file = file;
        this.name = String.valueOf(file.getFileName());
        this.date = date;
        this.log = log;
    }

    /** Takes the time mode of legs that no carrier record comes before: UTC, local, or blank. */
    List<DatedLeg> legs(String timeMode) {
        if (!timeMode.matches("(?i)|utc|local")) {
            throw log.refusal(
                    ImportInputs.TIME_ZONE,
                    InputProblem.quote(timeMode) + " is not a time mode of SSIM",
                    "Write UTC or local");
        }
        SsimFile.scan(file, this::take);
        if (awaitsTrailer) {
            log.note("Warning: the last carrier has no trailer record, so the file may be cut short.");
        }
        log.note(unreadSegments, "Segment records not read, as they name no operating flight or code share");
        log.warn(doubts, "code share records that are unreadable or follow another leg, left out");
        List<Near> modeless = near.stream().filter(leg -> leg.local == null).toList();
        if (modeless.isEmpty() && !timeMode.isEmpty()) {
            log.unused(ImportInputs.TIME_ZONE, "the file states its time mode");
        }
        boolean otherwise =
                !modeless.isEmpty() && (timeMode.isEmpty() ? seemLocal(modeless) : timeMode.equalsIgnoreCase("local"));
        List<DatedLeg> legs = new ArrayList<>();
        for (Near leg : near) {
            boolean onClocks = leg.local == null ? otherwise : leg.local;
            days(leg.record, leg.shift)
                    .map(day -> DatedLeg.on(day, leg.record, onClocks))
                    .filter(dated -> dated.date(onClocks).equals(date))
                    .findFirst()
                    .ifPresentOrElse(dated -> keep(dated, legs), () -> log.skip("another date"));
        }
        if (legs.isEmpty()) {
            throw new BadInputException(
                    name,
                    "it has no readable flights on " + date + log.firstDrop(),
                    bounds.isEmpty()
                            ? "Check that it is an SSIM chapter 7 file"
                            : "Its periods run from " + bounds.first() + " to " + bounds.last()
                                    + "; choose a day of operation");
        }
        return legs;
    }

    /** The flight that operates a code share's leg; blank if the file does not say. */
    String operator(DatedLeg leg) {
        return operators.getOrDefault(
                leg.record(),
                listedBy.getOrDefault(List.of(leg.record().flight(), leg.origin(), leg.destination()), ""));
    }

    private void keep(DatedLeg leg, List<DatedLeg> legs) {
        String fault = leg.record().bySurface()
                ? "by road, rail or water"
                : leg.origin().equals(leg.destination())
                        ? "lands where it leaves"
                        : !leg.arrival().isAfter(leg.departure()) || leg.block().toHours() >= LONGEST_BLOCK_HOURS
                                ? "no believable arrival time"
                                : "";
        if (fault.isEmpty()) {
            legs.add(leg);
            duplicates
                    .getOrDefault(leg.record(), List.of())
                    .forEach(share -> listedBy.put(
                            List.of(share, leg.origin(), leg.destination()),
                            leg.record().flight()));
        } else {
            log.drop(name, leg.record().source().line(), fault, leg.record().flight());
        }
    }

    private Stream<LocalDate> days(LegRecord record, int shift) {
        return IntStream.rangeClosed(-REACH_DAYS, REACH_DAYS)
                .mapToObj(date::plusDays)
                .filter(day -> record.operatesOn(day.minusDays(shift)));
    }

    private boolean take(SsimRecord record) {
        switch (record.at(1)) {
            case '1' -> local = null;
            case '2' -> {
                local = record.at(2) == 'L' ? Boolean.TRUE : record.at(2) == 'U' ? Boolean.FALSE : null;
                awaitsTrailer = true;
            }
            case '3' -> leg(record);
            case '4' -> segment(record);
            case '5' -> {
                local = null;
                awaitsTrailer = false;
            }
            default -> {
                log.read();
                log.drop(
                        name,
                        record.line(),
                        "not an SSIM record",
                        InputProblem.quote(record.text().strip()));
            }
        }
        Room.requireForFlights(
                name,
                near.size() + log.droppedCount() + listed / NAMES_PER_RECORD,
                "records near that day or unreadable");
        return true;
    }

    private void leg(SsimRecord record) {
        log.read();
        lastNear = null;
        try {
            LegRecord leg = LegRecord.of(record);
            Stream.of(leg.from(), leg.until())
                    .filter(day -> !day.equals(LocalDate.MIN) && !day.equals(LocalDate.MAX))
                    .forEach(bounds::add);
            firstLeg = leg.sequence() == 1 ? leg : firstLeg;
            // The manual gives each leg its own dates. Some systems repeat the first leg's, and leave the rest to the
            // variation.
            int shift = firstLeg != null
                            && firstLeg.itinerary().equals(leg.itinerary())
                            && firstLeg.from().equals(leg.from())
                            && firstLeg.until().equals(leg.until())
                            && firstLeg.days().equals(leg.days())
                    ? leg.departureDay()
                    : 0;
            if (days(leg, shift).findAny().isPresent()) {
                near.add(new Near(leg, shift, local));
                lastNear = leg;
            } else {
                log.skip("another date");
            }
        } catch (BadInputException refusal) {
            InputProblem finding = refusal.findings().get(0);
            log.drop(name, record.line(), "unreadable " + finding.field(), finding.problem());
        }
    }

    /** Data element 10 lists the duplicates of the leg before it. Element 50 says that the leg is a duplicate, and of which flight. */
    private void segment(SsimRecord record) {
        String element = record.field(31, 33);
        if (!element.matches("0[15]0")) {
            unreadSegments++;
        } else if (lastNear != null
                && record.field(2, 13).equals(lastNear.source().field(2, 13))) {
            List<String> named = DESIGNATOR
                    .matcher(record.field(40, 194))
                    .results()
                    .map(flight -> LegRecord.name(flight.group(1), flight.group(2), flight.group(3)))
                    .toList();
            if (named.isEmpty()) {
                doubts++;
            } else if (element.equals("050")) {
                operators.put(lastNear, named.get(0));
            } else {
                duplicates.computeIfAbsent(lastNear, leg -> new ArrayList<>()).addAll(named);
                listed += named.size();
            }
        } else if (lastNear != null) {
            doubts++;
        }
    }

    /** A route takes about as long each way, which between two time zones is so in only one of the modes. */
    private boolean seemLocal(List<Near> legs) {
        long ifLocal = imbalance(legs, true);
        long ifUtc = imbalance(legs, false);
        if (2 * Math.min(ifLocal, ifUtc) >= Math.max(ifLocal, ifUtc)) {
            throw new BadInputException(InputProblem.error(
                    name,
                    legs.get(0).record.source().line(),
                    "",
                    "no carrier record before this leg says whether times are local or UTC",
                    "Say which with " + log.name(ImportInputs.TIME_ZONE) + ": UTC or local"));
        }
        log.note("Warning: no carrier record gives the time mode. Times were read as "
                + (ifLocal < ifUtc ? "local" : "UTC")
                + ", since routes then take about as long each way; " + log.name(ImportInputs.TIME_ZONE)
                + " overrides this.");
        return ifLocal < ifUtc;
    }

    private long imbalance(List<Near> legs, boolean onClocks) {
        Map<List<String>, Long> minutes = new HashMap<>();
        legs.stream()
                .filter(leg ->
                        !leg.record.leaves().offset().equals(leg.record.lands().offset()))
                .map(leg -> DatedLeg.on(date, leg.record, onClocks))
                .forEach(leg -> minutes.putIfAbsent(
                        List.of(leg.origin(), leg.destination()), leg.block().toMinutes()));
        return minutes.entrySet().stream()
                .mapToLong(route -> Math.abs(route.getValue()
                        - minutes.getOrDefault(
                                List.of(route.getKey().get(1), route.getKey().get(0)), route.getValue())))
                .sum();
    }
}
