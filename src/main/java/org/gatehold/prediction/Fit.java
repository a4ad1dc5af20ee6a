package org.gatehold.prediction;

/** A trained model, in a form quick enough for millions of rows and safe on any thread. */
@FunctionalInterface
interface Fit {
    double predict(float[] row);
}
