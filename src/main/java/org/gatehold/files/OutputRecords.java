package org.gatehold.files;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Remembers who wrote each output and what it held, to tell untouched output from a user's work. Each output has a
 * record of its own, so commands can run side by side. A lost record costs only a needless backup.
 */
public final class OutputRecords {
    private static final String FORMAT = "1";
    private static final String TOGETHER = "written with ";
    private static final Duration PRUNE_EVERY = Duration.ofDays(7);
    private static final Map<String, String> REMEMBERED = new ConcurrentHashMap<>();

    private static volatile @Nullable Path folder;

    private OutputRecords() {}

    /** Without a folder, records last only as long as the process. */
    public static void keepIn(@Nullable Path records) {
        folder = records;
        REMEMBERED.clear();
    }

    static boolean untouched(Path file, String writer) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try {
            return recall(file.toString()).contains(describe(file, writer, digest(file)));
        } catch (IOException unknown) {
            return false;
        }
    }

    static void note(Path file, String writer, String digest) {
        remember(file.toString(), describe(file, writer, digest));
    }

    /** The names, from its folder, of the files that were last written together with this one. */
    static List<String> writtenWith(Path file) {
        return recall(TOGETHER + file).stream()
                .map(text -> text.split("\n", 4))
                .filter(lines -> lines.length == 4)
                .flatMap(lines -> Stream.of(lines[2].split("\t", -1)))
                .distinct()
                .toList();
    }

    static void noteWrittenWith(Path file, List<String> names) {
        remember(TOGETHER + file, describe(file, TOGETHER, String.join("\t", names)));
    }

    /** What this process remembers under a key, and what any has kept. */
    private static List<String> recall(String key) {
        List<String> texts =
                new ArrayList<>(Stream.ofNullable(REMEMBERED.get(key)).toList());
        Path records = folder;
        try {
            if (records != null && Files.exists(recordOf(key, records))) {
                texts.add(Files.readString(recordOf(key, records)));
            }
        } catch (IOException failure) {
            Log.detail("The record of " + key + " cannot be read", failure);
        }
        return texts;
    }

    private static void remember(String key, String text) {
        REMEMBERED.put(key, text);
        Path records = folder;
        if (records != null) {
            try {
                Files.createDirectories(records);
                Files.writeString(recordOf(key, records), text);
                prune(records);
            } catch (IOException | UncheckedIOException failure) {
                Log.detail("No record of " + key + " was kept in " + records, failure);
            }
        }
    }

    static String digest(Path file) throws IOException {
        MessageDigest digest = sha256();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static String describe(Path file, String writer, String digest) {
        return String.join("\n", FORMAT, writer, digest, file.toString());
    }

    private static Path recordOf(String key, Path records) {
        return records.resolve(HexFormat.of().formatHex(sha256().digest(key.getBytes(StandardCharsets.UTF_8))));
    }

    /** Now and then, forgets outputs that have gone. */
    private static void prune(Path records) throws IOException {
        Path stamp = records.resolve("pruned");
        if (Files.exists(stamp)
                && Files.getLastModifiedTime(stamp)
                        .toInstant()
                        .plus(PRUNE_EVERY)
                        .isAfter(Instant.now())) {
            return;
        }
        Files.writeString(stamp, FORMAT);
        try (Stream<Path> all = Files.list(records)) {
            for (Path kept : all.toList()) {
                String[] lines = Files.readString(kept).split("\n", 4);
                if (lines.length == 4 && lines[0].equals(FORMAT) && !new File(lines[3]).exists()) {
                    Files.deleteIfExists(kept);
                }
            }
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java has SHA-256", impossible);
        }
    }
}
