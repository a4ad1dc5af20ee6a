package org.gatehold.studies.fleet.method;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.scenario.About;

/**
 * An airline's daily flights, its fleets, and what it sells in each market. All are known by their places here.
 *
 * @param turnMinutes the ground time that an aircraft needs
 */
@RecordBuilder
public record FleetInstance(
        About about,
        List<Service> services,
        List<Type> types,
        List<Market> markets,
        List<Product> products,
        int turnMinutes)
        implements FleetInstanceBuilder.With {
    public static final int DAY_MINUTES = 1440;
    public static final int USUAL_TURN_MINUTES = 35;
    public static final int MOST_SERVICES = 3000;
    public static final int MOST_TYPES = 20;
    public static final int MOST_PRODUCTS = 100_000;
    /** The type of a flight that is dropped. */
    public static final int DROPPED = -1;

    /** A daily flight. It leaves at a minute of the day, on one clock for all airports. */
    public record Service(
            String id, String origin, String destination, int departure, int blockMinutes, boolean optional) {}

    /** A fleet. */
    public record Type(String name, int seats, int aircraft, double hourlyCost) {}

    /**
     * All who want to go from one airport to another in a day.
     *
     * @param rivals the attraction of other airlines and of staying at home
     */
    public record Market(String name, double demand, double rivals) {}

    /** A fare on one or more flights. Passengers choose among those on sale in proportion to attraction. */
    public record Product(int market, List<Integer> services, double fare, double attraction) {}

    double cost(int service, int type) {
        return type == DROPPED ? 0 : types.get(type).hourlyCost * services.get(service).blockMinutes / 60;
    }

    /** Of flying every flight with its fleet. */
    double cost(List<Integer> fleeting) {
        return IntStream.range(0, fleeting.size())
                .mapToDouble(service -> cost(service, fleeting.get(service)))
                .sum();
    }

    public int seats(int type) {
        return type == DROPPED ? 0 : types.get(type).seats;
    }

    int mostSeats() {
        return types.stream().mapToInt(Type::seats).max().orElse(0);
    }

    /** The minute at which a flight's aircraft can leave again, counted from the midnight before it left. */
    int ready(int service) {
        return services.get(service).departure + services.get(service).blockMinutes + turnMinutes;
    }

    /** Of a market's passengers, those who take products of this much attraction when no other is on sale. */
    double sales(int market, double attraction) {
        Market own = markets.get(market);
        return own.demand * attraction / (own.rivals + attraction);
    }
}
