/**
 * A program with its revisions, stops and added traffic, and the slots that follow from it.
 *
 * <p>Start at {@link ProgramHistory}, which applies each {@link ProgramAction} in turn, and at {@link
 * RationBySchedule}.
 */
package org.gatehold.rationing;
