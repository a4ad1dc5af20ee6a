/**
 * What a user chooses about a run, apart from the day itself. The engine and the policies both read it.
 *
 * <p>Start at {@link Levers}.
 */
package org.gatehold.decisions;
