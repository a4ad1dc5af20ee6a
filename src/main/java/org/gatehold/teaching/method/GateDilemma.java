package org.gatehold.teaching.method;

import java.util.List;

/**
 * The {@link HoldOrGo} process in an airline's terms: one late inbound flight, and departures A and B that wait for it.
 *
 * @param waitMinutes the mean wait for the inbound flight
 * @param serviceMinutes the mean time to get one departure away
 * @param missMinutesA the time lost by a passenger who misses A
 */
public record GateDilemma(
        double waitMinutes,
        double serviceMinutes,
        double connectingA,
        double connectingB,
        double missMinutesA,
        double missMinutesB,
        double discountPerHour) {

    public static final GateDilemma USUAL = new GateDilemma(30, 5, 25, 15, 180, 240, 0.1);

    /** With both departures at the gate. */
    public HoldOrGo.Decision decide(double onBoardA, double onBoardB) {
        return solve(
                List.of(connectingA, connectingB),
                List.of(new HoldOrGo.Outbound(onBoardA, missMinutesA), new HoldOrGo.Outbound(onBoardB, missMinutesB)));
    }

    /** With only A at the gate. */
    public HoldOrGo.Decision decideAlone(double onBoard, double connecting) {
        return solve(List.of(connecting), List.of(new HoldOrGo.Outbound(onBoard, missMinutesA)));
    }

    private HoldOrGo.Decision solve(List<Double> connecting, List<HoldOrGo.Outbound> departures) {
        return new HoldOrGo(
                        discountPerHour / 60,
                        1 / serviceMinutes,
                        List.of(new HoldOrGo.Inbound(1 / waitMinutes, connecting)),
                        departures)
                .solve();
    }

    /** The fewest passengers on board at which A, alone, should go without those connecting to it. */
    public int leastToGoAlone() {
        int low = 0;
        int high = 1 << 30;
        while (low < high) {
            int middle = (low + high) / 2;
            if (decideAlone(middle, connectingA).serve() == HoldOrGo.HOLD) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
