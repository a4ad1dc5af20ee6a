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

    /** Adds an entry to the rail, and returns what switches to it. The view is asked for at every switch. */
    Runnable addMode(String name, Ikon icon, Supplier<Node> view);

    /** Adds a study to the rail. Its view is built when first wanted. */
    void addStudy(String name, Ikon icon, Function<ViewContext, Node> view);

    /** Switches to the first entry of the rail, where the window opens. */
    void showHome();

    /** Adds an item to the reports and exports of the File menu. */
    void addExport(String text, String keys, Runnable action);

    /** Says who takes a dropped file that is neither a project nor a scenario. */
    void onOtherFile(Consumer<Path> reader);
}
