package org.gatehold.charts;

import java.awt.Color;
import java.util.List;

/** The colours of charts. The hues are Okabe and Ito's, which stay apart under the common kinds of colour blindness. */
public enum Theme {
    LIGHT(0xFFFFFF, 0x24292F, 0x57606A, 0xE6EAEE, 0xA5AEB8, 0x0072B2),
    DARK(0x0D1117, 0xDDE3EA, 0x9AA4AF, 0x262C36, 0x6E7885, 0x56B4E9);

    public static final Color ORANGE = new Color(0xE69F00);
    /** How strongly a colour is drawn for what is only expected. */
    public static final double EXPECTED = 0.3;

    public static final Color VERMILION = new Color(0xD55E00);
    public static final Color GREEN = new Color(0x009E73);
    public static final Color PURPLE = new Color(0xCC79A7);

    private final int paper;
    private final int ink;
    private final int muted;
    private final int grid;
    private final int scheduled;
    private final int planned;

    Theme(int paper, int ink, int muted, int grid, int scheduled, int planned) {
        this.paper = paper;
        this.ink = ink;
        this.muted = muted;
        this.grid = grid;
        this.scheduled = scheduled;
        this.planned = planned;
    }

    public Color paper() {
        return new Color(paper);
    }

    public Color ink() {
        return new Color(ink);
    }

    public Color muted() {
        return new Color(muted);
    }

    public Color grid() {
        return new Color(grid);
    }

    public Color scheduled() {
        return new Color(scheduled);
    }

    public Color planned() {
        return new Color(planned);
    }

    /** A colour for each of up to seven series, the first neutral. */
    public Color series(int place) {
        return List.of(ink(), planned(), GREEN, PURPLE, ORANGE, VERMILION, new Color(0x8C6D31), scheduled())
                .get(place % 8);
    }

    public static Color faint(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
    }
}
