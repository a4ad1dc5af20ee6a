package org.gatehold.imports.view;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.gatehold.imports.ImportKind;
import org.gatehold.imports.bts.BtsImport;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.Imported;
import org.gatehold.imports.schedule.ScheduleField;
import org.gatehold.imports.schedule.ScheduleImport;
import org.gatehold.imports.ssim.SsimImport;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import org.gatehold.solver.StopSignal;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.TaskExecutor;

/** The wizard's answers, and the preview made from them in the background. */
final class ImportModel {

    final ObjectProperty<ImportKind> kind = new SimpleObjectProperty<>(ImportKind.BTS);
    final ObjectProperty<Optional<Path>> source = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Values> answers = new SimpleObjectProperty<>(new Values(Map.of(), true));
    final ObjectProperty<ScheduleImport.Header> header =
            new SimpleObjectProperty<>(new ScheduleImport.Header(List.of(), Map.of()));
    final ObjectProperty<Optional<Imported>> preview = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty report = new SimpleStringProperty(
            "Choose a download of BTS on-time data, an SSIM file, a ROADEF 2009 instance or a schedule of your own, or drop one on the window.");
    final BooleanProperty running = new SimpleBooleanProperty();

    private final LatestTaskRunner tasks;
    private StopSignal saving = new StopSignal();

    ImportModel(TaskExecutor executor) {
        tasks = new LatestTaskRunner(executor);
        // A preview must never outlive the answers it was made from.
        Stream.of(kind, answers, header)
                .forEach(answer -> answer.addListener((property, before, now) -> {
                    if (preview.get().isPresent() || running.get()) {
                        finish("Press Preview to read the file with these answers.");
                    }
                }));
    }

    /** Tells what kind of data this is, fills in what the file itself says, and previews it. */
    void choose(Path path) {
        source.set(Optional.of(path));
        begin();
        tasks.start(
                job -> {
                    boolean folder = Files.isDirectory(path);
                    Optional<LocalDate> ssim = folder ? Optional.empty() : SsimImport.firstDate(path);
                    Optional<LocalDate> firstDay = folder || ssim.isPresent() ? ssim : BtsImport.firstDate(path);
                    ImportKind found = folder
                            ? ImportKind.ROADEF
                            : ssim.isPresent()
                                    ? ImportKind.SSIM
                                    : firstDay.isPresent() ? ImportKind.BTS : ImportKind.SCHEDULE;
                    ScheduleImport.Header columns = found == ImportKind.SCHEDULE
                            ? ScheduleImport.header(path)
                            : new ScheduleImport.Header(List.of(), Map.of());
                    job.post(() -> {
                        kind.set(found);
                        answers.set(answers.get().with(ImportInputs.DATE, firstDay.orElse(null)));
                        header.set(columns);
                        refresh();
                    });
                },
                failure -> finish(failure.words()));
    }

    void map(ScheduleField field, String column) {
        Map<ScheduleField, String> columns = new EnumMap<>(ScheduleField.class);
        columns.putAll(header.get().columns());
        columns.put(field, column);
        header.set(new ScheduleImport.Header(header.get().names(), columns));
    }

    void refresh() {
        source.get().ifPresent(path -> {
            ImportKind chosen = kind.get();
            Values values = values();
            begin();
            tasks.start(
                    job -> {
                        Imported imported = chosen.read(
                                path,
                                values,
                                new ImportLog(values, job.signal(), progress -> job.post(() -> report.set(progress))));
                        job.post(() -> {
                            finish((chosen.isRange(values)
                                            ? "This is the first day. Save each day writes a folder for every date.\n"
                                            : "")
                                    + String.join("\n", imported.report()));
                            preview.set(Optional.of(imported));
                        });
                    },
                    reason -> finish(reason.words()));
        });
    }

    boolean isRange() {
        return source.get().isPresent() && kind.get().isRange(answers.get());
    }

    /** Returns the work of writing a folder for each date, which is to be run in the background. */
    Runnable savingRange(Path folder, Executor ui) {
        Path path = source.get().orElseThrow();
        Values values = values();
        StopSignal stop = new StopSignal();
        finish("");
        begin();
        saving = stop;
        return () -> {
            String account = "";
            try {
                account = String.join(
                        "\n",
                        ImportKind.writeRange(
                                path,
                                values,
                                folder,
                                new ImportLog(values, stop, progress -> ui.execute(() -> report.set(progress)))));
            } finally {
                String shown = account;
                ui.execute(() -> finish(shown));
            }
        };
    }

    private Values values() {
        return withCommas(withCommas(answers.get(), ImportInputs.AIRPORTS), ImportInputs.ZONE)
                .with(ScheduleField.MAP, header.get().columns());
    }

    /** Spaces will do between the items of a list. */
    private static Values withCommas(Values values, Input<?> list) {
        return values.typed(list, values.text(list).replaceAll("\\s+", ","));
    }

    void stop() {
        finish("Stopped.");
    }

    private void begin() {
        preview.set(Optional.empty());
        report.set("Reading…");
        running.set(true);
    }

    private void finish(String text) {
        tasks.cancel();
        saving.stop();
        preview.set(Optional.empty());
        running.set(false);
        report.set(text);
    }
}
