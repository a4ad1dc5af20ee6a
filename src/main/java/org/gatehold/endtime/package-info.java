/**
 * Choosing a program's end time: what each duration costs the airlines, and their vote.
 *
 * <p>Start at {@link DesignCommand} and {@link VoteCommand}.
 */
package org.gatehold.endtime;
