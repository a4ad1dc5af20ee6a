package org.gatehold.holding.prices;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gatehold.holding.model.ConnectionTable;
import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.model.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * The passenger side of the {@link LagrangianRelaxation}. It keeps the bound valid for the real cost, seats and rebooking
 * included, whatever values its multipliers take:
 *
 * <ul>
 *   <li>Each connection chooses its own onward flight, as if any would wait for it. For each flight it has a fee that
 *       grows with the hold: the passengers pay the fee for the hold they need, and the flight earns the fee for the
 *       hold it takes. In a real plan the flight is held at least as long as they need, so no money is lost.
 *   <li>Each flight's free seats have a price, paid by those rebooked on it and refunded to those who miss it.
 *   <li>Under the actual measure, each flight is charged a share of each period's lateness for all who connect to it,
 *       and those who miss it are refunded the most that can come to. Those rebooked on it pay a second fee for its
 *       lateness, which it earns back by landing sooner.
 * </ul>
 *
 * <p>The times belong to the relaxation. A step runs markets side by side, and each writes only the entries of its own
 * legs and connections.
 */
final class ConnectionMultipliers {
    private static final Tuning.Ascent TUNING = Tuning.USUAL.ascent();

    private static final int STRANDED = -1;

    /** One connection's fee for one onward flight. */
    private static final class Fee {
        final int leg;

        /** By hold; never falling. At hold 0 it is the fee for flying at all. */
        final double[] byHold;

        /** By lateness, never rising: the passengers pay the first, and the flight earns the one for its lateness. */
        final double[] byLate;

        final @Nullable Fee next;

        Fee(int leg, int width, boolean actual, @Nullable Fee next) {
            this.leg = leg;
            this.next = next;
            byHold = new double[width];
            byLate = new double[actual ? width : 1];
        }
    }

    private final FlightNetwork network;
    private final ConnectionTable connectionTable;
    private final LegDelays times;
    private final double rho;
    private final boolean actual;
    private final int width;

    /** The delay of a stranded passenger, in periods. */
    private final double stranded;

    private final @Nullable Fee[] fees;
    private final double[] earnings;
    private final double[] lateEarnings;
    private final double[] lateQuotes;
    private final int[] quotedLate;
    private final double[] seatPrice;
    private final double[] seatDrift;
    private final int[] rebooked;
    private final int[] missing;

    /** By leg and lateness: the periods charged so far for each passenger who connects to it. */
    private final double[] lateShare;

    private final DelayWindows windows;
    private final int[] markets;

    /** Follows the given times, which the relaxation keeps up to date. */
    ConnectionMultipliers(HoldingProblem problem, LegDelays times) {
        network = problem.network();
        connectionTable = network.connectionTable;
        windows = problem.windows();
        this.times = times;
        rho = problem.rho();
        actual = problem.actual();
        width = network.maxDelay + 1;
        stranded = (double) network.strandedTicks / network.ticksPerPeriod;
        fees = new Fee[connectionTable.count];
        earnings = new double[Math.multiplyExact(network.legs, width)];
        lateEarnings = new double[actual ? earnings.length : 0];
        lateShare = new double[actual ? earnings.length : 0];
        lateQuotes = new double[Math.multiplyExact(network.legs, width + network.maxFlex)];
        quotedLate = new int[network.legs];
        seatPrice = new double[network.legs];
        seatDrift = new double[network.legs];
        rebooked = new int[network.legs];
        missing = new int[network.legs];
        for (int at = 0; at < lateShare.length; at++) {
            lateShare[at] = at % width;
        }
        markets = problem.openMarkets();
        Arrays.fill(quotedLate, -network.maxFlex - 1);
    }

