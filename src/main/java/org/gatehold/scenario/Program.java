package org.gatehold.scenario;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Ground Delay Program or a ground stop, as the FAA issues it.
 *
 * @param rates arrivals in each hour from the start; the last serves all later hours
 * @param rateAfter the rate once the program ends, at which later flights join its queue until that clears; null to go
 *     on at the last rate with only the program's own flights
 * @param scope flights from outside it are exempt
 * @param issued flights that have left by then are exempt
 * @param exemptions flights, origins and carriers that are exempt
 * @param groundStop whether flights due to leave between start and end are held until the end
 * @param carriers the only carriers whose flights are held; empty for all
 * @param exemptMinutes flights due to leave within this long of the issue are exempt too, as in "TIME + 45"; 0 exempts by status
 * @param clockHours whether the rates belong to clock hours, as an advisory's do, so that the first lasts only to the
 *     top of the hour. It is false wherever that makes no difference
 */
@RecordBuilder
public record Program(
        String airport,
        Instant from,
        Instant until,
        List<Integer> rates,
        @Nullable Integer rateAfter,
        Scope scope,
        @Nullable Instant issued,
        Set<String> exemptions,
        boolean groundStop,
        Set<String> carriers,
        int exemptMinutes,
        boolean clockHours)
        implements ProgramBuilder.With {

    public static final String FILE = "programs.csv";
    public static final int HIGHEST_RATE = 600;
    public static final int MOST_EXEMPT_MINUTES = 1440;

    public Program {
        from = from.truncatedTo(ChronoUnit.MINUTES);
        until = until.truncatedTo(ChronoUnit.MINUTES);
        rates = List.copyOf(rates);
        clockHours &= rates.size() > 1 && !from.equals(from.truncatedTo(ChronoUnit.HOURS));
        exemptions = Set.copyOf(exemptions);
        carriers = Set.copyOf(carriers);
        if (!until.isAfter(from) || Duration.between(from, until).toDays() >= Limits.HORIZON_DAYS) {
            throw new BadInputException(
                    "until",
                    "the program must end after it starts, and within " + Limits.HORIZON_DAYS + " days",
                    "Check both times");
        }
        if (rates.isEmpty()
                || rates.stream().anyMatch(rate -> rate < 0 || rate > HIGHEST_RATE)
                || (rateAfter == null ? rates.get(rates.size() - 1) == 0 : rateAfter < 1 || rateAfter > HIGHEST_RATE)) {
            throw new BadInputException(
                    "rate",
                    "rates must be from 0 to " + HIGHEST_RATE + " an hour, and the last above 0",
                    "Write them like 30, or 26/26/30");
        }
        if (exemptMinutes < 0 || exemptMinutes > MOST_EXEMPT_MINUTES) {
            throw new BadInputException(
                    "exempt_minutes", "it must be from 0 to " + MOST_EXEMPT_MINUTES, "Write it like 45");
        }
    }

    /** For every carrier, with a distance for its scope and exemption by status. */
    public Program(
            String airport,
            Instant from,
            Instant until,
            List<Integer> rates,
            @Nullable Integer rateAfter,
            @Nullable Integer scopeMiles,
            @Nullable Instant issued,
            Set<String> exemptions,
            boolean groundStop) {
        this(
                airport,
                from,
                until,
                rates,
                rateAfter,
                Scope.within(scopeMiles),
                issued,
                exemptions,
                groundStop,
                Set.of(),
                0,
                false);
    }

    public static Program of(String airport, Instant from, Instant until, List<Integer> rates) {
        return new Program(airport, from, until, rates, null, null, null, Set.of(), false);
    }

    public Program until(Instant changed) {
        return withUntil(changed);
    }

    public Program between(Instant start, Instant end) {
        return with().from(start).until(end).build();
    }

    @SuppressWarnings("NullAway") // The generated method loses the component's @Nullable.
    public Program withRates(List<Integer> changed, @Nullable Integer after) {
        return with().rates(changed).rateAfter(after).build();
    }

    @Override
    @SuppressWarnings("NullAway") // The generated method loses the component's @Nullable.
    public Program withIssued(@Nullable Instant changed) {
        return ProgramBuilder.With.super.withIssued(changed);
    }

    /** The scope's distance, if it has one. */
    public @Nullable Integer scopeMiles() {
        return scope.miles();
    }

    /** Reads a list of flights, origins or carriers, with spaces or commas between. */
    public static Set<String> names(String text) {
        return Stream.of(text.split("[\\s\\h,;]+", -1))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
    }

    /** Like 26/26/30. */
    public String ratesText() {
        return rates.stream().map(String::valueOf).collect(Collectors.joining("/"));
    }

    /** The start of the hour to which the first rate belongs. */
    public Instant firstHour() {
        return clockHours ? from.truncatedTo(ChronoUnit.HOURS) : from;
    }

    /** How many hours a span lasts, counting a part of one as whole. */
    public static int hoursBegun(Instant from, Instant until) {
        return (int) ((Duration.between(from, until).toMinutes() + 59) / 60);
    }

    /** The rate at a time while the program lasts. */
    public int rateAt(Instant time) {
        return rateInHour((int) Duration.between(firstHour(), time).toHours());
    }

    /** The same rates as rows of programs.csv, which counts hours from each row's start. */
    List<Program> rows() {
        Instant second = firstHour().plus(Duration.ofHours(1));
        Program plain = withClockHours(false);
        if (!clockHours || !second.isBefore(until)) {
            return List.of(plain);
        }
        // A row's last rate must be above 0, even if the row ends before it.
        List<Integer> opening = rates.get(0) > 0 ? rates.subList(0, 1) : List.of(0, 1);
        return List.of(
                plain.until(second).withRates(opening, null),
                plain.withFrom(second).withRates(rates.subList(1, rates.size()), rateAfter));
    }

    /** The rate in an hour counted from {@link #firstHour}, while the program lasts. */
    public int rateInHour(int hour) {
        return rates.get(Math.min(hour, rates.size() - 1));
    }

    /** The estimated time by which a flight falls in or out of the program: its arrival, or for a ground stop its departure. */
    public Instant timeOf(Flight flight) {
        return groundStop ? Estimates.departure(flight) : Estimates.arrival(flight);
    }

    /** Whether a flight is estimated for the program's hours. Take it from {@link Estimates#of}, so that a late aircraft counts. */
    public boolean covers(Flight flight) {
        Instant time = timeOf(flight);
        return flight.destination().equals(airport) && !time.isBefore(from) && time.isBefore(until);
    }
}
