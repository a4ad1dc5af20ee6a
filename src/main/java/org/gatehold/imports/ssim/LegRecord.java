package org.gatehold.imports.ssim;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.imports.common.Completion;
import org.gatehold.imports.common.Services;
import org.jspecify.annotations.Nullable;

/**
 * A record of type 3: one leg of a flight, over a period. Its dates and times are in its carrier's time mode.
 *
 * @param flight the carrier, number and operational suffix, like XX12A
 * @param everyWeeks the frequency rate
 * @param departureDay the days from the flight's first departure to this leg's
 * @param arrivalDay the same for its arrival; null if the record does not say
 */
record LegRecord(
        SsimRecord source,
        String carrier,
        String flight,
        int sequence,
        LocalDate from,
        LocalDate until,
        Set<DayOfWeek> days,
        int everyWeeks,
        Stop leaves,
        Stop lands,
        int departureDay,
        @Nullable Integer arrivalDay) {
    private static final Pattern CARRIER = Pattern.compile("[A-Z0-9]{2,3}");
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final Pattern LETTER = Pattern.compile("[A-Z]");
    private static final Pattern STATION = Pattern.compile("[A-Z]{3}");
    private static final Pattern DAYS = Pattern.compile("[1-7][1-7 .0]*|[.0][1-7 .0]*");
    private static final Pattern RATE = Pattern.compile("[1-9]?");
    private static final Pattern VARIATION = Pattern.compile("[0-9A]?");
    private static final Pattern CABIN = Pattern.compile("([A-Z]+)(\\d{1,3})(?!\\d)");

    /** One end of the leg. */
    record Stop(String airport, Duration time, ZoneOffset offset) {}

    static LegRecord of(SsimRecord record) {
        String carrier = record.matching(3, 5, "airline", CARRIER, "XX");
        record.matching(14, 14, "service type", LETTER, "J");
        String arrivalDay = record.matching(194, 194, "date variation", VARIATION, "1");
        String rate = record.matching(36, 36, "frequency rate", RATE, "2");
        LocalDate from = record.date(15, "period", LocalDate.MIN);
        LocalDate until = record.date(22, "period", LocalDate.MAX);
        if (until.isBefore(from) || (from.equals(LocalDate.MIN) && days(rate) > 1)) {
            throw record.refuse(15, 28, "period", "28MAR2525OCT25");
        }
        return new LegRecord(
                record,
                carrier,
                name(carrier, record.matching(6, 9, "flight number", NUMBER, "1234"), record.field(2, 2)),
                Integer.parseInt(record.matching(12, 13, "leg number", NUMBER, "01")),
                from,
                until,
                record.matching(29, 35, "days of operation", DAYS, "1234567")
                        .chars()
                        .filter(day -> day >= '1')
                        .mapToObj(day -> DayOfWeek.of(day - '0'))
                        .collect(Collectors.toCollection(() -> EnumSet.noneOf(DayOfWeek.class))),
                Math.max(1, days(rate)),
                new Stop(
                        record.matching(37, 39, "origin", STATION, "ORD"),
                        record.time(44, 40, "departure"),
                        record.offset(48, "departure offset")),
                new Stop(
                        record.matching(55, 57, "destination", STATION, "ORD"),
                        record.time(58, 62, "arrival"),
                        record.offset(66, "arrival offset")),
                days(record.matching(193, 193, "date variation", VARIATION, "1")),
                arrivalDay.isEmpty() ? null : days(arrivalDay));
    }

    /** A is the day before. */
    private static int days(String code) {
        return code.isEmpty() ? 0 : code.equals("A") ? -1 : Integer.parseInt(code);
    }

    static String name(String carrier, String number, String suffix) {
        return carrier + number.replaceFirst("^0+(?=.)", "") + suffix;
    }

    /** The same for the legs of one itinerary variation of a flight. */
    String itinerary() {
        return source.field(2, 11) + source.at(128);
    }

    boolean operatesOn(LocalDate date) {
        return !date.isBefore(from)
                && !date.isAfter(until)
                && days.contains(date.getDayOfWeek())
                && ChronoUnit.WEEKS.between(from, date) % everyWeeks == 0;
    }

    String aircraft() {
        return source.field(73, 75);
    }

    boolean bySurface() {
        return Services.bySurface(source.field(14, 14), aircraft());
    }

    boolean carriesPassengers() {
        return Services.carriesPassengers(source.field(14, 14));
    }

    /** L and Z disclose a code share. S and X disclose a wet lease or a regional partner, whose flight has no other number. */
    boolean isCodeShare() {
        return "LZ".indexOf(source.at(149)) >= 0;
    }

    /** The flight that the aircraft flies next; blank if none is named. */
    String onward() {
        String number = source.field(141, 144);
        return number.isEmpty()
                ? ""
                : name(
                        source.field(138, 140).isEmpty() ? carrier : source.field(138, 140),
                        number,
                        source.field(146, 146));
    }

    /** The whole days that the aircraft waits for its onward flight, or for this flight's next leg. */
    int layoverDays() {
        char days = source.at(onward().isEmpty() ? 148 : 145);
        return days >= '1' && days <= '9' ? days - '0' : 0;
    }

    /** From the configuration, or else the booking classes. */
    int seats() {
        return carriesPassengers()
                ? IntStream.of(seatsIn(source.field(173, 192)), seatsIn(source.field(76, 95)))
                        .filter(seats -> seats > 0)
                        .findFirst()
                        .orElse(Completion.UNKNOWN_SEATS)
                : 0;
    }

    /** What follows VV is the airline's own name for the layout. LL and PP count containers and pallets, and BB blocked seats. */
    private static int seatsIn(String configuration) {
        return CABIN.matcher(configuration.replaceFirst("VV.*", ""))
                .results()
                .filter(cabin -> Stream.of("LL", "PP", "BB").noneMatch(cabin.group(1)::endsWith))
                .mapToInt(cabin -> Integer.parseInt(cabin.group(2)))
                .sum();
    }
}
