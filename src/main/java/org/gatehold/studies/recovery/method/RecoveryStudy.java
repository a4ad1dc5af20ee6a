package org.gatehold.studies.recovery.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.accounts.FlightAccount;
import org.gatehold.plan.Plan;
import org.gatehold.plan.PlannedDay;
import org.gatehold.queueing.QueueForecast;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.EpochMinutes;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.PrimaryDelays;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.synthetic.ModelledDelays;
import org.jspecify.annotations.Nullable;

/** Recovers a carrier's aircraft with and without a forecast of its hubs' queues, after Lee, Marla and Jacquillat. */
public final class RecoveryStudy {
    private static final double LEAST_HUB_SHARE = 0.03;
    private final Day day;
    private final RecoveryParameters parameters;
    private final List<Flight> flights;

    /** By flight, in minutes; null where the delays are the scenario's own. */
    private final int @Nullable [] delaysOfRun;

    /** Meets the scenario's own delays. A flight that is known to be cancelled is no part of the study. */
    public RecoveryStudy(Day day, RecoveryParameters parameters) {
        this(day.scenario(), Plan.asScheduled(day), null, parameters);
    }

    /** Meets the delays of a day that was flown in this scenario, less what each aircraft passed on. */
    public RecoveryStudy(Scenario scenario, FlownDay run, RecoveryParameters parameters) {
        this(scenario, run.times(), run, parameters);
    }

    private RecoveryStudy(Scenario scenario, Plan times, @Nullable FlownDay run, RecoveryParameters parameters) {
        Plan flown = PlannedDay.withKnownCancellations(times.under(Day.of(scenario)));
        day = Day.of(PlannedDay.flownAlone(flown, scenario));
        delaysOfRun = run == null
                ? null
                : IntStream.range(0, times.day().size())
                        .filter(flown::flown)
                        .map(f -> new FlightAccount(run, f).ownDelay())
                        .toArray();
        this.parameters = parameters;
        flights = day.scenario().flightsOf(parameters.carrier());
        if (flights.size() > Limits.CARRIER_FLIGHTS) {
            throw new BadInputException(
                    "carrier",
                    String.format(Locale.ROOT, "it has more than the limit of %,d flights", Limits.CARRIER_FLIGHTS),
                    "Use a smaller part of the day");
        }
        for (String hub : parameters.hubs()) {
            if (!day.scenario().limitedAirports().contains(hub)
                    || parameters.hubs().size() > RecoveryParameters.MOST_HUBS) {
                throw new BadInputException(
                        "hubs",
                        "they must be at most " + RecoveryParameters.MOST_HUBS + " airports that have envelopes",
                        "Use codes from " + Validation.ENVELOPES);
            }
        }
    }

    private List<String> hubs() {
        Map<String, Long> departures =
                flights.stream().collect(Collectors.groupingBy(Flight::origin, Collectors.counting()));
        return !parameters.hubs().isEmpty()
                ? parameters.hubs().stream().distinct().toList()
                : day.scenario().limitedAirports().stream()
                        .filter(airport -> departures.getOrDefault(airport, 0L) >= LEAST_HUB_SHARE * flights.size())
                        .sorted(Comparator.comparingLong(airport -> -departures.getOrDefault(airport, 0L)))
                        .limit(RecoveryParameters.MOST_HUBS)
                        .toList();
    }

    RecoveryResult.Source source() {
        if (delaysOfRun != null) {
            return RecoveryResult.Source.RUN;
        } else if (day.scenario().flights().stream().anyMatch(flight -> flight.imposedDelayMinutes() > 0)
                && day.scenario().history().stream().noneMatch(one -> one.arrivalDelayMinutes() != null)) {
            return RecoveryResult.Source.IMPOSED;
        }
        return day.scenario().history().isEmpty() ? RecoveryResult.Source.MODELLED : RecoveryResult.Source.HISTORY;
    }

    private int[] realDelays() {
        if (delaysOfRun != null) {
            return delaysOfRun;
        } else if (source() == RecoveryResult.Source.MODELLED) {
            return ModelledDelays.of(day.scenario(), parameters.seed());
        }
        PrimaryDelays primary = new PrimaryDelays(day);
        return IntStream.range(0, day.size())
                .map(f -> Math.max(
                        day.flight(f).imposedDelayMinutes(),
                        primary.ofDeparture(f, day.flight(f).turnMinutes())))
                .toArray();
    }

