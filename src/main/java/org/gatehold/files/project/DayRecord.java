package org.gatehold.files.project;

import java.util.Comparator;
import java.util.List;
import org.gatehold.decisions.Levers;
import org.gatehold.flying.Sampling;
import org.gatehold.policies.desk.Decision;

/**
 * A day that someone ran at the desk: which day it was, and what they decided. It holds no figure, since those come from
 * flying it again.
 *
 * @param player may be blank
 * @param exercise its title; blank for a project's own day
 * @param fingerprint tells this day from any other, whether or not it is an exercise
 * @param decisions in order of time
 */
public record DayRecord(
        String player,
        String exercise,
        String fingerprint,
        Levers levers,
        Sampling sampling,
        List<Decision> decisions) {
    public static final int MOST_DECISIONS = 5000;
    private static final int LONGEST_NAME = 60;

    public DayRecord {
        player = oneLine(player);
        exercise = oneLine(exercise);
        decisions =
                decisions.stream().sorted(Comparator.comparing(Decision::time)).toList();
    }

    /** A name as tables, charts and terminals can show it. */
    public static String oneLine(String name) {
        String line = name.replaceAll("[\\p{Cc}\\p{Cs}\\p{Z}\\u202A-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF]+", " ")
                .strip();
        return line.codePointCount(0, line.length()) <= LONGEST_NAME
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
    }
}
