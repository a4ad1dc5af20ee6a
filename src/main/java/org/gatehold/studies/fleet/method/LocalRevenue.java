package org.gatehold.studies.fleet.method;

import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.solver.LinearProgram;
import org.gatehold.solver.StopSignal;

/** What a subnetwork earns from its share of the fares, when every flight outside it has the largest aircraft. */
final class LocalRevenue implements AutoCloseable {
    private final Subnetwork piece;
    private final LinearProgram program = LinearProgram.growing();
    private final SalesProgram sales;

    LocalRevenue(FleetInstance instance, Subnetwork piece) {
        this.piece = piece;
        sales = new SalesProgram(instance, program, piece.products(), place -> 0, true);
    }

    LocalRevenue at(double[] fares) {
        IntStream.range(0, fares.length).forEach(place -> program.cost(sales.columns[place], -fares[place]));
        return this;
    }

    LocalRevenue seating(List<Double> seats) {
        IntStream.range(0, seats.size())
                .forEach(i -> sales.seat(piece.services().get(i), seats.get(i)));
        return this;
    }

    /** A stop is thrown as a {@link CancellationException}. */
    double revenue(StopSignal stop) {
        if (!program.solve(stop)) {
            stop.throwIfStopped();
            throw new IllegalStateException("A subnetwork's sales could not be priced");
        }
        return -program.objective();
    }

    @Override
    public void close() {
        program.close();
    }
}
