package org.gatehold.workbench.state;

import java.util.ArrayDeque;
import java.util.Queue;

/** Two queues in place of the UI thread and the background, so that a test decides which runs next. */
public final class Steps {
    private final Queue<Runnable> ui = new ArrayDeque<>();
    private final Queue<Runnable> background = new ArrayDeque<>();

    public final TaskExecutor executor = new TaskExecutor(ui::add, background::add);

    /** Does the work that has been started, and delivers none of its results. */
    public void work() {
        while (!background.isEmpty()) {
            background.remove().run();
        }
    }

    /** Delivers one result, if there is any. */
    public boolean deliver() {
        Runnable next = ui.poll();
        if (next != null) {
            next.run();
        }
        return next != null;
    }

    public void finish() {
        do {
            work();
        } while (deliver());
    }
}
