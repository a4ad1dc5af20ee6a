package org.gatehold.policies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.gatehold.flying.FlownDays;
import org.gatehold.flying.Policy;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.WatchedDays;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.solver.Threads;

/** Flies the policies of a {@link PolicyTrial}. Those that need a search come last. */
public final class TrialInProgress {
    private static final Set<PolicyName> SEARCHED = EnumSet.of(PolicyName.OWN_SLOTS, PolicyName.RHO_0, PolicyName.PLAN);

    private final SampledDays days;
    private final Policies policies;
    private final StopSignal stop;
    private final List<PolicyName> inTurn;
    private final CompletableFuture<?> prepared;
    private final Map<PolicyName, CompletableFuture<Supplier<Policy>>> searches = new EnumMap<>(PolicyName.class);
    /** Who hears of each search, once it is all that is being waited for. */
    private final Map<PolicyName, Progress> waiting = new ConcurrentHashMap<>();

    private final Map<PolicyName, FlownDays> flown = new EnumMap<>(PolicyName.class);
    private final List<String> notes = new ArrayList<>();
    private final List<NoFeasiblePlanException> failures = new ArrayList<>();

    public TrialInProgress(SampledDays days, Policies policies, Set<PolicyName> names, StopSignal stop) {
        this.days = days;
        this.policies = policies;
        this.stop = stop;
        inTurn = new ArrayList<>(new TreeSet<>(names));
        inTurn.sort(Comparator.comparing(SEARCHED::contains));
        prepared = names.stream().anyMatch(PolicyName::followsTheDay)
                ? policies.beginSchedule()
                : CompletableFuture.completedFuture(null);
    }

    /** Begins other work on another thread, once that can no longer keep a policy waiting. */
    public <T> CompletableFuture<T> afterPreparing(Supplier<T> work) {
        return prepared.handleAsync((result, failure) -> work.get(), Threads.BACKGROUND);
    }

    /** As {@link PolicyTrial#run}, through as many of the days as are needed. There must be the most that may be. */
    public PolicyTrial run(EnoughDays enough, Progress progress) throws NoFeasiblePlanException {
        int count = enough.least();
        double done = 0;
        while (true) {
            // Any round may be the last, so each takes half of what is left.
            double until = count == enough.most() ? 1 : (1 + done) / 2;
            if (!flyAll(count, progress.between(done, until))
                    || flown.isEmpty()
                    || count == enough.most()
                    || trial(count).settled()) {
                break;
            }
            count = enough.after(count);
            done = until;
        }
        if (flown.isEmpty()) {
            stop.throwIfStopped();
            throw failures.get(0);
        }
        return trial(count);
    }

    private PolicyTrial trial(int count) {
        List<String> all = new ArrayList<>(notes);
        withoutAircraft().ifPresent(all::add);
        return new PolicyTrial(days.part(0, count).sampling(), policies.rho(), flown, all);
    }

    /** Lets the searches run while the other policies fly. They run one after another, since they share a planner. */
    public void startSearches() {
        Policies apart = policies.ordering(same -> same);
        CompletableFuture<?> before = CompletableFuture.completedFuture(null);
        for (PolicyName name : inTurn.stream().filter(SEARCHED::contains).toList()) {
            CompletableFuture<Supplier<Policy>> search = before.handleAsync(
                    (result, failure) -> {
                        stop.throwIfStopped();
                        try {
                            return apart.prepare(name, (share, doing) -> waiting.getOrDefault(name, Progress.NONE)
                                    .at(share, doing));
                        } catch (NoFeasiblePlanException none) {
                            throw new CompletionException(none);
                        }
                    },
                    Threads.BACKGROUND);
            searches.put(name, search);
            before = search;
        }
    }

    private Supplier<Policy> prepare(PolicyName name, Progress progress) throws NoFeasiblePlanException {
        CompletableFuture<Supplier<Policy>> search = searches.get(name);
        if (search == null) {
            return policies.prepare(name, progress);
        }
        progress.at(0, "Working out: " + name.label());
        waiting.put(name, progress);
        try {
            return Threads.await(search);
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof NoFeasiblePlanException none) {
                throw none;
            }
            throw failure;
        }
    }

    /** Brings every policy up to this many days, and says whether it got there without a stop. */
    private boolean flyAll(int count, Progress progress) {
        List<PolicyName> names = List.copyOf(inTurn);
        for (int place = 0; place < names.size(); place++) {
            PolicyName name = names.get(place);
            try {
                fly(name, count, progress.between((double) place / names.size(), (place + 1.0) / names.size()));
            } catch (NoFeasiblePlanException failure) {
                failures.add(failure);
                inTurn.remove(name);
                notes.add(name.quoted() + " is left out, since no feasible plan was found for it.");
                continue;
            } catch (CancellationException stopped) {
                if (!flown.containsKey(name)) {
                    notes.add("It was stopped before " + name.quoted() + " had flown.");
                    return false;
                }
            }
            if (daysFlown(name) < count) {
                notes.add(String.format(
                        Locale.US,
                        "It was stopped when “%s” had flown %d of %d days, so all policies are compared over the days that all have flown.",
                        name.label(),
                        daysFlown(name),
                        count));
                return false;
            }
        }
        return true;
    }

    private void fly(PolicyName name, int count, Progress progress) throws NoFeasiblePlanException {
        stop.throwIfStopped();
        double workingOut = name.followsTheDay() || flown.containsKey(name) ? 0.1 : 0.8;
        Supplier<Policy> policy = prepare(name, progress.between(0, workingOut));
        stop.throwIfStopped();
        SampledDays through =
                name == PolicyName.NO_QUEUES ? days.in(days.world().withoutQueues()) : days;
        flown.merge(
                name,
                new WatchedDays(
                                through.part(daysFlown(name), count),
                                stop,
                                progress.between(workingOut, 1),
                                "Flying: " + name.label())
                        .fly(policy),
                FlownDays::followedBy);
    }

    private int daysFlown(PolicyName name) {
        FlownDays own = flown.get(name);
        return own == null ? 0 : own.days().size();
    }

    private Optional<String> withoutAircraft() {
        LongSummaryStatistics counts = flown.values().stream()
                .mapToLong(days -> days.first().leftWithoutAircraft())
                .summaryStatistics();
        return counts.getMax() == 0
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.US,
                        "%s%,d %s aircraft, since the flight that should have brought it was cancelled. A spare is assumed.",
                        counts.getMin() < counts.getMax() ? "Up to " : "",
                        counts.getMax(),
                        counts.getMax() == 1 ? "flight left without its" : "flights left without their"));
    }
}
