package org.gatehold.holding.model;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.Timetable;

/**
 * Connections and the markets they can be rebooked in, as flat arrays. Connections are numbered market by market, in
 * the order in which they are due to arrive. One that no plan can break is left out.
 *
 * <p>Its arrays are written only by the constructor, and may then be read by any thread.
 */
public final class ConnectionTable {
    public final int count;

    /** By connection: its first leg. */
    public final int[] first;

    /** By connection: its booked second leg. */
    public final int[] second;

    /** By connection: its passengers. */
    public final int[] passengers;

    /** By connection: its number in the table of the whole day. */
    public final int[] id;

    /** By connection: it holds while its first leg is at most this many periods later than its second is held. */
    public final int[] slack;

    /** By connection: the tick from which its passengers can board another flight, if their first leg is on time. */
    public final int[] ready;

    /** By connection: the place in {@link #marketLegs} of the first leg that it might be rebooked on. */
    public final int[] firstOption;

    public final int markets;

    /** By leg: its market. */
    public final int[] marketOf;

    /** By market: its first connection. Its connections run up to the next market's entry. */
    public final int[] firstConnection;

    /** By market: its first place in {@link #marketLegs}. Its places run up to the next market's entry. */
    public final int[] firstLeg;

    /** By place: a leg. Each market's legs stand together, by scheduled arrival. */
    public final int[] marketLegs;

    /** By leg: the seats that nobody booked. */
    public final int[] freeSeats;

    /** By leg: the passengers for whom it is the second flight, including those left out of the connections. */
    public final int[] boarding;

    public final GroupedIndex outgoing;
    public final GroupedIndex incoming;

    ConnectionTable(Day day, int[] legOf) {
        Timetable timetable = day.timetable();
        Bookings bookings = day.bookings();
        int legs = legOf.length;
        markets = bookings.marketCount();
        marketOf = new int[legs];
        freeSeats = new int[legs];
        boarding = new int[legs];
        firstLeg = new int[markets + 1];
        int[] marketFlights = IntStream.range(0, markets)
                .flatMap(market -> bookings.market(market).stream()
                        .sorted(Comparator.comparingInt(timetable::arrivalTick))
                        .mapToInt(Integer::intValue))
                .toArray();
        marketLegs = IntStream.of(marketFlights).map(f -> legOf[f]).toArray();
        int[] place = new int[legs];
        for (int i = 0; i < legs; i++) {
            int f = marketFlights[i];
            place[f] = i;
            marketOf[legOf[f]] = bookings.marketOf(f);
            freeSeats[legOf[f]] = bookings.freeSeats(f);
            firstLeg[bookings.marketOf(f) + 1] = i + 1;
        }
        bookings.connections().forEach(connection -> boarding[legOf[connection.second()]] += connection.passengers());

        boolean cancelling = day.settings().cancellationCost() != null
                || !day.scenario().cancelledFlights().isEmpty();
        List<Connection> atRisk = bookings.connections().stream()
                .filter(connection -> cancelling || canBreak(day, connection))
                .toList();
        int[] order = new GroupedIndex(
                        legs,
                        atRisk.stream()
                                .mapToInt(connection -> place[connection.second()])
                                .toArray())
                .members;
        count = order.length;
        id = IntStream.range(0, count).toArray();
        first = new int[count];
        second = new int[count];
        passengers = new int[count];
        slack = new int[count];
        ready = new int[count];
        firstOption = new int[count];
        for (int c = 0; c < count; c++) {
            Connection connection = atRisk.get(order[c]);
            int lands = timetable.arrival(connection.first());
            int market = bookings.marketOf(connection.second());
            first[c] = legOf[connection.first()];
            second[c] = legOf[connection.second()];
            passengers[c] = connection.passengers();
            slack[c] = timetable.departure(connection.second()) - lands - connection.minimum();
            ready[c] =
                    timetable.arrivalTick(connection.first()) + day.settings().connectTicks();
            int option = firstLeg[market];
            while (option < firstLeg[market + 1] && timetable.departureTick(marketFlights[option]) < ready[c]) {
                option++;
            }
            firstOption[c] = option;
        }
        firstConnection = new GroupedIndex(
                        markets, IntStream.of(second).map(leg -> marketOf[leg]).toArray())
                .start;
        outgoing = new GroupedIndex(legs, first);
        incoming = new GroupedIndex(legs, second);
    }

    /**
     * Some of the whole day's connections, each needing some more minutes.
     *
     * @param boarding by leg, the connecting passengers who are known
     */
    ConnectionTable(FlightNetwork network, int[] kept, int[] boarding, int bufferMinutes) {
        ConnectionTable all = network.connectionTable;
        Timetable timetable = network.day.timetable();
        Settings settings = network.day.settings();
        int connect = settings.ticksCovering(settings.minConnectMinutes() + bufferMinutes);
        markets = all.markets;
        marketOf = all.marketOf;
        firstLeg = all.firstLeg;
        marketLegs = all.marketLegs;
        freeSeats = all.freeSeats;
        this.boarding = boarding;
        id = kept;
        count = kept.length;
        first = new int[count];
        second = new int[count];
        passengers = new int[count];
        slack = new int[count];
        ready = new int[count];
        firstOption = new int[count];
        for (int c = 0; c < count; c++) {
            first[c] = all.first[kept[c]];
            second[c] = all.second[kept[c]];
            passengers[c] = all.passengers[kept[c]];
            firstOption[c] = all.firstOption[kept[c]];
            ready[c] = network.arrivalTick[first[c]] + connect;
            slack[c] = network.departure[second[c]]
                    - network.arrival[first[c]]
                    - timetable.periodsBetween(network.flightOf[first[c]], network.flightOf[second[c]], connect);
        }
        firstConnection = new GroupedIndex(
                        markets, IntStream.of(second).map(leg -> marketOf[leg]).toArray())
                .start;
        outgoing = new GroupedIndex(network.legs, first);
        incoming = new GroupedIndex(network.legs, second);
    }

    private static boolean canBreak(Day day, Connection connection) {
        Timetable timetable = day.timetable();
        boolean sameAircraft = timetable.next(connection.first()) == connection.second()
                && timetable.turn(connection.second()) >= connection.minimum();
        int spare =
                timetable.departure(connection.second()) - timetable.arrival(connection.first()) - connection.minimum();
        return !sameAircraft && spare < day.settings().maxDelayPeriods();
    }

    public int marketOfConnection(int connection) {
        return marketOf[second[connection]];
    }

    public boolean holds(int connection, LegDelays times) {
        return times.late[first[connection]] <= times.hold[second[connection]] + slack[connection];
    }
}
