package org.gatehold.plan;

import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;
import java.util.ArrayList;
import java.util.List;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Timetable;
import org.gatehold.solver.OrTools;

/**
 * What becomes of a plan's passengers when those who miss a connection are seated at least total delay.
 *
 * @param nonstopDelay in passenger-periods
 * @param connectingDelay in passenger-periods
 * @param missed passengers who land to find their second flight gone or cancelled
 * @param stranded passengers who find no seat, or whose first flight is cancelled
 * @param moves where those who missed a connection go
 */
public record Rebooking(long nonstopDelay, long connectingDelay, int missed, int stranded, List<Move> moves) {

    /**
     * Some passengers of a missed connection.
     *
     * @param flight the flight they take, or {@link Timetable#NONE} when stranded
     * @param delay the periods that each bears
     */
    public record Move(Connection connection, int passengers, int flight, int delay) {}

    public static boolean holds(Plan plan, Connection connection) {
        return plan.flown(connection.first())
                && plan.flown(connection.second())
                && plan.departure(connection.second()) >= plan.arrival(connection.first()) + connection.minimum();
    }

    public static Rebooking of(Plan plan, DelayMeasure measure) {
        Day day = plan.day();
        Bookings bookings = day.bookings();
        long nextDay = day.settings().strandedPeriods();
        int[] free = new int[day.size()];
        long nonstop = 0;
        long connecting = 0;
        int missed = 0;
        int stranded = 0;
        for (int f = 0; f < day.size(); f++) {
            free[f] = day.flight(f).seats() - bookings.booked(f);
            nonstop += bookings.nonstop(f) * (plan.flown(f) ? plan.lateness(f) : nextDay);
            stranded += plan.flown(f) ? 0 : bookings.nonstop(f);
        }
        List<Connection> broken = new ArrayList<>();
        for (Connection connection : bookings.connections()) {
            int passengers = connection.passengers();
            if (holds(plan, connection)) {
                connecting +=
                        measure == DelayMeasure.ACTUAL ? (long) passengers * plan.lateness(connection.second()) : 0;
                continue;
            }
            free[connection.second()] += passengers;
            if (plan.flown(connection.first())) {
                broken.add(connection);
                missed += passengers;
            } else {
                connecting += passengers * nextDay;
                stranded += passengers;
            }
        }
        List<Move> moves = broken.isEmpty() ? List.of() : seat(plan, measure, broken, free);
        for (Move move : moves) {
            connecting += (long) move.passengers * move.delay;
            stranded += move.flight == Timetable.NONE ? move.passengers : 0;
        }
        return new Rebooking(nonstop, connecting, missed, stranded, moves);
    }

    /** One min-cost flow from the groups, through flights with free seats or past them all, into a sink. */
    private static List<Move> seat(Plan plan, DelayMeasure measure, List<Connection> broken, int[] free) {
        OrTools.load();
        MinCostFlow flow = new MinCostFlow();
        try {
            int sink = 0;
            int nodes = 1 + broken.size();
            int[] nodeOf = new int[free.length];
            long total = broken.stream().mapToLong(Connection::passengers).sum();
            List<Move> choices = new ArrayList<>();
            for (int group = 0; group < broken.size(); group++) {
                Connection connection = broken.get(group);
                flow.setNodeSupply(1 + group, connection.passengers());
                for (Move choice : choices(plan, measure, connection, free)) {
                    boolean stranded = choice.flight == Timetable.NONE;
                    if (!stranded && nodeOf[choice.flight] == sink) {
                        nodeOf[choice.flight] = nodes++;
                    }
                    // Among seatings of equal delay, the one that strands fewest wins. No exchange
                    // of seats strands more than one passenger a step, so doubling keeps the order.
                    long cost = 2L * choice.delay + (stranded ? 1 : 0);
                    flow.addArcWithCapacityAndUnitCost(
                            1 + group, stranded ? sink : nodeOf[choice.flight], choice.passengers, cost);
                    choices.add(choice);
                }
            }
            for (int f = 0; f < free.length; f++) {
                if (nodeOf[f] != sink) {
                    flow.addArcWithCapacityAndUnitCost(nodeOf[f], sink, free[f], 0);
                }
            }
            flow.setNodeSupply(sink, -total);
            MinCostFlowBase.Status status = flow.solve();
            if (status != MinCostFlowBase.Status.OPTIMAL) {
                throw new IllegalStateException("Rebooking ended as " + status);
            }
            List<Move> moves = new ArrayList<>();
            for (int arc = 0; arc < choices.size(); arc++) {
                int passengers = (int) flow.getFlow(arc);
                if (passengers > 0) {
                    Move choice = choices.get(arc);
                    moves.add(new Move(choice.connection, passengers, choice.flight, choice.delay));
                }
            }
            return List.copyOf(moves);
        } finally {
            flow.delete();
        }
    }

    private static List<Move> choices(Plan plan, DelayMeasure measure, Connection connection, int[] free) {
        Day day = plan.day();
        Timetable timetable = day.timetable();
        int connect = day.settings().connectPeriods();
        List<Move> choices = new ArrayList<>();
        choices.add(new Move(
                connection,
                connection.passengers(),
                Timetable.NONE,
                day.settings().strandedPeriods()));
        for (int other : day.bookings().market(day.bookings().marketOf(connection.second()))) {
            if (free[other] > 0
                    && plan.flown(other)
                    && timetable.departure(other) >= timetable.arrival(connection.first()) + connect
                    && plan.departure(other) >= plan.arrival(connection.first()) + connect) {
                int arrival = measure == DelayMeasure.ACTUAL ? plan.arrival(other) : timetable.arrival(other);
                int delay = Math.max(0, arrival - timetable.arrival(connection.second()));
                choices.add(new Move(connection, connection.passengers(), other, delay));
            }
        }
        return choices;
    }

    /** In passenger-periods. */
    public long totalDelay() {
        return nonstopDelay + connectingDelay;
    }
}
