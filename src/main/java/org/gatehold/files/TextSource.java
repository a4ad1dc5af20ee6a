package org.gatehold.files;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Limits;

/** Text that can be read more than once, in whichever encoding it was saved, up to a limit on its size. */
public final class TextSource {

    @FunctionalInterface
    public interface Bytes {
        InputStream open() throws IOException;
    }

    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final int NO_BREAK_SPACE = 0xA0;
    private static final int LONGEST_WESTERN_RUN = 3;

    private final String name;
    private final Bytes bytes;
    private final long limit;
    private final Charset charset;

    public TextSource(String name, Bytes bytes, long limit) throws IOException {
        this.name = name;
        this.bytes = bytes;
        this.limit = limit;
        charset = detect();
    }

    public static TextSource of(Path file) throws IOException {
        Unfinished.refuse(file);
        String name = String.valueOf(file.getFileName());
        if (Files.size(file) > Limits.FILE_BYTES) {
            throw tooLarge(name, Limits.FILE_BYTES);
        }
        return new TextSource(name, () -> Files.newInputStream(file), Limits.FILE_BYTES);
    }

    public static BadInputException tooLarge(String name, long limit) {
        return new BadInputException(
                name, "it holds more than the limit of " + (limit >> 20) + " MB", "Use a smaller part of it");
    }

    public String name() {
        return name;
    }

    /** The text, past any byte-order mark. */
    public BufferedReader open() throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(limited(), charset), 1 << 16);
        do {
            reader.mark(1);
        } while (reader.read() == BYTE_ORDER_MARK);
        reader.reset();
        return reader;
    }

    private Charset detect() throws IOException {
        byte[] head;
        try (InputStream in = bytes.open()) {
            head = in.readNBytes(4);
        }
        String start = new String(head, StandardCharsets.ISO_8859_1);
        if (start.equals("\320\317\21\340") || start.matches("\\x09[\\x00\\x02\\x04][\\x04\\x06]\\x00")) {
            throw new BadInputException(
                    name,
                    "it is an old Excel workbook (.xls), or one with a password",
                    "Save it as CSV, or for an import as xlsx with no password");
        } else if (start.equals("PK\3\4")) {
            throw new BadInputException(name, "it is a workbook or a zip, not text", "Save it as CSV");
        }
        if (head.length == 4) {
            boolean littleMark = head[0] == (byte) 0xFF && head[1] == (byte) 0xFE;
            if (head[2] == 0 && head[3] == 0 && head[0] != 0) {
                return Charset.forName("UTF-32LE");
            } else if (head[0] == 0 && head[1] == 0) {
                return Charset.forName("UTF-32BE");
            } else if (littleMark || (head[1] == 0 && head[3] == 0)) {
                return StandardCharsets.UTF_16LE;
            } else if ((head[0] == (byte) 0xFE && head[1] == (byte) 0xFF) || (head[0] == 0 && head[2] == 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        try (Reader strict = new InputStreamReader(limited(), StandardCharsets.UTF_8.newDecoder())) {
            strict.skip(Long.MAX_VALUE);
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            requireWestern();
            return Charset.forName("windows-1252");
        }
    }

    /** Other code pages give long runs of high bytes, and UTF-8 with a stray byte keeps its two-byte letters. Western text has neither. */
    private void requireWestern() throws IOException {
        try (InputStream in = new BufferedInputStream(limited())) {
            int line = 1;
            int run = 0;
            for (int before = 0, next = in.read(); next >= 0; before = next, next = in.read()) {
                line += next == '\n' ? 1 : 0;
                run = next >= 0x80 && next != NO_BREAK_SPACE ? run + 1 : 0;
                if (run > LONGEST_WESTERN_RUN || (before == 0xC3 && next >= 0x80 && next < 0xC0)) {
                    throw new BadInputException(InputProblem.error(
                            name,
                            line,
                            "",
                            "its encoding is unclear: it is neither wholly UTF-8 nor Windows-1252",
                            "Save it as UTF-8"));
                }
            }
        }
    }

    /** Counts what is really read, since an archive may lie about its sizes. */
    private InputStream limited() throws IOException {
        return new FilterInputStream(bytes.open()) {
            private long read;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                read += count;
                if (read > limit) {
                    throw tooLarge(name, limit);
                }
                return count;
            }
        };
    }
}
