/**
 * A person at the desk, as one more policy.
 *
 * <p>Start at {@link Decision}, then {@link SpecialistPolicy}.
 */
package org.gatehold.policies.desk;
