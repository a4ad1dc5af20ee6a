/**
 * A scenario's own files, as a folder and as sheets that the window edits.
 *
 * <p>Start at {@link ScenarioReader}.
 */
package org.gatehold.files.scenario;
