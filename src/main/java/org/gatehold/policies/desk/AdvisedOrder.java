package org.gatehold.policies.desk;

import org.gatehold.flying.OrderKind;

/**
 * An order that the planner gave while its advice was taken. Times are minutes after the scenario's start.
 *
 * @param notBefore no later than {@code minute} if it lets a held flight go
 */
public record AdvisedOrder(int minute, int flight, int notBefore, OrderKind kind) {}
