/**
 * The frame that commands plug into: shared flags, progress, Ctrl-C, messages and exit statuses.
 *
 * <p>Start at {@link Cli}, then {@link Subcommand}.
 */
package org.gatehold.cli;
