package org.gatehold.flying.accounts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Parties;
import org.gatehold.flying.World;
import org.gatehold.scenario.Flight;

/**
 * What a day costs one carrier's regional flights, or its others.
 *
 * @param airline the carrier with its partners, by the first one's code
 * @param held how many of its flights were held
 * @param flightMinutes how late its flights landed
 * @param longestHeld the flight that was held longest
 * @param passengerMinutes the delay of those whose trip begins on its flights
 * @param rebookedEarly how many of those passengers were moved before they set out
 */
public record CarrierAccount(
        String airline,
        String carrier,
        boolean regional,
        int flights,
        int held,
        long flightMinutes,
        int longestHeld,
        int longestHoldMinutes,
        long passengerMinutes,
        int swaps,
        int rebookedEarly) {
    /** The most seats of a regional flight, as in the scope clauses of US airlines. */
    public static final int REGIONAL_SEATS = 76;

    private record Group(boolean regional, String airline, String carrier) {}

    /** Regional flights come last. The order depends on the schedule alone, so it is the same for every policy. */
    public static List<CarrierAccount> of(FlownDay day, IntUnaryOperator heldMinutes) {
        World world = day.world();
        Parties parties = new Parties(world);
        long[] byParty = parties.minutes(day);
        long[] byFlight = new long[world.day().size()];
        for (int party = 0; party < parties.size(); party++) {
            byFlight[parties.firstLeg(party)] += byParty[party];
        }
        int[] swaps = new int[byFlight.length];
        day.log().all().stream()
                .filter(order -> order.kind() == OrderKind.SWAP)
                .forEach(swap -> swaps[swap.flight()]++);
        int[] moved = new int[byFlight.length];
        day.log().rebookings().forEach(move -> moved[parties.firstLeg(move.itinerary())] += move.passengers());
        Map<List<?>, List<Integer>> found = new HashMap<>();
        Map<Group, List<Integer>> groups = new TreeMap<>(Comparator.comparing(Group::regional)
                .thenComparing(Group::airline)
                .thenComparing(Group::carrier));
        for (int f = 0; f < byFlight.length; f++) {
            Flight flight = world.flight(f);
            boolean regional = flight.seats() <= REGIONAL_SEATS;
            List<Integer> own = found.computeIfAbsent(List.of(regional, flight.carrier()), unseen -> new ArrayList<>());
            if (own.isEmpty()) {
                groups.put(new Group(regional, world.airlines().get(world.airline(f)), flight.carrier()), own);
            }
            own.add(f);
        }
        List<CarrierAccount> accounts = new ArrayList<>();
        groups.forEach((group, flights) -> {
            int longest = Collections.max(flights, Comparator.comparingInt(heldMinutes::applyAsInt));
            accounts.add(new CarrierAccount(
                    group.airline,
                    group.carrier,
                    group.regional,
                    flights.size(),
                    (int) flights.stream()
                            .filter(f -> heldMinutes.applyAsInt(f) > 0)
                            .count(),
                    flights.stream().mapToLong(day.times()::lateness).sum(),
                    longest,
                    heldMinutes.applyAsInt(longest),
                    flights.stream().mapToLong(f -> byFlight[f]).sum(),
                    flights.stream().mapToInt(f -> swaps[f]).sum(),
                    flights.stream().mapToInt(f -> moved[f]).sum()));
        });
        return accounts;
    }

    /** Like "ZA" or "ZAR regional". */
    public String name() {
        return carrier + (regional ? " regional" : "");
    }

    public double minutesAFlight() {
        return (double) flightMinutes / flights;
    }
}
