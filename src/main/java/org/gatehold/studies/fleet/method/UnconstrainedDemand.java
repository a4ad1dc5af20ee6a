package org.gatehold.studies.fleet.method;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the products could sell, if seats were no limit. */
final class UnconstrainedDemand {
    /** By product: those whose first choice it is, when every product is on sale. */
    final double[] firstChoices;
    /** The same by flight. */
    final double[] firstChoosers;
    /** By flight: those who would fly on it if no other flight were on sale. */
    final double[] most;

    private final FleetInstance instance;

    /** The attraction of each market's products, and of those on each flight and market. */
    private final double[] whole;

    private final Map<List<Integer>, Double> attraction = new LinkedHashMap<>();

    UnconstrainedDemand(FleetInstance instance) {
        this.instance = instance;
        whole = new double[instance.markets().size()];
        instance.products().forEach(product -> whole[product.market()] += product.attraction());
        firstChoices = instance.products().stream()
                .mapToDouble(product -> instance.sales(product.market(), whole[product.market()])
                        * product.attraction()
                        / whole[product.market()])
                .toArray();
        firstChoosers = new double[instance.services().size()];
        most = new double[firstChoosers.length];
        for (int p = 0; p < firstChoices.length; p++) {
            FleetInstance.Product product = instance.products().get(p);
            for (int service : product.services()) {
                firstChoosers[service] += firstChoices[p];
                attraction.merge(List.of(service, product.market()), product.attraction(), Double::sum);
            }
        }
        attraction.forEach((place, sum) -> most[place.get(0)] += instance.sales(place.get(1), sum));
    }

    /** What a flight sells in a market where nothing else is on sale. */
    double alone(int service, int market) {
        return instance.sales(market, attraction.getOrDefault(List.of(service, market), 0.0));
    }

    /** The sales for each unit of attraction, in a market where all is on sale but one flight. */
    double scaleWithout(int service, int market) {
        FleetInstance.Market own = instance.markets().get(market);
        return own.demand() / (own.rivals() + whole[market] - attraction.getOrDefault(List.of(service, market), 0.0));
    }
}
