package org.gatehold.imports.view;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.rates.RatesImport;
import org.gatehold.imports.rates.RatesInputs;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.study.Form;

/** Shows what a table of called rates would give the open day, and makes that one edit of it. */
final class RatesDialog {
    private static final ButtonType APPLY = new ButtonType("Apply", ButtonBar.ButtonData.OK_DONE);

    private final ViewContext context;
    private final Scenario scenario;
    private final Path file;
    private final Dialog<ButtonType> dialog;
    private final TextArea report = new TextArea();
    private final LatestTaskRunner reading;
    private Values values = new Values(Map.of(), true);
    private List<CalledRates> rates = List.of();

    static void open(ViewContext context) {
        context.workspace()
                .project()
                .getValue()
                .ifPresentOrElse(
                        project -> context.services()
                                .files()
                                .open("Choose a table of called rates", ImportForm.TABLES)
                                .ifPresent(file -> new RatesDialog(context, project.scenario(), file).show()),
                        () -> context.services().complain("Called rates belong to a day. Open or import one first."));
    }

    private RatesDialog(ViewContext context, Scenario scenario, Path file) {
        this.context = context;
        this.scenario = scenario;
        this.file = file;
        reading = new LatestTaskRunner(context.workspace().tasks());
        dialog = context.services().own(new Dialog<>());
    }

    private void show() {
        Form form = new Form("rates", context.workspace(), context.services(), () -> values, changed -> {
            values = changed;
            read();
        });
        RatesInputs.ALL.forEach(input -> ImportForm.add(form, input, this::read));
        form.show();
        form.setMinWidth(320);
        report.setId("rates-report");
        report.setEditable(false);
        report.setWrapText(true);
        HBox.setHgrow(report, Priority.ALWAYS);
        HBox content = new HBox(12, form, report);
        content.setPrefSize(1000, 400);
        dialog.setHeaderText("Called rates from " + file.getFileName());
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().setStyle("-fx-max-width: infinity");
        dialog.getDialogPane().getButtonTypes().addAll(APPLY, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(APPLY).setId("rates-apply");
        dialog.setOnHidden(hidden -> {
            reading.cancel();
            if (APPLY.equals(dialog.getResult())) {
                List<CalledRates> rows = rates;
                context.edits().apply(day -> day.calling(rows), context.services()::complain);
                context.services().notice().set("The called rates are in the scenario.");
            }
        });
        read();
        dialog.show();
    }

    private void read() {
        Values asked = values;
        dialog.getDialogPane().lookupButton(APPLY).setDisable(true);
        reading.start(
                job -> {
                    RatesImport called = RatesImport.read(
                            scenario,
                            file,
                            asked.checked(RatesInputs.ALL),
                            new ImportLog(asked, job.signal(), progress -> job.post(() -> report.setText(progress))));
                    job.post(() -> {
                        rates = called.rates();
                        report.setText(String.join("\n", called.report()));
                        dialog.getDialogPane().lookupButton(APPLY).setDisable(false);
                    });
                },
                reason -> report.setText(reason.words()));
    }
}
