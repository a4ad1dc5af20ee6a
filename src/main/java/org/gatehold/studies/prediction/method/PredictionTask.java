package org.gatehold.studies.prediction.method;

/** The four things that are predicted. */
public enum PredictionTask {
    NONSTOP("nonstop", "Non-stop passengers"),
    ANY("anyConnect", "Whether any connect"),
    GROUP("groupSize", "How many, if any"),
    ONE_STEP("oneStep", "How many, in one step");

    private final String key;
    private final String label;

    PredictionTask(String key, String label) {
        this.key = key;
        this.label = label;
    }

    /** Its name in files. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public String measure() {
        return this == ANY ? "AUC" : "R²";
    }

    /** Higher is better. */
    double score(double[] predicted, double[] actual) {
        return this == ANY ? Scores.areaUnderCurve(predicted, actual) : Scores.rSquared(predicted, actual);
    }
}
