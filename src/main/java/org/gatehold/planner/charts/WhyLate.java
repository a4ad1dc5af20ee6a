package org.gatehold.planner.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.comparison.MoveWords;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.Run;
import org.gatehold.flying.EarlyRebooking;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Order;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Parties;
import org.gatehold.flying.accounts.FlightAccount;
import org.gatehold.flying.accounts.Travellers;
import org.gatehold.plan.DelayCauses;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.scenario.Flight;

/** Says why a flight is late. */
public final class WhyLate {
    private static final int MOST_NAMED = 3;

    private static final int MOST_ORDERS = 6;

    private WhyLate() {}

    /** In a few sentences: its waits, the reason for the hold that it waited for, and what its airline did. */
    public static String of(PlanDisplay display, int f) {
        if (display.runs().paper() != null) {
            return onPaper(display.comparison(), f);
        }
        FlownDay day = display.run().flown();
        Order hold = day.hold(f);
        List<EarlyRebooking> moved = new Travellers(day).movedOff(f);
        return waits(display, f)
                + (hold == null || day.heldMinutes(f) == 0 ? "" : " " + order(display, hold))
                + new FlightAccount(day, f)
                        .lastSwap()
                        .map(swap -> " " + order(display, swap))
                        .orElse("")
                + (moved.isEmpty() ? "" : " " + movedOff(display, moved));
    }

    /** In paragraphs: its waits, each order, the passengers moved, and who gained by its hold. */
    public static List<String> inFull(PlanDisplay display, int f) {
        if (display.runs().paper() != null) {
            return List.of(onPaper(display.comparison(), f));
        }
        List<String> paragraphs = new ArrayList<>(List.of(waits(display, f)));
        told(display.run(), f).forEach(order -> paragraphs.add(order(display, order)));
        int given = display.run().flown().log().of(f).size();
        if (given > MOST_ORDERS) {
            paragraphs.add("These are " + MOST_ORDERS + " of its " + given + " orders.");
        }
        Travellers travellers = new Travellers(display.run().flown());
        if (!travellers.movedOff(f).isEmpty()) {
            paragraphs.add(movedOff(display, travellers.movedOff(f)));
        }
        if (!travellers.movedOnto(f).isEmpty()) {
            paragraphs.add(movedOnto(display, travellers, travellers.movedOnto(f)));
        }
        FlightAccount account = new FlightAccount(display.run().flown(), f);
        account.heldBy()
                .filter(kind -> kind != OrderKind.AIRLINE && !display.runs().underWay())
                .map(kind ->
                        overtaking(display, account, kind != OrderKind.METERING).orElse("No flight takes its place."))
                .ifPresent(paragraphs::add);
        List<Connection> made = account.waitedFor();
        if (!made.isEmpty()) {
            paragraphs.add("Its hold kept the connection of " + passengers(display.times(), made) + ".");
        }
        return paragraphs;
    }

    /** The orders that there is room for: the one that the flight waited for, its last swap, its first, and the latest. */
    static List<Order> told(Run run, int f) {
        List<Order> orders = new ArrayList<>(run.flown().log().of(f));
        Order swap = new FlightAccount(run.flown(), f).lastSwap().orElse(null);
        for (int i = 1; orders.size() > MOST_ORDERS; ) {
            if (orders.get(i).equals(run.flown().hold(f)) || orders.get(i).equals(swap)) {
                i++;
            } else {
                orders.remove(i);
            }
        }
        return orders;
    }

    static String movedOff(PlanDisplay display, List<EarlyRebooking> moves) {
        return "The airline moves " + MoveWords.passengers(moves) + " off it, " + when(display, moves) + ", to "
                + MoveWords.routes(display.run().flown().world(), moves) + ".";
    }

    static String movedOnto(PlanDisplay display, Travellers travellers, List<EarlyRebooking> moves) {
        return "The airline moves " + MoveWords.passengers(moves) + " onto it, " + when(display, moves) + ", from "
                + MoveWords.largest(
                        moves,
                        move -> display.day().flight(travellers.bookedOn(move)).id()) + ".";
    }

