package org.gatehold.imports.db1b;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.gatehold.files.FileErrors;
import org.gatehold.files.Row;
import org.gatehold.files.Table;
import org.gatehold.imports.common.Downloads;
import org.gatehold.imports.common.Fields;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.Room;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.synthetic.MarketDemand;

/**
 * Reads the Coupon table of DB1B, a tenth of a quarter's tickets, as passengers a day on each route. A ticket's coupons
 * may come in any order. It is cut into trips at each trip break, stretch over land or missing coupon.
 */
public final class Db1bCoupons {
    private static final double TICKETS_PER_SAMPLED = 10;
    private static final int USUAL_QUARTER_DAYS = 91;
    private static final int MOST_ROWS = 50_000_000;
    private static final int BYTES_PER_TICKET = 250;
    private static final int MOST_COUPONS = 99;
    private static final int MOST_PASSENGERS = 1_000_000;
    private static final String OVER_LAND = "--";
    private static final Pattern AIRPORT = Pattern.compile("[A-Z0-9]{3,4}");
    private static final Pattern TICKET = Pattern.compile("\\d+");
    private static final List<String> NEEDED = List.of("ItinID", "SeqNum", "Origin", "Dest", "Passengers");

    private record Coupon(
            int place,
            String origin,
            String destination,
            int passengers,
            String market,
            boolean endsTrip,
            boolean flown) {
        boolean leadsTo(Coupon next) {
            return !endsTrip
                    && next.flown
                    && next.place == place + 1
                    && market.equals(next.market)
                    && destination.equals(next.origin);
        }
    }

    private final String breakColumn;
    private final String carrierColumn;
    private final boolean dated;
    private final Map<String, List<Coupon>> openTickets = new LinkedHashMap<>();
    private final Map<MarketDemand.Routing, Double> routes = new LinkedHashMap<>();
    private final Map<String, String> codes = new HashMap<>();
    private final Set<YearMonth> quarters = new HashSet<>();
    private long coupons;
    private long longTrips;
    private long overLand;
    private long incomplete;

    private Db1bCoupons(Table table) {
        if (table.has("ItinID") && !table.has("SeqNum") && !table.has("Dest")) {
            throw new BadInputException(
                    table.name(),
                    "it looks like DB1B's Ticket table, which has no destinations",
                    "Give the Coupon table");
        }
        table.require(NEEDED);
        breakColumn = Fields.column(table, List.of("Break", "TRIP_BREAK"));
        carrierColumn = Fields.column(table, List.of("OpCarrier", "OPERATING_CARRIER", "TkCarrier", "TICKET_CARRIER"));
        dated = table.has("Year") && table.has("Quarter");
        if (!table.has("MktID")) {
            table.require(List.of(breakColumn));
        }
    }

    public static MarketDemand read(Path file, ImportLog log) {
        try {
            Table table = Table.best(Downloads.open(file), candidate ->
                    (int) NEEDED.stream().filter(candidate::has).count());
            Db1bCoupons survey = new Db1bCoupons(table);
            ImportLog progress = log.forAnotherFile();

            table.read(MOST_ROWS, row -> {
                progress.read();
                survey.add(row);
                Room.require(
                        table,
                        survey.openTickets.size() + (long) survey.routes.size(),
                        BYTES_PER_TICKET,
                        "routes and unfinished tickets");
            });

            return survey.finish(table, log);
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        }
    }

