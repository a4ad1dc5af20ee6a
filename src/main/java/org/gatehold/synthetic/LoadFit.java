package org.gatehold.synthetic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gatehold.scenario.Flight;
import org.gatehold.synthetic.ItineraryChoices.Choice;
import org.gatehold.synthetic.ItineraryChoices.Flow;

/** Spreads each market's demand over its itineraries, then fits it to the flights' loads by iterative proportional scaling. */
final class LoadFit {
    private static final int ROUNDS = 50;

    /** Gravity falls with the root of the distance, but grows no further below this many nautical miles. */
    private static final double NEAREST_MILES = 300;

    /** Where no share is set, this much of a flight's load connects if it has endless feeders. */
    private static final double MOST_CONNECTING = 0.8;

    /** With this many feeders, half of {@link #MOST_CONNECTING} connects. */
    private static final double HALFWAY_FEEDERS = 15;

    /** Limits on the scaling of a hub's connections, in a round and in all, since its share may be out of reach. */
    private static final double LARGEST_STEP = 4;

    private static final double LARGEST_BOOST = 1000;

    private final ItineraryChoices choices;
    private final int[] loads;
    private final double[] boarding;
    private final double[] shares;

    private LoadFit(ItineraryChoices choices, int[] loads, Map<String, Double> setShares) {
        this.choices = choices;
        this.loads = loads;
        boarding = new double[choices.airports.size()];
        shares = new double[boarding.length];
        for (int f = 0; f < loads.length; f++) {
            boarding[choices.origin[f]] += loads[f];
            shares[choices.origin[f]] +=
                    loads[f] * MOST_CONNECTING * choices.feeders[f] / (choices.feeders[f] + HALFWAY_FEEDERS);
        }
        Arrays.setAll(
                shares, a -> setShares.getOrDefault(choices.airports.get(a), shares[a] / Math.max(1, boarding[a])));
    }

    /** Gives each choice its passengers, in fractions, with no flight over its load. */
    static void apply(ItineraryChoices choices, int[] loads, MarketDemand demand) {
        LoadFit fit = new LoadFit(choices, loads, demand.connectingShares());
        List<Choice> modelled =
                choices.all.stream().filter(choice -> !choice.flow.surveyed).toList();
        List<Choice> surveyed =
                choices.all.stream().filter(choice -> choice.flow.surveyed).toList();
        fit.gravity(modelled);
        fit.scale(modelled);
        double[] room = Arrays.stream(loads).asDoubleStream().toArray();
        if (!demand.surveyed().isEmpty()) {
            modelled.stream().filter(choice -> choices.inSurvey(choice.flow)).forEach(choice -> choice.passengers = 0);
            fit.seat(surveyed, demand.surveyed(), room);
            double[] taken = fit.aboard(surveyed);
            Arrays.setAll(room, f -> Math.max(0, loads[f] - taken[f]));
        }
        fit.trim(modelled, room);
    }

    /** An airport's mass is the passengers who start their trips there. */
    private void gravity(List<Choice> modelled) {
        Map<String, Double> mass = new HashMap<>();
        for (int f = 0; f < loads.length; f++) {
            Flight flight = choices.flights.get(f);
            mass.merge(flight.origin(), loads[f] / 2.0, Double::sum);
            mass.merge(flight.destination(), loads[f] / 2.0, Double::sum);
        }
        for (int a = 0; a < shares.length; a++) {
            mass.merge(choices.airports.get(a), 1 - shares[a], (traffic, local) -> traffic * local);
        }
        for (Choice choice : modelled) {
            Flow market = choice.flow;
            choice.passengers = choice.share()
                    * mass.getOrDefault(market.routing.origin(), 0.0)
                    * mass.getOrDefault(market.routing.destination(), 0.0)
                    / Math.sqrt(Math.max(NEAREST_MILES, market.miles));
        }
    }

    /** Scales in turn to the flights' loads and to the hubs' shares. It is most of an import's work, hence the arrays. */
    private void scale(List<Choice> modelled) {
        // By choice: its flights, which are the same for a non-stop, and its passengers.
        int[] first = modelled.stream().mapToInt(choice -> choice.first).toArray();
        int[] second = modelled.stream().mapToInt(choice -> choice.second).toArray();
        double[] passengers =
                modelled.stream().mapToDouble(choice -> choice.passengers).toArray();
        double[] boost = new double[shares.length];
        Arrays.fill(boost, 1);
        double[] step = boost.clone();
        for (int round = 0; round < ROUNDS; round++) {
            double[] aboard = new double[loads.length];
            for (int c = 0; c < passengers.length; c++) {
                if (first[c] != second[c]) {
                    passengers[c] *= step[choices.origin[second[c]]];
                    aboard[second[c]] += passengers[c];
                }
                aboard[first[c]] += passengers[c];
            }
            double[] root = new double[loads.length];
            Arrays.setAll(root, f -> aboard[f] > 0 ? Math.sqrt(loads[f] / aboard[f]) : 0);
            double[] connecting = new double[shares.length];
            double[] local = new double[shares.length];
            for (int c = 0; c < passengers.length; c++) {
                passengers[c] *= root[first[c]] * root[second[c]];
                if (first[c] != second[c]) {
                    connecting[choices.origin[second[c]]] += passengers[c];
                }
                local[choices.origin[first[c]]] += passengers[c];
            }
            for (int a = 0; a < shares.length; a++) {
                if (connecting[a] > 0) {
                    double wanted = shares[a] / (1 - shares[a]) * local[a] / connecting[a];
                    step[a] = Math.min(wanted, Math.min(LARGEST_STEP, LARGEST_BOOST / boost[a]));
                    boost[a] *= step[a];
                }
            }
        }
        for (int c = 0; c < passengers.length; c++) {
            modelled.get(c).passengers = passengers[c];
        }
    }

    /** Those whom a full flight turns away try the other itineraries of their route. */
    private void seat(List<Choice> surveyed, Map<MarketDemand.Routing, Double> demand, double[] room) {
        double[] wanted = surveyed.stream()
                .mapToDouble(choice -> demand.getOrDefault(choice.flow.routing, 0.0))
                .toArray();
        surveyed.forEach(choice -> choice.passengers = choice.share());
        for (int round = 0; round < ROUNDS; round++) {
            surveyed.forEach(choice -> choice.flow.passengers = 0);
            surveyed.forEach(choice -> choice.flow.passengers += choice.passengers);
            for (int c = 0; c < wanted.length; c++) {
                Choice choice = surveyed.get(c);
                choice.passengers =
                        choice.passengers > 0 ? wanted[c] * (choice.passengers / choice.flow.passengers) : 0;
            }
            trim(surveyed, room);
        }
    }

    private void trim(List<Choice> some, double[] room) {
        double[] aboard = aboard(some);
        double[] kept = new double[room.length];
        Arrays.setAll(kept, f -> aboard[f] > room[f] ? room[f] / aboard[f] : 1);
        some.forEach(choice -> choice.passengers *= Math.min(kept[choice.first], kept[choice.second]));
    }

    private double[] aboard(List<Choice> some) {
        double[] aboard = new double[loads.length];
        some.forEach(choice -> board(choice, aboard));
        return aboard;
    }

    private static void board(Choice choice, double[] aboard) {
        aboard[choice.first] += choice.passengers;
        aboard[choice.second] += choice.connects() ? choice.passengers : 0;
    }
}
