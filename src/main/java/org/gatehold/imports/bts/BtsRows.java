package org.gatehold.imports.bts;

import java.time.Duration;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.gatehold.files.Row;
import org.gatehold.files.Table;
import org.gatehold.imports.bts.BtsLayout.Field;
import org.gatehold.imports.common.Fields;
import org.gatehold.imports.common.Identifiers;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.inputs.Type;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.DelayCause;
import org.gatehold.scenario.FlightOutcome;
import org.jspecify.annotations.Nullable;

/** Reads one day's rows as flights. It keeps its own count of what it guesses, so each day can have a thread of its own. */
final class BtsRows {
    private static final int LONGEST_DELAY = 10_000;

    private static final Map<DelayCause, Field> CAUSES = Map.of(
            DelayCause.CARRIER,
            Field.CARRIER_DELAY,
            DelayCause.WEATHER,
            Field.WEATHER_DELAY,
            DelayCause.NAS,
            Field.NAS_DELAY,
            DelayCause.SECURITY,
            Field.SECURITY_DELAY,
            DelayCause.LATE_AIRCRAFT,
            Field.LATE_AIRCRAFT_DELAY);

    private static final Pattern NO_CODE = Pattern.compile("0*|n|no|none|false|notcancell?ed");
    private static final Pattern YES = Pattern.compile("1([.,]0*)?|T|TRUE|Y|YES|WAHR|VRAI|CANCELL?ED|DIVERTED");
    private static final Pattern NO = Pattern.compile("|0([.,]0*)?|F|FALSE|N|NO|FALSCH|FAUX|NOT .*");

    private final BtsLayout layout;
    private final BtsTimes times;
    /** By BTS's id of an airport, the code that some row gives beside it. */
    private final Map<String, String> codes = new HashMap<>();

    private final Map<String, Set<Long>> unreadable = new TreeMap<>();
    private long guessedTimes;

    BtsRows(BtsLayout layout, BtsTimes times) {
        this.layout = layout;
        this.times = times;
    }

    /** Says what was guessed or passed over in the rows that were read. */
    void warn(ImportLog log) {
        log.warn(guessedTimes, "times like 8.00, read as 08:00 and not as 00:08");
        unreadable.forEach(
                (column, lines) -> log.warn(lines.size(), "unreadable values of " + column + ", taken as blank"));
        for (Field field : List.of(Field.DEPARTURE_DELAY, Field.ARRIVAL_DELAY)) {
            if (layout.has(field) && Table.key(layout.column(field)).matches(".*(new|minutes)")) {
                log.note("Warning: " + layout.column(field)
                        + " counts an early flight as on time, and so does the history.");
            }
        }
    }

    BtsRow read(Row row, LocalDate date) {
        Integer elapsed = Fields.whole(row, layout.column(Field.ELAPSED), -LONGEST_DELAY, LONGEST_DELAY);
        return new BtsRow(
                row.line(),
                Identifiers.carrier(row.code(layout.column(Field.CARRIER))),
                Identifiers.carrier(Type.code(value(row, Field.BRAND))),
                Identifiers.number(value(row, Field.NUMBER)),
                Identifiers.tail(Fields.identifier(row, layout.column(Field.TAIL)))
                        .toUpperCase(Locale.ROOT),
                airport(row, Field.ORIGIN),
                airport(row, Field.DESTINATION),
                date.atStartOfDay().plus(row.parsed(layout.column(Field.DEPARTURE), this::time)),
                value(row, Field.ARRIVAL).isEmpty()
                        ? null
                        : date.atStartOfDay()
                                .plus(row.parsed(layout.column(Field.ARRIVAL), this::time))
                                .toLocalTime(),
                elapsed == null || elapsed <= 0 ? null : elapsed,
                minutes(row, Field.AIR_TIME),
                minutes(row, Field.MILES),
                minutes(row, Field.TAXI_OUT),
                minutes(row, Field.TAXI_IN),
                outcome(row));
    }

    private FlightOutcome outcome(Row row) {
        FlightOutcome.Status status = status(row);
        Map<DelayCause, Integer> causes = new EnumMap<>(DelayCause.class);
        CAUSES.forEach((cause, field) -> causes.computeIfAbsent(cause, unread -> minutes(row, field)));
        return new FlightOutcome(
                "",
                status,
                minutes(row, Field.DEPARTURE_DELAY),
                status == FlightOutcome.Status.DIVERTED ? delayAfterDiversion(row) : minutes(row, Field.ARRIVAL_DELAY),
                causes,
                status == FlightOutcome.Status.CANCELLED ? cancellationCause(row) : null);
    }

