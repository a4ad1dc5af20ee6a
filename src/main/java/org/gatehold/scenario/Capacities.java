package org.gatehold.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Looks up the weather and the envelope in force at an airport in a period. */
public final class Capacities {
    private record Key(String airport, String condition) {}

    private static final Envelope UNLIMITED =
            new Envelope("", "", List.of(new Envelope.Corner(Envelope.UNLIMITED, Envelope.UNLIMITED)));

    private final TimeGrid grid;
    private final int runOff;
    private final Map<Key, Envelope> envelopes = new HashMap<>();
    private final Map<String, List<WeatherSpell>> spells = new HashMap<>();

    private final Map<String, List<Program>> programs;

    /** By airport and period, the landings of added traffic. */
    private final Map<String, Map<Integer, Integer>> added = new HashMap<>();

    public Capacities(Scenario scenario) {
        programs = scenario.ratesInForce().stream().collect(Collectors.groupingBy(Program::airport));
        runOff = scenario.settings().maxDelayPeriods();
        grid = scenario.grid();
        for (Envelope envelope : scenario.envelopes()) {
            envelopes.put(new Key(envelope.airport(), envelope.condition()), envelope);
        }
        for (WeatherSpell spell : scenario.weather()) {
            spells.computeIfAbsent(spell.airport(), airport -> new ArrayList<>())
                    .add(spell);
        }
        scenario.addedFlights().forEach(this::keepRoomFor);
    }

    /** In the first period that has any, from when the flight is due. */
    private void keepRoomFor(Flight flight) {
        int due = grid.period(flight.arrival());
        for (int period = due; period <= due + runOff; period++) {
            PeriodEnvelope left = at(flight.destination(), period);
            if (left == null || left.maxArrivals() > 0) {
                added.computeIfAbsent(flight.destination(), airport -> new HashMap<>())
                        .merge(period, 1, Integer::sum);
                return;
            }
        }
    }

    /** What is left for the scenario's own flights once added traffic has landed. Null where there is no limit. */
    public @Nullable PeriodEnvelope at(String airport, int period) {
        PeriodEnvelope whole = forAllTraffic(airport, period);
        int taken = added.isEmpty() ? 0 : added.getOrDefault(airport, Map.of()).getOrDefault(period, 0);
        return whole == null || taken == 0 ? whole : whole.after(taken);
    }

    public String condition(String airport, int period) {
        List<WeatherSpell> here = spells.getOrDefault(airport, List.of());
        for (int i = here.size() - 1; i >= 0; i--) {
            WeatherSpell spell = here.get(i);
            if (grid.period(spell.from()) <= period && period < grid.period(spell.until())) {
                return spell.condition();
            }
        }
        return Envelope.FAIR;
    }

    /** Null where there is no limit. */
    public @Nullable Envelope hourly(String airport, int period) {
        return envelopes.get(new Key(airport, condition(airport, period)));
    }

    /** The arrivals an hour that the airport lands however many flights want to leave. Null where there is no limit. */
    public @Nullable Integer acceptanceRate(String airport, int period) {
        Envelope envelope = hourly(airport, period);
        return envelope == null ? null : envelope.acceptanceRate();
    }

    /** That rate's share of the period. */
    public int acceptedArrivals(String airport, int period) {
        Integer rate = acceptanceRate(airport, period);
        return rate == null ? Integer.MAX_VALUE : PeriodEnvelope.share(rate, period, grid.periodsPerHour());
    }

    /** The envelope, cut to the rate of any program. Null where there is no limit. */
    public @Nullable PeriodEnvelope forAllTraffic(String airport, int period) {
        Envelope envelope = hourly(airport, period);
        Integer rate = programRate(airport, period);
        if (rate == null) {
            return envelope == null ? null : PeriodEnvelope.of(envelope, period, grid.periodsPerHour());
        }
        List<PeriodEnvelope.Point> corners = PeriodEnvelope.of(
                        envelope == null ? UNLIMITED : envelope, period, grid.periodsPerHour())
                .corners();
        return new PeriodEnvelope(corners, PeriodEnvelope.share(rate, period, grid.periodsPerHour()));
    }

    /** The arrivals an hour that programs allow; null if none applies. A program's rate after its end lasts as long as a flight can be delayed, unless another program takes over. */
    public @Nullable Integer programRate(String airport, int period) {
        int during = PeriodEnvelope.NO_PROGRAM;
        int after = PeriodEnvelope.NO_PROGRAM;
        for (Program program : programs.getOrDefault(airport, List.of())) {
            int from = grid.period(program.from());
            int until = grid.period(program.until());
            if (from <= period && period < until) {
                during = Math.min(during, program.rateInHour((period - from) / grid.periodsPerHour()));
            } else if (program.rateAfter() != null && until <= period && period < until + runOff) {
                after = Math.min(after, program.rateAfter());
            }
        }
        int rate = during == PeriodEnvelope.NO_PROGRAM ? after : during;
        return rate == PeriodEnvelope.NO_PROGRAM ? null : rate;
    }
}
