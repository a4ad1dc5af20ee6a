/**
 * The bench command, which measures the speed targets that no test times.
 *
 * <p>Start at {@link BenchCommand}.
 */
package org.gatehold.app.benchmark;
