package org.gatehold.charts;

/** What a part of a chart says when pointed at, and selects when clicked. */
public record Mark(String tip, Pick pick) {

    public static Mark of(String tip) {
        return new Mark(tip, Pick.NOTHING);
    }
}
