package org.gatehold.imports;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.cli.Subcommand;
import org.gatehold.imports.bts.BtsImport;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.Imported;
import org.gatehold.imports.roadef.RoadefImport;
import org.gatehold.imports.weather.WeatherCommand;
import org.gatehold.inputs.Input;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Makes a scenario of other data.",
        subcommands = {
            ImportCommand.Bts.class,
            ImportCommand.Roadef.class,
            ScheduleCommand.class,
            WeatherCommand.Observed.class,
            WeatherCommand.Expected.class
        })
public final class ImportCommand {
    private ImportCommand() {}

    abstract static class Source extends Subcommand {
        @Parameters(paramLabel = "PATH", description = "What to import.")
        Path path;

        @Option(names = "--out", required = true, paramLabel = "DIR", description = "The scenario folder to write.")
        Path out;

        abstract Imported read(ImportLog log);

        @Override
        protected final int execute() {
            requireFolder(out);
            Imported imported = read(new ImportLog(stop, err()::println));
            imported.write(out, path);
            imported.report().forEach(out()::println);
            out().println("Wrote " + out + "; import-dropped.csv there lists the rows that could not be used.");
            return 0;
        }
    }

    @Command(name = "bts", description = "One day of BTS on-time data, as CSV, zip or gz.")
    static final class Bts extends Source {

        @Override
        public List<Input<?>> inputs() {
            return Input.both(List.of(ImportInputs.DATE.needed()), ImportInputs.COMPLETION);
        }

        @Override
        Imported read(ImportLog log) {
            return BtsImport.read(path, values().get(ImportInputs.DATE), ImportInputs.options(values()), log);
        }
    }

    @Command(name = "roadef", description = "The folder of a ROADEF 2009 instance.")
    static final class Roadef extends Source {
        @Option(names = "--undisrupted", description = "Leaves the disruptions out.")
        boolean undisrupted;

        @Override
        Imported read(ImportLog log) {
            return RoadefImport.read(path, !undisrupted, log);
        }
    }
}
