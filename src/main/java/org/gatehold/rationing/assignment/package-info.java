/**
 * Decides which flight takes which of the slots that rationing filled.
 *
 * <p>Start at {@link AssignedSlots}, which runs {@link AssignmentBound} and {@link SlotAnnealing}. {@link HandEdits}
 * applies a user's own changes.
 */
package org.gatehold.rationing.assignment;
