package org.gatehold.solver;

import com.google.ortools.Loader;
import com.sun.jna.Platform;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads the native OR-Tools libraries, once. That can take a second: never call it on the UI thread. */
public final class OrTools {
    /** Windows does not look beside a library for those it needs, so they are loaded first, in this order. */
    private static final List<String> ON_WINDOWS = List.of(
            "zlib1", "bz2", "abseil_dll", "re2", "libutf8_validity", "libprotobuf", "highs", "libscip", "ortools");

    private static volatile @Nullable Path cache;
    private static volatile Consumer<Throwable> whenUnusable = failure -> {};
    private static boolean loaded;

    private OrTools() {}

    /** Names the folder in which the libraries stay unpacked. Without one, each run unpacks them afresh. */
    public static void cacheIn(Path folder, Consumer<Throwable> onFailure) {
        cache = folder;
        whenUnusable = onFailure;
    }

    public static synchronized void load() {
        if (!loaded) {
            VisualCppRuntime.complaint().ifPresent(complaint -> {
                throw new UnsatisfiedLinkError("ortools: " + complaint);
            });
            if (!loadFromCache()) {
                Loader.loadNativeLibraries();
            }
            loaded = true;
        }
    }

    private static boolean loadFromCache() {
        Path folder = cache;
        String prefix = "ortools-" + Platform.RESOURCE_PREFIX + "/";
        String location = String.valueOf(OrTools.class.getResource("/" + prefix + System.mapLibraryName("jniortools")));
        if (folder == null || !location.startsWith("jar:file:")) {
            return false;
        }
        try {
            Path jar = Path.of(URI.create(location.substring("jar:".length(), location.lastIndexOf("!/"))));
            Path unpacked = NativeCache.unpack(jar, prefix, folder).toAbsolutePath();
            Stream.concat(Platform.isWindows() ? ON_WINDOWS.stream() : Stream.empty(), Stream.of("jniortools"))
                    .forEach(name -> System.load(
                            unpacked.resolve(System.mapLibraryName(name)).toString()));
            return true;
        } catch (IOException | IllegalArgumentException | UnsatisfiedLinkError unusable) {
            whenUnusable.accept(unusable);
            return false;
        }
    }

    /** Starts loading on another thread, so that it overlaps with other work. */
    public static void loadInBackground() {
        // A failure shows again, and is reported, when the solvers are first used.
        var unused = Threads.BACKGROUND.submit(OrTools::load);
    }
}
