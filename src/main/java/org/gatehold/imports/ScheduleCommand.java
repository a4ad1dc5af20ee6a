package org.gatehold.imports;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.Imported;
import org.gatehold.imports.schedule.ScheduleField;
import org.gatehold.imports.schedule.ScheduleImport;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "schedule", description = "Any schedule, as CSV or xlsx. Common headers are recognised unasked.")
final class ScheduleCommand extends ImportCommand.Source {
    @Option(
            names = "--map",
            paramLabel = "FIELD=HEADER",
            description =
                    "The column for flight, origin, destination, departure, arrival, date, days, valid_from, valid_to, period, carrier, tail, seats, fleet or turn_minutes.")
    Map<ScheduleField, String> columns = new EnumMap<>(ScheduleField.class);

    @Override
    public List<Input<?>> inputs() {
        return Input.both(ImportInputs.TIMES, ImportInputs.COMPLETION);
    }

    @Override
    Imported read(Path source, Values values, ImportLog log) {
        return ScheduleImport.read(source, ImportInputs.mapping(values, columns), ImportInputs.options(values), log);
    }
}
