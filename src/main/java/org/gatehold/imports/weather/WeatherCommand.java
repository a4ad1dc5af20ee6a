package org.gatehold.imports.weather;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.cli.Destinations;
import org.gatehold.cli.Subcommand;
import org.gatehold.files.TextTable;
import org.gatehold.files.WriteGuard;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Writes a copy of a scenario with the weather that reports give it. */
public abstract class WeatherCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "SCENARIO",
            description =
                    "A scenario folder, or a project, whose saved minima and limits are used unless others are given.")
    Path scenario;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "REPORTS",
            description = "Files of reports: text, CSV, JSON or XML.")
    List<Path> reports;

    @Override
    protected List<Input<Path>> destinations() {
        return List.of(Destinations.SCENARIO);
    }

    abstract ImportedWeather convert(Scenario day, List<ReportText> texts, Values values);

    @Override
    protected List<Path> outputs() {
        return filesIn(destination(), WriteGuard.SCENARIO_FILES);
    }

    @Override
    protected final int execute() {

        Project project = ProjectFile.open(scenario);
        Values saved = Values.of(project, WeatherInputs.FEATURE);
        Values values = values();
        for (Input<?> limit : WeatherInputs.LIMITS) {
            values = values.has(limit) ? values : values.typed(limit, saved.text(limit));
        }
        ImportedWeather weather = convert(project.scenario(), ReportText.read(reports), values);
        ScenarioWriter.write(Validation.require(weather.scenario()), destination());
        out().print(
                        weather.preview().rows().isEmpty()
                                ? weather.summary() + "\n"
                                : TextTable.of(weather.summary(), weather.preview()));
        weather.notes().forEach(out()::println);
        out().println("Wrote " + destination() + ".");
        return 0;
    }

    @Command(name = "metar", description = "A copy of a scenario, with weather spells made of METARs.")
    public static final class Observed extends WeatherCommand {
        @Override
        public List<Input<?>> inputs() {
            return WeatherInputs.METAR;
        }

        @Override
        ImportedWeather convert(Scenario day, List<ReportText> texts, Values values) {
            return MetarImport.read(day, texts, values);
        }
    }

    @Command(name = "taf", description = "A copy of a scenario, with a forecast made of TAFs.")
    public static final class Expected extends WeatherCommand {
        @Override
        public List<Input<?>> inputs() {
            return WeatherInputs.TAF;
        }

        @Override
        ImportedWeather convert(Scenario day, List<ReportText> texts, Values values) {
            return TafImport.read(day, texts, values);
        }
    }
}
