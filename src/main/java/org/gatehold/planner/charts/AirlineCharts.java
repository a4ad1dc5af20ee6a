package org.gatehold.planner.charts;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Theme;
import org.gatehold.charts.TimeSpaceBuilder;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.charts.report.Document;
import org.gatehold.files.DataTable;
import org.gatehold.files.TableBuilder;
import org.gatehold.flying.accounts.CarrierAccount;

/** What the run on show and the one beside it cost each carrier, with regional flights apart. */
public enum AirlineCharts {
    FLIGHT_DELAY("equity-delay", "Flight delay", "Minutes a flight", CarrierAccount::minutesAFlight),
    SHARE_HELD(
            "equity-held", "Flights held", "Flights held (%)", account -> 100.0 * account.held() / account.flights()),
    LONGEST_HOLD("equity-longest", "Longest hold", "Minutes", CarrierAccount::longestHoldMinutes),
    PASSENGER_DELAY("equity-passengers", "Passenger delay", "Hours", account -> account.passengerMinutes() / 60.0);

    /** Those that a table has room for. */
    public static final List<AirlineCharts> COLUMNS = List.of(FLIGHT_DELAY, LONGEST_HOLD, PASSENGER_DELAY);

    public static final String SWAPS = "Swaps";
    public static final String REBOOKED = "Rebooked early";

    public static final String NOTE = "Regional flights have up to " + CarrierAccount.REGIONAL_SEATS
            + " seats. Passengers count with the first flight of their trip.";

    /** One carrier under both runs. */
    public record Row(CarrierAccount own, CarrierAccount beside) {}

    private final String id;
    private final String title;
    private final String unit;

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    private final ToDoubleFunction<CarrierAccount> figure;

    AirlineCharts(String id, String title, String unit, ToDoubleFunction<CarrierAccount> figure) {
        this.id = id;
        this.title = title;
        this.unit = unit;
        this.figure = figure;
    }

    public static List<Row> rows(RunPair runs) {
        List<CarrierAccount> own = CarrierAccount.of(runs.run().flown(), runs.run()::heldMinutes);
        List<CarrierAccount> beside = CarrierAccount.of(runs.beside().flown(), runs.beside()::heldMinutes);
        return IntStream.range(0, own.size())
                .mapToObj(i -> new Row(own.get(i), beside.get(i)))
                .toList();
    }

    public static List<Document.Chart> charts(PlanDisplay display) {
        return Stream.of(values())
                .map(chart -> new Document.Chart(chart.id, canvas -> chart.draw(display, canvas)))
                .toList();
    }

    public static DataTable table(RunPair runs) {
        String own = ", " + runs.run().name();
        String beside = ", " + runs.beside().name();
        TableBuilder<Row> table = DataTable.of(rows(runs))
                .column("Carrier", row -> row.own.name())
                .column("Airline", row -> row.own.airline())
                .column("Flights", row -> row.own.flights());
        for (AirlineCharts figure : COLUMNS) {
            table.column(figure.heading() + own, row -> Words.rounded(figure.of(row.own)))
                    .column(figure.heading() + beside, row -> Words.rounded(figure.of(row.beside)));
        }
        return table.column(SWAPS + own, row -> row.own.swaps())
                .column(REBOOKED + own, row -> row.own.rebookedEarly())
                .table();
    }

    public String heading() {
        return title + " (" + unit.toLowerCase(Locale.ROOT) + ")";
    }

    public double of(CarrierAccount account) {
        return figure.applyAsDouble(account);
    }

    /** The carriers with most flights, as many as fit. A click on a longest hold selects its flight. */
    public Figure draw(PlanDisplay display, ChartArea canvas) {
        List<Row> all = rows(display.runs());
        List<Row> largest = all.stream()
                .sorted(Comparator.comparingInt(row -> -row.own.flights()))
                .limit(TimeSpaceBuilder.roomForRows(canvas) * 3L / 4)
                .toList();
        List<Row> shown = all.stream().filter(largest::contains).toList();
        return new BarChartBuilder(
                        "Carrier", shown.stream().map(row -> row.own.name()).toList(), unit)
                .lying()
                .add(display.beside().name(), Theme.ORANGE, i -> of(shown.get(i).beside))
                .add(display.run().name(), canvas.theme().planned(), i -> of(shown.get(i).own))
                .picking(i -> this == LONGEST_HOLD
                        ? new Pick.OfFlight(shown.get(i).own.longestHeld())
                        : new Pick.OfCarrier(shown.get(i).own.carrier()))
                .builder(canvas)
                .finish(
                        title + " by carrier",
                        (shown.size() < all.size() ? "The " + shown.size() + " with most flights. " : "") + NOTE,
                        data(display.runs(), all));
    }

    /** A carrier goes by its code alone, unless it has both regional flights and others. */
    private DataTable data(RunPair runs, List<Row> all) {
        List<String> carriers = all.stream().map(row -> row.own.carrier()).toList();
        List<String> names = all.stream()
                .map(row -> Collections.frequency(carriers, row.own.carrier()) > 1 ? row.own.name() : row.own.carrier())
                .toList();
        return new BarChartBuilder("Carrier", names, unit)
                .addCounted(runs.beside().name(), Theme.ORANGE, i -> counted(all.get(i).beside))
                .addCounted(runs.run().name(), Theme.GREEN, i -> counted(all.get(i).own))
                .data();
    }

    private BarChartBuilder.Counted counted(CarrierAccount account) {
        return new BarChartBuilder.Counted(of(account), account.flights());
    }
}