    /** Takes over the multipliers of the epoch before, which must not be used again. */
    void inherit(ConnectionMultipliers before) {
        System.arraycopy(before.seatPrice, 0, seatPrice, 0, seatPrice.length);
        System.arraycopy(before.lateShare, 0, lateShare, 0, lateShare.length);
        for (int connection = 0; connection < connectionTable.count; connection++) {
            int earlier = Arrays.binarySearch(before.connectionTable.id, connectionTable.id[connection]);
            fees[connection] = earlier < 0 ? null : before.fees[earlier];
            for (Fee fee = fees[connection]; fee != null; fee = fee.next) {
                for (int delay = 0; delay < width; delay++) {
                    earnings[fee.leg * width + delay] += fee.byHold[delay];
                    if (actual) {
                        lateEarnings[fee.leg * width + delay] += fee.byLate[delay];
                    }
                }
            }
        }
    }

    /** The part of the bound that no aircraft's times change. */
    double constant() {
        double value = 0;
        for (int leg = 0; leg < network.legs; leg++) {
            value -= network.weight(leg) * rho * seatPrice[leg] * connectionTable.freeSeats[leg];
        }
        return value;
    }

    void addHoldCharges(int leg, int from, int to, double[] charges) {
        for (int hold = from; hold <= to; hold++) {
            charges[hold] -= earnings[leg * width + hold];
        }
    }

    /**
     * Adds what a leg's connections cost for each lateness, working it out afresh if the fees have changed.
     *
     * @param scratch room for one value a lateness
     */
    void addLateCharges(int leg, int from, int to, double[] charges, double[] scratch) {
        int offset = network.maxFlex;
        int at = leg * (width + offset) + offset;
        if (quotedLate[leg] < to) {
            quote(leg, Math.max(from, quotedLate[leg] + 1), to, at, scratch);
            quotedLate[leg] = to;
        }
        for (int late = from; late <= to; late++) {
            charges[late + offset] += lateQuotes[at + late];
        }
    }

    private void quote(int leg, int from, int to, int at, double[] least) {
        for (int late = from; late <= to; late++) {
            int entry = leg * width + Math.max(0, late);
            lateQuotes[at + late] =
                    actual ? rho * connectionTable.boarding[leg] * lateShare[entry] - lateEarnings[entry] : 0;
        }
        for (int i = connectionTable.outgoing.start[leg]; i < connectionTable.outgoing.start[leg + 1]; i++) {
            int connection = connectionTable.outgoing.members[i];
            int first = Math.max(from, firstRisk(connection));
            if (first <= to && (fees[connection] != null || refund(connectionTable.second[connection]) > 0)) {
                choose(connection, first, to, least);
                for (int late = first; late <= to; late++) {
                    lateQuotes[at + late] += least[late - first];
                }
            }
        }
    }

    /** No times bring a leg's charges below minus this. */
    double mostEarned(int leg) {
        double most = earnings[leg * width + width - 1] + (actual ? lateEarnings[leg * width] : 0);
        for (int i = connectionTable.outgoing.start[leg]; i < connectionTable.outgoing.start[leg + 1]; i++) {
            int connection = connectionTable.outgoing.members[i];
            most += rho * connectionTable.passengers[connection] * refund(connectionTable.second[connection]);
        }
        return most;
    }

    double cancelCharge(int leg) {
        double charge = 0;
        for (int i = connectionTable.outgoing.start[leg]; i < connectionTable.outgoing.start[leg + 1]; i++) {
            int connection = connectionTable.outgoing.members[i];
            charge += rho
                    * connectionTable.passengers[connection]
                    * (stranded - refund(connectionTable.second[connection]));
        }
        return charge;
    }

    /** The least lateness at which a connection could break. Below it the passengers keep their seats. */
    private int firstRisk(int connection) {
        int second = connectionTable.second[connection];
        return windows.mayCancel[second]
                ? -network.maxFlex
                : windows.minHold[second] + connectionTable.slack[connection] + 1;
    }

    private double refund(int leg) {
        return seatPrice[leg] + (actual ? lateShare[leg * width + width - 1] : 0);
    }

