/**
 * What a user can set, declared once for the command's option, the window's field, the report and the project.
 *
 * <p>Start at {@link Input}, then {@link Values}.
 */
package org.gatehold.inputs;
