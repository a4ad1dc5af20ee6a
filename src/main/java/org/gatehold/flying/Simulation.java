package org.gatehold.flying;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.PeriodEnvelope;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Timetable;

/** Flies plans to the minute under one day's envelopes. It may serve several threads. */
public final class Simulation {
    private final Day minutes;
    private final Timetable timetable;
    private final int periodMinutes;
    private final Map<String, IntFunction<Optional<PeriodEnvelope>>> envelopes = new HashMap<>();

    /** Takes the day of the plans, and the scenario whose periods and capacity are in force. */
    public Simulation(Day minutes, Scenario inForce) {
        this.minutes = minutes;
        timetable = minutes.timetable();
        periodMinutes = inForce.settings().periodMinutes();
        Capacities capacities = new Capacities(inForce);
        for (Flight flight : inForce.flights()) {
            for (String airport : List.of(flight.origin(), flight.destination())) {
                envelopes.computeIfAbsent(airport, code -> {
                    Map<Integer, Optional<PeriodEnvelope>> known = new ConcurrentHashMap<>();
                    Function<Integer, Optional<PeriodEnvelope>> lookUp =
                            period -> Optional.ofNullable(capacities.at(code, period));
                    return period -> known.computeIfAbsent(period, lookUp);
                });
            }
        }
    }

    public Plan fly(Plan plan, Disturbances disturbances) {
        return new Run(plan, disturbances).toEnd();
    }

    /** A flight asks for a runway. Within a minute, landings go first. */
    private record Request(int minute, boolean landing, int flight) implements Comparable<Request> {
        @Override
        public int compareTo(Request other) {
            if (minute != other.minute) {
                return Integer.compare(minute, other.minute);
            }
            return landing == other.landing
                    ? Integer.compare(flight, other.flight)
                    : Boolean.compare(other.landing, landing);
        }
    }

    private final class Run {
        private final Plan plan;
        private final Disturbances disturbances;
        private final int[] departureDelay = new int[minutes.size()];
        private final int[] arrivalDelay = new int[minutes.size()];
        private final PriorityQueue<Request> requests = new PriorityQueue<>();
        private final Map<String, Runways> runways = new HashMap<>();

        Run(Plan plan, Disturbances disturbances) {
            this.plan = plan;
            this.disturbances = disturbances;
            envelopes.forEach((airport, limits) -> runways.put(airport, new Runways(limits, periodMinutes)));
        }

        Plan toEnd() {
            for (int f = 0; f < minutes.size(); f++) {
                if (timetable.previous(f) == Timetable.NONE) {
                    release(f, timetable.departure(f));
                }
            }
            while (!requests.isEmpty()) {
                serve(requests.remove());
            }
            return new Plan(minutes, departureDelay, arrivalDelay);
        }

        /** A flight's own trouble runs from when its aircraft is ready, so a ground hold absorbs it. */
        private void release(int flight, int ready) {
            if (!plan.flown(flight) || disturbances.cancelled.get(flight)) {
                cancel(flight);
                return;
            }
            int able = Math.max(ready, timetable.departure(flight)) + disturbances.atGate[flight];
            requests.add(new Request(Math.max(able, plan.departure(flight)), false, flight));
        }

        private void cancel(int flight) {
            departureDelay[flight] = Plan.CANCELLED;
            int next = timetable.next(flight);
            if (next != Timetable.NONE) {
                release(next, timetable.departure(next));
            }
        }

        private void serve(Request request) {
            int f = request.flight;
            String airport = request.landing
                    ? minutes.flight(f).destination()
                    : minutes.flight(f).origin();
            int minute = Objects.requireNonNull(runways.get(airport)).serve(request.minute, request.landing);
            if (minute == Runways.NEVER) {
                cancel(f);
            } else if (request.landing) {
                arrivalDelay[f] = minute - timetable.arrival(f);
                int next = timetable.next(f);
                if (next != Timetable.NONE) {
                    release(next, minute + timetable.turn(next));
                }
            } else {
                departureDelay[f] = minute - timetable.departure(f);
                int block = timetable.arrival(f) - timetable.departure(f);
                int overhead = minute + Math.max(block / 2, block + disturbances.enRoute[f]);
                boolean heldAloft = plan.arrivalDelay(f) > plan.departureDelay(f);
                requests.add(new Request(heldAloft ? Math.max(overhead, plan.arrival(f)) : overhead, true, f));
            }
        }
    }
}