    private static String when(PlanDisplay display, List<EarlyRebooking> moves) {
        int first = moves.get(0).minute();
        int last = moves.get(moves.size() - 1).minute();
        return first == last
                ? "at " + time(display, first)
                : "between " + time(display, first) + " and " + time(display, last);
    }

    static String given(PlanDisplay display, Order order) {
        if (order.minute() <= display.run().flown().world().dawn()) {
            return "given before the day";
        }
        return (order.minute() > display.now() ? "expected at " : "given at ") + time(display, order.minute());
    }

    static String order(PlanDisplay display, Order order) {
        String what = !OrderKind.HOLDS.contains(order.kind())
                ? ""
                : order.departure() == display.run().flown().world().departure(order.flight())
                        ? " lifted"
                        : " until " + time(display, order.departure());
        FlownDay day = display.run().flown();
        boolean tooLate = order.kind() == OrderKind.EDCT
                && day.times().flown(order.flight())
                && order.minute() + day.world().noticeMinutes() > day.released(order.flight());
        return order.kind().label() + what + ", " + given(display, order)
                + (tooLate ? ", too late to take effect. " : ". ") + order.reason();
    }

    private static String time(PlanDisplay display, int minute) {
        return display.clock().time(display.times().day().grid().startOf(minute));
    }

    private static String waits(PlanDisplay display, int f) {
        FlownDay day = display.run().flown();
        Flight flight = day.world().flight(f);
        List<String> parts = new ArrayList<>();
        for (FlightAccount.Spell spell : new FlightAccount(day, f).spells()) {
            int minutes = spell.minutes()
                    - (spell.stage() == FlightAccount.Stage.FLYING ? day.world().block(f) : 0);
            String why =
                    switch (spell.stage()) {
                        case AIRCRAFT ->
                            "waiting for its aircraft, which comes in as "
                                    + day.world()
                                            .flight(day.rotations().previous(f))
                                            .id();
                        case NOTICE -> "for the notice that a swap needs";
                        case TROUBLE -> "of its own trouble at the gate";
                        case HELD -> "held by orders";
                        case RUNWAY -> "in the queue to leave " + flight.origin();
                        case FLYING -> minutes < 0 ? "made up en route" : "lost en route";
                        case HOLDING -> "of airborne holding at " + flight.destination();
                    };
            if (minutes != 0) {
                parts.add(Words.minutes(Math.abs(minutes)) + " " + why);
            }
        }
        return flight.id() + " (" + flight.origin() + " to " + flight.destination() + ") " + landing(display.run(), f)
                + (parts.isEmpty() ? "" : ": " + String.join("; ", parts)) + ". Under "
                + display.beside().name()
                + " it " + landing(display.beside(), f) + ".";
    }

    private static String landing(Run run, int f) {
        Plan times = run.times();
        if (!times.flown(f)) {
            return "is cancelled";
        }
        return (times.arrival(f) > run.now() ? "is expected to land " : "lands ")
                + (times.lateness(f) == 0 ? "on time" : Words.minutes(times.lateness(f)) + " late");
    }

    private static Optional<String> overtaking(PlanDisplay display, FlightAccount account, boolean landing) {
        FlownDay day = account.day();
        FlownDay other = display.beside().flown();
        Flight flight = day.world().flight(account.flight());
        Bookings bookings = day.times().day().bookings();
        return account.overtaking(other, landing).map(passing -> {
            int taker = passing.taker();
            int sooner = landing
                    ? other.times().arrival(taker) - day.times().arrival(taker)
                    : other.times().departure(taker) - day.times().departure(taker);
            Parties parties = new Parties(day.world());
            Set<Integer> all = Set.copyOf(passing.flights());
            return day.world().flight(taker).id() + " takes its place at "
                    + (landing ? flight.destination() : flight.origin())
                    + " with " + Words.count(bookings.booked(taker), "passenger") + " to its "
                    + bookings.booked(account.flight()) + ", and " + (landing ? "lands " : "leaves ")
                    + Words.minutes(sooner)
                    + " sooner than under " + display.beside().name() + ". They "
                    + Story.fare(parties.saved(day, other, f -> f == taker)) + "."
                    + (all.size() == 1
                            ? ""
                            : " In all, " + all.size() + " flights pass it, whose "
                                    + Words.count(
                                            all.stream()
                                                    .mapToInt(bookings::booked)
                                                    .sum(),
                                            "passenger") + " "
                                    + Story.fare(parties.saved(day, other, all::contains)) + ", from all causes.");
        });
    }

