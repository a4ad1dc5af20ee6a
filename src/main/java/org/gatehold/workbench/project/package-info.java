/**
 * Opens, saves and guards the open project.
 *
 * <p>Start at {@link ProjectActions}.
 */
package org.gatehold.workbench.project;
