package org.gatehold.studies.forecast.method;

/** A way to plan under a forecast. */
public enum ForecastPolicy {
    PERFECT("perfect", "Perfect information"),
    STOCHASTIC("stochastic", "Stochastic"),
    DYNAMIC("dynamicProbabilistic", "Dynamic probabilistic"),
    STATIC("staticProbabilistic", "Static probabilistic"),
    MOST_PROBABLE("mostProbable", "Most probable"),
    WORST_CASE("worstCase", "Worst case"),
    RANDOM("randomSelection", "Random selection"),
    FIRST_SERVED("firstComeFirstServed", "First come, first served");

    private final String key;
    private final String label;

    ForecastPolicy(String key, String label) {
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
}
