/**
 * The method of predicting a day's passengers from another's, after Jacquillat.
 *
 * <p>Start at {@link PredictionStudy}.
 */
package org.gatehold.studies.prediction.method;
