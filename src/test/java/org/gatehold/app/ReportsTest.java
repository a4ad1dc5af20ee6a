package org.gatehold.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.gatehold.Cases;
import org.gatehold.RealDays;
import org.gatehold.Slow;
import org.gatehold.files.scenario.Samples;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.files.scenario.Sheets;
import org.gatehold.scenario.About;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportsTest {
    private static final String TEACHING = "sample-scenarios/teaching";

    @TempDir
    Path folder;

    private static String textOf(Path pdf) throws Exception {
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }

    @Test
    void aPdfHasInputsFindingsAndItsCommand() throws Exception {
        Invocation run = Invocation.of(
                "report", TEACHING, "--out", folder.resolve("r.pdf"), "--why", "ZA201", "--policy", "paper");
        assertThat(run.out()).contains("held on purpose for 48 passengers from ZA104");
        assertThat(textOf(folder.resolve("r.pdf")))
                .contains(
                        "Plan on paper beside Baseline (rho 0)",
                        "passed the rule check",
                        "Findings",
                        "Inputs",
                        "Allocation saves",
                        "Modelled: ",
                        "gatehold report sample-scenarios/teaching --rho 0.01");
    }

    @Test
    void theBriefLeadsWithThePolicyThatIsNamed() throws Exception {
        Path out = folder.resolve("r.html");
        Invocation.of(
                "report",
                TEACHING,
                "--out",
                out,
                "--policy",
                "today",
                "--beside",
                "rbs",
                "--delays",
                "none",
                "--only",
                "none");

        assertThat(Files.readString(out).split("<h2>", -1)[1]).startsWith("Revised program beside Ration by schedule");
        assertThat(out).content().doesNotContain("points", "bound");
        assertThat(Invocation.of("report", TEACHING, "--out", out, "--policy", "paper", "--beside", "live")
                        .err())
                .contains("--beside", "another plan on paper");
        assertThat(Invocation.of("report", TEACHING, "--out", out, "--policy", "desk")
                        .err())
                .contains("nothing has been decided");
    }

    private static String firstPageOf(Path pdf) throws Exception {
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            PDFTextStripper text = new PDFTextStripper();
            text.setEndPage(1);
            return text.getText(document).replaceAll("\\s+", " ");
        }
    }

    @Test
    void theBriefOfARealDayIsOnePageAboutThatDay() throws Exception {
        Path day = folder.resolve("day");
        Path out = folder.resolve("r.pdf");
        ScenarioWriter.write(RealDays.landingEvery(4), day);

        Invocation.of("report", day, "--out", out, "--only", "none", "--note", "Storms to the west.");
        assertThat(firstPageOf(out))
                .contains(
                        "2 were cancelled and 2 were diverted",
                        "cancellations made",
                        "Program at ORD should have run",
                        "The live plan",
                        "Who would have paid",
                        "Observed capacity, with the day's own delays",
                        "Storms to the west.");
        assertThat(textOf(out)).contains("Not reported", "--capacity observed");

        Invocation.of("report", day, "--out", out, "--only", "none", "--capacity", "scenario");
        assertThat(textOf(out)).contains("No program at ORD was found", "--capacity scenario");
    }

    @Test
    void notesStayOnThePageOfAnyBrief() throws Exception {
        Path out = folder.resolve("r.pdf");
        Invocation.of(
                "report",
                TEACHING,
                "--out",
                out,
                "--only",
                "none",
                "--delays",
                "none",
                "--note",
                "A line.\n".repeat(8) + "The last line.");

        assertThat(firstPageOf(out)).contains("The last line.");
    }

    @Test
    void theCommandInAReportRepeatsIt() throws Exception {
        Path first = folder.resolve("r.html");
        Invocation.of(
                "report",
                TEACHING,
                "--out",
                first,
                "--rho",
                0.0005,
                "--weather",
                "IMC",
                "--airports",
                "ORD",
                "--until",
                "2025-06-12T15:00Z",
                "--samples",
                3,
                "--days-seed",
                7,
                "--local-time");
        String html = Files.readString(first);
        String command = html.substring(html.indexOf("<pre>gatehold ") + 14, html.indexOf("</pre>"));
        Path second = folder.resolve("again").resolve("r.html");
        assertThat(Invocation.of(Stream.of(command.split(" ", -1))
                                .map(word -> word.equals("r.html") ? second : word)
                                .toArray())
                        .status())
                .isZero();
        assertThat(second).hasSameTextualContentAs(first);
        assertThat(html)
                .contains("<svg", "Live plan beside No program", "Over 3 sampled days")
                .doesNotContain("src=", "<link", "<script");
    }

    @Slow
    @Test
    void usersTextStaysTextInEveryFormat() throws Exception {
        Scenario teaching = Samples.read(Samples.TEACHING);
        List<String> cells = new ArrayList<>(Sheets.FLIGHTS.rows(teaching).get(0));
        cells.set(0, "=1+1<b>");
        ScenarioWriter.write(
                Sheets.FLIGHTS.withRow(teaching, 0, cells).withAbout(new About("<script>&東京\u0001", "", List.of())),
                folder);
        Path charts = folder.resolve("charts");
        assertThat(Invocation.of("report", folder, "--out", folder.resolve("r.html"), "--charts", charts)
                        .status())
                .isZero();
        assertThat(Invocation.of("report", folder, "--out", folder.resolve("r.pdf"))
                        .status())
                .isZero();
        assertThat(Files.readString(folder.resolve("r.html")))
                .doesNotContain("<script>", "<b>")
                .contains("&lt;script&gt;&amp;東京");
        assertThat(DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(charts.resolve("time-space.svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("=1+1<b>");
        assertThat(ImageIO.read(charts.resolve("demand.png").toFile()).getWidth())
                .isEqualTo(1920);
        assertThat(Files.readAllLines(charts.resolve("flights.csv")).get(1)).startsWith("'=1+1<b>,");
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(charts.resolve("flights.xlsx").toFile())) {
            Cell cell = workbook.getFirstSheet().read().get(1).getCell(0);
            assertThat(List.of(cell.getType(), cell.getText())).containsExactly(CellType.STRING, "=1+1<b>");
        }
    }

    @Test
    void aDayOfOneFlightAndNothingElseStillReports() throws Exception {
        ScenarioWriter.write(
                new Cases().flight("a", "", "A", "B", "08:00", "09:00", 9).build(), folder);
        Invocation run = Invocation.of("report", folder, "--out", folder.resolve("r.pdf"));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(textOf(folder.resolve("r.pdf"))).contains("has no passengers", "No flight lands later");
    }

    @Slow
    @Test
    void aSweepGoesOverEachLever() throws Exception {
        assertThat(Invocation.of("sweep", "src/test/resources/dozen", "--out", folder, "--values", "0,0.01")
                        .status())
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("sweep.csv")))
                .hasSize(3)
                .element(2)
                .asString()
                .startsWith("0.01,38.224,");
        assertThat(folder.resolve("frontier.svg")).isNotEmptyFile();
        for (String lever : List.of("look-ahead", "end-time")) {
            Invocation run = Invocation.of("sweep", TEACHING, "--over", lever, "--out", folder.resolve("s.pdf"));
            assertThat(run.out().lines().filter(line -> line.startsWith(lever)))
                    .as(run.err())
                    .hasSize(8);
            assertThat(textOf(folder.resolve("s.pdf"))).contains("--over " + lever);
        }
    }

    @Slow
    @Test
    void lessonsAndTheDecisionProcessMakeHandouts() throws Exception {
        assertThat(Invocation.of("lesson", "end-time", "--out", folder.resolve("l.pdf"))
                        .out())
                .contains("Ending too late");
        assertThat(textOf(folder.resolve("l.pdf"))).contains("Ending too early");
        assertThat(Invocation.of("hold-or-go", "--out", folder.resolve("h.html"))
                        .out())
                .contains("unless it has 126 or more on board");
        assertThat(Invocation.of("report", TEACHING, "--out", folder.resolve("r.docx"))
                        .err())
                .contains(".pdf or .html");
    }

    @Test
    void aSweepOverFairnessEndsAtRationBySchedule(@TempDir Path out) throws Exception {
        Path table = out.resolve("fair.csv");
        assertThat(Invocation.of(
                                "sweep",
                                "sample-scenarios/teaching",
                                "--over",
                                "fairness",
                                "--values",
                                "none,carrier+0",
                                "--look-ahead",
                                "day",
                                "--out",
                                table)
                        .status())
                .isZero();
        assertThat(Invocation.of(
                                "plan",
                                "sample-scenarios/teaching",
                                "--rho",
                                "0.01",
                                "--max-extra",
                                "0",
                                "--baseline",
                                "--out",
                                out)
                        .status())
                .isZero();
        double rationed = Invocation.summary(out).at("/baseline/objective").asDouble();
        List<Double> objectives = Files.readAllLines(table).stream()
                .skip(1)
                .map(row -> Double.valueOf(row.split(",", -1)[1]))
                .toList();
        assertThat(objectives.get(0)).isLessThan(rationed);
        assertThat(objectives.get(1)).isEqualTo(rationed);
    }
}
