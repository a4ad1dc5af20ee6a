package org.gatehold.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Tells where paths lead, whether or not anything is there yet. */
public final class RealPaths {
    private static final int MOST_LINKS = 40;

    private RealPaths() {}

    /** The path with every link followed. */
    static Path of(Path path) {
        return follow(path.toAbsolutePath(), MOST_LINKS);
    }

    /** The place of a file in its real folder. If the file is itself a link, that is not followed. */
    static Path entry(Path file) {
        Path whole = file.toAbsolutePath();
        Path folder = whole.getParent();
        return folder == null ? whole : of(folder).resolve(name(whole)).normalize();
    }

    /** Whether two paths are one file, through links, hard links or the case of the name. */
    public static boolean same(Path one, Path other) {
        return sameOnceFollowed(of(one), of(other));
    }

    static boolean sameOnceFollowed(Path first, Path second) {
        return identical(first, second)
                || (name(first).equalsIgnoreCase(name(second))
                        && identical(first.resolveSibling(""), second.resolveSibling("")));
    }

    public static String name(Path path) {
        return String.valueOf(path.getFileName());
    }

    /** What a folder holds. Anything else holds nothing, and so does a folder that cannot be listed. */
    public static List<Path> inside(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        } catch (IOException | UncheckedIOException unreadable) {
            Log.detail(folder + " cannot be listed", unreadable);
            return List.of();
        }
    }

    private static boolean identical(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException oneIsMissing) {
            return false;
        }
    }

    private static Path follow(Path whole, int linksLeft) {
        try {
            return whole.toRealPath();
        } catch (IOException missing) {
            Path folder = whole.getParent();
            if (folder == null) {
                return whole;
            }
            Path place = follow(folder, linksLeft).resolve(name(whole)).normalize();
            try {
                return linksLeft > 0 && Files.isSymbolicLink(place)
                        ? follow(place.resolveSibling(Files.readSymbolicLink(place)), linksLeft - 1)
                        : place;
            } catch (IOException unreadableLink) {
                return place;
            }
        }
    }
}