    /**
     * Writes what a connection's cheapest choice costs for each lateness of its first leg in a range, from index 0.
     * Returns the onward leg chosen at the last of them.
     */
    private int choose(int connection, int from, int to, double[] least) {
        int booked = connectionTable.second[connection];
        double weight = rho * connectionTable.passengers[connection];
        double refund = refund(booked);
        Arrays.fill(least, 0, to - from + 1, weight * (stranded - refund));
        int best = offer(connection, booked, 0, from - connectionTable.slack[connection], to - from, least)
                ? booked
                : STRANDED;
        int ready = connectionTable.ready[connection];
        int end = connectionTable.firstLeg[connectionTable.marketOf[booked] + 1];
        for (int place = connectionTable.firstOption[connection]; place < end; place++) {
            int leg = connectionTable.marketLegs[place];
            double gap = gap(booked, leg);
            if (weight * (Math.max(0, actual ? gap - network.maxFlex : gap) - refund) >= least[to - from]) {
                break;
            }
            if (leg != booked && network.departureTick[leg] >= ready) {
                double cost = weight * (Math.max(0, actual ? gap - network.flex[leg] : gap) + seatPrice[leg] - refund);
                best = offer(connection, leg, cost, from - network.spare(connection, leg), to - from, least)
                        ? leg
                        : best;
            }
        }
        return best;
    }

    /** Lowers the costs to those of one onward leg, which must be held one more period at each index. Returns whether the last fell. */
    private boolean offer(int connection, int leg, double cost, int firstNeeded, int last, double[] least) {
        Fee fee = find(connection, leg);
        double before = least[last];
        int until = Math.min(last, windows.maxHold[leg] - firstNeeded);
        for (int i = 0; i <= until; i++) {
            least[i] = Math.min(
                    least[i], fee == null ? cost : cost + fee.byLate[0] + fee.byHold[Math.max(0, firstNeeded + i)]);
        }
        return least[last] < before;
    }

    /** The periods by which one leg is scheduled to land after the booked one. */
    private double gap(int booked, int leg) {
        return (double) (network.arrivalTick[leg] - network.arrivalTick[booked]) / network.ticksPerPeriod;
    }

    private @Nullable Fee find(int connection, int leg) {
        Fee fee = fees[connection];
        while (fee != null && fee.leg != leg) {
            fee = fee.next;
        }
        return fee;
    }

    /** Moves every multiplier along its subgradient at the current times, by about this many periods a passenger. */
    void step(double periods) {
        Arrays.fill(quotedLate, -network.maxFlex - 1);
        IntStream.range(0, (markets.length + TUNING.marketsPerTask() - 1) / TUNING.marketsPerTask())
                .parallel()
                .forEach(task -> {
                    double[] scratch = new double[1];
                    for (int i = task * TUNING.marketsPerTask();
                            i < Math.min(markets.length, (task + 1) * TUNING.marketsPerTask());
                            i++) {
                        int market = markets[i];
                        for (int connection = connectionTable.firstConnection[market];
                                connection < connectionTable.firstConnection[market + 1];
                                connection++) {
                            stepConnection(connection, periods, scratch);
                        }
                        for (int place = connectionTable.firstLeg[market];
                                place < connectionTable.firstLeg[market + 1];
                                place++) {
                            stepLeg(connectionTable.marketLegs[place], periods);
                        }
                    }
                });
    }

