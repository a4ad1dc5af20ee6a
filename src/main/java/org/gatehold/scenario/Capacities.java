package org.gatehold.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Looks up the weather, the called rates and the envelope in force at an airport in a period. */
public final class Capacities {
    /** An envelope, with what is asked of it again and again. Threads may race to fill it in, since all would write the same. */
    private static final class Hourly {
        final Envelope envelope;

        /** By period of the hour; none if the rates are not whole, since each hour then has other shares. */
        private final @Nullable PeriodEnvelope[] shares;

        private int acceptanceRate = -1;

        Hourly(Envelope envelope, int periodsPerHour) {
            this.envelope = envelope;
            boolean whole = envelope.corners().stream()
                    .allMatch(corner -> corner.arrivalsPerHour() % 1 == 0 && corner.departuresPerHour() % 1 == 0);
            shares = new PeriodEnvelope[whole ? periodsPerHour : 0];
        }

        int acceptanceRate() {
            int rate = acceptanceRate;
            if (rate < 0) {
                rate = envelope.acceptanceRate();
                acceptanceRate = rate;
            }
            return rate;
        }

        PeriodEnvelope share(int period, int periodsPerHour) {
            if (shares.length == 0) {
                return PeriodEnvelope.of(envelope, period, periodsPerHour);
            }
            PeriodEnvelope share = shares[Math.floorMod(period, periodsPerHour)];
            if (share == null) {
                share = PeriodEnvelope.of(envelope, period, periodsPerHour);
                shares[Math.floorMod(period, periodsPerHour)] = share;
            }
            return share;
        }
    }

    private static final Envelope UNLIMITED =
            new Envelope("", "", List.of(new Envelope.Corner(Envelope.UNLIMITED, Envelope.UNLIMITED)));

    private final TimeGrid grid;
    private final int runOff;

    /** By airport, then by condition. */
    private final Map<String, Map<String, Hourly>> envelopes = new HashMap<>();

    private final Map<String, List<WeatherSpell>> spells = new HashMap<>();

    private final Map<String, List<CalledRates>> called;
    private final Map<String, List<Program>> programs;

    /** The capacities that are expected, which are these unless a GDP end time is set. */
    private final Capacities expected;

    /** By airport and period, the landings and take-offs of added traffic. */
    private final Map<String, Map<Integer, PeriodEnvelope.Point>> added = new HashMap<>();

    public Capacities(Scenario scenario) {
        programs = scenario.ratesInForce().stream().collect(Collectors.groupingBy(Program::airport));
        called = scenario.capacity().stream().collect(Collectors.groupingBy(CalledRates::airport));
        runOff = scenario.settings().maxDelayPeriods();
        grid = scenario.grid();
        for (Envelope envelope : scenario.envelopes()) {
            envelopes
                    .computeIfAbsent(envelope.airport(), airport -> new HashMap<>())
                    .put(envelope.condition(), new Hourly(envelope, grid.periodsPerHour()));
        }
        for (WeatherSpell spell : scenario.weather()) {
            spells.computeIfAbsent(spell.airport(), airport -> new ArrayList<>())
                    .add(spell);
        }
        expected = scenario.gdpEnd() == null
                ? this
                : new Capacities(GdpEnd.expected(scenario).withGdpEnd(null));
        scenario.addedFlights().forEach(this::keepRoomFor);
    }

    /** In the first period that has any, from when the flight is due. */
    private void keepRoomFor(Flight flight) {
        boolean leaves = AddedTraffic.isDeparture(flight);
        String airport = leaves ? flight.origin() : flight.destination();
        int due = grid.period(leaves ? flight.departure() : flight.arrival());
        for (int period = due; period <= due + runOff; period++) {
            PeriodEnvelope left = at(airport, period);
            if (left == null || (leaves ? left.maxDepartures() : left.maxArrivals()) > 0) {
                added.computeIfAbsent(airport, unseen -> new HashMap<>())
                        .merge(
                                period,
                                new PeriodEnvelope.Point(leaves ? 0 : 1, leaves ? 1 : 0),
                                (some, more) -> new PeriodEnvelope.Point(
                                        some.arrivals() + more.arrivals(), some.departures() + more.departures()));
                return;
            }
        }
    }

