/**
 * The import wizard.
 *
 * <p>Start at {@link ImportView}.
 */
package org.gatehold.imports.view;
