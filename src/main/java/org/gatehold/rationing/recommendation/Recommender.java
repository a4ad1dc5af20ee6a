package org.gatehold.rationing.recommendation;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherChange;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/** Recommends the programs of one scenario. Each airport's is searched for once, and then remembered. */
public final class Recommender {
    /** The seed of the days that the search flies, which is not one that days are usually sampled with. */
    static final long SEARCH_SEED = -1;

    private static final int DAYS = 4;
    private static final int FEWEST_DAYS = 2;
    private static final int MOST_TRIES = 80;
    private static final int FEWEST_TRIES = 40;

    /** About how many flights the searches at all a scenario's airports may fly between them. */
    private static final int EFFORT = 1_000_000;

    private static final int MOST_KEPT = 16;
    private static final Deque<SoftReference<Recommender>> KEPT = new ArrayDeque<>();

    /** With only what a search reads. */
    private final Scenario scenario;

    private final ProgramCost cost;
    private final Map<String, Optional<Program>> found = new ConcurrentHashMap<>();
    private final Map<String, Object> searching = new ConcurrentHashMap<>();

    Recommender(Scenario scenario, ProgramCost cost) {
        this.scenario = scenario;
        this.cost = cost;
    }

    public static Recommender of(Scenario scenario) {
        return of(scenario, ProgramCost.USUAL);
    }

    /** This is cheap. Scenarios that differ only in their programs or their history share one. */
    public static Recommender of(Scenario scenario, ProgramCost cost) {
        Scenario bare = scenario.withGdpEnd(null)
                .withHistory(List.of())
                .withPrograms(List.of())
                .withProgramHistories(List.of());
        synchronized (KEPT) {
            for (SoftReference<Recommender> kept : KEPT) {
                Recommender known = kept.get();
                if (known != null && known.cost.equals(cost) && known.scenario.equals(bare)) {
                    return known;
                }
            }
            Recommender fresh = new Recommender(bare, cost);
            KEPT.addFirst(new SoftReference<>(fresh));
            if (KEPT.size() > MOST_KEPT) {
                KEPT.removeLast();
            }
            return fresh;
        }
    }

    /** Weather that the user has set, or given an end, is believed in place of the forecast. */
    public static Scenario believed(Scenario changed, @Nullable WeatherChange change) {
        return change == null ? changed : changed.withForecast(List.of());
    }

    /** For each airport where a program pays, in the order of the alphabet. It may take seconds. */
    public List<Program> everywhere(StopSignal stop, Progress progress) {
        List<String> airports = scenario.limitedAirports();
        AtomicInteger done = new AtomicInteger();
        return airports.parallelStream()
                .map(airport -> {
                    Optional<Program> program = at(airport, stop);
                    progress.at((double) done.incrementAndGet() / airports.size(), "Recommending programs");
                    return program;
                })
                .flatMap(Optional::stream)
                .toList();
    }

    /** Empty if no program pays there. It may take seconds, and a stop throws and leaves nothing remembered. */
    public Optional<Program> at(String airport, StopSignal stop) {
        synchronized (searching.computeIfAbsent(airport, unseen -> new Object())) {
            Optional<Program> program = found.get(airport);
            if (program == null) {
                program = search(airport, stop);
                found.put(airport, program);
            }
            return program;
        }
    }

    /** Answers at once, and so is empty too until the airport has been searched. */
    public Optional<Program> knownAt(String airport) {
        return found.getOrDefault(airport, Optional.empty());
    }

    private Optional<Program> search(String airport, StopSignal stop) {
        Set<String> limited = Set.copyOf(scenario.limitedAirports());
        if (!limited.contains(airport)
                || scenario.flights().stream().map(Flight::destination).noneMatch(airport::equals)) {
            return Optional.empty();
        }
        long movements = scenario.flights().stream()
                .flatMap(flight -> Stream.of(flight.origin(), flight.destination()))
                .filter(limited::contains)
                .count();
        int flyings = (int) (EFFORT / movements);
        TrialDays days = new TrialDays(
                AirportDay.of(scenario, airport),
                Math.max(FEWEST_DAYS, Math.min(DAYS, flyings / FEWEST_TRIES)),
                SEARCH_SEED);
        return new ProgramSearch(days, airport, cost, stop)
                .run(Math.max(FEWEST_TRIES, Math.min(MOST_TRIES, flyings / days.days())));
    }
}
