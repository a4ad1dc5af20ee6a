package org.gatehold.charts.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Theme;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private static final String MARKUP = "<b>R&D</b>";

    private static Figure figure(ChartArea area) {
        return new BarChartBuilder("Carrier", List.of(MARKUP, "bell\007"), "Delay")
                .add("Plan", Theme.GREEN, group -> 5)
                .draw(area, MARKUP, "");
    }

    private static PDDocument pdf(Document.Block... blocks) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PdfLayout.write(new Document("Title", "Modelled passengers", List.of(blocks)), out);
        return Loader.loadPDF(out.toByteArray());
    }

    @Test
    void markupStaysTextEverywhereInHtml() {
        String html = HtmlLayout.of(new Document(
                MARKUP,
                MARKUP,
                List.of(
                        new Document.Heading(MARKUP),
                        new Document.Paragraph(MARKUP),
                        new Document.Command(MARKUP),
                        new Document.Grid(List.of(List.of(MARKUP), List.of(MARKUP))),
                        new Document.Chart("bars", LayoutTest::figure))));
        assertThat(html).doesNotContain("<b>");
        for (String tag : List.of("title", "h1", "h2", "p", "pre", "th", "td", "footer")) {
            assertThat(html).contains("<" + tag + ">&lt;b&gt;R&amp;D&lt;/b&gt;</" + tag + ">");
        }
    }

    @Test
    void chartsOnOnePageShareNoIdentifier() {
        Document.Chart chart = new Document.Chart("bars", LayoutTest::figure);
        String html = HtmlLayout.of(new Document("", "", List.of(chart, chart)));
        assertThat(Pattern.compile("<clipPath[^>]*\\sid=\"([^\"]*)\"")
                        .matcher(html)
                        .results()
                        .map((MatchResult id) -> id.group(1)))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    @Test
    void anSvgIsWellFormedWhateverItsLabels() throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FigureExport.svg(figure(Document.CANVAS)).writeTo(out);
        var svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(out.toByteArray()));
        assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo(MARKUP);
        assertThat(svg.getElementsByTagName("b").getLength()).isZero();
        assertThat(svg.getDocumentElement().getAttribute("viewBox")).isEqualTo("0 0 760 450");
    }

    @Test
    void aLongTableKeepsEveryRowAndRepeatsItsHeader() throws IOException {
        List<List<String>> rows = IntStream.rangeClosed(0, 100)
                .mapToObj(row -> row == 0 ? List.of("Flight", "Delay") : List.of("F" + row, row + " min"))
                .toList();
        try (PDDocument pdf = pdf(new Document.Grid(rows))) {
            List<String> lines = new PDFTextStripper().getText(pdf).lines().toList();
            assertThat(lines)
                    .containsSubsequence(
                            rows.stream().map(row -> String.join(" ", row)).toList());
            assertThat(pdf.getNumberOfPages()).isGreaterThan(1);
            assertThat(lines).filteredOn("Flight Delay"::equals).hasSize(pdf.getNumberOfPages());
            assertThat(lines)
                    .filteredOn(line -> line.startsWith("Modelled passengers"))
                    .hasSize(pdf.getNumberOfPages());
        }
    }

    @Test
    void longWordsAndForeignLettersStayInsideTheMargins() throws IOException {
        try (PDDocument pdf = pdf(new Document.Paragraph("W".repeat(300) + " 東京 ✈ " + "word ".repeat(80)))) {
            String text = new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    assertThat(letter.getEndX()).isBetween(50f, 562.5f);
                    super.processTextPosition(letter);
                }
            }.getText(pdf);
            assertThat(text.chars().filter(letter -> letter == 'W').count()).isEqualTo(300);
            assertThat(text.split("word", -1)).hasSize(81);
        }
    }
}
