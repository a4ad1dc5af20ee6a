package org.gatehold.cli;

import java.nio.file.Path;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;

/** The flags that say where a command writes. */
public final class Destinations {
    public static final Input<Path> FOLDER = out("DIR", "Where to write.").needed();
    public static final Input<Path> SCENARIO =
            out("DIR", "The scenario folder to write.").needed();
    public static final Input<Path> HANDOUT = out("FILE", "Also writes it with its charts, as .pdf or .html.");
    public static final Input<Path> REPORT =
            Input.of("report", "Report", Type.FILE, "Also writes its charts, as .pdf or .html.");

    private Destinations() {}

    /** An {@code --out} with a meaning of its own. */
    public static Input<Path> out(String placeholder, String help) {
        return Input.of("out", "Where to write", Type.FILE.called(placeholder), help);
    }
}
