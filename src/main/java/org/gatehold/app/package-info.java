/**
 * The only package that knows every feature.
 *
 * <p>Start at {@link Features}, which has one line for each.
 */
package org.gatehold.app;
