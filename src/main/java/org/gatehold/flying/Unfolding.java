package org.gatehold.flying;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * One way a day turns out, and what is believed of it meanwhile. All its worlds have the same flights, as those from
 * {@link World#under} do.
 *
 * @param name of the outcome; empty for a day that holds no surprise
 * @param truth what the runways take, which no policy sees
 * @param news in order of time; the first holds from the start, whatever its minute
 * @param cancelled the places of flights that their airlines cancel, with the usual notice
 */
public record Unfolding(String name, World truth, List<News> news, Set<Integer> cancelled) {
    /** From this minute on, this world is expected. It is worked out only if a policy asks, and is always the same. */
    public record News(int minute, Supplier<World> expected) {}

    public Unfolding {
        news = List.copyOf(news);
        cancelled = Set.copyOf(cancelled);
    }

    /** A day that turns out as expected. */
    public static Unfolding certain(World world) {
        return new Unfolding("", world, List.of(new News(world.firstMinute(), () -> world)), Set.of());
    }

    World expectedAt(int minute) {
        int latest = 0;
        while (latest + 1 < news.size() && news.get(latest + 1).minute() <= minute) {
            latest++;
        }
        return news.get(latest).expected().get();
    }
}
