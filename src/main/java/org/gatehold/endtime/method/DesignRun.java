package org.gatehold.endtime.method;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.endtime.response.ActiveRecovery;
import org.gatehold.endtime.response.Airline;
import org.gatehold.endtime.response.AirlineOperation;
import org.gatehold.endtime.response.DelayCosts;
import org.gatehold.rationing.ProgramSteps;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Taxiing;
import org.gatehold.solver.StopSignal;
import org.gatehold.solver.Threads;

/**
 * Yan's evaluation of program designs: for each planned duration, ration by schedule, each airline's active recovery,
 * and passive recovery for each true duration, all equally likely.
 *
 * @param program its rate after the end must be set; its own end is ignored
 */
public record DesignRun(
        Program program, List<Double> durations, List<Double> outcomes, DelayCosts prices, double largestShare) {
    public static final List<Double> USUAL_DURATIONS =
            IntStream.range(6, 20).mapToObj(half -> half / 2.0).toList();
    public static final List<Double> USUAL_OUTCOMES =
            IntStream.rangeClosed(3, 10).mapToObj(hours -> (double) hours).toList();

    /** Reports after each duration, in order. A stop keeps those that were finished. */
    public EndTimeDesign run(Scenario scenario, StopSignal stop, Consumer<EndTimeDesign> progress) {
        Day day = Day.of(scenario);
        Instant last = end(Math.max(Collections.max(durations), Collections.max(outcomes)));
        List<EndTimeDesign.Carrier> carriers = carriers(scenario, last);
        List<EndTimeDesign.Option> options = new ArrayList<>();
        Frontier frontier = frontier(scenario);
        Supplier<EndTimeDesign> soFar = () ->
                new EndTimeDesign(program, durations.size(), carriers, List.copyOf(options), frontier, largestShare);
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), Threads.named("design"));
        try {
            List<CompletableFuture<EndTimeDesign.Option>> work = durations.stream()
                    .map(hours -> CompletableFuture.supplyAsync(() -> evaluate(day, carriers, hours, stop), cores))
                    .toList();
            for (CompletableFuture<EndTimeDesign.Option> next : work) {
                EndTimeDesign.Option option = Threads.await(next);
                if (stop.stopped()) {
                    break;
                }
                options.add(option);
                progress.accept(soFar.get());
            }
        } finally {
            cores.shutdownNow();
        }
        return soFar.get();
    }

    private Instant end(double hours) {
        return program.from().plus(Duration.ofMinutes(Math.round(60 * hours)));
    }

    /** The flights due at the airport from the start on. */
    private Stream<Flight> inbound(Scenario scenario) {
        return scenario.flights().stream()
                .filter(flight -> flight.destination().equals(program.airport())
                        && !flight.arrival().isBefore(program.from()));
    }

    /** Every airline that lands at the airport from the start on, since a queue can outlast the program. */
    private List<EndTimeDesign.Carrier> carriers(Scenario scenario, Instant last) {
        Function<Flight, String> families = scenario.settings().families();
        Map<String, Integer> operations = new TreeMap<>();
        inbound(scenario)
                .forEach(flight -> operations.merge(
                        families.apply(flight), flight.arrival().isBefore(last) ? 1 : 0, Integer::sum));
        if (operations.values().stream().allMatch(count -> count == 0)) {
            throw new BadInputException(
                    "from",
                    "no flight is due at " + program.airport() + " in the hours after " + program.from(),
                    "Check the airport and the start");
        }
        return operations.entrySet().stream()
                .map(entry -> new EndTimeDesign.Carrier(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingInt(carrier -> -carrier.operations()))
                .toList();
    }

    /** It needs no recovery to be planned, so it is there at once. */
    public Frontier frontier(Scenario scenario) {
        double longest = Collections.max(outcomes);
        long due = inbound(scenario)
                .filter(flight -> flight.arrival().isBefore(end(longest)))
                .count();
        Integer high = program.rateAfter();
        return new Frontier(
                due / longest,
                program.rates().stream().mapToInt(Integer::intValue).average().orElseThrow(),
                high == null ? 0 : high,
                Collections.min(outcomes),
                longest);
    }

    private EndTimeDesign.Option evaluate(
            Day day, List<EndTimeDesign.Carrier> carriers, double hours, StopSignal stop) {
        Program planned = program.until(end(hours));
        Map<String, Airline.Slot> slots = new HashMap<>();
        // The airlines' model has no taxiing.
        ProgramSteps.issue(Taxiing.ignored(day.scenario()), planned)
                .assignments()
                .forEach(
                        one -> slots.put(one.flight().id(), new Airline.Slot(Airline.minute(one.cta()), one.exempt())));
        List<Airline> airlines = carriers.stream()
                .map(carrier -> new Airline(day, carrier.name(), program.airport(), program.from(), slots, prices))
                .toList();
        List<ActiveRecovery.Outcome> recovered = airlines.stream()
                .map(airline -> ActiveRecovery.solve(airline, stop))
                .toList();
        List<List<AirlineOperation>> active = realise(
                planned,
                recovered.stream().map(ActiveRecovery.Outcome::operation).toList());
        List<List<AirlineOperation>> idle = realise(
                planned, airlines.stream().map(AirlineOperation::doingNothing).toList());
        List<EndTimeDesign.Cost> costs = new ArrayList<>();
        for (int a = 0; a < airlines.size(); a++) {
            AirlineOperation plan = recovered.get(a).operation();
            costs.add(new EndTimeDesign.Cost(
                    plan.cost(),
                    meanCost(active, a) - plan.cost(),
                    meanCost(idle, a),
                    recovered.get(a).bound(),
                    plan.cancellations(),
                    plan.swaps()));
        }
        return new EndTimeDesign.Option(
                hours,
                costs,
                idle.stream()
                                .flatMap(List::stream)
                                .mapToDouble(AirlineOperation::weighedInboundDelay)
                                .sum()
                        / outcomes.size());
    }

    private List<List<AirlineOperation>> realise(Program planned, List<AirlineOperation> plans) {
        return outcomes.stream()
                .map(hours -> PassiveRecovery.run(planned, end(hours), plans))
                .toList();
    }

    private static double meanCost(List<List<AirlineOperation>> outcomes, int airline) {
        return outcomes.stream()
                .mapToDouble(outcome -> outcome.get(airline).cost())
                .average()
                .orElseThrow();
    }
}
