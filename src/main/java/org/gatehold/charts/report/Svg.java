package org.gatehold.charts.report;

import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.apache.batik.svggen.SVGIDGenerator;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.w3c.dom.Element;

/** Draws a figure as SVG, with its text left as text. */
final class Svg {
    private Svg() {}

    /** The svg element alone. The prefix keeps its identifiers apart from those of others on the same page. */
    static String element(Figure figure, String prefix) {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment(null);
            context.setPrecision(2);
            context.setIDGenerator(new SVGIDGenerator() {
                @Override
                public String generateID(String kind) {
                    return super.generateID(prefix + kind);
                }
            });
            SVGGraphics2D g = new SVGGraphics2D(context, false);
            FigureExport.draw(figure, g, null);
            ChartArea canvas = figure.canvas();
            Element root = g.getRoot();
            root.setAttribute("width", String.valueOf(canvas.width()));
            root.setAttribute("height", String.valueOf(canvas.height()));
            root.setAttribute("viewBox", "0 0 " + canvas.width() + " " + canvas.height());
            root.setAttribute("role", "img");
            Element title = root.getOwnerDocument().createElement("title");
            title.setTextContent(figure.title());
            root.insertBefore(title, root.getFirstChild());
            useCommonFonts(root);
            StringWriter text = new StringWriter();
            g.stream(root, text, false, false);
            return text.toString()
                    .substring(text.toString().indexOf("<svg"))
                    .replaceAll("[\\p{Cntrl}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n\\t]]", " ")
                    .replaceAll("\\n\\s+", "\n");
        } catch (ParserConfigurationException | SVGGraphics2DIOException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Arial has Liberation Sans's measures, so labels keep their places wherever the file is opened. */
    private static void useCommonFonts(Element element) {
        if (element.hasAttribute("font-family")) {
            element.setAttribute("font-family", "Liberation Sans, Arial, sans-serif");
        }
        for (org.w3c.dom.Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element inner) {
                useCommonFonts(inner);
            }
        }
    }
}
