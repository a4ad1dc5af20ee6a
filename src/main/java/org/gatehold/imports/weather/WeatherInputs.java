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
    /** Stands for the name of a condition, where that weather is not to count. */
    static final String NONE = "NONE";

    public static final Input<String> STORM_CONDITION = Input.of(
                    "storm-condition",
                    "Storm condition",
                    Type.text("NAME"),
                    "The envelope that is in force in a thunderstorm, or none.")
            .usually("TS");
    public static final Input<String> STORM_RANGE = Input.of(
                    "storm-range",
                    "Storms count at",
                    Type.choice(List.of("airport", "vicinity")),
                    "Whether only a thunderstorm at the airport counts, or one in its vicinity (VCTS) too.")
            .usually("airport");
    public static final Input<Double> STORM_SHARE = Input.of(
                    "storm-share",
                    "Capacity in a storm",
                    Type.number("S", 0.05, 1),
                    "The share of VMC capacity, for an airport with no envelope for storms.")
            .usually(0.5);
    public static final Input<String> WIND_CONDITION = Input.of(
                    "wind-condition",
                    "Wind condition",
                    Type.text("NAME"),
                    "The envelope that is in force in a strong wind, or none.")
            .usually("WIND");
    public static final Input<List<WindLimit>> WIND_LIMIT = Input.of(
                    "wind-limit",
                    "Wind limit (kt)",
                    Type.of("KNOTS", WindLimit::parse, WindLimit::toString).list("30,EWR=25"),
                    "The wind or gust in knots from which it is strong, for all airports or for one.")
            .usually(List.of(WindLimit.USUAL));
    public static final Input<Double> WIND_SHARE = Input.of(
                    "wind-share",
                    "Capacity in wind",
                    Type.number("S", 0.05, 1),
                    "The share of VMC capacity, for an airport with no envelope for wind.")
            .usually(0.75);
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

    /** Those that a command takes from a project unless they are given. */
    static final List<Input<?>> LIMITS =
            List.of(MINIMA, STORM_CONDITION, STORM_RANGE, STORM_SHARE, WIND_CONDITION, WIND_LIMIT, WIND_SHARE);

    public static final List<Input<?>> METAR = Input.both(List.of(REPORT_DATE, CONDITION), LIMITS);
    public static final List<Input<?>> TAF = Input.both(METAR, List.of(TEMPO, NOTICE));

    private WeatherInputs() {}
}
