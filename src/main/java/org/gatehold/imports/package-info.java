/**
 * The commands that make a scenario, from a download or from nothing. Each source has a sub-package.
 *
 * <p>Start at {@link ImportCommand}.
 */
package org.gatehold.imports;
