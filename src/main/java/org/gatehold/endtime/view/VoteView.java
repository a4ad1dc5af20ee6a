package org.gatehold.endtime.view;

import static org.gatehold.workbench.controls.Tables.column;
import static org.gatehold.workbench.controls.Tables.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.gatehold.charts.Words;
import org.gatehold.endtime.BallotFile;
import org.gatehold.endtime.DesignCharts;
import org.gatehold.endtime.method.FrontierVote;
import org.gatehold.endtime.voting.Ballot;
import org.gatehold.program.view.ProgramModel;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.Layouts;
import org.gatehold.workbench.controls.Tables;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The airlines' grades, which a class can type in; the winner; and the three mechanisms over the whole frontier. */
final class VoteView extends BorderPane {
    private final VoteModel model;
    private final TableView<Integer> grades = Tables.table("grades", "");
    private List<String> designs = List.of();

    VoteView(ProgramModel setUp, DesignModel design, Workspace workspace, WindowServices services) {
        model = new VoteModel(workspace);
        Label sentence = Controls.wrapped("", "finding");
        sentence.setId("vote-sentence");
        sentence.textProperty().bind(model.sentence);
        Button fromRun =
                Controls.button("vote-from-run", "From the power run", Feather.CORNER_DOWN_RIGHT, () -> design.design
                        .get()
                        .ifPresent(run -> model.take(run, setUp.caption())));
        fromRun.disableProperty()
                .bind(design.design.map(
                        run -> run.filter(found -> !found.options().isEmpty()).isEmpty()));
        MenuButton open =
                new MenuButton("Open", null, opener("Costs…", false, services), opener("Grades…", true, services));
        Button remove = Controls.iconButton(
                "vote-remove",
                "Remove the selected airline",
                Feather.TRASH_2,
                () -> model.removeVoter(grades.getSelectionModel().getSelectedItem()));
        remove.disableProperty()
                .bind(grades.getSelectionModel().selectedItemProperty().isNull());
        DropDown<Double> share =
                new DropDown<>("largest-share", part -> "Largest at most " + Words.percent(part), model::limitLargest);
        grades.setEditable(true);
        grades.setTooltip(Controls.tip("Double-click a grade to change it"));
        model.ballot.subscribe((Ballot ballot) -> {
            share.show(List.of(0.1, 0.2, 0.3, 0.4, 0.5, 1.0), ballot.largestShare());
            show(ballot);
        });
        setTop(new VBox(
                Controls.bar(sentence),
                Controls.bar(
                        fromRun,
                        open,
                        share,
                        Controls.iconButton("vote-add", "Add an airline", Feather.PLUS, model::addVoter),
                        remove,
                        Controls.spring(),
                        Tables.exportMenu("grades", services, () -> Optional.of(model.ballot.get())
                                .map(ballot -> () -> BallotFile.grades(ballot))))));
        setCenter(Layouts.down(
                grades,
                Layouts.across(
                        new ChartPane(
                                "vote",
                                services,
                                model.ballot.map(ballot -> Optional.of(
                                        new ChartSource(canvas -> DesignCharts.vote(ballot, canvas), model.caption()))),
                                pick -> {}),
                        mechanisms())));
        sceneProperty().addListener((property, before, window) -> {
            if (window == null) {
                model.pause();
            } else {
                model.resume();
            }
        });
        workspace.project().addListener((property, before, project) -> {
            if (getScene() != null) {
                model.follow();
            }
        });
    }

    private MenuItem opener(String name, boolean asGrades, WindowServices services) {
        return Controls.item(name, () -> services.files()
                .open("Open a table of airlines", List.of("*.csv"))
                .ifPresent(file -> {
                    double share = model.ballot.get().largestShare();
                    List<String> caption = new ArrayList<>(List.of(String.valueOf(file.getFileName())));
                    services.run(
                            () -> BallotFile.read(file, asGrades, share, caption::add),
                            ballot -> model.take(ballot, String.join(" – ", caption)));
                }));
    }

    private void show(Ballot ballot) {
        List<Integer> rows = IntStream.range(0, ballot.voters().size()).boxed().toList();
        if (!grades.getItems().equals(rows)) {
            grades.getItems().setAll(rows);
        }
        if (!designs.equals(ballot.designs())) {
            designs = ballot.designs();
            grades.getColumns()
                    .setAll(IntStream.range(0, 2 + designs.size())
                            .mapToObj(this::gradeColumn)
                            .toList());
        }
        grades.refresh();
    }

    private TableColumn<Integer, String> gradeColumn(int place) {
        TableColumn<Integer, String> column =
                new TableColumn<>(place == 0 ? "Airline" : place == 1 ? "Operations" : designs.get(place - 2));
        column.setPrefWidth(place < 2 ? 110 : 55);
        column.setSortable(false);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text(cell.getValue(), place)));
        column.setCellFactory(TextFieldTableCell.forTableColumn());
        column.setOnEditCommit(event -> {
            if (!model.type(event.getRowValue(), place, event.getNewValue())) {
                grades.refresh();
            }
        });
        return column;
    }

    private String text(int row, int column) {
        List<Ballot.Voter> voters = model.ballot.get().voters();
        if (row >= voters.size() || column - 2 >= voters.get(row).grades().size()) {
            return "";
        }
        return column == 0
                ? voters.get(row).name()
                : Words.number(
                                column == 1
                                        ? voters.get(row).operations()
                                        : voters.get(row).grades().get(column - 2))
                        .replace(",", "");
    }

    private TableView<FrontierVote.Choice> mechanisms() {
        TableView<FrontierVote.Choice> table = Tables.table("mechanisms", "");
        Label waiting = Controls.wrapped("", "muted");
        waiting.textProperty().bind(model.frontierStatus);
        table.setPlaceholder(waiting);
        table.getColumns()
                .addAll(List.of(
                        column("Over the frontier", 140, FrontierVote.Choice::mechanism, Function.identity()),
                        figures(column("Hours", 55, FrontierVote.Choice::hours, Words::number)),
                        figures(column("Grade", 55, FrontierVote.Choice::majorityGrade, Words::number)),
                        column(
                                "Could gain by lying",
                                200,
                                (FrontierVote.Choice choice) -> String.join(", ", choice.tempted()),
                                Function.identity())));
        model.choices.addListener(
                (property, before, choices) -> table.getItems().setAll(choices));
        return table;
    }
}
