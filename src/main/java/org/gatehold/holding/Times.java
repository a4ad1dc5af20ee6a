package org.gatehold.holding;

/** A hold and a lateness for every leg, open to change. */
final class Times {
    /** A cancelled leg's hold. So early that nobody can connect to it. */
    static final int NEVER_LEAVES = -1_000_000;

    /** A cancelled leg's lateness. So late that nobody can connect from it. */
    static final int NEVER_LANDS = 1_000_000;

    final int[] hold;
    final int[] late;

    Times(int legs) {
        hold = new int[legs];
        late = new int[legs];
    }

    boolean flown(int leg) {
        return hold[leg] != NEVER_LEAVES;
    }

    void set(int leg, int newHold, int newLate) {
        hold[leg] = newHold;
        late[leg] = newLate;
    }

    void cancel(int leg) {
        set(leg, NEVER_LEAVES, NEVER_LANDS);
    }

    boolean agrees(Times other, int leg) {
        return hold[leg] == other.hold[leg] && late[leg] == other.late[leg];
    }

    void copyFrom(Times other, Windows.Chain chain) {
        System.arraycopy(other.hold, chain.from(), hold, chain.from(), chain.size());
        System.arraycopy(other.late, chain.from(), late, chain.from(), chain.size());
    }

    Times copy() {
        Times copy = new Times(hold.length);
        System.arraycopy(hold, 0, copy.hold, 0, hold.length);
        System.arraycopy(late, 0, copy.late, 0, late.length);
        return copy;
    }
}
