package org.gatehold.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.gatehold.scenario.BadInputException;

/** Names the kinds of file that people take for text or a table, by their first bytes. */
final class BinaryFormats {
    private static final int HEAD_BYTES = 16;
    private static final String SAVE = "Save it as CSV";

    private record Format(String start, String name, String remedy) {}

    private static final List<Format> FORMATS = List.of(
            new Format(
                    "\\xD0\\xCF\\x11\\xE0|\\x09[\\x00\\x02\\x04][\\x04\\x06]\\x00",
                    "an old Excel workbook (.xls), or one with a password",
                    "Save it as CSV, or for an import as xlsx with no password"),
            new Format("PK\\x03\\x04", "a workbook or a zip, not text", SAVE),
            new Format("PAR1[\\x00-\\x08\\x0E-\\x1F]", "a Parquet file", SAVE),
            new Format("ARROW1\\x00|FEA1\\x00", "an Arrow or Feather file", SAVE),
            new Format("SQLite format 3\\x00", "an SQLite database", SAVE),
            new Format("%PDF-", "a PDF", "Copy its text into a file, or get the table as CSV"),
            new Format(
                    "\\x1F\\x8B|7z\\xBC\\xAF|Rar!\\x1A|BZh\\d1AY|\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD",
                    "a compressed archive",
                    "Unpack it, and give the file inside"));

    private BinaryFormats() {}

    /** Leaves the stream, which must support marks, where it was. */
    static void refuse(String file, InputStream in) throws IOException {
        in.mark(HEAD_BYTES);
        String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        in.reset();
        for (Format format : FORMATS) {
            if (Pattern.compile(format.start).matcher(head).lookingAt()) {
                throw new BadInputException(file, "it is " + format.name, format.remedy);
            }
        }
    }
}
