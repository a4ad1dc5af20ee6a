package org.gatehold.rationing.assignment;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.solver.CostAudit;
import org.jspecify.annotations.Nullable;

/** Prices a change of slots by flying only the rotations and markets that it touches. The change is then kept or undone. */
final class SlotTrial {
    private final SlotProblem problem;
    private final int[] hold;
    private final int[] delay;
    private final int[] keptHold;
    private final int[] keptDelay;
    private final MarketDelay[] markets;
    private final long[] marketMinutes;
    private final long[] trialMinutes;

    /** By flight, the connections that it begins. */
    private final Connection[][] onward;

    /** By market, the airline that flies it. */
    private final int[] airlines;

    private final LossPenalty losses;
    private final Touched flights;
    private final Touched touchedMarkets;
    private final @Nullable CostAudit audit = CostAudit.current();
    private long effort;

    /** A set of small numbers that is quick to list and to empty. */
    private static final class Touched {
        private final boolean[] present;
        private final int[] items;
        private int count;

        Touched(int size) {
            present = new boolean[size];
            items = new int[size];
        }

        void add(int item) {
            if (!present[item]) {
                present[item] = true;
                items[count++] = item;
            }
        }

        void clear() {
            while (count > 0) {
                present[items[--count]] = false;
            }
        }
    }

    SlotTrial(SlotProblem problem, int[] slotOf, LossPenalty losses) {
        this.problem = problem;
        this.losses = losses;
        hold = problem.holds(slotOf);
        delay = problem.delays(slotOf);
        keptHold = hold.clone();
        keptDelay = delay.clone();
        Bookings bookings = problem.day.bookings();
        Map<Integer, List<Connection>> byMarket =
                bookings.connections().stream().collect(Collectors.groupingBy(one -> bookings.marketOf(one.second())));
        Map<Integer, List<Connection>> byFirst =
                bookings.connections().stream().collect(Collectors.groupingBy(Connection::first));
        onward = new Connection[delay.length][];
        Arrays.setAll(onward, f -> byFirst.getOrDefault(f, List.of()).toArray(Connection[]::new));
        markets = new MarketDelay[bookings.marketCount()];
        Arrays.setAll(
                markets, m -> new MarketDelay(problem, bookings.market(m), byMarket.getOrDefault(m, List.of()), delay));
        marketMinutes =
                Stream.of(markets).mapToLong(market -> market.minutes(delay)).toArray();
        airlines = new int[markets.length];
        Arrays.setAll(airlines, m -> problem.world.airline(bookings.market(m).get(0)));
        trialMinutes = new long[markets.length];
        flights = new Touched(delay.length);
        touchedMarkets = new Touched(markets.length);
    }

    /** The work done so far, in flights and connections looked at. */
    long effort() {
        return effort;
    }

    void move(int holder, int slot) {
        int f = problem.flight[holder];
        hold[f] = problem.hold(holder, slot);
        flights.add(f);
        for (; problem.flies(f); f = problem.timetable.next(f)) {
            int now = Math.max(hold[f], problem.inherited(f, delay));
            if (now == delay[f]) {
                break;
            }
            delay[f] = now;
            flights.add(f);
        }
    }

    /** By how much the moves since the last keep or undo raise the objective. Each airline's part is added to the penalty, which the caller prices. */
    double change() {
        Bookings bookings = problem.day.bookings();
        double change = 0;
        for (int k = 0; k < flights.count; k++) {
            int f = flights.items[k];
            effort += 1 + onward[f].length;
            if (delay[f] != keptDelay[f]) {
                double own = problem.cost(f, delay[f]) - problem.cost(f, keptDelay[f]);
                change += own;
                losses.add(problem.world.airline(f), own);
                touchedMarkets.add(bookings.marketOf(f));
                for (Connection one : onward[f]) {
                    int second = one.second();
                    if (Math.max(delay[f] - delay[second], keptDelay[f] - keptDelay[second]) > problem.slack(one)
                            || !problem.flies(second)) {
                        touchedMarkets.add(bookings.marketOf(second));
                    }
                }
            }
        }
        for (int k = 0; k < touchedMarkets.count; k++) {
            int m = touchedMarkets.items[k];
            effort += markets[m].effort();
            trialMinutes[m] = markets[m].minutes(delay);
            double connecting = problem.weight * (trialMinutes[m] - marketMinutes[m]);
            change += connecting;
            losses.add(airlines[m], connecting);
        }
        if (audit != null) {
            audit.check("cost of a change of slots", change, afresh(hold) - afresh(keptHold));
        }
        return change;
    }

    /** The objective under some holds, with the whole day flown again. */
    private double afresh(int[] holds) {
        int[] delays = problem.delaysUnder(holds);
        double cost = 0;
        for (int f = 0; f < delays.length; f++) {
            cost += problem.cost(f, delays[f]);
        }
        return cost
                + problem.weight
                        * Stream.of(markets)
                                .mapToLong(market -> market.minutes(delays))
                                .sum();
    }

    /** Call {@link #change} first. */
    void keep() {
        for (int k = 0; k < touchedMarkets.count; k++) {
            marketMinutes[touchedMarkets.items[k]] = trialMinutes[touchedMarkets.items[k]];
        }
        losses.keep();
        settle(hold, delay, keptHold, keptDelay);
    }

    void undo() {
        losses.drop();
        settle(keptHold, keptDelay, hold, delay);
    }

    private void settle(int[] fromHold, int[] fromDelay, int[] toHold, int[] toDelay) {
        for (int k = 0; k < flights.count; k++) {
            int f = flights.items[k];
            toHold[f] = fromHold[f];
            toDelay[f] = fromDelay[f];
        }
        flights.clear();
        touchedMarkets.clear();
    }
}
