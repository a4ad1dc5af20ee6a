package org.gatehold.endtime.response;

import static org.gatehold.endtime.response.Airline.NONE;
import static org.gatehold.endtime.response.AirlineOperation.CANCELLED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.endtime.response.Airline.Leg;
import org.gatehold.endtime.response.Airline.Link;
import org.gatehold.solver.CostAudit;
import org.jspecify.annotations.Nullable;

/**
 * An airline's routes and slots under change. Times follow from them. Each change returns whether it can be flown, and
 * is then kept or undone. A source of an aircraft is written as in {@link AirlineOperation}.
 */
final class RoutesAndSlots {

    private final Airline airline;
    private final AirlineOperation idle;
    private final AirlineOperation now;
    private final int count;
    private final int[] departure;
    private final int[] aircraft;

    /** The flight that each source's aircraft flies next, at the source plus the count. */
    private final int[] next;

    /** The place of the flight whose slot each one holds, and the other way round. */
    private final int[] slotOf;

    private final int[] holder;

    /** The minute until which each flight waits for connecting passengers. */
    private final int[] notBefore;

    /** A link, with its place among its market's. */
    private record Listed(Link link, int place) {}

    private final List<List<Listed>> touching = new ArrayList<>();

    /** Each market's lost links, so that pricing it need not look at the many that are kept. */
    private final List<BitSet> lost;

    private final List<Runnable> undoing = new ArrayList<>();
    private double extraDelayCost;

    /** Each market's cost of rebooking before the change, and after it for those that it touches. */
    private final double[] rebooking;

    private final double[] repriced;
    private final BitSet touched = new BitSet();

    private final @Nullable CostAudit audit = CostAudit.current();

    /** Under an audit, the whole cost before the change. */
    private double keptCost;

    /** Starts from a sound operation. */
    RoutesAndSlots(AirlineOperation start) {
        airline = start.airline();
        count = airline.legs.size();
        idle = AirlineOperation.doingNothing(airline);
        departure = IntStream.range(0, count).map(start::departure).toArray();
        aircraft = IntStream.range(0, count).map(start::aircraft).toArray();
        now = new AirlineOperation(airline, departure, aircraft);
        slotOf = start.slotsUsed().orElseThrow();
        holder = new int[count];
        notBefore = new int[count];
        next = new int[2 * count];
        Arrays.fill(next, NONE);
        for (int place = 0; place < count; place++) {
            holder[slotOf[place]] = place;
            touching.add(new ArrayList<>());
            if (flies(place)) {
                next[count + aircraft[place]] = place;
                notBefore[place] = departure[place] > now.aircraftReady(place) ? departure[place] : 0;
            }
        }
        for (Airline.Market market : airline.markets) {
            for (int l = 0; l < market.links().size(); l++) {
                Listed listed = new Listed(market.links().get(l), l);
                IntStream.of(listed.link.first(), listed.link.second())
                        .filter(place -> place != NONE)
                        .forEach(place -> touching.get(place).add(listed));
            }
        }
        lost = airline.markets.stream().map(now::lost).toList();
        rebooking =
                IntStream.range(0, lost.size()).mapToDouble(this::rebookingCost).toArray();
        repriced = new double[rebooking.length];
        keptCost = audit == null ? 0 : now.cost();
    }

    AirlineOperation operation() {
        return now.copy();
    }

    boolean flies(int place) {
        return now.flies(place);
    }

    private double rebookingCost(int market) {
        return now.rebookingCost(airline.markets.get(market), lost.get(market));
    }

    /** Must be asked before a change is kept. */
    double extraCost() {
        double extra = extraDelayCost;
        for (int m = touched.nextSetBit(0); m >= 0; m = touched.nextSetBit(m + 1)) {
            repriced[m] = rebookingCost(m);
            extra += repriced[m] - rebooking[m];
        }
        if (audit != null) {
            audit.check("cost of a change of routes and slots", extra, now.cost() - keptCost);
        }
        return extra;
    }

