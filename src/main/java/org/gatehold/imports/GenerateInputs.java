package org.gatehold.imports;

import java.time.LocalDate;
import java.util.List;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.TimeOfDay;
import org.gatehold.scenario.UnreadableException;
import org.gatehold.synthetic.GeneratorSettings;

/** What a user sets for a made-up day. */
public final class GenerateInputs {
    public static final Input<Integer> FLIGHTS = Input.of(
                    "flights",
                    "Flights",
                    Type.whole("N", 1, GeneratorSettings.MOST_FLIGHTS),
                    "How many flights the day has.")
            .usually(2000);
    public static final Input<List<String>> AIRPORTS = Input.of(
                    "airports", "Hubs", Type.CODE.list("N|A,B"), "The hubs, by number or by code.")
            .otherwise("one for every 667 flights");
    public static final Input<List<GeneratorSettings.Spell>> IMC = Input.of(
            "imc",
            "Spells of IMC",
            Type.of("HH:MM-HH:MM", GenerateInputs::spell, spell -> spell.from() + "-" + spell.until())
                    .list("HH:MM-HH:MM"),
            "A spell of IMC on each hub's clock; or one for each hub, with commas between.");
    public static final Input<Double> IMC_SHARE = Input.of(
                    "imc-share",
                    "Share of capacity in IMC",
                    Type.number("S", 0.1, 1),
                    "IMC capacity as a share of VMC capacity.")
            .usually(GeneratorSettings.USUAL_IMC_SHARE);
    public static final Input<LocalDate> DATE =
            Input.of("date", "Date", Type.DATE, "The day to make up.").usually(GeneratorSettings.USUAL_DATE);
    public static final Input<String> NAME =
            Input.of("name", "Name", Type.text("NAME"), "The scenario's name.").usually("Generated day");
    public static final Input<Long> SEED = Input.of(
                    "seed", "Random seed", Type.SEED, "The same seed gives the same day.")
            .usually(1L);
    public static final List<Input<?>> ALL =
            List.of(FLIGHTS, AIRPORTS, IMC, IMC_SHARE, DATE, NAME, ImportInputs.DB1B, ImportInputs.CONNECTING, SEED);

    private GenerateInputs() {}

    static GeneratorSettings settings(Values values) {
        LocalDate date = values.get(DATE);
        if (date.getYear() < 1970 || date.getYear() > 2200) {
            throw values.refuse(DATE, "the year is out of range", "Give one from 1970 to 2200");
        }
        return new GeneratorSettings(
                values.get(NAME),
                values.get(FLIGHTS),
                hubs(values),
                date,
                values.get(IMC, List.of()),
                values.get(IMC_SHARE),
                values.get(SEED));
    }

    private static List<Airport> hubs(Values values) {
        List<String> airports = values.find(AIRPORTS);
        if (airports == null) {
            return GeneratorSettings.largest(GeneratorSettings.usualHubs(values.get(FLIGHTS)));
        }
        if (airports.size() == 1 && airports.get(0).matches("-?\\d{1,9}")) {
            int count = values.typed(AIRPORTS, airports.get(0))
                    .get(Input.of(
                            AIRPORTS.name(),
                            AIRPORTS.label(),
                            Type.whole("N", 1, Airports.domestic().size()),
                            AIRPORTS.help()));
            return GeneratorSettings.largest(count);
        }
        return airports.stream()
                .distinct()
                .map(code -> Airports.findDomestic(code)
                        .orElseThrow(() -> values.refuse(
                                AIRPORTS,
                                InputProblem.quote(code) + " is not a US airport that Gatehold knows",
                                "Use an IATA code such as SFO")))
                .toList();
    }

    private static GeneratorSettings.Spell spell(String text) {
        int dash = Math.max(0, text.indexOf('-'));
        return TimeOfDay.read(text.substring(0, dash))
                .flatMap(from ->
                        TimeOfDay.read(text.substring(dash + 1)).map(until -> new GeneratorSettings.Spell(from, until)))
                .orElseThrow(() -> new UnreadableException(
                        InputProblem.quote(text) + " is not two times of day", "Write it like 06:00-11:30"));
    }
}