    private void stepConnection(int connection, double periods, double[] scratch) {
        int booked = connectionTable.second[connection];
        int late = times.late[connectionTable.first[connection]];
        int chosen = booked;
        if (late == LegDelays.NEVER_LANDS) {
            chosen = STRANDED;
        } else if (late >= firstRisk(connection)) {
            chosen = choose(connection, late, late, scratch);
        } else if (fees[connection] == null) {
            return;
        }
        int passengers = connectionTable.passengers[connection];
        int needed = -1;
        if (chosen != STRANDED) {
            needed = Math.max(
                    0,
                    chosen == booked
                            ? late - connectionTable.slack[connection]
                            : late - network.spare(connection, chosen));
            boolean landsLate = actual && chosen != booked && times.late[chosen] > 0;
            if ((times.hold[chosen] < needed || landsLate) && find(connection, chosen) == null) {
                fees[connection] = new Fee(chosen, width, actual, fees[connection]);
            }
        }
        if (chosen != booked) {
            missing[booked] += passengers;
            if (chosen != STRANDED) {
                rebooked[chosen] += passengers;
            }
        }
        for (Fee fee = fees[connection]; fee != null; fee = fee.next) {
            adjust(fee, fee.leg == chosen ? needed : -1, Math.max(-1, times.hold[fee.leg]), periods * rho * passengers);
            if (actual && fee.leg != booked) {
                adjustLate(fee, fee.leg == chosen, gap(booked, fee.leg), TUNING.lateStep() * periods, rho * passengers);
            }
        }
    }

    /** Raises the fee for holds that are needed but not taken, and lowers it for those taken but not needed. */
    private void adjust(Fee fee, int needed, int taken, double amount) {
        int from = Math.max(Math.min(needed, taken) + 1, windows.mayCancel[fee.leg] ? 0 : windows.minHold[fee.leg] + 1);
        int to = Math.max(needed, taken);
        if (from > to) {
            return;
        }
        double[] byHold = fee.byHold;
        double below = from == 0 ? 0 : byHold[from - 1];
        if (needed < taken && byHold[to] == below) {
            return;
        }
        double each = needed > taken ? amount : -amount;
        double change = 0;
        for (int hold = from; hold < width; hold++) {
            if (hold <= to) {
                change += Math.max(each, below - byHold[hold]);
                below = byHold[hold];
            }
            byHold[hold] += change;
            earnings[fee.leg * width + hold] += change;
        }
    }

    /** Each period of lateness has a part of the fee, up to what that period costs. It rises if the passengers take the flight and it is that late, and falls if neither holds. */
    private void adjustLate(Fee fee, boolean chosen, double gap, double step, double weight) {
        double[] byLate = fee.byLate;
        if (!chosen && byLate[0] == 0) {
            return;
        }
        int late = times.late[fee.leg];
        double above = 0;
        double change = 0;
        for (int t = width - 1; t >= 1; t--) {
            double part = byLate[t - 1] - above;
            above = byLate[t - 1];
            if (chosen == (late >= t)) {
                change += Math.max(0, Math.min(weight * Math.min(1, gap + t), part + (chosen ? step : -step) * weight))
                        - part;
            }
            byLate[t - 1] += change;
            lateEarnings[fee.leg * width + t - 1] += change;
        }
    }

    private void stepLeg(int leg, double periods) {
        int excess = rebooked[leg] - missing[leg] - connectionTable.freeSeats[leg];
        if (excess > 0 || seatPrice[leg] > 0) {
            seatDrift[leg] = TUNING.seatMomentum() * seatDrift[leg]
                    + (1 - TUNING.seatMomentum())
                            * excess
                            / (TUNING.seatDamping() + connectionTable.freeSeats[leg] / 2.0);
            seatPrice[leg] = Math.max(0, Math.min(stranded, seatPrice[leg] + periods * seatDrift[leg]));
        }
        if (actual && connectionTable.boarding[leg] > 0) {
            double missed = (double) missing[leg] / connectionTable.boarding[leg];
            int late = times.flown(leg) ? times.late[leg] : 0;
            double below = 0;
            for (int t = 1; t < width; t++) {
                int at = leg * width + t;
                double share = lateShare[at] - below + TUNING.shareStep() * periods * ((late >= t ? 1 : 0) - missed);
                below = lateShare[at];
                lateShare[at] = lateShare[at - 1] + Math.max(0, Math.min(1, share));
            }
        }
        rebooked[leg] = 0;
        missing[leg] = 0;
    }
}
