/**
 * Edits a scenario's tables.
 *
 * <p>Start at {@link EditorPages}.
 */
package org.gatehold.planner.view.edit;
