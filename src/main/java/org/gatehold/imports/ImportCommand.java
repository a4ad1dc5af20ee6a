package org.gatehold.imports;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.cli.Destinations;
import org.gatehold.cli.Subcommand;
import org.gatehold.imports.bts.BtsImport;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.Imported;
import org.gatehold.imports.rates.RatesCommand;
import org.gatehold.imports.roadef.RoadefImport;
import org.gatehold.imports.schedule.ScheduleField;
import org.gatehold.imports.schedule.ScheduleImport;
import org.gatehold.imports.ssim.SsimImport;
import org.gatehold.imports.weather.WeatherCommand;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Makes a scenario of other data.",
        subcommands = {
            ImportCommand.Bts.class,
            ImportCommand.Ssim.class,
            ImportCommand.Roadef.class,
            ImportCommand.Schedule.class,
            RatesCommand.class,
            WeatherCommand.Observed.class,
            WeatherCommand.Expected.class
        })
public final class ImportCommand {
    private ImportCommand() {}

    abstract static class Source extends Subcommand {
        @Parameters(paramLabel = "PATH", description = "What to import.")
        Path path;

        @Override
        protected List<Input<Path>> destinations() {
            return List.of(Destinations.SCENARIO);
        }

        abstract Imported read(Path source, Values values, ImportLog log);

        @Override
        protected List<Path> furtherSources() {
            return List.of(path);
        }

        @Override
        protected List<Path> outputs() {
            return filesIn(destination(), Imported.FILES);
        }

        @Override
        protected int execute() {

            Imported imported = read(path, values(), new ImportLog(stop, err()::println));
            imported.write(destination(), path);
            imported.report().forEach(out()::println);
            out().println("Wrote " + destination()
                    + "; import-dropped.csv there lists the rows that could not be used.");
            return 0;
        }
    }

    @Command(name = "bts", description = "One day or a range of days of BTS on-time data, as CSV, zip or gz.")
    static final class Bts extends Source {

        @Override
        public List<Input<?>> inputs() {
            return Input.both(List.of(ImportInputs.DATES.needed(), ImportInputs.DATE_ORDER), ImportInputs.COMPLETION);
        }

        @Override
        protected List<Path> outputs() {
            return ImportKind.BTS.isRange(values())
                    ? values().get(ImportInputs.DATES).dates().stream()
                            .flatMap(date -> filesIn(destination().resolve(date.toString()), Imported.FILES).stream())
                            .toList()
                    : super.outputs();
        }

        @Override
        protected int execute() {
            if (!ImportKind.BTS.isRange(values())) {
                return super.execute();
            }
            ImportKind.writeRange(path, values(), destination(), new ImportLog(stop, err()::println))
                    .forEach(out()::println);
            return 0;
        }

        @Override
        Imported read(Path source, Values values, ImportLog log) {
            return BtsImport.read(
                    source,
                    values.get(ImportInputs.DATES).first(),
                    values.text(ImportInputs.DATE_ORDER),
                    ImportAnswers.options(values),
                    log);
        }
    }

    @Command(name = "ssim", description = "One date of an IATA SSIM chapter 7 file, plain, zip or gz.")
    static final class Ssim extends Source {
        private static final Input<String> TIME_MODE = Input.of(
                ImportInputs.TIME_ZONE.name(),
                ImportInputs.TIME_ZONE.label(),
                Type.text("UTC|local"),
                "The time mode of a file that has no carrier record to state it.");

        @Override
        public List<Input<?>> inputs() {
            return Input.both(List.of(ImportInputs.DATE.needed(), TIME_MODE), ImportInputs.COMPLETION);
        }

        @Override
        Imported read(Path source, Values values, ImportLog log) {
            return SsimImport.read(
                    source, values.get(ImportInputs.DATE), values.text(TIME_MODE), ImportAnswers.options(values), log);
        }
    }

    @Command(name = "roadef", description = "The folder of a ROADEF 2009 instance.")
    static final class Roadef extends Source {
        private static final Input<Boolean> UNDISRUPTED =
                Input.toggle("undisrupted", "Without its disruptions", "Leaves the disruptions out.");

        @Override
        public List<Input<?>> inputs() {
            return List.of(UNDISRUPTED);
        }

        @Override
        Imported read(Path source, Values values, ImportLog log) {
            return RoadefImport.read(source, !values.get(UNDISRUPTED), log);
        }
    }

    @Command(name = "schedule", description = "Any schedule, as CSV or xlsx. Common headers are recognised unasked.")
    static final class Schedule extends Source {
        @Override
        public List<Input<?>> inputs() {
            return Input.both(Input.both(List.of(ScheduleField.MAP), ImportInputs.TIMES), ImportInputs.COMPLETION);
        }

        @Override
        Imported read(Path source, Values values, ImportLog log) {
            return ScheduleImport.read(source, values, ImportAnswers.options(values), log);
        }
    }
}
