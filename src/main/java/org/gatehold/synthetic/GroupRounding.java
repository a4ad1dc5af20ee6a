package org.gatehold.synthetic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.gatehold.scenario.Itinerary;
import org.gatehold.synthetic.ItineraryChoices.Choice;

/**
 * Turns fractions of passengers on very many connections into whole groups on fewer. A larger market has larger groups.
 * Each market's connections are sampled systematically, so it keeps its passengers to within about a group.
 */
final class GroupRounding {
    private static final double SMALLEST_GROUP = 1.5;

    /** A group grows by this much with the root of its market's connecting passengers. */
    private static final double GROUP_GROWTH = 0.43;

    private final ItineraryChoices choices;
    private final int[] free;

    /** By hub, the connecting passengers fitted less those booked. */
    private final double[] owed;

    private GroupRounding(ItineraryChoices choices, int[] loads) {
        this.choices = choices;
        free = loads.clone();
        owed = new double[choices.airports.size()];
    }

    /** The groups that connect, and then for each flight the rest of its load, who fly non-stop. */
    static List<Itinerary> apply(ItineraryChoices choices, int[] loads, SplittableRandom random) {
        GroupRounding rounding = new GroupRounding(choices, loads);
        List<Choice> groups = rounding.draw(random);
        rounding.settle(groups);
        List<Itinerary> itineraries = new ArrayList<>();
        for (Choice group : groups) {
            itineraries.add(new Itinerary(
                    (int) group.passengers,
                    choices.flights.get(group.first).id(),
                    choices.flights.get(group.second).id()));
        }
        for (int f = 0; f < loads.length; f++) {
            if (rounding.free[f] > 0) {
                itineraries.add(
                        new Itinerary(rounding.free[f], choices.flights.get(f).id(), null));
            }
        }
        return itineraries;
    }

    private List<Choice> draw(SplittableRandom random) {
        List<Choice> connections = choices.all.stream()
                .filter(choice -> choice.connects() && choice.passengers > 0)
                .toList();
        connections.forEach(choice -> choice.flow.passengers = 0);
        connections.forEach(choice -> choice.flow.passengers += choice.passengers);

        List<Choice> groups = new ArrayList<>();
        for (Choice choice : connections) {
            double size =
                    Math.max(choice.passengers, SMALLEST_GROUP + GROUP_GROWTH * Math.sqrt(choice.flow.passengers));
            double chance = (Double.isNaN(choice.flow.chance) ? random.nextDouble() : choice.flow.chance)
                    + choice.passengers / size;
            choice.flow.chance = chance - Math.floor(chance);
            owed[choices.origin[choice.second]] += choice.passengers;
            choice.passengers = 0;
            if (chance >= 1 && room(choice) > 0) {
                book(choice, Math.min(room(choice), (int) (size + random.nextDouble())));
                groups.add(choice);
            }
        }
        return groups;
    }

    /** Adds or takes one passenger a group until each hub has what was fitted, or no group can change. */
    private void settle(List<Choice> groups) {
        List<Choice> open = new ArrayList<>(groups);
        open.sort(Comparator.comparingDouble(group -> -group.passengers));
        while (!open.isEmpty()) {
            List<Choice> changed = new ArrayList<>();
            for (Choice group : open) {
                int change = Long.signum(Math.round(owed[choices.origin[group.second]]));
                if (change > 0 ? room(group) > 0 : change < 0 && group.passengers > 1) {
                    book(group, change);
                    changed.add(group);
                }
            }
            open = changed;
        }
    }

    private int room(Choice choice) {
        return Math.min(free[choice.first], free[choice.second]);
    }

    private void book(Choice choice, int passengers) {
        choice.passengers += passengers;
        free[choice.first] -= passengers;
        free[choice.second] -= passengers;
        owed[choices.origin[choice.second]] -= passengers;
    }
}
