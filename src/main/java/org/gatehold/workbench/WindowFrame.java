package org.gatehold.workbench;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.project.ProjectActions;
import org.kordamp.ikonli.Ikon;

/** The places in the window that a feature can fill. */
public interface WindowFrame {
    ViewContext context();

    ProjectActions projects();

    /** Adds a view to a mode, and returns what switches to it. The view is asked for at every switch. */
    Runnable addView(Mode mode, String name, Ikon icon, Supplier<Node> view);

    /** The user's Gatehold folder. */
    Path home();

    /** Adds a view that is built when it is first wanted. */
    void addLazyView(Mode mode, String name, Ikon icon, Function<ViewContext, Node> view);

    default void addStudy(String name, Ikon icon, Function<ViewContext, Node> view) {
        addLazyView(Mode.STUDIES, name, icon, view);
    }

    /** Switches to the first entry of the rail, where the window opens. */
    void showHome();

    /** Adds an item beside those of the File menu that open something. */
    void addImport(String text, String keys, Runnable action);

    /** Adds an item to the reports and exports of the File menu. */
    void addExport(String text, String keys, Runnable action);

    /** Says who takes a dropped file that is neither a project nor a scenario. */
    void onOtherFile(Consumer<Path> reader);
}
