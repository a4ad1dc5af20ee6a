package org.gatehold.workbench.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.gatehold.charts.Theme;
import org.gatehold.files.Preferences;
import org.gatehold.files.Rescue;
import org.gatehold.files.Study;
import org.gatehold.scenario.BadInputException;
import org.gatehold.solver.Threads;
import org.gatehold.workbench.chart.Desk;
import org.gatehold.workbench.state.Coalescer;
import org.gatehold.workbench.state.Workspace;

/** What outlasts the window: preferences, recent files, and a copy of unsaved work. One thread writes it all, in order. */
public final class Memory {
    private final Path home;
    private final Desk desk;
    private final Rescue rescue;
    private final ExecutorService disk = Executors.newSingleThreadExecutor(Threads.named("memory"));
    private final Coalescer guarding = new Coalescer(disk);
    private final ObjectProperty<Preferences> preferences;

    public Memory(Path home, Workspace workspace, Desk desk) {
        this.home = home;
        this.desk = desk;
        rescue = new Rescue(home);
        preferences = new SimpleObjectProperty<>(Preferences.read(home));
        desk.theme().set(preferences.get().dark() ? Theme.DARK : Theme.LIGHT);
        workspace.localTime().set(preferences.get().localTime());
        Runnable note = () -> remember(new Preferences(
                desk.theme().get() == Theme.DARK,
                workspace.localTime().get(),
                preferences.get().recent()));
        desk.theme().addListener((property, before, theme) -> note.run());
        workspace.localTime().addListener((property, before, local) -> note.run());
    }

    public ObservableValue<List<Path>> recent() {
        return preferences.map(Preferences::recent);
    }

    void opened(Path path) {
        remember(preferences.get().having(path));
    }

    private void remember(Preferences changed) {
        preferences.set(changed);
        disk.execute(noting(() -> changed.write(home)));
    }

    /** Keeps a copy of unsaved work, or drops the copy when there is none. */
    void guard(Optional<Study> unsaved) {
        guarding.execute(noting(() -> unsaved.ifPresentOrElse(rescue::keep, rescue::clear)));
    }

    List<Path> leftByCrashes() {
        return rescue.leftByCrashes();
    }

    /** Lets go of a crash's copy only once this process has its own. */
    void adopt(Path copy, Study study) {
        disk.execute(noting(() -> {
            rescue.keep(study);
            rescue.discard(copy);
        }));
    }

    void discard(Path copy) {
        disk.execute(noting(() -> rescue.discard(copy)));
    }

    /** Drops the copy and finishes writing, then goes on. */
    public void close(Runnable then) {
        guarding.execute(() -> {
            noting(rescue::clear).run();
            Platform.runLater(then);
        });
    }

    private Runnable noting(Runnable write) {
        return () -> {
            try {
                write.run();
            } catch (BadInputException failure) {
                Platform.runLater(
                        () -> desk.notice().set("Cannot write to " + home + ", so unsaved work is not protected"));
            }
        };
    }
}
