/**
 * What the sources share: opening downloads, the log, and completing a bare schedule.
 *
 * <p>Start at {@link Completion}.
 */
package org.gatehold.imports.common;
