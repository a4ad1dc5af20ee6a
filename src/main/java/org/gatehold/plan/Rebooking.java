package org.gatehold.plan;

import java.util.Arrays;
import java.util.List;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.Timetable;

/**
 * What becomes of a plan's passengers when those who miss a connection are seated at least total delay.
 *
 * @param missed passengers who land to find their second flight gone or cancelled
 * @param stranded passengers who find no seat, or whose first flight is cancelled
 * @param moves where those who missed a connection go
 */
public record Rebooking(long nonstopMinutes, long connectingMinutes, int missed, int stranded, List<Move> moves) {
    /**
     * Some passengers of a missed connection.
     *
     * @param flight the flight they take, or {@link Timetable#NONE} when stranded
     * @param minutes the delay that each bears
     */
    public record Move(Connection connection, int passengers, int flight, int minutes) {}

    public static boolean holds(Plan plan, Connection connection) {
        return plan.flown(connection.first())
                && plan.flown(connection.second())
                && plan.departure(connection.second()) >= plan.arrival(connection.first()) + connection.minimum();
    }

    public static Rebooking of(Plan plan, DelayMeasure measure) {
        List<Connection> all = plan.day().bookings().connections();
        List<Move> waiting = all.stream()
                .filter(connection -> misses(plan, connection))
                .map(connection -> stranding(plan, connection, connection.passengers()))
                .toList();
        return after(plan, measure, SeatAssignment.of(plan, measure, waiting, freeSeats(plan, all)));
    }

    /** Whether the passengers land, and find their second flight gone. */
    private static boolean misses(Plan plan, Connection connection) {
        return plan.flown(connection.first()) && !holds(plan, connection);
    }

    /** By flight: the seats that nobody booked, and those that some connections' passengers do not reach. */
    private static int[] freeSeats(Plan plan, List<Connection> connections) {
        int[] free = new int[plan.day().size()];
        Arrays.setAll(free, plan.day().bookings()::freeSeats);
        for (Connection connection : connections) {
            free[connection.second()] += holds(plan, connection) ? 0 : connection.passengers();
        }
        return free;
    }

    private static Move stranding(Plan plan, Connection connection, int passengers) {
        return new Move(
                connection, passengers, Timetable.NONE, nextDay(plan.day().settings()));
    }

    private static int nextDay(Settings settings) {
        return settings.strandedTicks() * settings.tickMinutes();
    }

    /** The delay of a passenger who takes this flight in place of the booked one. */
    static int minutesOn(Plan plan, DelayMeasure measure, Connection connection, int flight) {
        Timetable timetable = plan.day().timetable();
        int arrival = measure == DelayMeasure.ACTUAL ? plan.arrivalTick(flight) : timetable.arrivalTick(flight);
        return Math.max(0, arrival - timetable.arrivalTick(connection.second()))
                * plan.day().settings().tickMinutes();
    }

    /** Adds everyone else's delay to that of the passengers who were moved. */
    private static Rebooking after(Plan plan, DelayMeasure measure, List<Move> moves) {
        Day day = plan.day();
        long nextDay = nextDay(day.settings());
        long period = day.settings().periodMinutes();
        long nonstop = 0;
        long connecting = 0;
        int missed = 0;
        int stranded = 0;
        for (int f = 0; f < day.size(); f++) {
            nonstop += day.bookings().nonstop(f) * (plan.flown(f) ? plan.lateness(f) * period : nextDay);
            stranded += plan.flown(f) ? 0 : day.bookings().nonstop(f);
        }
        for (Connection connection : day.bookings().connections()) {
            if (!plan.flown(connection.first())) {
                connecting += connection.passengers() * nextDay;
                stranded += connection.passengers();
            } else if (measure == DelayMeasure.ACTUAL && holds(plan, connection)) {
                connecting += connection.passengers() * period * plan.lateness(connection.second());
            }
        }
        for (Move move : moves) {
            connecting += (long) move.passengers * move.minutes;
            missed += move.passengers;
            stranded += move.flight == Timetable.NONE ? move.passengers : 0;
        }
        return new Rebooking(nonstop, connecting, missed, stranded, List.copyOf(moves));
    }

    public long totalMinutes() {
        return nonstopMinutes + connectingMinutes;
    }

    public double hours() {
        return totalMinutes() / 60.0;
    }
}
