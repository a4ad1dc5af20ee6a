/**
 * Decides which flight takes which slot, and prices the answer by flying it.
 *
 * <p>Start at {@link FlownProgram}.
 */
package org.gatehold.program.method.assignment;
