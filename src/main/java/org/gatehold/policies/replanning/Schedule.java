package org.gatehold.policies.replanning;

import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gatehold.flying.World;
import org.gatehold.plan.ProgramHolds;
import org.gatehold.rationing.Arrivals;
import org.gatehold.rationing.ExpectedRationing;
import org.gatehold.rationing.PlainPrograms;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.Exemptions;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Settings;

/** What the policies work out from the schedule and the bookings alone. It serves any number of days at once. */
public final class Schedule {
    /** It has no capacity, which a policy learns only from its situation. Its passengers need not be the true ones. */
    final World world;

    /** Those that have a limit or a program. */
    final int[] airports;

    final PlainPrograms plainPrograms;

    final ProgramHolds programs;

    /** What fairness is measured against. */
    final ExpectedRationing rationing;

    /** All flights by scheduled departure. */
    final int[] byDeparture;

    /** By airport, the flights that are bound for it, by scheduled departure. */
    final int[][] inbound;

    /** By airport, the flights that leave it, likewise; none where it has no limit. */
    final int[][] outbound;

    /** By {@link World#kind}, the flights that could swap aircraft, likewise. */
    final int[][] alike;

    /** By flight, those that leave its origin for its airline. */
    final Departures[] departures;

    final Connections connections;

    /** By flight; none for added traffic. */
    final int[] seats;

    /** By minutes of delay, the planner's cost of a flight that leaves and lands so late, in points. */
    final double[] delayCost;

    /** The flights that the command centre never holds. */
    private final BitSet exempt = new BitSet();

    private final BitSet fixed = new BitSet();

    private final Map<String, Arrivals> arrivals = new ConcurrentHashMap<>();

    public Schedule(World world) {
        this.world = world.withoutQueues();
        airports = world.constrainedAirports();
        plainPrograms = new PlainPrograms(this.world);
        programs = new ProgramHolds(world.day());
        rationing = new ExpectedRationing(world);
        connections = new Connections(world);
        seats = IntStream.range(0, world.size())
                .map(f -> f < world.day().size() ? world.flight(f).seats() : 0)
                .toArray();
        byDeparture = IntStream.range(0, world.size())
                .boxed()
                .sorted(Comparator.comparingInt(world::departure))
                .mapToInt(Integer::intValue)
                .toArray();
        inbound = grouped(byDeparture, world::destination, world.airports().size());
        outbound = new int[inbound.length][0];
        int[][] leaving = grouped(byDeparture, world::origin, inbound.length);
        for (int airport : world.limitedAirports()) {
            outbound[airport] = leaving[airport];
        }
        alike = grouped(
                byDeparture,
                world::kind,
                IntStream.range(0, world.size()).map(world::kind).max().orElse(0) + 1);

        int stations = world.airlines().size() * inbound.length;
        IntUnaryOperator station =
                f -> f < world.day().size() ? world.airline(f) * inbound.length + world.origin(f) : stations;
        Departures[] byStation = Arrays.stream(grouped(byDeparture, station, stations + 1))
                .map(own -> new Departures(world, own))
                .toArray(Departures[]::new);
        departures = new Departures[world.size()];
        Arrays.setAll(departures, f -> byStation[station.applyAsInt(f)]);
        Settings settings = world.scenario().settings();
        delayCost = IntStream.rangeClosed(0, 2 * 24 * 60)
                .mapToDouble(late -> settings.delayCost(late, late))
                .toArray();
        IntStream.range(0, world.size())
                .filter(f -> world.flight(f).pinnedDelayMinutes() != null
                        || AddedTraffic.isForeign(world.flight(f))
                        || AddedTraffic.isPopUp(world.flight(f)))
                .forEach(fixed::set);
        Instant start = world.scenario().start();
        for (int airport : airports) {
            Exemptions usual = new Exemptions(
                    world.scenario(),
                    Program.of(world.airports().get(airport), start, start.plusSeconds(60), List.of(1)));
            for (int f : inbound[airport]) {
                exempt.set(
                        f,
                        fixed(f)
                                || (f < world.day().size() && programs.exempt(f))
                                || (f < world.day().size()
                                        && !usual.inScope(world.flight(f).origin())));
            }
        }
    }

    /** By group, its items in the order given. */
    static int[][] grouped(int[] items, IntUnaryOperator groupOf, int groups) {
        int[] count = new int[groups];
        for (int item : items) {
            count[groupOf.applyAsInt(item)]++;
        }
        int[][] lists = new int[groups][];
        Arrays.setAll(lists, group -> new int[count[group]]);
        for (int i = items.length - 1; i >= 0; i--) {
            int group = groupOf.applyAsInt(items[i]);
            lists[group][--count[group]] = items[i];
        }
        return lists;
    }

    Arrivals arrivals(String airport) {
        return arrivals.computeIfAbsent(airport, code -> new Arrivals(world.scenario(), code));
    }

    /** Whether the flight leaves as soon as it may: it is pinned, or is added traffic that no program holds. */
    boolean fixed(int flight) {
        return fixed.get(flight);
    }

    boolean exempt(int flight) {
        return exempt.get(flight);
    }
}
