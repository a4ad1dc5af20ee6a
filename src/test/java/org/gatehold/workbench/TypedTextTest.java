package org.gatehold.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import org.gatehold.app.Features;
import org.gatehold.cli.Cli;
import org.gatehold.endtime.VoteCommand;
import org.gatehold.files.Odds;
import org.gatehold.files.scenario.Samples;
import org.gatehold.files.scenario.Sheet;
import org.gatehold.files.scenario.Sheets;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.ClearingForecast;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.TimeOfDay;
import org.gatehold.scenario.UnreadableException;
import org.gatehold.workbench.chart.ChartPane;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** Wherever a number or a time of day can be typed, the same texts are read and the same are refused. */
class TypedTextTest extends Driver {
    /** Each is a way to write the number that stands for #. */
    private static final List<String> READ = List.of("#", " #\u00a0", "#,0", "#.00", "+#", "#0e-1");

    private static final List<String> REFUSED =
            List.of("1,200", "#d", "#.0.0", "NaN", "Infinity", "0x10", "1e999", "٦٠");
    private static final Scenario FOG = Samples.read(Samples.FOG);

    private static void readsAlike(String place, int number, Function<String, Number> reader) {
        for (String form : READ) {
            assertThat(reader.apply(form.replace("#", String.valueOf(number))).doubleValue())
                    .as("%s in %s", form, place)
                    .isEqualTo(number);
        }
        for (String form : REFUSED) {
            assertThatThrownBy(() -> reader.apply(form.replace("#", String.valueOf(number))), "%s in %s", form, place)
                    .isInstanceOfAny(
                            BadInputException.class, UnreadableException.class, CommandLine.ParameterException.class);
        }
    }

    private static Number cell(Sheet sheet, int row, int column, String text) {
        List<String> cells = new ArrayList<>(sheet.rows(FOG).get(row));
        cells.set(column, text);
        return Double.valueOf(
                sheet.rows(sheet.withRow(FOG, row, cells)).get(row).get(column));
    }

    private static Number demand(String text) {
        Input<?> demand = new VoteCommand()
                .inputs().stream()
                        .filter(input -> input.flag().equals("--demand"))
                        .findFirst()
                        .orElseThrow();
        return (Number) Values.NONE.typed(demand, text).get(demand);
    }

    /** A command that has read its flags goes on to miss its scenario. */
    private String complaint(String command, String buffer) {
        StringWriter err = new StringWriter();
        Features.commandLine(path -> {})
                .setErr(new PrintWriter(err, true))
                .execute(
                        command,
                        "no-such-day",
                        "--buffer",
                        buffer,
                        "--out",
                        folder.resolve(command.equals("bench") ? "out.csv" : "out.html")
                                .toString());
        return err.toString();
    }

    private Number operations(String text) {
        TableView<Integer> table = lookup("#grades").queryTableView();
        @SuppressWarnings("unchecked")
        TableColumn<Integer, String> column =
                (TableColumn<Integer, String>) table.getColumns().get(1);
        for (String typed : List.of("7", text)) {
            interact(() -> Event.fireEvent(
                    column,
                    new TableColumn.CellEditEvent<>(
                            table, new TablePosition<>(table, 0, column), TableColumn.editCommitEvent(), typed)));
        }
        if (column.getCellData(0).equals("7")) {
            throw new UnreadableException("The cell is as it was", "");
        }
        return Double.valueOf(column.getCellData(0));
    }

    @Test
    void everyPlaceReadsTheSameNumbers() throws Exception {
        readsAlike("a field", 60, text -> Values.NONE
                .typed(LeverInputs.BUFFER, text)
                .get(LeverInputs.BUFFER));
        readsAlike(
                "a look-ahead",
                2,
                text -> Type.LOOK_AHEAD.parser().apply(text + "h").minutes() / 60.0);
        readsAlike("odds", 50, text -> 100 * Odds.chance(text + "%"));
        readsAlike("a chance", 50, text -> 100 * Type.CHANCE.parser().apply(text + "%"));
        readsAlike(
                "a flight's cell",
                60,
                text -> cell(Sheets.FLIGHTS, 0, Sheets.FLIGHTS.columns().indexOf("seats"), text));
        readsAlike("an envelope's cell", 60, text -> cell(Sheets.ENVELOPES, 0, 2, text));
        readsAlike("a setting", 60, text -> cell(Sheets.SETTINGS, 12, 1, text));
        readsAlike("vote", 60, TypedTextTest::demand);
        for (String command : List.of("sweep", "report", "bench")) {
            READ.forEach(form -> assertThat(complaint(command, form.replace("#", "60")))
                    .contains("no-such-day")
                    .doesNotContain("--buffer"));
            REFUSED.forEach(form ->
                    assertThat(complaint(command, form.replace("#", "60"))).contains("--buffer"));
        }
        awaitPlan();
        menu(lookup((Node node) -> node instanceof ChartPane).query().getId() + "-export", "Save as PNG");
        for (String form : REFUSED) {
            String text = form.replace("#", "400");
            interact(() -> {
                TextField width = lookup("#png-width").query();
                width.setText(text);
                lookup("OK").queryButton().fire();
            });
            assertThat(text("png-problem")).contains(text);
        }
        clickOn("Cancel");
        go("airline-vote");
        clickOn("Vote");
        readsAlike("a ballot", 60, this::operations);
    }

    @Test
    void everyPlaceReadsTheSameTimesOfDay() {
        Function<String, Object> clears = text -> new ClearingForecast(FOG, "SFO").at(List.of(Map.entry(text, 1.0)));
        Function<String, Integer> generates = text -> Features.commandLine(path -> {})
                .setErr(new PrintWriter(Writer.nullWriter()))
                .setOut(new PrintWriter(Writer.nullWriter()))
                .execute(
                        "generate",
                        "--flights",
                        "100",
                        "--imc",
                        text + "-12:00",
                        "--out",
                        folder.resolve("day").toString());
        for (String text : List.of("9", "9:00", "0900", " 09:00\u00a0", "09:00:00")) {
            assertThat(TimeOfDay.read(text)).contains(LocalTime.of(9, 0));
            assertThat(clears.apply(text)).isEqualTo(clears.apply("09:00"));
            assertThat(generates.apply(text)).as(text).isZero();
        }
        for (String text : List.of("25:00", "9:60", "9.5", "9:5", "noon")) {
            assertThatThrownBy(() -> clears.apply(text)).hasMessageContaining("is not a time of day");
            assertThat(generates.apply(text)).as(text).isEqualTo(Cli.BAD_INPUT);
        }
    }
}
