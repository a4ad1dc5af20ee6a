package org.gatehold.holding.model;

/**
 * A hold and a lateness for every leg, open to change.
 *
 * <p>Whoever makes one owns it and alone writes to it. Code that is handed one only reads it, unless it is the named
 * result of the call, and copies what it wants to keep.
 */
public final class LegDelays {
    /** A cancelled leg's hold. So early that nobody can connect to it. */
    public static final int NEVER_LEAVES = -1_000_000;

    /** A cancelled leg's lateness. So late that nobody can connect from it. */
    public static final int NEVER_LANDS = 1_000_000;

    /** By leg: its departure delay in periods, or {@link #NEVER_LEAVES}. */
    public final int[] hold;

    /** By leg: its arrival delay in periods, negative when early, or {@link #NEVER_LANDS}. */
    public final int[] late;

    public LegDelays(int legs) {
        hold = new int[legs];
        late = new int[legs];
    }

    public boolean flown(int leg) {
        return hold[leg] != NEVER_LEAVES;
    }

    public void set(int leg, int newHold, int newLate) {
        hold[leg] = newHold;
        late[leg] = newLate;
    }

    public void cancel(int leg) {
        set(leg, NEVER_LEAVES, NEVER_LANDS);
    }

    public boolean agrees(LegDelays other, int leg) {
        return hold[leg] == other.hold[leg] && late[leg] == other.late[leg];
    }

    public void copyFrom(LegDelays other, DelayWindows.Chain chain) {
        System.arraycopy(other.hold, chain.from(), hold, chain.from(), chain.size());
        System.arraycopy(other.late, chain.from(), late, chain.from(), chain.size());
    }

    public LegDelays copy() {
        LegDelays copy = new LegDelays(hold.length);
        System.arraycopy(hold, 0, copy.hold, 0, hold.length);
        System.arraycopy(late, 0, copy.late, 0, late.length);
        return copy;
    }
}
