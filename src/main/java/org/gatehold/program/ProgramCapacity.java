package org.gatehold.program;

import java.util.Optional;
import java.util.stream.Stream;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Forecast;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.TimeGrid;

/** How a program stands to its airport's capacity, which it does not change. */
public final class ProgramCapacity {
    /** A shorter wait is the everyday bunching of a schedule. */
    private static final int QUEUE_MINUTES = 15;

    private ProgramCapacity() {}

    /** Another day, on which the airport accepts just the program's rates while it lasts. A ground stop states no rate. */
    public static Scenario taken(Scenario scenario, ProgramHistory history) {
        return scenario.calling(CalledRates.during(history.rates().stream()
                .filter(program -> !program.groundStop())
                .toList()));
    }

    /** Says so if the schedule would meet no queue during a program, in the day's weather or any that is forecast. */
    public static Optional<String> needless(Scenario scenario, Program program) {
        Forecast forecast = Forecast.of(scenario.forecast());
        boolean queue = Stream.concat(
                        Stream.of(scenario),
                        forecast.branches().stream().map(branch -> forecast.realised(scenario, branch)))
                .anyMatch(day -> queues(day, program));
        return queue
                ? Optional.empty()
                : Optional.of("No queue would form at " + program.airport()
                        + " in these hours, so this program only adds delay.");
    }

    /** Lands the scheduled arrivals in order at the acceptance rate, and looks for one that waits too long. */
    private static boolean queues(Scenario scenario, Program program) {
        Capacities capacities = new Capacities(scenario);
        TimeGrid grid = scenario.grid();
        int[] due = Stream.concat(scenario.flights().stream(), scenario.addedFlights().stream())
                .filter(flight -> flight.destination().equals(program.airport())
                        && !scenario.cancelledFlights().contains(flight.id()))
                .mapToInt(flight -> grid.period(flight.arrival()))
                .sorted()
                .toArray();
        int longest = scenario.settings().periodsCovering(QUEUE_MINUTES);
        int from = grid.period(program.from());
        // A ground stop holds flights by when they leave, so its queue may come at any time after.
        int until = program.groundStop() ? Integer.MAX_VALUE : grid.period(program.until()) + longest;
        int landed = 0;
        for (int period = due.length == 0 ? 0 : due[0]; landed < due.length && period <= until; period++) {
            if (period >= from && period - due[landed] > longest) {
                return true;
            }
            for (int room = capacities.acceptedArrivals(program.airport(), period);
                    room > 0 && landed < due.length && due[landed] <= period;
                    room--) {
                landed++;
            }
        }
        return false;
    }
}
