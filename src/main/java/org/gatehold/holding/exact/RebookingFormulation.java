package org.gatehold.holding.exact;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.HashMap;
import java.util.Map;
import org.gatehold.holding.model.ConnectionTable;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.solver.CpSatModel;

/** The passengers of the {@link HoldingFormulation}: which connections hold, and where the rest are seated. */
final class RebookingFormulation {
    private record Pair(int first, int onward) {}

    private final HoldingProblem problem;
    private final FlightNetwork network;
    private final ConnectionTable connectionTable;
    private final LegDelays start;
    private final CpSatModel clauses;

    /** By leg: its departure delay, in periods. */
    private final OrderEncodedDelay[] hold;

    /** By leg: its arrival delay, in periods. */
    private final OrderEncodedDelay[] late;

    /** By leg: the seats that are free for rebooking in the starting plan. */
    private final int[] startSeats;

    private final Map<Integer, LinearExprBuilder> seatsTaken = new HashMap<>();
    private final Map<Pair, Literal> reachable = new HashMap<>();

    RebookingFormulation(
            HoldingProblem problem,
            LegDelays start,
            CpSatModel clauses,
            OrderEncodedDelay[] hold,
            OrderEncodedDelay[] late) {
        this.problem = problem;
        this.start = start;
        this.clauses = clauses;
        this.hold = hold;
        this.late = late;
        network = problem.network();
        connectionTable = network.connectionTable;

        startSeats = connectionTable.freeSeats.clone();
        for (int connection = 0; connection < connectionTable.count; connection++) {
            startSeats[connectionTable.second[connection]] +=
                    connectionTable.holds(connection, start) ? 0 : connectionTable.passengers[connection];
        }
    }

    void addAll() {
        for (int market : problem.openMarkets()) {
            for (int connection = connectionTable.firstConnection[market];
                    connection < connectionTable.firstConnection[market + 1];
                    connection++) {
                add(connection);
            }
        }
        seatsTaken.forEach((leg, taken) -> clauses.model.addLessOrEqual(taken, connectionTable.freeSeats[leg]));
    }

    private void add(int connection) {
        int first = connectionTable.first[connection];
        int second = connectionTable.second[connection];
        int passengers = connectionTable.passengers[connection];
        int slack = connectionTable.slack[connection];
        if (clauses.isYes(hold[first].flown())
                && clauses.isYes(hold[second].flown())
                && late[first].most <= hold[second].least + slack) {
            return;
        }
        boolean missedAtStart = !connectionTable.holds(connection, start);
        Literal missed = clauses.choice(missedAtStart);
        clauses.any(missed, late[first].flown());
        late[first].pushes(clauses, hold[second], -slack, missed, clauses.no);
        // The converse is the paper's constraint 12: passengers who can connect keep their seats.
        hold[second].pushes(
                clauses,
                late[first],
                slack + 1,
                missed.not(),
                late[first].flown().not());
        seats(second).addTerm(missed, -passengers);
        if (problem.actual()) {
            refundLateness(second, missed, missedAtStart, passengers);
        }

        LinearExprBuilder placed = LinearExpr.newBuilder().addTerm(missed, -passengers);
        int waiting = missedAtStart ? passengers : 0;
        for (int place = connectionTable.firstOption[connection];
                place < connectionTable.firstLeg[connectionTable.marketOf[second] + 1];
                place++) {
            int onward = connectionTable.marketLegs[place];
            int spare = network.spare(connection, onward);
            if (onward != second && spare >= 0) {
                boolean reachedAtStart = start.late[first] <= start.hold[onward] + spare;
                int seatedAtStart = reachedAtStart ? Math.min(waiting, startSeats[onward]) : 0;
                startSeats[onward] -= seatedAtStart;
                waiting -= seatedAtStart;
                IntVar seated = clauses.count(passengers, seatedAtStart);
                clauses.model.addLessOrEqual(
                        seated, LinearExpr.term(reaches(first, onward, spare, reachedAtStart), passengers));
                placed.add(seated);
                seats(onward).add(seated);
                addDelay(
                        seated,
                        passengers,
                        seatedAtStart,
                        onward,
                        network.arrivalTick[onward] - network.arrivalTick[second]);
            }
        }
        IntVar stranded = clauses.count(passengers, waiting);
        clauses.model.addEquality(placed.add(stranded), 0);
        clauses.cost.addTerm(stranded, cost(first, network.strandedTicks));
    }

    private long cost(int leg, int ticks) {
        return HoldingFormulation.scaled(problem.tickWeight() * network.weight(leg) * ticks);
    }

    private LinearExprBuilder seats(int leg) {
        return seatsTaken.computeIfAbsent(leg, unseen -> LinearExpr.newBuilder());
    }

    /** True only if passengers from the first leg can board the onward one. */
    private Literal reaches(int first, int onward, int spare, boolean atStart) {
        return reachable.computeIfAbsent(new Pair(first, onward), pair -> {
            Literal reaches = clauses.choice(atStart);
            clauses.any(reaches.not(), late[first].flown());
            late[first].pushes(clauses, hold[onward], -spare, reaches.not(), clauses.no);
            return reaches;
        });
    }

    private void addDelay(IntVar seated, int passengers, int seatedAtStart, int onward, int gap) {
        OrderEncodedDelay lateness = late[onward];
        int period = network.ticksPerPeriod;
        clauses.cost.addTerm(seated, cost(onward, Math.max(0, problem.actual() ? gap + lateness.least * period : gap)));
        for (int delay = Math.max(lateness.least, Math.floorDiv(-gap, period)) + 1;
                problem.actual() && delay <= lateness.most;
                delay++) {
            IntVar bearing = clauses.count(passengers, start.late[onward] >= delay ? seatedAtStart : 0);
            clauses.model.addLessOrEqual(
                    seated,
                    LinearExpr.newBuilder()
                            .add(bearing)
                            .addTerm(lateness.atLeast(delay).not(), passengers));
            clauses.spend();
            clauses.cost.addTerm(bearing, cost(onward, Math.min(period, gap + delay * period)));
        }
    }

    /** A leg's own cost charges its lateness to all who are booked to join it; those who miss it get that back. */
    private void refundLateness(int leg, Literal missed, boolean missedAtStart, int passengers) {
        for (int delay = 1; delay <= late[leg].most; delay++) {
            Literal spared = clauses.choice(missedAtStart && start.flown(leg) && start.late[leg] >= delay);
            clauses.any(spared.not(), missed);
            clauses.any(spared.not(), late[leg].atLeast(delay));
            clauses.cost.addTerm(spared, HoldingFormulation.scaled(-problem.rho() * network.weight(leg) * passengers));
        }
    }
}
