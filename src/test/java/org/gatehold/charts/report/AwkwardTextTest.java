package org.gatehold.charts.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.LineChartBuilder;
import org.gatehold.charts.Theme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AwkwardTextTest {
    private static Figure titled(String title, ChartArea area) {
        return new LineChartBuilder("x", "y").draw(area, title, title);
    }

    @Test
    void everyCharacterCanGoInAPdf(@TempDir Path folder) {
        StringBuilder all = new StringBuilder();
        IntStream.rangeClosed(0, 0xFFFF).forEach(c -> all.append((char) c));
        Path file = folder.resolve("all.pdf");
        new Document(
                        "a\u2028b",
                        "c\u2029d",
                        List.of(
                                new Document.Paragraph(all.toString()),
                                new Document.Chart("chart", area -> titled("a\u2028b\uD800\uFFFF", area))))
                .write(file);
        assertThat(file).isNotEmptyFile();
    }

    @Test
    void aNameThatLooksLikeAnAttributeStaysText() throws Exception {
        String name = "Fog font-family=\"x <b> ]]>";
        String svg = Svg.element(titled(name + "\uFFFF\uD800", ChartArea.of(800, 400, Theme.LIGHT)), "a");
        var parsed = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
        assertThat(parsed.getElementsByTagName("title").item(0).getTextContent())
                .startsWith(name);
        assertThat(svg).contains("font-family=\"Liberation Sans, Arial");
    }
}
