/**
 * Rations slots, revises them, and compares end times.
 *
 * <p>Start at {@link RationBySchedule}, then {@link DesignRun}.
 */
package org.gatehold.program.method;
