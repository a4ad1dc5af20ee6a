package org.gatehold.synthetic;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;

/**
 * What is known of where passengers go. A market is an origin and a final destination.
 *
 * @param connectingShares for some hubs, connecting passengers as a fraction of all who board there
 * @param surveyed passengers a day on each route of a ticket survey; the markets it lacks are left to a gravity model
 */
public record MarketDemand(Map<String, Double> connectingShares, Map<Routing, Double> surveyed) {
    public static final MarketDemand GRAVITY = new MarketDemand(Map.of(), Map.of());

    /** A way through a market; {@code via} is blank for the non-stop. */
    public record Routing(String origin, String via, String destination) {
        Routing nonstop() {
            return new Routing(origin, "", destination);
        }
    }

    public MarketDemand {
        connectingShares = Collections.unmodifiableMap(new TreeMap<>(connectingShares));
        surveyed = Collections.unmodifiableMap(new LinkedHashMap<>(surveyed));
    }

    /** Refuses a share for an airport that no flight leaves. */
    public void requireHubs(List<Flight> flights, Function<String, BadInputException> refusal) {
        for (String hub : connectingShares.keySet()) {
            if (flights.stream().map(Flight::origin).noneMatch(hub::equals)) {
                throw refusal.apply("no flight of that day leaves " + InputProblem.quote(hub));
            }
        }
    }
}
