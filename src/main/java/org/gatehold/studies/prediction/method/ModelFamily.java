package org.gatehold.studies.prediction.method;

/** The kinds of model that are tried. */
public enum ModelFamily {
    LINEAR("Linear"),
    RIDGE("Ridge"),
    LASSO("Lasso"),
    LOGISTIC("Logistic"),
    TREE("Tree"),
    FOREST("Random forest");

    private final String label;

    ModelFamily(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
