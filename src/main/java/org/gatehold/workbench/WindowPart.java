package org.gatehold.workbench;

/** What a feature adds to the window. */
@FunctionalInterface
public interface WindowPart {
    void addTo(WindowFrame window);
}
