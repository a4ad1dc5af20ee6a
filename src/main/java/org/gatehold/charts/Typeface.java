package org.gatehold.charts;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Liberation Sans, which ships inside PDFBox, so that charts and reports look the same on every machine. */
public final class Typeface {
    private static final Font REGULAR = load();

    /** Java says that any font can display these, by drawing nothing, but a PDF needs a glyph. */
    private static final Pattern IGNORABLE = Pattern.compile(
            "[\\p{Cf}\\u034F\\u115F\\u1160\\u17B4\\u17B5\\u180B-\\u180F\\u2065\\u3164\\uFE00-\\uFE0F\\uFFA0\\uFFF0-\\uFFF8]");

    private Typeface() {}

    /** Java cannot start its fonts once it is shutting down, so a command that may draw after Ctrl-C calls this first. */
    public static void prepare() {
        new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)
                .createGraphics()
                .getFontMetrics(REGULAR)
                .stringWidth("0");
    }

    public static InputStream open() {
        return Objects.requireNonNull(
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
    }

    /** Falls back on the system's fonts for text in other scripts. */
    static Font of(double size, boolean bold, String text) {
        Font font = REGULAR.canDisplayUpTo(text) < 0 ? REGULAR : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        return font.deriveFont(bold ? Font.BOLD : Font.PLAIN, (float) size);
    }

    /** The text with a space for each control or break, and a question mark for each sign that the font lacks. */
    public static String printable(String text) {
        StringBuilder plain = new StringBuilder();
        text.codePoints()
                .forEach(c -> plain.append(
                        Character.isISOControl(c) || Character.isWhitespace(c)
                                ? ' '
                                : Character.isBmpCodePoint(c)
                                                && !IGNORABLE
                                                        .matcher(Character.toString(c))
                                                        .matches()
                                                && REGULAR.canDisplay(c)
                                        ? (char) c
                                        : '?'));
        return plain.toString();
    }

    private static Font load() {
        try (InputStream in = open()) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException failure) {
            throw new IllegalStateException("fontconfig could not load the chart font", failure);
        }
    }
}
