package org.gatehold.workbench.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Tab;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import org.gatehold.charts.Pick;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.DataTable;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.controls.FindingsTable;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.Pages;
import org.gatehold.workbench.controls.WindowServices;

/** A tab for each page of a study's findings, if there are several. The tabs stay, and so does the choice among them, as findings come and go. */
final class StudyReportView extends BorderPane {

    private static final int LONG_TABLE = 10;
    private static final double CHARTS_SHARE = 0.6;

    private final String id;
    private final ObservableValue<Optional<StudyReport>> findings;
    private final WindowServices services;
    private final Consumer<Pick> onPick;
    private final BiConsumer<String, ChartPane> prepare;
    private List<List<String>> layout = List.of();
    private Pages pages = new Pages();

    StudyReportView(
            String id,
            ObservableValue<Optional<StudyReport>> findings,
            WindowServices services,
            Consumer<Pick> onPick,
            BiConsumer<String, ChartPane> prepare) {
        this.onPick = onPick;
        this.prepare = prepare;
        this.id = id;
        this.findings = findings;
        this.services = services;
        setMinHeight(0);
        findings.subscribe(found -> found.ifPresent(this::layOut));
    }

    private void layOut(StudyReport found) {
        List<List<String>> wanted = found.pages().stream()
                .map(page -> Stream.of(
                                Stream.of(page.name()),
                                page.charts().stream().map(Document.Chart::name),
                                Stream.ofNullable(page.table()).flatMap(table -> table.header().stream()))
                        .flatMap(names -> names)
                        .toList())
                .toList();
        if (wanted.equals(layout)) {
            return;
        }
        layout = wanted;
        if (found.pages().size() == 1) {
            setCenter(body(found.pages().get(0)));
            return;
        }
        Tab chosen = pages.getSelectionModel().getSelectedItem();
        pages = new Pages();
        found.pages().forEach(page -> pages.add(page.name(), page.name(), body(page)));
        pages.getTabs().stream()
                .filter(tab -> chosen != null && tab.getText().equals(chosen.getText()))
                .forEach(pages.getSelectionModel()::select);
        setCenter(pages);
    }

    private Region body(StudyReport.Page page) {
        List<Region> parts = new ArrayList<>();
        if (!page.charts().isEmpty()) {
            Region[] charts =
                    page.charts().stream().map(chart -> chart(chart.name())).toArray(Region[]::new);
            parts.add(
                    charts.length == 3 && page.table() == null
                            ? Layouts.across(charts[0], Layouts.down(charts[1], charts[2]))
                            : Layouts.across(charts));
        }
        if (page.table() != null) {
            FindingsTable table = new FindingsTable(
                    id + "-" + page.name().toLowerCase(Locale.ROOT).replace(' ', '-') + "-table",
                    page.table().header(),
                    row -> pickRow(page.name(), row));
            findings.subscribe(
                    now -> table.show(tableOf(page.name()).map(DataTable::rows).orElse(List.of())));
            if (!page.charts().isEmpty()) {
                // A short table leaves its room to the charts.
                table.snug();
                // A long one scrolls, and still leaves them most of it.
                parts.get(0).minHeightProperty().bind(findings.flatMap(now -> heightProperty()
                        .multiply(
                                tableOf(page.name())
                                                .filter(rows -> rows.rows().size() > LONG_TABLE)
                                                .isPresent()
                                        ? CHARTS_SHARE
                                        : 0)));
            }
            parts.add(table);
        }
        return Layouts.down(parts.toArray(Region[]::new));
    }

    private ChartPane chart(String name) {
        ChartPane pane = new ChartPane(
                id + "-" + name,
                services,
                findings.map(now -> now.flatMap(found -> found.pages().stream()
                        .flatMap(page -> page.charts().stream())
                        .filter(chart -> chart.name().equals(name))
                        .findFirst()
                        .map(chart -> new ChartSource(chart.draw(), found.caption())))),
                onPick);
        prepare.accept(name, pane);
        return pane;
    }

    /** That of the page on show, if it has one. */
    Optional<DataTable> table() {
        return layout.size() == 1
                ? tableOf(layout.get(0).get(0))
                : Optional.ofNullable(pages.getSelectionModel().getSelectedItem())
                        .flatMap(tab -> tableOf(tab.getText()));
    }

    private Optional<StudyReport.Page> pageNamed(String name) {
        return findings.getValue().stream()
                .flatMap(found -> found.pages().stream())
                .filter(one -> one.name().equals(name))
                .findFirst();
    }

    private Optional<DataTable> tableOf(String page) {
        return pageNamed(page).map(StudyReport.Page::table);
    }

    private void pickRow(String page, int row) {
        pageNamed(page)
                .map(shown -> shown.picks().apply(row))
                .filter(pick -> !pick.equals(Pick.NOTHING))
                .ifPresent(onPick);
    }
}
