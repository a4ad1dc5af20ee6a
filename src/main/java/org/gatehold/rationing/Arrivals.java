package org.gatehold.rationing;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.Estimates;
import org.gatehold.scenario.Exemptions;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.PopUpRule;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.RationingRule;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Taxiing;
import org.jspecify.annotations.Nullable;

/**
 * The flights bound for one airport, added traffic included, each from take-off to touchdown. Making it reads the whole
 * scenario, so that rationing never has to. It may serve several threads.
 */
public final class Arrivals {
    private final Scenario scenario;
    private final List<Flight> flights;
    private final Map<String, Integer> places = new HashMap<>();

    // By place.
    private final int[] taxiOutSeconds;
    private final int[] blockSeconds;

    private final Function<Flight, String> airline;
    private final Map<List<?>, IntPredicate> scopes = new ConcurrentHashMap<>();
    private final Duration notice;
    private final String airport;
    private final AddedTraffic traffic;
    private final PopUpRule popUpRule;

    public Arrivals(Scenario scenario, String airport) {
        this(
                scenario,
                airport,
                scenario.programsAt(airport).stream()
                        .findFirst()
                        .map(program -> scenario.historyOf(program).popUps())
                        .orElse(PopUpRule.USUAL));
    }

    Arrivals(Scenario scenario, String airport, PopUpRule popUpRule) {
        this.scenario = scenario;
        this.airport = airport;
        this.popUpRule = popUpRule;
        traffic = scenario.trafficAt(airport);
        airline = scenario.settings().families();
        notice = Duration.ofMinutes(scenario.settings().noticeMinutes());
        Taxiing taxiing = new Taxiing(scenario);
        List<Flight> atGates = new ArrayList<>(traffic.popUpsIn(scenario, airport));
        for (Flight flight : Estimates.of(traffic.knownIn(scenario, airport)).flights()) {
            if (flight.destination().equals(airport)) {
                atGates.add(flight);
            }
        }
        flights = atGates.stream()
                .map(taxiing::airborne)
                .sorted(RationingRule.SCHEDULE.order())
                .toList();
        flights.forEach(flight -> places.put(flight.id(), places.size()));
        taxiOutSeconds = new int[flights.size()];
        blockSeconds = new int[flights.size()];
        for (Flight atGate : atGates) {
            int place = place(atGate);
            taxiOutSeconds[place] = (int) (flights.get(place).departure().getEpochSecond()
                    - atGate.departure().getEpochSecond());
            blockSeconds[place] = (int) flights.get(place).block().toSeconds();
        }
    }

    /** By scheduled touchdown. A flight's place is its place in this list. */
    public List<Flight> flights() {
        return flights;
    }

    public int place(Flight flight) {
        return Objects.requireNonNull(places.get(flight.id()));
    }

    PopUpRule popUpRule() {
        return popUpRule;
    }

    AddedTraffic traffic() {
        return traffic;
    }

    Duration notice() {
        return notice;
    }

    Function<Flight, String> owners() {
        return airline;
    }

    /** When a flight lands if it leaves its gate at some time. */
    Instant touchdown(int place, Instant leavesGate) {
        return leavesGate.plusSeconds(taxiOutSeconds[place] + blockSeconds[place]);
    }

    /** When a flight must leave its gate to land at some time. */
    Instant gateTime(int place, Instant touchdown) {
        return touchdown.minusSeconds(taxiOutSeconds[place] + blockSeconds[place]);
    }

    Duration taxiOut(int place) {
        return Duration.ofSeconds(taxiOutSeconds[place]);
    }

    /** From take-off to touchdown. */
    int blockSeconds(int place) {
        return blockSeconds[place];
    }

    /** By place, whether a program may hold the flight at all. Added traffic that is not foreign is taken to come from near by. */
    IntPredicate scopeOf(Program program) {
        return scopes.computeIfAbsent(
                List.of(program.scope(), program.exemptions(), program.carriers()), unseen -> scope(program));
    }

    /** A flight is judged when it is first asked about, since an origin that no program reaches need have no position. */
    private IntPredicate scope(Program program) {
        Exemptions exemptions = new Exemptions(scenario, program);
        @Nullable Boolean[] known = new Boolean[flights.size()];
        return place -> {
            Boolean held = known[place];
            if (held == null) {
                Flight flight = flights.get(place);
                held = !AddedTraffic.isForeign(flight)
                        && !Exemptions.named(program, flight)
                        && exemptions.inScope(AddedTraffic.includes(flight) ? airport : flight.origin());
                known[place] = held;
            }
            return held;
        };
    }
}
