package org.gatehold.imports;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gatehold.cli.Subcommand;
import org.gatehold.imports.bts.BtsImport;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.common.Imported;
import org.gatehold.imports.roadef.RoadefImport;
import org.gatehold.imports.schedule.ScheduleField;
import org.gatehold.imports.schedule.ScheduleImport;
import org.gatehold.inputs.Type;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Makes a scenario of other data.",
        subcommands = {ImportCommand.Bts.class, ImportCommand.Roadef.class, ImportCommand.Schedule.class})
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

    /** The flags that say how a bare schedule is completed. */
    static final class Completing {
        @Option(
                names = "--airports",
                paramLabel = "A,B",
                split = ",",
                hideParamSyntax = true,
                description = "Gives only these envelopes, and keeps only the aircraft that visit them.")
        List<String> airports = new ArrayList<>();

        @Option(
                names = "--zone",
                paramLabel = "CODE=ZONE",
                split = ",",
                hideParamSyntax = true,
                description = "An airport's time zone, as in PFN=America/Chicago.")
        List<String> zones = new ArrayList<>();

        @Option(names = "--t100", paramLabel = "FILE", description = "A T-100 segment file, for seats and loads.")
        @Nullable
        Path t100;

        @Option(
                names = "--capacity",
                paramLabel = "faa|observed",
                description = "Where envelopes come from. Default: faa.")
        ImportOptions.Capacity capacity = ImportOptions.Capacity.FAA;

        @Option(names = "--seed", paramLabel = "N", description = "Seeds the modelled passengers. Default: 1.")
        long seed = 1;

        ImportOptions options() {
            return new ImportOptions(
                    airports.stream().map(Type::code).distinct().toList(),
                    ImportOptions.zones(zones),
                    t100,
                    capacity,
                    seed);
        }
    }

    @Command(name = "bts", description = "One day of BTS on-time data, as CSV, zip or gz.")
    static final class Bts extends Source {
        @Option(
                names = "--date",
                required = true,
                paramLabel = "YYYY-MM-DD",
                description = "The day, on each origin's clock.")
        LocalDate date;

        @Mixin
        Completing completing;

        @Override
        Imported read(ImportLog log) {
            return BtsImport.read(path, date, completing.options(), log);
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

    @Command(name = "schedule", description = "Any schedule, as CSV or xlsx. Common headers are recognised unasked.")
    static final class Schedule extends Source {
        @Option(
                names = "--map",
                paramLabel = "FIELD=HEADER",
                description =
                        "The column for flight, origin, destination, departure, arrival, date, carrier, tail, seats, fleet or turn_minutes.")
        Map<ScheduleField, String> columns = new EnumMap<>(ScheduleField.class);

        @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "The day of times that have none.")
        @Nullable
        LocalDate date;

        @Option(
                names = "--time-zone",
                paramLabel = "ZONE",
                description = "For times that state none: UTC, a zone's name, or local.")
        String timeZone = "";

        @Option(names = "--date-order", paramLabel = "ORDER", description = "day-first or month-first.")
        String dateOrder = "";

        @Mixin
        Completing completing;

        @Override
        Imported read(ImportLog log) {
            return ScheduleImport.read(
                    path, new ScheduleImport.Mapping(columns, date, timeZone, dateOrder), completing.options(), log);
        }
    }
}
