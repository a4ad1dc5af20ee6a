/**
 * Imports an instance of the ROADEF 2009 challenge.
 *
 * <p>Start at {@link RoadefImport}.
 */
package org.gatehold.imports.roadef;
