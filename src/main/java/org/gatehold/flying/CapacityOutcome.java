package org.gatehold.flying;

import java.util.List;
import java.util.Set;

/**
 * One way a day turns out, and what is believed of it meanwhile. All its worlds have the same flights, as those from
 * {@link World#under} do.
 *
 * @param name of the outcome; empty for a day that holds no surprise
 * @param truth what the runways take, which no policy sees
 * @param news in order of time; the first holds from the start, whatever its minute
 * @param cancelled the places of flights that their airlines cancel, with the usual notice
 */
public record CapacityOutcome(String name, World truth, List<News> news, Set<Integer> cancelled) {
    /** From this minute on, the capacity is expected to turn out in one of these ways, listed from the fairest. */
    public record News(int minute, List<Prospect> prospects) {
        public static News of(int minute, World expected) {
            return new News(minute, List.of(new Prospect(1, expected)));
        }
    }

    public CapacityOutcome {
        news = List.copyOf(news);
        cancelled = Set.copyOf(cancelled);
    }

    /** A day that turns out as expected. */
    public static CapacityOutcome certain(World world) {
        return new CapacityOutcome("", world, List.of(News.of(world.firstMinute(), world)), Set.of());
    }

    List<Prospect> expectedAt(int minute) {
        int latest = 0;
        while (latest + 1 < news.size() && news.get(latest + 1).minute() <= minute) {
            latest++;
        }
        return news.get(latest).prospects();
    }
}