    /** Null if the flight never reached its destination, or the file does not say when. */
    private @Nullable Integer delayAfterDiversion(Row row) {
        if (!value(row, Field.REACHED).isEmpty() && !flag(row, Field.REACHED)) {
            return null;
        }
        Integer stated = minutes(row, Field.DIVERTED_DELAY);
        Integer left = minutes(row, Field.DEPARTURE_DELAY);
        Integer took = minutes(row, Field.DIVERTED_ELAPSED);
        Integer planned = minutes(row, Field.ELAPSED);
        if (stated == null && left != null && took != null && planned != null) {
            return left + took - planned;
        }
        return stated == null ? minutes(row, Field.ARRIVAL_DELAY) : stated;
    }

    /** BTS gives a letter, which some copies spell out. */
    private @Nullable DelayCause cancellationCause(Row row) {
        return switch (Table.key(value(row, Field.CANCELLATION_CODE))) {
            case "a", "carrier", "airline", "airlinecarrier" -> DelayCause.CARRIER;
            case "b", "weather" -> DelayCause.WEATHER;
            case "c", "nas", "nationalairsystem", "nationalaviationsystem" -> DelayCause.NAS;
            case "d", "security" -> DelayCause.SECURITY;
            default -> null;
        };
    }

    private FlightOutcome.Status status(Row row) {
        boolean cancelled = layout.statesCancellations()
                ? flag(row, Field.CANCELLED)
                        || !NO_CODE.matcher(Table.key(value(row, Field.CANCELLATION_CODE)))
                                .matches()
                : lacks(row, Field.ACTUAL_DEPARTURE);
        // BTS gives a diverted flight a departure, but neither an air time nor an arrival delay.
        boolean diverted = layout.has(Field.DIVERTED)
                ? flag(row, Field.DIVERTED)
                : flag(row, Field.REACHED)
                        || minutes(row, Field.DIVERTED_DELAY) != null
                        || (minutes(row, Field.DEPARTURE_DELAY) != null
                                && lacks(row, Field.AIR_TIME)
                                && lacks(row, Field.ARRIVAL_DELAY));
        return cancelled
                ? FlightOutcome.Status.CANCELLED
                : diverted ? FlightOutcome.Status.DIVERTED : FlightOutcome.Status.FLOWN;
    }

    private boolean lacks(Row row, Field field) {
        return layout.has(field) && Table.key(value(row, field)).matches("n?");
    }

    /** Notes the codes that a row gives beside ids. */
    void learnCodes(Row row) {
        try {
            Map.of(Field.ORIGIN, Field.ORIGIN_ID, Field.DESTINATION, Field.DESTINATION_ID)
                    .forEach((code, id) -> {
                        if (!layout.column(code).equals(layout.column(id))
                                && !place(row, code).isEmpty()
                                && !place(row, id).isEmpty()) {
                            codes.putIfAbsent(place(row, id), place(row, code));
                        }
                    });
        } catch (BadInputException unreadable) {
            // The import lists the row.
        }
    }

    /** A sequence id is the airport's id with two more digits. */
    private String place(Row row, Field field) {
        String text = Type.code(Fields.identifier(row, layout.column(field)));
        return text.length() == 7 && text.chars().allMatch(Character::isDigit) ? text.substring(0, 5) : text;
    }

    private String airport(Row row, Field code) {
        String text = place(row, code);
        if (text.isEmpty()) {
            throw row.refuse(layout.column(code), "it is blank", "Fill it in");
        }
        return codes.getOrDefault(text, Airports.iataOfBts(text));
    }

    /** A flight is not lost for the sake of a figure that is only history. */
    private @Nullable Integer minutes(Row row, Field field) {
        try {
            return Fields.whole(row, layout.column(field), -LONGEST_DELAY, LONGEST_DELAY);
        } catch (BadInputException notANumber) {
            noteUnreadable(row, field);
            return null;
        }
    }

    private void noteUnreadable(Row row, Field field) {
        unreadable
                .computeIfAbsent(layout.column(field), unseen -> new HashSet<>())
                .add(row.line());
    }

    private boolean flag(Row row, Field field) {
        String text = value(row, field).toUpperCase(Locale.ROOT);
        boolean set = YES.matcher(text).matches();
        if (!set && !NO.matcher(text).matches()) {
            noteUnreadable(row, field);
        }
        return set;
    }

    private String value(Row row, Field field) {
        return Fields.value(row, layout.column(field));
    }

    private Duration time(String text) {
        return times.read(text, () -> guessedTimes++);
    }
}
