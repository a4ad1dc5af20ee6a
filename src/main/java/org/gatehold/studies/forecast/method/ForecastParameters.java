package org.gatehold.studies.forecast.method;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.gatehold.holding.HoldingPolicy;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.ContingencyRules;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Rules;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * The choices of a forecast study beyond the planner's levers.
 *
 * @param cancellationCost null for the scenario's own
 * @param spareAirports null for everywhere
 * @param guaranteedFrom connections of at least this many passengers are always waited for; zero for none
 */
public record ForecastParameters(
        Model model,
        @Nullable Double cancellationCost,
        @Nullable Set<String> spareAirports,
        int guaranteedFrom,
        Scope scope) {
    public static final ForecastParameters USUAL = new ForecastParameters(Model.I1, null, null, 0, Scope.POLICIES);

    /** The formulations of Vranas, Bertsimas and Odoni. */
    public enum Model {
        I1("Any flight may wait"),
        I2("Aircraft in the air land first"),
        I3("They land first, and others may cancel");

        private final String label;

        Model(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** What is worked out besides perfect information. */
    public enum Scope {
        POLICIES,
        /** Every run of forecasts, right or wrong, that a planner could act on. */
        SEQUENCES,
        BOTH;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The paper's rules have no limit of their own on circling, and its block times leave too little room for bad news. */
    ContingencyRules rules(Rules inForce) {
        return new ContingencyRules(inForce == Rules.PAPER, spareAirports, guaranteedFrom);
    }

    HoldingPolicy holdingPolicy() {
        return model == Model.I1 ? HoldingPolicy.OPEN : HoldingPolicy.AIRBORNE_FIRST;
    }

    Scenario applyTo(Scenario scenario) {
        Double cost = cancellationCost == null ? scenario.settings().cancellationCost() : cancellationCost;
        if (model == Model.I3 && cost == null) {
            throw new BadInputException(
                    "formulation",
                    "I3 cancels flights, and there is no cost for that",
                    "Give a cancellation cost, such as 20");
        }
        if (model == Model.I2 && cancellationCost != null) {
            throw new BadInputException("formulation", "I2 cancels no flights", "Use I3, or give no cancellation cost");
        }
        for (String airport : Objects.requireNonNullElse(spareAirports, Set.<String>of())) {
            if (scenario.flights().stream().noneMatch(flight -> flight.origin().equals(airport))) {
                throw new BadInputException(
                        "spares",
                        "no flight leaves " + InputProblem.quote(airport),
                        "Write all, none, or airport codes");
            }
        }
        return scenario.withSettings(scenario.settings().withCancellationCost(model == Model.I2 ? null : cost));
    }

    /** Reads "all", "none" or a list of airports. */
    public static @Nullable Set<String> spares(String text) {
        String plain = text.strip().toUpperCase(Locale.ROOT);
        return plain.equals("ALL")
                ? null
                : plain.equals("NONE") || plain.isEmpty() ? Set.of() : Set.copyOf(List.of(plain.split("[,;\\s]+")));
    }
}
