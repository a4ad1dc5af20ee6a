/**
 * The study of predicting a day's passengers from another's: its inputs, files, charts, command and view.
 *
 * <p>Start at {@link PredictCommand}.
 */
package org.gatehold.studies.prediction;