    private static String onPaper(Comparison comparison, int f) {
        Plan plan = comparison.plan();
        Flight flight = plan.day().flight(f);
        int minutes = plan.day().grid().periodMinutes();
        String name = flight.id() + " (" + flight.origin() + " to " + flight.destination() + ")";
        if (!plan.flown(f)) {
            return name + " is cancelled: that costs less than finding it room.";
        }
        int airborne = plan.arrivalDelay(f) - plan.departureDelay(f);
        String landing = airborne > 0
                ? " It flies " + Words.minutes((long) airborne * minutes) + " longer, to wait for room at "
                        + flight.destination() + "."
                : airborne < 0 && plan.departureDelay(f) > 0
                        ? " It makes up " + Words.minutes((long) -airborne * minutes) + " in the air."
                        : "";
        String leaves = name + " leaves "
                + (plan.departureDelay(f) == 0
                        ? "on time"
                        : Words.minutes((long) plan.departureDelay(f) * minutes) + " late");
        if (flight.pinnedDelayMinutes() != null) {
            return leaves + ": it is pinned there." + landing;
        }
        List<String> parts = plan.departureDelay(f) == 0 ? List.of() : parts(comparison, f);
        return leaves + (parts.isEmpty() ? "" : ": " + String.join("; ", parts)) + "." + landing;
    }

    private static List<String> parts(Comparison comparison, int f) {
        Plan plan = comparison.plan();
        Flight flight = plan.day().flight(f);
        long minutes = plan.day().grid().periodMinutes();
        DelayCauses causes = DelayCauses.of(comparison.attribution(), f);
        List<String> parts = new ArrayList<>();
        int imposed = plan.day().timetable().imposed(f);
        if (imposed > 0) {
            parts.add(Words.minutes(imposed * minutes) + " imposed from outside the plan");
        }
        if (causes.inboundAircraft() > imposed) {
            parts.add(Words.minutes((causes.inboundAircraft() - imposed) * minutes)
                    + " waiting for its aircraft, which comes in as "
                    + plan.day().flight(plan.day().timetable().previous(f)).id());
        }
        if (causes.originQueue() > 0) {
            parts.add(Words.minutes(causes.originQueue() * minutes) + " in the queue to leave " + flight.origin());
        }
        if (causes.destinationQueue() > 0) {
            parts.add(Words.minutes(causes.destinationQueue() * minutes) + " in the queue to land at "
                    + flight.destination());
        }
        if (causes.deliberate() > 0) {
            parts.add(Words.minutes(causes.deliberate() * minutes)
                    + (causes.heldFor().isEmpty()
                            ? " held though there is room, for rebooked passengers, later flights or a decision of an earlier epoch"
                            : " held on purpose for " + passengers(plan, causes.heldFor())));
        }
        return parts;
    }

    private static String passengers(Plan plan, List<Connection> connections) {
        return Words.count(connections.stream().mapToInt(Connection::passengers).sum(), "passenger") + " from "
                + connections.stream()
                        .sorted(Comparator.comparing(Connection::passengers).reversed())
                        .limit(MOST_NAMED)
                        .map(connection -> plan.day().flight(connection.first()).id())
                        .collect(Collectors.joining(", "))
                + (connections.size() > MOST_NAMED
                        ? " and " + Words.count(connections.size() - (long) MOST_NAMED, "other flight")
                        : "");
    }
}
