package org.gatehold.teaching;

import java.util.List;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.teaching.method.GateDilemma;

/** What a user sets for the hold-or-go decision. */
public final class HoldOrGoInputs {
    public static final Input<Double> WAIT = Input.of(
                    "wait",
                    "Mean wait (min)",
                    Type.number("MINUTES", 0.1, 1440),
                    "Mean wait for the inbound flight: the inverse of lambda.")
            .usually(GateDilemma.USUAL.waitMinutes());
    public static final Input<Double> SERVICE = Input.of(
                    "service",
                    "Time to get one away (min)",
                    Type.number("MINUTES", 0.001, 1440),
                    "Mean time to get one departure away: the inverse of mu.")
            .usually(GateDilemma.USUAL.serviceMinutes());
    public static final Input<Double> CONNECTING_A = Input.of(
                    "connecting-a", "Passengers for A", Type.number("N", 0, 1000), "Passengers connecting to A, gamma.")
            .usually(GateDilemma.USUAL.connectingA());
    public static final Input<Double> CONNECTING_B = Input.of(
                    "connecting-b", "Passengers for B", Type.number("N", 0, 1000), "Passengers connecting to B, gamma.")
            .usually(GateDilemma.USUAL.connectingB());
    public static final Input<Double> MISS_A = Input.of(
                    "miss-a",
                    "Cost of missing A (min)",
                    Type.number("MINUTES", 0, 10_000),
                    "Time lost by missing A, c.")
            .usually(GateDilemma.USUAL.missMinutesA());
    public static final Input<Double> MISS_B = Input.of(
                    "miss-b",
                    "Cost of missing B (min)",
                    Type.number("MINUTES", 0, 10_000),
                    "Time lost by missing B, c.")
            .usually(GateDilemma.USUAL.missMinutesB());
    public static final Input<Double> DISCOUNT = Input.of(
                    "discount",
                    "Discount an hour",
                    Type.number("RATE", 0.0001, 100),
                    "How much less the costs of an hour later count, beta.")
            .usually(GateDilemma.USUAL.discountPerHour());
    public static final List<Input<?>> ALL =
            List.of(WAIT, SERVICE, CONNECTING_A, CONNECTING_B, MISS_A, MISS_B, DISCOUNT);

    private HoldOrGoInputs() {}

    public static GateDilemma dilemma(Values values) {
        return new GateDilemma(
                values.get(WAIT),
                values.get(SERVICE),
                values.get(CONNECTING_A),
                values.get(CONNECTING_B),
                values.get(MISS_A),
                values.get(MISS_B),
                values.get(DISCOUNT));
    }
}
