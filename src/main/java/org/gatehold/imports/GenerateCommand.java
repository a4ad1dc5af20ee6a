package org.gatehold.imports;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import org.gatehold.cli.Subcommand;
import org.gatehold.files.Numbers;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.inputs.Type;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.KnownAirports;
import org.gatehold.scenario.Scenario;
import org.gatehold.synthetic.Generator;
import org.gatehold.synthetic.GeneratorSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "generate",
        description = "Makes up a day: real airports, banked hubs, rotations and modelled passengers.")
public final class GenerateCommand extends Subcommand {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The scenario folder to write.")
    Path out;

    @Option(names = "--flights", paramLabel = "N", description = "From 1 to 200,000. Default: 2,000.")
    int flights = 2000;

    @Option(
            names = "--airports",
            paramLabel = "N|A,B",
            split = ",",
            hideParamSyntax = true,
            description = "The hubs, by number or by code. Default: one for every 667 flights.")
    @Nullable
    List<String> airports;

    @Option(
            names = "--imc",
            paramLabel = "HH:MM-HH:MM",
            split = ",",
            hideParamSyntax = true,
            description = "A spell of IMC on each hub's clock; or one for each hub, with commas between.")
    @Nullable
    List<String> spells;

    @Option(
            names = "--imc-share",
            paramLabel = "S",
            description = "IMC capacity as a share of VMC capacity. Default: 0.75.")
    double imcShare = GeneratorSettings.USUAL_IMC_SHARE;

    @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "Default: 2025-06-12.")
    LocalDate date = GeneratorSettings.USUAL_DATE;

    @Option(names = "--name", description = "The scenario's name.")
    String name = "Generated day";

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same day. Default: 1.")
    long seed = 1;

    @Override
    protected int execute() {
        requireFolder(out);
        requireRange("--flights", flights, 1, GeneratorSettings.MOST_FLIGHTS);
        requireRange("--imc-share", imcShare, 0.1, 1);
        requireRange("--date", date.getYear(), 1970, 2200);
        List<GeneratorSettings.Spell> weather = spells == null
                ? List.of()
                : spells.stream().map(GenerateCommand::spell).toList();
        Scenario scenario =
                Generator.generate(new GeneratorSettings(name, flights, hubs(), date, weather, imcShare, seed));
        ScenarioWriter.write(scenario, out);
        out().printf(
                        Locale.ROOT,
                        "Generated %,d flights and %,d modelled itineraries in %s%n",
                        scenario.flights().size(),
                        scenario.itineraries().size(),
                        out);
        return 0;
    }

    private List<Airport> hubs() {
        if (airports == null) {
            return GeneratorSettings.largest(GeneratorSettings.usualHubs(flights));
        }
        if (airports.size() == 1 && airports.get(0).matches("-?\\d{1,9}")) {
            int count = (int) Numbers.whole(airports.get(0));
            requireRange("--airports", count, 1, KnownAirports.all().size());
            return GeneratorSettings.largest(count);
        }
        return airports.stream()
                .map(Type::code)
                .distinct()
                .map(code -> KnownAirports.find(code)
                        .orElseThrow(() -> new BadInputException(
                                "--airports",
                                InputProblem.quote(code) + " is not a US airport that Gatehold knows",
                                "Use an IATA code such as SFO")))
                .toList();
    }

    private static GeneratorSettings.Spell spell(String text) {
        int dash = Math.max(0, text.indexOf('-'));
        try {
            return new GeneratorSettings.Spell(
                    LocalTime.parse(text.substring(0, dash)), LocalTime.parse(text.substring(dash + 1)));
        } catch (DateTimeParseException unreadable) {
            throw new BadInputException(
                    "--imc", InputProblem.quote(text) + " is not two times of day", "Write it like 06:00-11:30");
        }
    }
}
