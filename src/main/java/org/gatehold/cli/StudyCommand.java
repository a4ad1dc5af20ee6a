package org.gatehold.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.gatehold.charts.Typeface;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.FileNames;
import org.gatehold.inputs.CommandText;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.solver.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that works out some findings, and writes them to a folder and perhaps a report. */
public abstract class StudyCommand extends Subcommand {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write.")
    Path out;

    @Option(names = "--report", paramLabel = "FILE", description = "Also writes its charts, as .pdf or .html.")
    @Nullable
    Path report;

    protected abstract StudyReport study(Progress progress) throws NoFeasiblePlanException;

    /** The files besides summary.json that it may write, if any of them could be one of its inputs. */
    protected List<String> fileNames() {
        return List.of();
    }

    @Override
    protected final List<Path> outputs() {
        List<Path> files = new ArrayList<>(filesIn(out, fileNames()));
        files.add(out.resolve("summary.json"));
        if (report != null) {
            files.add(report);
        }
        return files;
    }

    @Override
    protected final int execute() throws NoFeasiblePlanException {

        if (report != null) {
            FileNames.extension(report, Document.EXTENSIONS);
            Typeface.prepare();
        }
        long started = System.nanoTime();
        Set<String> told = ConcurrentHashMap.newKeySet();
        StudyReport findings;
        try {
            findings = study((share, doing) -> {
                if (told.add(doing)) {
                    err().println(String.format(
                            Locale.ROOT, "%6.1f s  %s", (System.nanoTime() - started) / 1e9, doing));
                }
            });
        } catch (CancellationException stopped) {
            out().println("Stopped before there was an answer, so nothing was written.");
            return 0;
        }
        Map<String, AtomicFiles.Content> files = findings.files().get();
        Map<Path, AtomicFiles.Content> all = AtomicFiles.in(out, files);
        if (report != null) {
            all.put(
                    report,
                    findings.repeatedBy(CommandText.of(
                                    spec.name(),
                                    subject(),
                                    Stream.concat(values().flags(inputs()).stream(), Stream.of("--out", out.toString()))
                                            .toList()))
                            .document()
                            .contentOf(report));
        }
        AtomicFiles.writeAll(all);
        out().println(findings.caption());
        out().println((stop.stopped() ? "Stopped early. " : "") + findings.sentence());
        out().println("Wrote " + String.join(", ", files.keySet()) + " in " + out);
        return 0;
    }

    /** The words that name what is studied, in the command that its report prints. */
    protected List<String> subject() {
        return spec.positionalParameters().stream()
                .flatMap(given -> given.originalStringValues().stream())
                .toList();
    }
}
