package org.gatehold.files;

import java.util.List;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;

/** Why some work gave no answer, on its way to the window or the command line. {@link Failures#of} makes one of anything thrown. */
public sealed interface Failure {
    /** For the window, which shows by other means that something is wrong. */
    String words();

    /** For the command line. */
    default String printed() {
        return words();
    }

    /** The files and fields to blame, if any are. */
    default List<InputProblem> problems() {
        return List.of();
    }

    /** Input that was refused. */
    record BadInput(BadInputException refusal) implements Failure {
        @Override
        public String words() {
            return refusal.words();
        }

        @Override
        public String printed() {
            return String.valueOf(refusal.getMessage());
        }

        @Override
        public List<InputProblem> problems() {
            return refusal.findings();
        }
    }

    /** A request that cannot be met, such as a day with no feasible plan. */
    record Unmet(String words) implements Failure {}

    /** A fault of Gatehold's, or of the machine it runs on. */
    record Fault(String words) implements Failure {
        @Override
        public String printed() {
            return "error: " + words;
        }
    }

    /** The user stopped the work. */
    record Stopped() implements Failure {
        @Override
        public String words() {
            return "Stopped before there was an answer.";
        }
    }
}
