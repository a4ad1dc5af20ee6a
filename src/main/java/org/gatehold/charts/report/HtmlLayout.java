package org.gatehold.charts.report;

import java.util.List;

/** Lays a document out as one HTML file that loads nothing else. */
final class HtmlLayout {
    private static final String STYLE =
            """
            body { font: 15px/1.5 "Liberation Sans", Arial, sans-serif; color: #24292f; background: #fff; max-width: 780px; margin: 2em auto; padding: 0 1em; }
            h2 { margin-top: 1.6em; border-bottom: 1px solid #d0d7de; }
            table { border-collapse: collapse; width: 100%; }
            th, td { text-align: left; vertical-align: top; padding: 4px 8px; border-bottom: 1px solid #e6eaee; }
            .figures :is(th, td):not(:first-child) { text-align: right; }
            pre { background: #f6f8fa; padding: 10px; white-space: pre-wrap; overflow-wrap: anywhere; }
            figure { margin: 1.5em 0; break-inside: avoid; }
            svg, img { width: 100%; height: auto; }
            footer { color: #57606a; font-size: 13px; margin-top: 3em; }
            """;

    private HtmlLayout() {}

    static String of(Document document) {
        StringBuilder html = new StringBuilder(
                        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .append(element("title", document.title()))
                .append("<style>\n")
                .append(STYLE)
                .append("</style>\n</head>\n<body>\n")
                .append(element("h1", document.title()));
        int charts = 0;
        for (Document.Block given : document.blocks()) {
            Document.Block block = given instanceof Document.Filler filler ? filler.chart() : given;
            if (block instanceof Document.Heading heading) {
                html.append(element("h2", heading.text()));
            } else if (block instanceof Document.Paragraph paragraph) {
                html.append(element("p", paragraph.text()));
            } else if (block instanceof Document.PageBreak) {
                html.append("<hr style=\"break-after: page\">\n");
            } else if (block instanceof Document.Command command) {
                html.append(element("pre", command.text()));
            } else if (block instanceof Document.Grid grid) {
                html.append(table(grid.rows()));
            } else if (block instanceof Document.Picture picture) {
                html.append("<figure><img alt=\"")
                        .append(escaped(picture.title()).replace("\"", "&quot;"))
                        .append("\" src=\"data:image/png;base64,")
                        .append(picture.png())
                        .append("\"></figure>\n");
            } else if (block instanceof Document.Chart chart) {
                html.append("<figure>")
                        .append(Svg.element(chart.draw().apply(Document.CANVAS), "chart" + ++charts))
                        .append("</figure>\n");
            }
        }
        return html.append(element("footer", document.footer()))
                .append("</body>\n</html>\n")
                .toString();
    }

    private static String table(List<List<String>> rows) {
        StringBuilder html = new StringBuilder(rows.get(0).size() > 2 ? "<table class=\"figures\">\n" : "<table>\n");
        for (int r = 0; r < rows.size(); r++) {
            html.append("<tr>");
            for (String cell : rows.get(r)) {
                html.append(element(r == 0 ? "th" : "td", cell).strip());
            }
            html.append("</tr>\n");
        }
        return html.append("</table>\n").toString();
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + escaped(text) + "</" + tag + ">\n";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
