/**
 * Compares policies by flying them through the same days, and replays a plan beside its baseline and the real day.
 *
 * <p>Start at {@link CompareStudy}, {@link ReplayCommand} and {@link org.gatehold.operations.view.DeskPages}.
 */
package org.gatehold.operations;
