package org.gatehold.prediction;

/** The kinds of model that are tried. */
public enum Family {
    LINEAR("Linear"),
    RIDGE("Ridge"),
    LASSO("Lasso"),
    TREE("Tree"),
    FOREST("Random forest");

    private final String label;

    Family(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
