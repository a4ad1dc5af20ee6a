/**
 * Reads tables and JSON as people really save them, and writes files atomically. It knows no feature.
 *
 * <p>Start at {@link Table} and {@link AtomicFiles}.
 */
package org.gatehold.files;
