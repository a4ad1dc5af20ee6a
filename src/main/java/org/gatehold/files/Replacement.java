package org.gatehold.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.CompletableFuture;
import org.gatehold.solver.Threads;
import org.jspecify.annotations.Nullable;

/** One file's move into place, which can be undone until the whole set has moved. */
final class Replacement {
    /** As the user named it. */
    final Path named;

    final Path target;
    final Path temporary;

    /** The digest of the new file, once that is on its disk. */
    private CompletableFuture<String> stored = CompletableFuture.completedFuture("");

    private @Nullable Path backup;
    private @Nullable Path spare;
    private boolean moved;

    Replacement(Path named) {
        this.named = named;
        target = RealPaths.entry(named);
        temporary = TemporaryFiles.in(folder());
    }

    Path folder() {
        return target.resolveSibling("");
    }

    /** The file goes to its disk, and any digest is taken, while the next one is filled. */
    void fill(AtomicFiles.Content content, boolean digested) throws IOException {
        boolean beside = content instanceof AtomicFiles.Independent;
        if (!beside) {
            AtomicFiles.fill(temporary, content);
        }
        stored = Threads.begin(() -> {
            try {
                if (beside) {
                    AtomicFiles.fill(temporary, content);
                }
                AtomicFiles.force(temporary);
                return digested ? OutputRecords.digest(temporary) : "";
            } catch (IOException failure) {
                throw new UncheckedIOException(failure.getMessage(), failure);
            }
        });
    }

    void awaitDisk() {
        Threads.await(stored);
    }

    /** The old file is set aside by name if it is to be kept. Otherwise it stays whole until the new one replaces it. */
    void move(@Nullable WriteGuard guard, boolean last) throws IOException {

        AtomicFiles.requireNoFolder(named);
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            if (guard != null && !untouched(guard) && !unchanged()) {
                backup = Files.move(target, freeBackupName());
            } else if (!last) {
                spare = TemporaryFiles.in(folder());
                Files.copy(target, spare, StandardCopyOption.COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
            }
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        moved = true;
    }

    /** Puts back what was there, and says whether it could. A backup that cannot be put back stays, and is reported. */
    boolean undo(@Nullable WriteGuard guard) {
        Path old = backup != null ? backup : moved ? spare : null;
        try {
            if (old != null) {
                Files.move(old, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } else if (moved) {
                Files.delete(target);
            }
            return true;
        } catch (IOException failure) {
            Log.warning(target + " could not be put back as it was", failure);
            if (guard != null && backup != null) {
                guard.kept(named, backup);
            }
            return false;
        }
    }

    void report(WriteGuard guard) {
        guard.wrote(RealPaths.of(target), stored.join());
        if (backup != null) {
            guard.kept(named, backup);
        }
    }

    void tidy() {
        // Windows deletes no file that is open.
        stored.exceptionally(reported -> "").join();
        TemporaryFiles.discard(temporary);
        if (spare != null) {
            TemporaryFiles.discard(spare);
        }
    }

    private boolean untouched(WriteGuard guard) {
        return !Files.isSymbolicLink(target) && guard.wroteUntouched(RealPaths.of(target));
    }

    private boolean unchanged() throws IOException {
        return Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)
                && Files.isReadable(target)
                && Files.mismatch(target, temporary) < 0;
    }

    /** Like weather.backup-1.csv, which still opens in the program that made it. */
    private Path freeBackupName() {
        String name = RealPaths.name(target);
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        for (int number = 1; ; number++) {
            Path free = target.resolveSibling(name.substring(0, dot) + ".backup-" + number + name.substring(dot));
            if (!Files.exists(free, LinkOption.NOFOLLOW_LINKS)) {
                return free;
            }
        }
    }
}
