package org.gatehold.workbench.project;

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
import org.gatehold.files.Log;
import org.gatehold.files.project.Autosave;
import org.gatehold.files.project.Preferences;
import org.gatehold.files.project.Project;
import org.gatehold.scenario.BadInputException;
import org.gatehold.solver.Threads;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.Coalescer;
import org.gatehold.workbench.state.Workspace;

/** What outlasts the window: preferences, recent files, and a copy of unsaved work. One thread writes it all, in order. */
public final class RememberedState {
    private final Path home;
    private final WindowServices services;
    private final Autosave rescue;
    private final ExecutorService disk = Executors.newSingleThreadExecutor(Threads.named("memory"));
    private final Coalescer guarding = new Coalescer(disk);
    private final ObjectProperty<Preferences> preferences;

    public RememberedState(Path home, Workspace workspace, WindowServices services) {
        this.home = home;
        this.services = services;
        rescue = new Autosave(home);
        preferences = new SimpleObjectProperty<>(Preferences.read(home));
        services.theme().set(preferences.get().dark() ? Theme.DARK : Theme.LIGHT);
        workspace.localTime().set(preferences.get().localTime());
        Runnable note = () -> remember(preferences
                .get()
                .withDark(services.theme().get() == Theme.DARK)
                .withLocalTime(workspace.localTime().get()));
        services.theme().addListener((property, before, theme) -> note.run());
        workspace.localTime().addListener((property, before, local) -> note.run());
    }

    public ObservableValue<List<Path>> recent() {
        return preferences.map(Preferences::recent);
    }

    public Preferences.WindowSize size() {
        return preferences.get().size();
    }

    public void resized(Preferences.WindowSize size) {
        remember(preferences.get().withSize(size));
    }

    /** True only the first time that it is ever asked. */
    public boolean takeFirstRun() {
        boolean first = !preferences.get().toured();
        if (first) {
            remember(preferences.get().withToured(true));
        }
        return first;
    }

    void opened(Path path) {
        remember(preferences.get().having(path));
    }

    private void remember(Preferences changed) {
        preferences.set(changed);
        disk.execute(noting(() -> changed.write(home)));
    }

    /** Keeps a copy of unsaved work, or drops the copy when there is none. */
    void guard(Optional<Project> unsaved) {
        guarding.execute(noting(() -> unsaved.ifPresentOrElse(rescue::keep, rescue::clear)));
    }

    List<Path> leftByCrashes() {
        return rescue.leftByCrashes();
    }

    /** Lets go of a crash's copy only once this process has its own. */
    void adopt(Path copy, Project project) {
        disk.execute(noting(() -> {
            rescue.keep(project);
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
                Log.warning("Cannot write to " + home, failure);
                Platform.runLater(
                        () -> services.notice().set("Cannot write to " + home + ", so unsaved work is not protected"));
            }
        };
    }
}
