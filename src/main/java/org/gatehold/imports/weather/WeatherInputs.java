package org.gatehold.imports.weather;

import java.time.LocalDate;
import java.util.List;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;

/** What a user sets when weather reports are read. */
public final class WeatherInputs {
    /** The name under which a project keeps them. */
    public static final String FEATURE = "weather-reports";

    public static final Input<List<Minima>> MINIMA = Input.of(
                    "minima",
                    "Minima",
                    Type.of("FEET/MILES", Minima::parse, Minima::toString).list("1000/3,SFO=3500/8"),
                    "The ceiling in feet and the visibility in statute miles below which the weather is bad, for all airports or for one.")
            .usually(List.of(Minima.USUAL));
    public static final Input<String> CONDITION = Input.of(
                    "condition", "Condition", Type.text("NAME"), "The envelope that is in force below the minima.")
            .usually("IMC");
    public static final Input<LocalDate> REPORT_DATE = Input.of(
                    "report-date",
                    "Report date",
                    Type.DATE,
                    "Lays the reports of this UTC date onto the day on which the scenario starts.")
            .otherwise("the scenario's own");
    public static final Input<Double> TEMPO = Input.of(
                    "tempo", "Chance of a TEMPO", Type.CHANCE, "The probability of a TEMPO group that has no PROB.")
            .usually(0.5);
    public static final Input<Integer> NOTICE = Input.of(
                    "notice",
                    "Notice (min)",
                    Type.whole("MINUTES", 0, 1440),
                    "How long before a TEMPO or PROB group begins it is known whether it comes true.")
            .usually(60);

    public static final List<Input<?>> METAR = List.of(MINIMA, CONDITION, REPORT_DATE);
    public static final List<Input<?>> TAF = Input.both(METAR, List.of(TEMPO, NOTICE));

    private WeatherInputs() {}
}
