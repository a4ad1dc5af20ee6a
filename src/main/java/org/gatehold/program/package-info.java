/**
 * Ground Delay Programs as the FAA issues them: the commands, advisories, files and charts.
 *
 * <p>Start at {@link ProgramCommand}.
 */
package org.gatehold.program;
