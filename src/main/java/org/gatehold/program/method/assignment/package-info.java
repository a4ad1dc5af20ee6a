/**
 * Decides which flight takes which slot, and prices the answer by flying it.
 *
 * <p>Start at {@link AssignedSlots}, which runs {@link AssignmentBound} and {@link SlotAnnealing}. {@link FlownProgram}
 * prices any allocation, and shares none of their search code. {@link HandEdits} applies a user's own changes.
 */
package org.gatehold.program.method.assignment;
