package org.gatehold.holding.rolling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.holding.Epoch;
import org.gatehold.holding.tuning.EffortTuning;

/**
 * Chooses the epochs that search for a new plan; the others keep the plan in force. On a large day one more hour of
 * far passengers changes less than the search's own scatter. The choice reads only the schedule.
 */
final class SearchingEpochs {
    private SearchingEpochs() {}

    /** @param departures by leg, the period in which it is due to leave */
    static List<Epoch> among(List<Epoch> epochs, int[] departures) {
        if (departures.length <= EffortTuning.SMALL_LEGS) {
            return epochs;
        }
        List<Epoch> searching = new ArrayList<>();
        for (int i = 0; i + 1 < epochs.size(); i++) {
            Epoch epoch = epochs.get(i);
            Epoch last = searching.isEmpty() ? null : searching.get(searching.size() - 1);
            int from = last == null ? Integer.MIN_VALUE : last.now();
            int until = epochs.get(i + 1).now();
            long leaving = IntStream.of(departures)
                    .filter(due -> due >= from && due < until)
                    .count();
            if ((last == null || outdated(last, epoch)) && leaving >= EffortTuning.QUIET_SHARE * departures.length) {
                searching.add(epoch);
            }
        }
        searching.add(epochs.get(epochs.size() - 1));
        return searching;
    }

    private static boolean outdated(Epoch last, Epoch epoch) {
        return epoch.number() - last.number() >= EffortTuning.EPOCHS_PER_SEARCH
                || last.horizon() - epoch.now() <= epoch.now() - last.now();
    }
}
