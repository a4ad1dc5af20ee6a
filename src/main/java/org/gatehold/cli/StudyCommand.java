package org.gatehold.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.charts.Typeface;
import org.gatehold.charts.Words;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.FileNames;
import org.gatehold.inputs.CommandText;
import org.gatehold.inputs.Input;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.solver.Progress;

/** A command that works out some findings, and writes them to a folder and perhaps a report. */
public abstract class StudyCommand extends Subcommand {
    /** Of more files than this, only the folder is named. */
    private static final int MOST_NAMED = 6;

    @Override
    protected List<Input<Path>> destinations() {
        return List.of(Destinations.FOLDER, Destinations.REPORT);
    }

    protected abstract StudyReport study(Progress progress) throws NoFeasiblePlanException;

    /** The files besides summary.json that it may write, if any of them could be one of its inputs. */
    protected List<String> fileNames() {
        return List.of();
    }

    @Override
    protected final List<Path> outputs() {
        List<Path> files = new ArrayList<>(filesIn(destination(), fileNames()));
        files.add(destination().resolve("summary.json"));
        if (values().has(Destinations.REPORT)) {
            files.add(values().get(Destinations.REPORT));
        }
        return files;
    }

    @Override
    protected final int execute() throws NoFeasiblePlanException {

        Path report = values().find(Destinations.REPORT);
        if (report != null) {
            FileNames.extension(report, Document.EXTENSIONS);
            Typeface.prepare();
        }

        StudyReport findings = study(progressLines());
        Map<String, AtomicFiles.Content> files = findings.files().get();
        Map<Path, AtomicFiles.Content> all = AtomicFiles.in(destination(), files);
        if (report != null) {
            all.put(
                    report,
                    findings.repeatedBy(CommandText.of(
                                    spec.name(),
                                    subject(),
                                    values().flags(Input.both(inputs(), List.of(Destinations.FOLDER)))))
                            .document()
                            .contentOf(report));
        }
        AtomicFiles.writeAll(all);
        out().println(findings.caption());
        List<StudyReport.Page> worthPrinting = printedPages(findings);
        for (StudyReport.Page page : worthPrinting) {
            out().print(worthPrinting.size() > 1 ? System.lineSeparator() + page.name() : "");
            out().println(printed(Objects.requireNonNull(page.table())));
        }
        out().println((stop.stopped() ? "Stopped early. " : "") + findings.sentence());
        findings.notes().forEach(out()::println);
        out().println("Wrote "
                + (files.size() > MOST_NAMED ? files.size() + " files" : String.join(", ", files.keySet())) + " in "
                + destination());
        return 0;
    }

    /** The pages whose tables are worth printing. */
    protected List<StudyReport.Page> printedPages(StudyReport findings) {
        return List.of();
    }

    /** Names stand to the left and figures to the right. Each heading's last word goes on a second line. */
    private static String printed(DataTable table) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(table.header().stream()
                .map(name -> name.replaceFirst(" ?\\S+$", ""))
                .toList());
        lines.add(table.header().stream()
                .map(name -> name.replaceFirst(".* ", ""))
                .toList());
        table.rows().forEach(row -> lines.add(row.stream().map(Words::cell).toList()));
        String format = IntStream.range(0, table.header().size())
                .mapToObj(c -> (c == 0 ? "%-" : "%")
                        + lines.stream()
                                .mapToInt(line -> line.get(c).length())
                                .max()
                                .orElseThrow() + "s")
                .collect(Collectors.joining("  ", "", "%n"));
        return lines.stream()
                .map(line -> String.format(format, line.toArray()))
                .collect(Collectors.joining("", System.lineSeparator(), ""));
    }

    /** The words that name what is studied, in the command that its report prints. */
    protected List<String> subject() {
        return spec.positionalParameters().stream()
                .flatMap(given -> given.originalStringValues().stream())
                .toList();
    }
}
