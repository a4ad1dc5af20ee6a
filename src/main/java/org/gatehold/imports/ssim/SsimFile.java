package org.gatehold.imports.ssim;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.gatehold.files.FileErrors;
import org.gatehold.imports.common.Downloads;

/** Streams the records of a data set, whether they are on lines or follow one another with no break. */
final class SsimFile {
    private SsimFile() {}

    /** Hands over each record that is not padding, for as long as the visitor says so. */
    static void scan(Path file, Predicate<SsimRecord> visitor) {
        String name = String.valueOf(file.getFileName());
        try (BufferedReader in = Downloads.text(file).open()) {
            in.mark(4 * SsimRecord.LENGTH);
            boolean lined = false;
            for (int i = 0; i < 4 * SsimRecord.LENGTH && !lined; i++) {
                lined = isBreak(in.read());
            }
            in.reset();
            StringBuilder text = new StringBuilder();
            long line = 0;
            char[] block = new char[1 << 16];
            int filled = 0;
            int at = 0;
            for (int before = 0, next = 0; next >= 0; before = next) {
                if (at == filled) {
                    filled = in.read(block);
                    at = 0;
                }
                next = filled < 0 ? -1 : block[at++];
                if (before == '\r' && next == '\n') {
                    continue;
                }
                boolean ends = next < 0 || isBreak(next);
                if (!ends && text.length() < SsimRecord.LENGTH) {
                    text.append(Character.isSpaceChar(next) ? ' ' : Character.toUpperCase((char) next));
                }
                if (ends || (!lined && text.length() == SsimRecord.LENGTH)) {
                    SsimRecord record = new SsimRecord(name, ++line, text.toString());
                    text.setLength(0);
                    if (!record.text().chars().allMatch(letter -> letter == '0' || letter <= ' ')
                            && !visitor.test(record)) {
                        return;
                    }
                }
            }
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        }
    }

    private static boolean isBreak(int letter) {
        return letter == '\n' || letter == '\r';
    }
}
