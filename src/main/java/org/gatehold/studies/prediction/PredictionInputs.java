package org.gatehold.studies.prediction;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.studies.prediction.method.PredictionStudy;
import org.jspecify.annotations.Nullable;

/** What a user sets for a prediction study, beyond the planner's levers. */
public final class PredictionInputs {
    public static final Input<Path> TRAIN = Input.of(
                    "train",
                    "Day to learn from",
                    Type.FOLDER.called("SCENARIO"),
                    "The day to learn from: a scenario with itineraries, such as the day before.")
            .needed();
    public static final Input<Double> KAPPA = Input.of(
                    "kappa",
                    "Least chance (kappa)",
                    Type.CHANCE.called("K"),
                    "A pair of flights is taken to have passengers above this probability.")
            .usually(PredictionStudy.USUAL_KAPPA);
    public static final Input<Boolean> ONE_STEP = Input.toggle(
            "one-step", "Predict group sizes directly", "Predicts each pair's passengers directly, with no kappa.");
    public static final List<Input<?>> ALL = List.of(TRAIN, KAPPA, ONE_STEP);

    private PredictionInputs() {}

    /** Null for the one-step model. */
    static @Nullable Double threshold(Values values) {
        return values.get(ONE_STEP) ? null : values.get(KAPPA);
    }
}
