/**
 * What the window saves: projects, preferences and copies of unsaved work.
 *
 * <p>Start at {@link ProjectFile}.
 */
package org.gatehold.files.project;
