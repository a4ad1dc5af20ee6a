package org.gatehold.files.project;

/**
 * Brings a project of format 1 up to date. A feature that kept its state in a project's inputs names its migration in
 * META-INF/services, since only it can read them.
 */
public interface Migration {
    Project applyTo(Project released);
}
