package org.gatehold.plan;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.gatehold.plan.Rebooking.Move;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.scenario.Timetable;

/**
 * Rebooks passengers without hindsight, as in Jacquillat's equations 19 to 23. Each epoch seats the passengers that it
 * knows of, in the seats that are left. Whoever is on a flight that leaves before the next epoch stays on it.
 */
public final class RollingRebooking {
    private final DelayMeasure measure;
    private final List<Move> boarded = new ArrayList<>();
    private List<Move> proposed = List.of();

    public RollingRebooking(DelayMeasure measure) {
        this.measure = measure;
    }

    /**
     * Seats passengers under one epoch's plan.
     *
     * @param before the plan that has been followed until now
     */
    public void decide(Plan before, Plan plan, int now, int horizon) {
        proposed.stream()
                .filter(move -> move.flight() != Timetable.NONE && before.departure(move.flight()) < now)
                .forEach(boarded::add);
        Timetable timetable = plan.day().timetable();
        List<Connection> known = plan.day().bookings().connections().stream()
                .filter(connection -> timetable.departure(connection.first()) < horizon)
                .toList();
        int[] free = Rebooking.freeSeats(plan, known);
        // Two rows of itineraries.csv may be alike, so they are told apart by identity.
        IdentityHashMap<Connection, Integer> gone = new IdentityHashMap<>();
        for (Move move : boarded) {
            gone.merge(move.connection(), move.passengers(), Integer::sum);
            free[move.flight()] -= move.passengers();
            free[move.connection().second()] += Rebooking.holds(plan, move.connection()) ? move.passengers() : 0;
        }
        List<Move> waiting = known.stream()
                .filter(connection -> Rebooking.misses(plan, connection))
                .map(connection -> Rebooking.stranding(
                        plan, connection, connection.passengers() - gone.getOrDefault(connection, 0)))
                .toList();
        proposed = SeatAssignment.of(plan, measure, waiting, free, flight -> plan.departure(flight) >= now);
    }

    /** What became of the passengers, once the last epoch's plan has been flown. */
    public Rebooking outcome(Plan flown) {
        List<Move> moves = new ArrayList<>(proposed);
        long spared = 0;
        for (Move move : boarded) {
            Connection connection = move.connection();
            moves.add(new Move(
                    connection,
                    move.passengers(),
                    move.flight(),
                    Rebooking.minutesOn(flown, measure, connection, move.flight())));
            // A later epoch may hold the booked flight after all, when these passengers have gone.
            spared += Rebooking.holds(flown, connection)
                    ? (long) move.passengers() * Rebooking.minutesOn(flown, measure, connection, connection.second())
                    : 0;
        }
        Rebooking all = Rebooking.after(flown, measure, moves);
        return new Rebooking(
                all.nonstopMinutes(), all.connectingMinutes() - spared, all.missed(), all.stranded(), all.moves());
    }
}
