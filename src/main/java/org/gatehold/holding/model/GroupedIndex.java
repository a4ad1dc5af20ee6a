package org.gatehold.holding.model;

import java.util.Arrays;

/**
 * The numbers 0 to n - 1 sorted into groups. Group g is {@code members[start[g]]} up to {@code members[start[g + 1]]}.
 *
 * <p>Its arrays are written only by the constructor, and may then be read by any thread.
 */
public final class GroupedIndex {
    /** By group, and one more: its first place in {@link #members}. */
    public final int[] start;

    /** By place: a member's number. */
    public final int[] members;

    public GroupedIndex(int groups, int[] groupOf) {
        start = new int[groups + 1];
        for (int group : groupOf) {
            start[group + 1]++;
        }
        Arrays.parallelPrefix(start, Integer::sum);
        int[] next = start.clone();
        members = new int[groupOf.length];
        for (int member = 0; member < groupOf.length; member++) {
            members[next[groupOf[member]]++] = member;
        }
    }
}
