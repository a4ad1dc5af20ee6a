/**
 * Imports a user's own timetable from any table.
 *
 * <p>Start at {@link ScheduleImport}.
 */
package org.gatehold.imports.schedule;
