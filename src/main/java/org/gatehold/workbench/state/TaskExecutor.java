package org.gatehold.workbench.state;

import java.util.concurrent.Executor;

/**
 * Where work is done, and where its results are delivered. View models are handed one, so a test can give them two
 * queues and run a race step by step.
 */
public record TaskExecutor(Executor ui, Executor background) {}
