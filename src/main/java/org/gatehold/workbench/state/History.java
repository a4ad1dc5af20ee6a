package org.gatehold.workbench.state;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The states to which undo and redo lead. */
final class History<T> {
    private static final int DEPTH = 100;

    private final Deque<T> past = new ArrayDeque<>();
    private final Deque<T> future = new ArrayDeque<>();

    /** Notes the state that a new change is leaving. */
    void leave(T state) {
        past.push(state);
        future.clear();
        if (past.size() > DEPTH) {
            past.removeLast();
        }
    }

    Optional<T> undo(T current) {
        return travel(past, future, current);
    }

    Optional<T> redo(T current) {
        return travel(future, past, current);
    }

    private Optional<T> travel(Deque<T> from, Deque<T> to, T current) {
        if (from.isEmpty()) {
            return Optional.empty();
        }
        to.push(current);
        return Optional.of(from.pop());
    }

    boolean canUndo() {
        return !past.isEmpty();
    }

    boolean canRedo() {
        return !future.isEmpty();
    }

    void clear() {
        past.clear();
        future.clear();
    }
}
