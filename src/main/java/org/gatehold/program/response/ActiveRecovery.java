package org.gatehold.program.response;

import static org.gatehold.program.response.Airline.NONE;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.gatehold.program.response.Airline.Leg;
import org.gatehold.program.response.Airline.Link;
import org.gatehold.program.response.FlightCopies.Copy;
import org.gatehold.solver.CpSatModel;
import org.gatehold.solver.OrTools;
import org.gatehold.solver.StopSignal;

/**
 * An airline's best answer to a program (Yan's section 4.2.1): it swaps slots, retimes, swaps aircraft within a family
 * and cancels. The thesis generates flight strings. Here aircraft are a flow through a time-space network of flight
 * copies, whose paths are exactly those strings, so no column is ever missing. Where that program is not solved within its allowance of work, {@link Annealing} searches too.
 */
public final class ActiveRecovery {
    private static final double CENTS = 100;

    /** In CP-SAT's own units of work, which are the same on every machine. */
    private static final double WORK = 1.5;

    private static final int MOST_CONSTRAINTS = 2_000_000;

    /** The bound is on plans made of the copies; the plan, tightened to the minute, can lie under it. */
    public record Outcome(AirlineOperation operation, double bound) {}

    /** An aircraft that joins (+1) or leaves (-1) a station, if a copy is flown. With no copy, one that starts there. */
    private record Event(int minute, int change, int place, int copy) {}

    private final Airline airline;
    private final AirlineOperation idle;
    private final List<List<Copy>> copies;
    private final CpSatModel clauses;

    /** For each flight and copy: it is flown, on this copy or a later one. The last is always false. */
    private final Literal[][] rungs;

    private final Map<List<String>, List<Event>> stations = new LinkedHashMap<>();

    private ActiveRecovery(Airline airline, AirlineOperation idle, StopSignal stop) {
        this.airline = airline;
        this.idle = idle;
        copies = FlightCopies.of(airline);
        clauses = new CpSatModel(MOST_CONSTRAINTS, stop);
        rungs = new Literal[copies.size()][];
        IntStream.range(0, rungs.length).forEach(this::addFlight);
        addSlots();
        stations.values().forEach(this::addStation);
        airline.links.forEach(this::addConnection);
        clauses.model.minimize(clauses.cost);
    }

    public static Outcome solve(Airline airline, StopSignal stop) {
        AirlineOperation idle = AirlineOperation.doingNothing(airline);
        if (idle.cost() == 0 || stop.stopped()) {
            return new Outcome(idle, 0);
        }
        OrTools.load();
        try {
            return new ActiveRecovery(airline, idle, stop).search(stop);
        } catch (CancellationException abandoned) {
            return new Outcome(better(idle, Annealing.search(airline, stop)), 0);
        }
    }

    private Outcome search(StopSignal stop) {
        CpSolver solver = CpSatModel.diver(1);
        solver.getParameters().setMaxDeterministicTime(WORK);
        CpSolverStatus status = clauses.solve(solver);
        double bound = Math.max(0, solver.bestObjectiveBound() / CENTS);
        boolean solved = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        AirlineOperation best = solved ? better(idle, read(solver)) : idle;
        return new Outcome(
                status == CpSolverStatus.OPTIMAL ? best : better(best, Annealing.search(airline, stop)),
                solved || status == CpSolverStatus.UNKNOWN ? bound : 0);
    }

    /** An offer counts only if it passes the check. */
    private static AirlineOperation better(AirlineOperation known, AirlineOperation offered) {
        AirlineOperation found = offered.tightened();
        return found.sound() && found.cost() < known.cost() ? found : known;
    }

    private static long cents(double dollars) {
        return (long) Math.floor(dollars * CENTS);
    }

    private int idleCopy(int place) {
        return copies.get(place)
                .indexOf(new Copy(idle.departure(place), airline.legs.get(place).controlled() ? place : NONE));
    }

    private void addFlight(int place) {
        Leg leg = airline.legs.get(place);
        List<Copy> own = copies.get(place);
        Literal[] ladder = new Literal[own.size() + 1];
        ladder[own.size()] = clauses.no;
        long below = 0;
        for (int k = 0; k < own.size(); k++) {
            ladder[k] = k == 0 && leg.exempt() ? clauses.yes : clauses.choice(k <= idleCopy(place));
            if (k > 0) {
                clauses.any(ladder[k].not(), ladder[k - 1]);
            }
            int leaves = own.get(k).departure();
            long cost = cents(leg.minuteCost() * (leaves - leg.departure()));
            clauses.cost.addTerm(ladder[k], cost - below);
            below = cost;
            station(leg, leg.flight().origin()).add(new Event(leaves - leg.turn(), -1, place, k));
            station(leg, leg.flight().destination()).add(new Event(leaves + leg.block(), 1, place, k));
        }
        clauses.cost.addTerm(ladder[0].not(), cents(leg.cancelCost()));
        if (leg.inbound() == NONE) {
            station(leg, leg.flight().origin()).add(new Event(leg.available(), 1, place, NONE));
        }
        rungs[place] = ladder;
    }

