package org.gatehold.holding.prices;

import org.gatehold.holding.model.ConnectionTable;
import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.prices.ConnectionMultipliers.Fee;
import org.gatehold.holding.tuning.AscentTuning;
import org.gatehold.solver.Threads;

/**
 * Moves the {@link ConnectionMultipliers} along their subgradients. The times belong to the relaxation. A step runs
 * markets side by side, and each writes only the entries of its own legs and connections.
 */
final class MultiplierSteps {
    private final FlightNetwork network;
    private final ConnectionTable connectionTable;
    private final DelayWindows windows;
    private final ConnectionMultipliers multipliers;
    private final double rho;
    private final boolean actual;
    private final int width;
    private final double stranded;
    private final ConnectionCharges charges;
    private final LegDelays times;

    /** By leg: the running mean of its excess of passengers, as a share of its damped free seats. */
    private final double[] seatDrift;

    /** By leg: the passengers who choose to be rebooked on it in this step. */
    private final int[] rebooked;

    /** By leg: the passengers who miss it in this step. */
    private final int[] missing;

    /** A list of the markets whose cost an open leg could change. */
    private final int[] markets;

    /** Follows the given times, which the relaxation keeps up to date. */
    MultiplierSteps(
            HoldingProblem problem, ConnectionMultipliers multipliers, ConnectionCharges charges, LegDelays times) {
        this.charges = charges;
        this.times = times;
        this.multipliers = multipliers;
        network = problem.network();
        connectionTable = network.connectionTable;
        windows = problem.windows();
        rho = problem.rho();
        actual = problem.actual();
        width = multipliers.width;
        stranded = multipliers.stranded;
        seatDrift = new double[network.legs];
        rebooked = new int[network.legs];
        missing = new int[network.legs];
        markets = problem.openMarkets();
    }

    /** Moves every multiplier along its subgradient at the current times, by about this many periods a passenger. */
    void step(double periods) {
        charges.outdate();
        Threads.inParallel(
                (markets.length + AscentTuning.MARKETS_PER_TASK - 1) / AscentTuning.MARKETS_PER_TASK, task -> {
                    double[] scratch = new double[1];
                    for (int i = task * AscentTuning.MARKETS_PER_TASK;
                            i < Math.min(markets.length, (task + 1) * AscentTuning.MARKETS_PER_TASK);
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
            chosen = ConnectionCharges.STRANDED;
        } else if (late >= charges.firstRisk(connection)) {
            chosen = charges.choose(connection, late, late, scratch);
        } else if (multipliers.fees[connection] == null) {
            return;
        }
        int passengers = connectionTable.passengers[connection];
        int needed = -1;
        if (chosen != ConnectionCharges.STRANDED) {
            needed = Math.max(
                    0,
                    chosen == booked
                            ? late - connectionTable.slack[connection]
                            : late - network.spare(connection, chosen));
            boolean landsLate = actual && chosen != booked && times.late[chosen] > 0;
            if ((times.hold[chosen] < needed || landsLate) && multipliers.find(connection, chosen) == null) {
                multipliers.add(connection, chosen);
            }
        }
        if (chosen != booked) {
            missing[booked] += passengers;
            if (chosen != ConnectionCharges.STRANDED) {
                rebooked[chosen] += passengers;
            }
        }
        for (Fee fee = multipliers.fees[connection]; fee != null; fee = fee.next) {
            adjust(fee, fee.leg == chosen ? needed : -1, Math.max(-1, times.hold[fee.leg]), periods * rho * passengers);
            if (actual && fee.leg != booked) {
                adjustLate(
                        fee,
                        fee.leg == chosen,
                        multipliers.gap(booked, fee.leg),
                        AscentTuning.LATE_STEP * periods,
                        rho * passengers);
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
            multipliers.earnings[fee.leg * width + hold] += change;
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
            multipliers.lateEarnings[fee.leg * width + t - 1] += change;
        }
    }

    private void stepLeg(int leg, double periods) {
        int excess = rebooked[leg] - missing[leg] - connectionTable.freeSeats[leg];
        if (excess > 0 || multipliers.seatPrice[leg] > 0) {
            seatDrift[leg] = AscentTuning.SEAT_MOMENTUM * seatDrift[leg]
                    + (1 - AscentTuning.SEAT_MOMENTUM)
                            * excess
                            / (AscentTuning.SEAT_DAMPING + connectionTable.freeSeats[leg] / 2.0);
            multipliers.seatPrice[leg] =
                    Math.max(0, Math.min(stranded, multipliers.seatPrice[leg] + periods * seatDrift[leg]));
        }
        if (actual && connectionTable.boarding[leg] > 0) {
            double missed = (double) missing[leg] / connectionTable.boarding[leg];
            int late = times.flown(leg) ? times.late[leg] : 0;
            double below = 0;
            for (int t = 1; t < width; t++) {
                int at = leg * width + t;
                double share = multipliers.lateShare[at]
                        - below
                        + AscentTuning.SHARE_STEP * periods * ((late >= t ? 1 : 0) - missed);
                below = multipliers.lateShare[at];
                multipliers.lateShare[at] = multipliers.lateShare[at - 1] + Math.max(0, Math.min(1, share));
            }
        }
        rebooked[leg] = 0;
        missing[leg] = 0;
    }
}
