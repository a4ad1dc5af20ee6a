package org.gatehold.studies.prediction.method;

/** A trained model, in a form quick enough for millions of rows and safe on any thread. */
@FunctionalInterface
interface FittedModel {
    double predict(float[] row);
}
