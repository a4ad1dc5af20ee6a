package org.gatehold.imports.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gatehold.files.Row;
import org.gatehold.files.Table;
import org.gatehold.imports.common.Fields;
import org.gatehold.imports.common.Identifiers;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.Services;
import org.gatehold.scenario.Flight;

/** Tells a timetable's aircraft from its other rows: code shares, through journeys, buses and trains. */
final class RowKinds {
    private static final Pattern NO = Pattern.compile("n|no|0+|false|nonoperating|nonop|marketing|codeshare");
    private static final Pattern YES = Pattern.compile("o|y|yes|1|true|op|operating");
    private static final Pattern SHARED =
            Pattern.compile("y|yes|1|true|x|d|l|z|dup|duplicate|(is)?codeshared?|marketing|nonoperating");
    private static final Pattern NON_STOP = Pattern.compile("0*(stops?)?|n|no|none|nonstop|direct");

    /**
     * A row that may be an aircraft.
     *
     * @param operator the carrier that flies it; blank for a code share that does not say
     * @param marked whether the file calls it a code share
     */
    record Listed(Flight flight, long line, String operator, boolean marked) {
        boolean shared() {
            return marked || !operator.equalsIgnoreCase(flight.carrier());
        }
    }

    private final String file;
    private final ScheduleColumns columns;
    private final List<Listed> rows = new ArrayList<>();
    private long through;

    RowKinds(String file, ScheduleColumns columns) {
        this.file = file;
        this.columns = columns;
    }

    private String cell(Row row, ScheduleField field) {
        return Fields.identifier(row, columns.of(field));
    }

    /** Blank if the row is one leg of an aircraft. */
    String whyNoFlight(Row row) {
        if (Services.bySurface(service(row), cell(row, ScheduleField.FLEET))) {
            return "by road, rail or water";
        } else if (!NON_STOP.matcher(Table.key(cell(row, ScheduleField.STOPS))).matches()) {
            through++;
            return "through journey with stops";
        }
        return "";
    }

    boolean carriesPassengers(Row row) {
        String fleet = cell(row, ScheduleField.FLEET);
        return Services.carriesPassengers(service(row)) && (fleet.length() == 1 || Services.carriesPassengers(fleet));
    }

    /** A letter under Flight type is not IATA's: D and I there are domestic and international. */
    private String service(Row row) {
        String text = cell(row, ScheduleField.SERVICE);
        return text.length() == 1
                        && Table.key(columns.of(ScheduleField.SERVICE)).equals("flighttype")
                ? ""
                : text;
    }

    /** The operating carrier; blank if the column only says yes or no. */
    String operator(Row row) {
        String text = cell(row, ScheduleField.OPERATING);
        String key = Table.key(text);
        return key.isEmpty() || NO.matcher(key).matches() || YES.matcher(key).matches()
                ? ""
                : Identifiers.carrier(text);
    }

    void add(Row row, Flight flight) {
        String operating = cell(row, ScheduleField.OPERATING);
        boolean marked = (NO.matcher(Table.key(operating)).matches() && !operating.equals(flight.carrier()))
                || SHARED.matcher(Table.key(cell(row, ScheduleField.CODE_SHARE)))
                        .matches();
        String operator = operator(row);
        rows.add(new Listed(flight, row.line(), operator.isEmpty() && !marked ? flight.carrier() : operator, marked));
    }

    /** One row for each aircraft, in the file's order. A code share stays only if no other row stands for its flight. */
    List<Listed> aircraft(ImportLog log) {
        Map<List<?>, List<Listed>> flown = new HashMap<>();
        List<Listed> kept = new ArrayList<>();
        for (Listed row : rows.stream()
                .sorted(Comparator.comparing(Listed::shared).thenComparing(Listed::marked))
                .toList()) {
            List<Listed> twins = flown.computeIfAbsent(Services.movement(row.flight), unseen -> new ArrayList<>(1));
            if (row.shared() && twins.stream().anyMatch(twin -> mayBeOne(row, twin))) {
                log.drop(file, row.line, "code share of another flight", row.flight.id());
            } else {
                twins.add(row);
                kept.add(row);
            }
        }
        log.warn(
                kept.stream().filter(Listed::marked).count(),
                "code shares kept, since their operating flight is not in the file");
        log.note(
                kept.stream().filter(row -> row.shared() && !row.marked).count(),
                "Flights operated by another carrier, kept under the marketing one");
        log.warn(through, "journeys with stops were dropped, so their legs need rows of their own");
        kept.sort(Comparator.comparingLong(Listed::line));
        return kept;
    }

    /** Two carriers' own aircraft can have the same times. An operator's name cannot be compared with a code. */
    private static boolean mayBeOne(Listed share, Listed twin) {
        return share.operator.isEmpty()
                || twin.operator.isEmpty()
                || share.operator.length() != twin.operator.length()
                || share.operator.equalsIgnoreCase(twin.operator)
                || share.operator.equalsIgnoreCase(twin.flight.carrier());
    }
}