    private List<Event> station(Leg leg, String airport) {
        return stations.computeIfAbsent(List.of(leg.family(), airport), unseen -> new ArrayList<>());
    }

    private void addCopy(LinearExprBuilder sum, int place, int copy, int weight) {
        sum.addTerm(rungs[place][copy], weight).addTerm(rungs[place][copy + 1], -weight);
    }

    private void addSlots() {
        Map<Integer, LinearExprBuilder> users = new LinkedHashMap<>();
        for (int place = 0; place < rungs.length; place++) {
            for (int k = 0; k < copies.get(place).size(); k++) {
                if (copies.get(place).get(k).slotOf() != NONE) {
                    addCopy(
                            users.computeIfAbsent(copies.get(place).get(k).slotOf(), slot -> LinearExpr.newBuilder()),
                            place,
                            k,
                            1);
                }
            }
        }
        users.values().forEach(sum -> clauses.model.addLessOrEqual(sum, 1));
    }

    /** The aircraft on the ground never number fewer than none. It is enough to count after each run of departures. */
    private void addStation(List<Event> events) {
        events.sort(Comparator.comparingInt(Event::minute).thenComparingInt(event -> -event.change));
        LinearExprBuilder ground = LinearExpr.newBuilder();
        int idleGround = 0;
        for (int i = 0; i < events.size(); i++) {
            Event event = events.get(i);
            if (event.copy == NONE) {
                ground.add(1);
            } else {
                addCopy(ground, event.place, event.copy, event.change);
            }
            idleGround += event.copy == NONE || event.copy == idleCopy(event.place) ? event.change : 0;
            if (event.change < 0 && (i + 1 == events.size() || events.get(i + 1).change > 0)) {
                IntVar left = clauses.count(rungs.length, idleGround);
                clauses.model.addEquality(ground, left);
                ground = LinearExpr.newBuilder().add(left);
            }
        }
    }

    private void addConnection(Link link) {
        Literal missed = clauses.choice(!idle.keeps(link));
        clauses.cost.addTerm(missed, cents(link.cost()));
        if (link.first() == NONE) {
            clauses.any(missed, leavesFrom(link, link.fixedArrival() + link.minimum()));
            return;
        }
        clauses.any(missed, rungs[link.first()][0]);
        Literal before = null;
        for (int k = 0; k < copies.get(link.first()).size(); k++) {
            Literal waits = leavesFrom(
                    link,
                    copies.get(link.first()).get(k).departure()
                            + airline.legs.get(link.first()).block()
                            + link.minimum());
            if (before == null || waits.getIndex() != before.getIndex()) {
                clauses.any(missed, k == 0 ? clauses.no : rungs[link.first()][k].not(), waits);
            }
            before = waits;
        }
    }

    /** The connection's second flight is flown, and leaves at this minute or later. */
    private Literal leavesFrom(Link link, int minute) {
        if (link.second() == NONE) {
            return link.fixedDeparture() >= minute ? clauses.yes : clauses.no;
        }
        return rungs[link.second()][
                (int) copies.get(link.second()).stream()
                        .filter(copy -> copy.departure() < minute)
                        .count()];
    }

    /** Splits the flow into aircraft: each departure takes its own aircraft if that is there, and else the one longest on the ground. */
    private AirlineOperation read(CpSolver solver) {
        int[] chosen = IntStream.range(0, rungs.length)
                .map(place -> (int) IntStream.range(0, rungs[place].length - 1)
                                .filter(k -> solver.booleanValue(rungs[place][k]))
                                .count()
                        - 1)
                .toArray();
        int[] aircraft = new int[rungs.length];
        for (List<Event> events : stations.values()) {
            ArrayDeque<Integer> ground = new ArrayDeque<>();
            for (Event event : events) {
                if (event.copy == NONE) {
                    ground.add(-1 - event.place);
                } else if (event.copy == chosen[event.place] && event.change > 0) {
                    ground.add(event.place);
                } else if (event.copy == chosen[event.place]) {
                    int inbound = airline.legs.get(event.place).inbound();
                    int own = inbound == NONE ? -1 - event.place : inbound;
                    aircraft[event.place] = ground.remove(own) ? own : ground.remove();
                }
            }
        }
        return new AirlineOperation(
                airline,
                IntStream.range(0, rungs.length)
                        .map(place -> chosen[place] < 0
                                ? AirlineOperation.CANCELLED
                                : copies.get(place).get(chosen[place]).departure())
                        .toArray(),
                aircraft);
    }
}