    private void add(Row row) {
        String id = Fields.identifier(row, "ItinID");
        if (!TICKET.matcher(id).matches()) {
            throw row.refuse(
                    "ItinID",
                    InputProblem.quote(id) + " is not a ticket's number",
                    "Use the file as downloaded, since a spreadsheet shortens long numbers");
        }
        Coupon coupon = new Coupon(
                row.whole("SeqNum", 1, MOST_COUPONS),
                airport(row, "Origin"),
                airport(row, "Dest"),
                row.whole("Passengers", 0, MOST_PASSENGERS),
                Fields.identifier(row, "MktID"),
                !Fields.identifier(row, breakColumn).matches("(?i)0?|n|no|false"),
                !row.optional(carrierColumn).equals(OVER_LAND));
        if (dated) {
            quarters.add(YearMonth.of(row.whole("Year", 1970, 2200), 3 * row.whole("Quarter", 1, 4)));
        }
        Integer expected = Fields.whole(row, "Coupons", 1, MOST_COUPONS);
        List<Coupon> ticket = openTickets.computeIfAbsent(id, unseen -> new ArrayList<>(2));
        if (ticket.stream().anyMatch(other -> other.place == coupon.place)) {
            throw row.refuse(
                    "SeqNum", "ticket " + id + " has coupon " + coupon.place + " twice", "Remove one of the rows");
        }
        ticket.add(coupon);
        coupons++;
        if (expected != null && ticket.size() == expected) {
            openTickets.remove(id);
            countTrips(ticket);
        }
    }

    private String airport(Row row, String column) {
        return codes.computeIfAbsent(row.code(column), code -> {
            if (!AIRPORT.matcher(code).matches()) {
                throw row.refuse(column, InputProblem.quote(code) + " is not an airport's code", "Write it like ATL");
            }
            return code;
        });
    }

    private void countTrips(List<Coupon> ticket) {
        ticket.sort(Comparator.comparingInt(Coupon::place));
        int start = 0;
        for (int c = 0; c < ticket.size(); c++) {
            if (!ticket.get(c).flown) {
                overLand++;
                start = c + 1;
            } else if (c + 1 == ticket.size() || !ticket.get(c).leadsTo(ticket.get(c + 1))) {
                countTrip(ticket.subList(start, c + 1));
                start = c + 1;
            }
        }
    }

    /** An itinerary has at most two legs, so a longer trip is taken two legs at a time. */
    private void countTrip(List<Coupon> legs) {
        longTrips += legs.size() > 2 ? 1 : 0;
        int leg = 0;
        while (leg < legs.size()) {
            Coupon first = legs.get(leg);
            boolean connects =
                    leg + 1 < legs.size() && !legs.get(leg + 1).destination.equals(first.origin);
            MarketDemand.Routing routing = connects
                    ? new MarketDemand.Routing(first.origin, first.destination, legs.get(leg + 1).destination)
                    : new MarketDemand.Routing(first.origin, "", first.destination);
            if (first.passengers > 0) {
                routes.merge(routing, (double) first.passengers, Double::sum);
            }
            leg += connects ? 2 : 1;
        }
    }

    private MarketDemand finish(Table table, ImportLog log) {
        for (List<Coupon> ticket : openTickets.values()) {
            countTrips(ticket);
            incomplete += table.has("Coupons") || ticket.get(ticket.size() - 1).place != ticket.size() ? 1 : 0;
        }
        if (routes.isEmpty()) {
            throw new BadInputException(
                    table.name(), "it has no flown coupon with passengers", "Give DB1B's Coupon table");
        }
        int days = dated
                ? quarters.stream()
                        .mapToInt(last -> last.lengthOfMonth()
                                + last.minusMonths(1).lengthOfMonth()
                                + last.minusMonths(2).lengthOfMonth())
                        .sum()
                : USUAL_QUARTER_DAYS;
        routes.replaceAll((routing, sampled) -> sampled * TICKETS_PER_SAMPLED / days);
        log.note(String.format(
                Locale.ROOT,
                "DB1B coupons read: %,d, on %,d routes, taken as a tenth of the tickets of %d days.",
                coupons,
                routes.size(),
                days));
        log.note(longTrips, "DB1B trips of more than two legs, taken two legs at a time");
        log.note(overLand, "DB1B coupons over land, left out");
        log.note(incomplete, "DB1B tickets with coupons missing, cut at the gaps");
        if (!dated) {
            log.note("Warning: the DB1B file has no Year and Quarter, so it was taken to hold one quarter.");
        }
        if (!table.has(carrierColumn)) {
            log.note("Warning: the DB1B file names no carriers, so stretches over land were taken for flights.");
        }
        return new MarketDemand(Map.of(), routes);
    }
}