    void keep(boolean kept) {
        for (int i = undoing.size() - 1; i >= 0 && !kept; i--) {
            undoing.get(i).run();
        }
        for (int m = touched.nextSetBit(0); m >= 0 && kept; m = touched.nextSetBit(m + 1)) {
            rebooking[m] = repriced[m];
        }
        if (audit != null && kept) {
            keptCost = now.cost();
        }
        undoing.clear();
        touched.clear();
        extraDelayCost = 0;
    }

    /** Exchanges two slots, known by the flights they were rationed to. */
    boolean swapSlots(int one, int other) {
        int sooner = holder[other];
        int later = holder[one];
        write(holder, one, sooner);
        write(holder, other, later);
        write(slotOf, sooner, one);
        write(slotOf, later, other);
        return (!flies(sooner) || retime(sooner)) && (!flies(later) || retime(later));
    }

    /** Gives a flight another source's aircraft, and its own to whatever that one was to fly. */
    boolean swapAircraft(int place, int source) {
        if (source == place || source == aircraft[place] || (source >= 0 && !flies(source))) {
            return false;
        }
        int other = next[count + source];
        join(aircraft[place], other);
        join(source, place);
        return retime(place) && retime(other);
    }

    /** Cancels a round trip, which leaves every aircraft in place at the end of the day. */
    boolean cancel(int place) {
        int back = next[count + place];
        if (back == NONE || airline.exempt(place) || airline.exempt(back) || !returns(place, back)) {
            return false;
        }
        int then = next[count + back];
        join(aircraft[place], then);
        leave(place, CANCELLED);
        leave(back, CANCELLED);
        return retime(then);
    }

    private boolean returns(int place, int back) {
        return airline.flight(back).destination().equals(airline.flight(place).origin())
                && airline.flight(back).origin().equals(airline.flight(place).destination());
    }

    /** Flies a cancelled round trip after a source. */
    boolean restore(int place, int source, int back) {
        if ((source >= 0 && !flies(source)) || back < 0 || flies(back) || !returns(place, back)) {
            return false;
        }
        int then = next[count + source];
        join(source, place);
        join(place, back);
        join(back, then);
        return retime(place);
    }

    /** Holds a flight for a connection, or with none lets it go. */
    boolean waitFor(int place, @Nullable Link link) {
        write(
                notBefore,
                place,
                link == null || link.first() == NONE || !flies(link.first())
                        ? 0
                        : now.arrival(link.first()) + link.minimum());
        return retime(place);
    }

    private void join(int source, int place) {
        write(next, count + source, place);
        if (place != NONE) {
            write(aircraft, place, source);
        }
    }

    /** Sets the times from a flight on along its route. The limit on holding also ends a route that has become a loop. */
    private boolean retime(int first) {
        for (int place = first; place != NONE; place = next[count + place]) {
            Leg leg = airline.legs.get(place);
            int ready = Math.max(leg.departure(), now.aircraftReady(place));
            int leaves = leg.exempt()
                    ? (ready > leg.departure() ? idle.departure(place) : ready)
                    : leg.controlled()
                            ? airline.slotMinute(slotOf[place]) - leg.block()
                            : Math.max(ready, notBefore[place]);
            if (leaves < ready && slotOf[place] == place) {
                leaves = idle.departure(place);
            }
            if (leaves < ready
                    || leaves > Math.max(leg.departure() + FlightCopies.LONGEST_HOLD, idle.departure(place))) {
                return false;
            } else if (leaves == departure[place]) {
                break;
            }
            leave(place, leaves);
        }
        return true;
    }

    private void leave(int place, int minute) {
        extraDelayCost -= now.delayCost(place);
        write(departure, place, minute);
        touching.get(place).forEach(this::check);
        extraDelayCost += now.delayCost(place);
    }

    /** A link that is lost, before or after a flight has moved, can change its market's cost. */
    private void check(Listed listed) {
        BitSet inMarket = lost.get(listed.link.market());
        boolean wasLost = inMarket.get(listed.place);
        boolean isLost = !now.keeps(listed.link);
        if (wasLost || isLost) {
            touched.set(listed.link.market());
        }
        if (wasLost != isLost) {
            inMarket.flip(listed.place);
            undoing.add(() -> inMarket.flip(listed.place));
        }
    }

    private void write(int[] array, int index, int value) {
        int old = array[index];
        undoing.add(() -> array[index] = old);
        array[index] = value;
    }
}
