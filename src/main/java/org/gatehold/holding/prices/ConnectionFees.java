package org.gatehold.holding.prices;

import java.util.Arrays;
import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.solver.Threads;

/**
 * What the {@link ConnectionMultipliers} charged each leg at one moment, beyond the leg's own cost. A repair that sees only
 * the true cost never holds a flight for passengers who are not yet late; these fees carry what the whole network agreed.
 * It never changes, and any thread may read it.
 */
public final class ConnectionFees {
    private final int holds;
    private final int width;
    private final int offset;

    /** By leg × width + entry, in points. A leg's entries are its holds, its latenesses, and its cancellation. */
    private final float[] fees;

    ConnectionFees(HoldingProblem problem, ConnectionCharges connections) {
        FlightNetwork network = problem.network();
        DelayWindows windows = problem.windows();
        holds = network.maxDelay + 1;
        offset = network.maxFlex;
        width = holds + network.lateCost.length + 1;
        fees = new float[Math.multiplyExact(network.legs, width)];
        Threads.inParallel(windows.chains.size(), chain -> {
            double[] charges = new double[network.lateCost.length];
            double[] scratch = new double[charges.length];
            windows.chains.get(chain).legs().filter(windows::canFly).forEach(leg -> {
                Arrays.fill(charges, 0);
                connections.addHoldCharges(leg, windows.minHold[leg], windows.maxHold[leg], charges);
                for (int hold = 0; hold < holds; hold++) {
                    fees[leg * width + hold] = (float) charges[hold];
                }
                Arrays.fill(charges, 0);
                connections.addLateCharges(leg, windows.minLate[leg], windows.maxLate[leg], charges, scratch);
                double boarding = problem.lateWeight(leg) - problem.rho() * network.nonstop[leg];
                for (int i = 0; i < charges.length; i++) {
                    fees[leg * width + holds + i] = (float) (charges[i] - boarding * Math.max(0, i - offset));
                }
                fees[(leg + 1) * width - 1] = windows.mayCancel[leg] ? (float) connections.cancelCharge(leg) : 0;
            });
        });
    }

    public float ofHold(int leg, int hold) {
        return fees[leg * width + hold];
    }

    public float ofLate(int leg, int late) {
        return fees[leg * width + holds + offset + late];
    }

    public float ofCancelling(int leg) {
        return fees[(leg + 1) * width - 1];
    }
}
