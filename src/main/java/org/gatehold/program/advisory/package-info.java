/** Reads and writes text in the shape of the FAA's advisories. */
package org.gatehold.program.advisory;
