package org.gatehold.flying.accounts;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Order;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.OrderLog;
import org.gatehold.flying.World;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Timetable;

/**
 * A flown day priced again with each aircraft on its scheduled flights, and with nobody rebooked early. Every flight keeps
 * its own trouble and its waits for runways, so this is an account of the day and not another flight through it.
 */
final class RetimedDay {
    final FlownDay day;

    /** By flight, the one whose undone order moved it, or else itself. */
    private final int[] cause;

    /** A swap is known by the flight that asked for it. */
    static RetimedDay unswapped(FlownDay flown) {
        return new RetimedDay(flown, true, flown.times());
    }

    /** Also without the airlines' holds. Such a flight leaves once it is ready and its other holds have ended. */
    static RetimedDay unheld(FlownDay flown, FlownDay unswapped) {
        return new RetimedDay(flown, false, unswapped.times());
    }

    private RetimedDay(FlownDay flown, boolean withAirlineHolds, Plan before) {
        World world = flown.world();
        Plan times = flown.times();
        int size = times.day().size();
        cause = IntStream.range(0, size).toArray();
        int[] later = new int[size];
        for (int f : times.day().timetable().byDeparture()) {
            if (!times.flown(f)) {
                continue;
            }
            FlightAccount account = new FlightAccount(flown, f);
            int inbound = world.previous(f);
            boolean linked = inbound != Timetable.NONE && times.flown(inbound);
            int aircraft = Math.max(
                    world.due(f), linked ? times.arrival(inbound) + later[inbound] + world.turn(f) : Integer.MIN_VALUE);
            // Any trouble that the notice of a swap hid is not known.
            int trouble =
                    account.waitsForNotice() ? 0 : flown.ready(f) - Math.max(world.due(f), account.aircraftReady());
            OrderKind heldBy = account.heldBy().orElse(null);
            boolean stays = withAirlineHolds ? flown.heldMinutes(f) > 0 : heldBy != null && heldBy != OrderKind.AIRLINE;
            int held = stays ? flown.released(f) : Math.min(flown.released(f), otherHoldsEnd(flown, f));
            later[f] = Math.max(aircraft + trouble, held) - flown.released(f);
            Optional<Order> swap = account.lastSwap();
            if (withAirlineHolds && swap.isPresent()) {
                cause[f] = swap.get().flight();
            } else if (linked
                    && (withAirlineHolds || heldBy == null)
                    && times.departure(f) + later[f] != before.departure(f)
                    && times.arrival(inbound) + later[inbound] != before.arrival(inbound)) {
                cause[f] = cause[inbound];
            }
        }
        int[] leaves = new int[size];
        int[] lands = new int[size];
        Arrays.setAll(leaves, f -> times.flown(f) ? times.departureDelay(f) + later[f] : Plan.CANCELLED);
        Arrays.setAll(lands, f -> times.arrivalDelay(f) + later[f]);
        day = FlownDay.priced(world, new Plan(times.day(), leaves, lands));
    }

    private static int otherHoldsEnd(FlownDay flown, int flight) {
        OrderLog log = flown.log();
        return OrderKind.HOLDS.stream()
                .filter(kind -> kind != OrderKind.AIRLINE)
                .mapToInt(kind -> log.timeOf(log.inForce(flight, kind, flown.released(flight)), flight))
                .max()
                .orElseThrow();
    }

    int cause(int flight) {
        return cause[flight];
    }
}
