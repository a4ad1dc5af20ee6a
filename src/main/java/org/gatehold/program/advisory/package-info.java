/** Reads and writes text in the shape of the FAA's advisories. Start at {@link Advisory}. */
package org.gatehold.program.advisory;
