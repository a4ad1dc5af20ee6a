package org.gatehold.policies.replanning;

/** Lists of flights by scheduled departure, from each of which those that have long gone are passed over. */
final class Remaining {
    private final int[][] lists;
    private final ExpectedTimes times;

    /** By list, how many of its first flights have all left their gates or been cancelled. */
    private final int[] gone;

    Remaining(int[][] lists, ExpectedTimes times) {
        this.lists = lists;
        this.times = times;
        gone = new int[lists.length];
    }

    /** The place in a list of its first flight that is still at its gate, or else its length. */
    int first(int list) {
        while (gone[list] < lists[list].length && !times.atGate(lists[list][gone[list]])) {
            gone[list]++;
        }
        return gone[list];
    }
}
