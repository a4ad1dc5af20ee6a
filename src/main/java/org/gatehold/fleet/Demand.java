package org.gatehold.fleet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the products could sell, if seats were no limit. */
final class Demand {
    /** By product: those whose first choice it is, when every product is on sale. */
    final double[] firstChoices;
    /** The same by flight. */
    final double[] firstChoosers;
    /** By flight: those who would fly on it if no other flight were on sale. */
    final double[] most;

    Demand(Offer offer) {
        double[] whole = new double[offer.markets().size()];
        offer.products().forEach(product -> whole[product.market()] += product.attraction());
        firstChoices = offer.products().stream()
                .mapToDouble(product -> offer.sales(product.market(), whole[product.market()])
                        * product.attraction()
                        / whole[product.market()])
                .toArray();
        firstChoosers = new double[offer.services().size()];
        most = new double[firstChoosers.length];
        Map<List<Integer>, Double> attraction = new LinkedHashMap<>();
        for (int p = 0; p < firstChoices.length; p++) {
            Offer.Product product = offer.products().get(p);
            for (int service : product.services()) {
                firstChoosers[service] += firstChoices[p];
                attraction.merge(List.of(service, product.market()), product.attraction(), Double::sum);
            }
        }
        attraction.forEach((place, sum) -> most[place.get(0)] += offer.sales(place.get(1), sum));
    }
}
