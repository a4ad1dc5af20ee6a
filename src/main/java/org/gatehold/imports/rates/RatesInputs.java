package org.gatehold.imports.rates;

import java.time.LocalDate;
import java.util.List;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;

/** What a user sets when a table of called rates is read. */
public final class RatesInputs {
    public static final Input<String> AIRPORT =
            Input.of("airport", "Airport", Type.CODE, "The airport of rows that name none.");
    public static final Input<String> PER = Input.of(
            "rates-per",
            "Rates are for",
            Type.choice(List.of("hour", "row")),
            "Whether a rate is for an hour, or for its row's own time, such as a quarter hour. Needed when the table does not say.");
    public static final Input<LocalDate> DATE =
            Input.of("date", "Date", Type.DATE, "The day of the first row, where times have none.");
    public static final List<Input<?>> ALL =
            List.of(AIRPORT, PER, ImportInputs.TIME_ZONE, DATE, ImportInputs.DATE_ORDER, ImportInputs.SHEET);

    private RatesInputs() {}
}
