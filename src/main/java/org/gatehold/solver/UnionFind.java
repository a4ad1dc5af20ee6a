package org.gatehold.solver;

import java.util.stream.IntStream;

/** The numbers 0 to n - 1, in groups that can be joined. */
public final class UnionFind {
    private final int[] parent;

    public UnionFind(int count) {
        parent = IntStream.range(0, count).toArray();
    }

    public void join(int one, int other) {
        parent[root(one)] = root(other);
    }

    /** The same for all the members of a group. */
    public int root(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