    /** What a plan may give the scenario's own flights: the {@link #target}, less added traffic. Null where there is no limit. */
    public @Nullable PeriodEnvelope at(String airport, int period) {
        PeriodEnvelope whole = target(airport, period);
        PeriodEnvelope.Point taken =
                added.isEmpty() ? null : added.getOrDefault(airport, Map.of()).get(period);
        if (whole == null || taken == null) {
            return whole;
        }
        PeriodEnvelope left = taken.arrivals() == 0 ? whole : whole.after(taken.arrivals());
        return taken.departures() == 0
                ? left
                : mirrored(mirrored(left).after(taken.departures())).underProgram(left.programRate());
    }

    /** With arrivals and departures exchanged, and no program. */
    @SuppressWarnings("ArgumentSelectionDefectChecker") // The two are exchanged on purpose.
    private static PeriodEnvelope mirrored(PeriodEnvelope envelope) {
        UnaryOperator<PeriodEnvelope.Point> mirror =
                point -> new PeriodEnvelope.Point(point.departures(), point.arrivals());
        return new PeriodEnvelope(
                envelope.corners().stream()
                        .map(mirror)
                        .sorted(Comparator.comparingInt(PeriodEnvelope.Point::arrivals))
                        .toList(),
                mirror.apply(envelope.called()),
                PeriodEnvelope.NO_PROGRAM);
    }

    /** Whether every hour at an airport has the same limits, since it has no weather, rates, program or fractions of flights. */
    public boolean sameEachHour(String airport) {
        Hourly fair = inForce(airport, 0);
        return !spells.containsKey(airport)
                && !called.containsKey(airport)
                && !programs.containsKey(airport)
                && (fair == null || fair.shares.length > 0);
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

    /** The row of capacity.csv that is in force, if any. */
    public @Nullable CalledRates called(String airport, int period) {
        List<CalledRates> here = called.getOrDefault(airport, List.of());
        for (int i = here.size() - 1; i >= 0; i--) {
            CalledRates row = here.get(i);
            if (grid.period(row.from()) <= period && period < grid.period(row.until())) {
                return row;
            }
        }
        return null;
    }

    /** The envelope for the weather, whatever rates are called. Null where there is none. */
    public @Nullable Envelope hourly(String airport, int period) {
        Hourly hourly = inForce(airport, period);
        return hourly == null ? null : hourly.envelope;
    }

    private @Nullable Hourly inForce(String airport, int period) {
        return envelopes.getOrDefault(airport, Map.of()).get(condition(airport, period));
    }

    /** The arrivals an hour that the airport lands however many flights want to leave. Null where there is no limit. */
    public @Nullable Integer acceptanceRate(String airport, int period) {
        Hourly hourly = inForce(airport, period);
        CalledRates row = called(airport, period);
        if (row == null || !row.limitsArrivals()) {
            return hourly == null ? null : hourly.acceptanceRate();
        }
        int rate = (int) row.arrivalsPerHour();
        return hourly == null || row.replacesEnvelope()
                ? rate
                : Math.min(rate, PeriodEnvelope.of(hourly.envelope, 0, 1).maxArrivals());
    }

    /** That rate's share of the period. */
    public int acceptedArrivals(String airport, int period) {
        Integer rate = acceptanceRate(airport, period);
        return rate == null ? Integer.MAX_VALUE : PeriodEnvelope.share(rate, period, grid.periodsPerHour());
    }

    /** What the runways take, which no program changes. Null where there is no limit. */
    public @Nullable PeriodEnvelope forAllTraffic(String airport, int period) {
        Hourly hourly = inForce(airport, period);
        PeriodEnvelope usual = hourly == null ? null : hourly.share(period, grid.periodsPerHour());
        CalledRates row = called(airport, period);
        if (row == null) {
            return usual;
        }
        PeriodEnvelope rates =
                PeriodEnvelope.of(new Envelope(airport, "", List.of(row.corner())), period, grid.periodsPerHour());
        return usual == null || row.replacesEnvelope() ? rates : usual.within(rates);
    }

    /** What the runways are expected to take, cut to the rate of any program: what a policy that holds flights aims at. */
    public @Nullable PeriodEnvelope target(String airport, int period) {
        PeriodEnvelope runways = expected.forAllTraffic(airport, period);
        Integer rate = programRate(airport, period);
        if (rate == null) {
            return runways;
        }
        return (runways == null ? PeriodEnvelope.of(UNLIMITED, period, grid.periodsPerHour()) : runways)
                .underProgram(PeriodEnvelope.share(rate, period, grid.periodsPerHour()));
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
