package org.gatehold.imports;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.imports.bts.BtsRange;
import org.gatehold.imports.common.DateRange;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.Imported;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;

/** The sources that can be imported. The wizard asks for each one's inputs and reads it through its command, so the two cannot differ. */
public enum ImportKind {
    BTS,
    SSIM,
    ROADEF,
    SCHEDULE;

    public String label() {
        return switch (this) {
            case BTS -> "BTS on-time data";
            case SSIM -> "SSIM schedule";
            case ROADEF -> "ROADEF 2009";
            case SCHEDULE -> "Any schedule";
        };
    }

    public List<Input<?>> inputs() {
        return command().inputs();
    }

    public Imported read(Path source, Values values, ImportLog log) {
        return command().read(source, values.checked(inputs()), log);
    }

    /** Whether these answers ask for a folder for each date. Then {@link #read} gives only the first. */
    public boolean isRange(Values values) {
        return this == BTS && DateRange.isRange(values.text(ImportInputs.DATES));
    }

    /** Returns the account. */
    public static List<String> writeRange(Path source, Values values, Path out, ImportLog log) {
        return BtsRange.write(
                source,
                values.get(ImportInputs.DATES),
                values.text(ImportInputs.DATE_ORDER),
                ImportAnswers.options(values),
                out,
                log);
    }

    private ImportCommand.Source command() {
        return switch (this) {
            case BTS -> new ImportCommand.Bts();
            case SSIM -> new ImportCommand.Ssim();
            case ROADEF -> new ImportCommand.Roadef();
            case SCHEDULE -> new ImportCommand.Schedule();
        };
    }
}