    /** Reports after each epoch. A stop keeps those that were finished, or is thrown if it comes before the first. */
    public RecoveryResult run(StopSignal stop, Progress progress, Consumer<RecoveryResult> partial) {
        long started = System.nanoTime();
        Map<String, QueueForecast> queues = new LinkedHashMap<>();
        for (String hub : hubs()) {
            progress.at(0, "Forecasting the queues at " + hub);
            queues.put(hub, new QueueForecast(day.scenario(), hub, parameters.weather(), parameters.seed(), stop));
        }
        // A wait to land is taken at the gate, as under a program, since the real delays are all departure delays.
        RollingRecovery.DelayForecast delays = (f, scenario) -> {
            Flight flight = day.flight(f);
            QueueForecast from = queues.get(flight.origin());
            QueueForecast to = queues.get(flight.destination());
            return (int) Math.round((from == null
                            ? 0
                            : from.at(QueueForecast.Measure.DEPARTURE_MINUTES, scenario, flight.departure()))
                    + (to == null ? 0 : to.at(QueueForecast.Measure.ARRIVAL_MINUTES, scenario, flight.arrival())));
        };
        int[] real = realDelays();
        int limit = day.settings().maxDelayMinutes();
        List<Subfleet> fleets = Subfleet.of(day, parameters.carrier(), parameters.charges());
        Function<RollingRecovery.Foresight, List<RollingRecovery>> policy = foresight -> fleets.stream()
                .map(fleet -> new RollingRecovery(fleet, parameters, real, limit, foresight))
                .toList();
        List<RollingRecovery> ahead = policy.apply(
                new RollingRecovery.Foresight(delays, parameters.scenarios(), parameters.lookAheadMinutes()));
        List<RollingRecovery> myopic =
                policy.apply(new RollingRecovery.Foresight((f, scenario) -> 0, 1, parameters.lookAheadMinutes()));
        List<RollingRecovery> perfect = policy.apply(new RollingRecovery.Foresight(
                (f, scenario) -> real[f] > limit ? EpochProblem.GROUNDED : real[f],
                1,
                Limits.HORIZON_DAYS * 24 * RollingRecovery.HOUR));
        double bound = fleets.stream()
                .mapToDouble(fleet -> HindsightBound.of(fleet, parameters.charges(), real, limit))
                .sum();
        LongSummaryStatistics hours = flights.stream()
                .mapToLong(flight -> Math.floorDiv(flight.departureMinute(), RollingRecovery.HOUR))
                .summaryStatistics();
        int count = (int) (hours.getMax() - hours.getMin() + 1);
        List<RecoveryResult.Epoch> epochs = new ArrayList<>();
        Supplier<RecoveryResult> soFar = () -> new RecoveryResult(
                day,
                parameters,
                source(),
                List.copyOf(queues.values()),
                ledger(ahead, epochs.size(), count),
                ledger(myopic, epochs.size(), count),
                ledger(perfect, epochs.size(), count),
                bound,
                List.copyOf(epochs),
                count,
                (System.nanoTime() - started) / 1e9,
                stop.stopped());
        try {
            for (int epoch = 0; epoch < count; epoch++) {
                partial.accept(soFar.get());
                progress.at((double) epoch / count, "Epoch " + (epoch + 1) + " of " + count);
                int now = (int) (hours.getMin() + epoch) * RollingRecovery.HOUR;
                long began = System.nanoTime();
                for (int i = 0; i < fleets.size(); i++) {
                    RollingRecovery.decide(
                            List.of(myopic.get(i), ahead.get(i)), parameters.holdMinutes(), epoch, now, stop);
                }
                double seconds = (System.nanoTime() - began) / 1e9;
                for (int i = 0; i < fleets.size(); i++) {
                    RollingRecovery.decide(List.of(perfect.get(i)), ahead.get(i).longestHold, epoch, now, stop);
                }
                epochs.add(new RecoveryResult.Epoch(
                        EpochMinutes.instant(now),
                        ahead.stream().mapToInt(fleet -> fleet.size).sum(),
                        ahead.stream()
                                .mapToInt(fleet -> fleet.longestHold)
                                .max()
                                .orElse(0),
                        seconds));
            }
        } catch (CancellationException stopped) {
            return soFar.get();
        }
        return soFar.get();
    }

    private CheckedRecovery ledger(List<RollingRecovery> fleets, int decided, int all) {
        return CheckedRecovery.of(
                day,
                parameters.charges(),
                fleets.stream()
                        .flatMap(fleet -> fleet.flownLegs.stream())
                        .filter(flownLeg -> flownLeg.epoch() < decided)
                        .toList(),
                decided == all);
    }
}
