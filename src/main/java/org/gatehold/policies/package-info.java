/**
 * The ways of running a day that Gatehold compares. Each sees only what is known so far, and answers with orders.
 *
 * <p>Start at {@link PolicyName} for the list, {@link Policies} for how each is made, and {@link PolicyTrial}, which
 * flies them.
 */
package org.gatehold.policies;
