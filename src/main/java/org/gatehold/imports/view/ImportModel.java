package org.gatehold.imports.view;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.gatehold.files.Failures;
import org.gatehold.imports.ImportInputs;
import org.gatehold.imports.bts.BtsImport;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.common.Imported;
import org.gatehold.imports.roadef.RoadefImport;
import org.gatehold.imports.schedule.ScheduleField;
import org.gatehold.imports.schedule.ScheduleImport;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.UnreadableException;
import org.gatehold.workbench.state.LatestTaskRunner;

/** The wizard's answers, and the preview made from them in the background. */
final class ImportModel {
    enum Kind {
        BTS,
        ROADEF,
        SCHEDULE
    }

    final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.BTS);
    final ObjectProperty<Optional<Path>> source = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Path>> t100 = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty date = new SimpleStringProperty("");
    final StringProperty airports = new SimpleStringProperty("");
    final StringProperty seed = new SimpleStringProperty("");
    final StringProperty zones = new SimpleStringProperty("");
    final StringProperty timeZone = new SimpleStringProperty("");
    final StringProperty dateOrder = new SimpleStringProperty("");
    final ObjectProperty<ImportOptions.Capacity> capacity = new SimpleObjectProperty<>(ImportOptions.Capacity.FAA);
    final BooleanProperty disrupted = new SimpleBooleanProperty(true);
    final ObjectProperty<ScheduleImport.Header> header =
            new SimpleObjectProperty<>(new ScheduleImport.Header(List.of(), Map.of()));
    final ObjectProperty<Optional<Imported>> preview = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty report = new SimpleStringProperty(
            "Choose a download of BTS on-time data, a ROADEF 2009 instance or a schedule of your own, or drop one on the window.");
    final BooleanProperty running = new SimpleBooleanProperty();

    private final LatestTaskRunner tasks;

    ImportModel(Executor ui) {
        tasks = new LatestTaskRunner(ui);
        // A preview must never outlive the answers it was made from.
        Stream.of(kind, t100, date, airports, zones, seed, timeZone, dateOrder, capacity, disrupted, header)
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
                    Optional<LocalDate> firstDay = folder ? Optional.empty() : BtsImport.firstDate(path);
                    ScheduleImport.Header columns = folder || firstDay.isPresent()
                            ? new ScheduleImport.Header(List.of(), Map.of())
                            : ScheduleImport.header(path);
                    job.post(() -> {
                        kind.set(folder ? Kind.ROADEF : firstDay.isPresent() ? Kind.BTS : Kind.SCHEDULE);
                        date.set(firstDay.map(LocalDate::toString).orElse(""));
                        header.set(columns);
                        refresh();
                    });
                },
                this::finish);
    }

    void map(ScheduleField field, String column) {
        Map<ScheduleField, String> columns = new EnumMap<>(ScheduleField.class);
        columns.putAll(header.get().columns());
        columns.put(field, column);
        header.set(new ScheduleImport.Header(header.get().names(), columns));
    }

    void refresh() {
        source.get().ifPresent(path -> {
            try {
                Function<ImportLog, Imported> importer = importer(path);
                begin();
                tasks.start(
                        job -> {
                            Imported imported = importer.apply(
                                    new ImportLog(job.signal(), progress -> job.post(() -> report.set(progress))));
                            job.post(() -> {
                                finish(String.join("\n", imported.report()));
                                preview.set(Optional.of(imported));
                            });
                        },
                        reason -> finish(inTheFormsWords(reason)));
            } catch (BadInputException refusal) {
                finish(Failures.describe(refusal));
            } catch (UnreadableException unreadable) {
                finish(unreadable.problem() + ". " + unreadable.remedy() + ".");
            }
        });
    }

    private Function<ImportLog, Imported> importer(Path path) {
        if (kind.get() == Kind.ROADEF) {
            boolean withDisruptions = disrupted.get();
            return log -> RoadefImport.read(path, withDisruptions, log);
        }
        Values values = new Values(Map.of(), true)
                .with(ImportInputs.AIRPORTS, words(airports.get()))
                .with(ImportInputs.ZONE, words(zones.get()))
                .with(ImportInputs.T100, t100.get().orElse(null))
                .with(ImportInputs.CAPACITY, capacity.get())
                .typed(ImportInputs.SEED, seed.get())
                .typed(ImportInputs.DATE, date.get())
                .typed(ImportInputs.TIME_ZONE, timeZone.get())
                .typed(ImportInputs.DATE_ORDER, dateOrder.get());
        ImportOptions options = ImportInputs.options(values);
        if (kind.get() == Kind.BTS) {
            LocalDate day = values.get(ImportInputs.DATE);
            return log -> BtsImport.read(path, day, options, log);
        }
        ScheduleImport.Mapping mapping =
                ImportInputs.mapping(values, header.get().columns());
        return log -> ScheduleImport.read(path, mapping, options, log);
    }

    private static List<String> words(String text) {
        return Stream.of(text.split("[,;\\s]+", -1))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
    }

    private static String inTheFormsWords(String reason) {
        return reason.replace("--time-zone", "Times are in")
                .replace("--date-order", "Dates are")
                .replace("--date", "a Date")
                .replace("--airports", "Airports")
                .replace("as in --zone", "under Zones, as in")
                .replaceAll("Map one, as in --map .*", "Choose one on the left.");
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
        preview.set(Optional.empty());
        running.set(false);
        report.set(text);
    }
}
