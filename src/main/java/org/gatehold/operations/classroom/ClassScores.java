package org.gatehold.operations.classroom;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.charts.Words;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.DataTable;
import org.gatehold.files.Failures;
import org.gatehold.files.Summary;
import org.gatehold.files.project.DayRecord;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownDays;
import org.gatehold.operations.desk.DecisionCheck;
import org.gatehold.operations.desk.Yardsticks;
import org.gatehold.policies.PolicyName;
import org.gatehold.policies.desk.Decision;
import org.gatehold.scenario.BadInputException;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/**
 * A class against the policies. Each student's decisions are flown again on the instructor's exercise, under its levers
 * and its seed, so nothing else in their file can change a score.
 */
final class ClassScores {
    private static final int MOST_NAMED = 5;

    private final Yardsticks against;
    private final Map<String, DayFigures> scores = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<String> advised = new ArrayList<>();
    private final Map<String, String> passedOver;

    private ClassScores(Yardsticks against, Map<String, String> unread) {
        this.against = against;
        passedOver = new TreeMap<>(unread);
    }

    /** A stop keeps the students flown so far, and names the others. */
    static StudyReport of(HandIns.Chosen chosen, HandIns handIns, StopSignal stop, Progress progress) {
        double policies = 2.0 / (2 + handIns.days().size());
        ClassScores all = new ClassScores(
                Yardsticks.of(chosen.exercise(), stop, progress.between(0, policies)), handIns.passedOver());
        Map<String, Long> names = handIns.days().values().stream()
                .collect(Collectors.groupingBy(day -> day.player().toLowerCase(Locale.ROOT), Collectors.counting()));
        Stream.of(PolicyName.values())
                .forEach(policy -> names.put(policy.label().toLowerCase(Locale.ROOT), Long.MAX_VALUE));
        int done = 0;
        for (Map.Entry<String, DayRecord> handIn : handIns.days().entrySet()) {
            String file = handIn.getKey();
            String player = handIn.getValue().player();
            if (!stop.stopped()) {
                progress.between(policies, 1)
                        .at((double) done++ / handIns.days().size(), "Flying " + file);
            }
            boolean shared = names.getOrDefault(player.toLowerCase(Locale.ROOT), 0L) > 1;
            all.score(
                    player.isEmpty() ? file : shared ? player + " (" + file + ")" : player,
                    file,
                    handIn.getValue(),
                    stop);
        }
        return all.report(chosen.source(), stop.stopped());
    }

    private void score(String name, String file, DayRecord day, StopSignal stop) {
        try {
            stop.throwIfStopped();
            HandIns.requireOn(against.exercise(), file, day);
            DecisionCheck.require(file, day.decisions(), against.desk().days().world());
            String unique = name;
            while (scores.containsKey(unique)) {
                unique += " (" + file + ")";
            }
            scores.put(unique, against.desk().fly(day.decisions(), stop).figures());
            if (day.decisions().stream().anyMatch(Decision.Advice.class::isInstance)) {
                advised.add(unique);
            }
        } catch (CancellationException stopped) {
            passedOver.put(file, "The work was stopped before it was flown.");
        } catch (BadInputException refusal) {
            passedOver.put(file, HandIns.reason(refusal));
        } catch (RuntimeException failure) {
            passedOver.put(file, Failures.of(failure).words());
        }
    }

    private StudyReport report(String source, boolean stopped) {
        String sentence = standing(source)
                + listed("Took the planner's advice", advised)
                + listed("Passed over", passedOver.keySet());
        List<StudyReport.Page> pages = new ArrayList<>(List.of(against.page("Class", "Students", scores)));
        if (!passedOver.isEmpty()) {
            pages.add(StudyReport.Page.of("Passed over").over(passedOver("File", "Why")));
        }
        return new StudyReport("Class: " + against.exercise().title(), against.caption(), sentence, pages, () -> {
            Summary summary = against.summary(scores, sentence, stopped);
            advised.forEach(summary.json().putArray("tookAdvice")::add);
            return summary.with("passed-over.csv", passedOver("file", "why")).files();
        });
    }

    private DataTable passedOver(String file, String why) {
        return DataTable.of(passedOver.entrySet())
                .column(file, Map.Entry::getKey)
                .column(why, Map.Entry::getValue)
                .table();
    }

    private String standing(String source) {
        String title = "“" + against.exercise().title() + "” (" + source + ")";
        if (scores.isEmpty()) {
            return "No student's day has been flown on " + title + ", so these are the policies alone.";
        }
        StringBuilder words =
                new StringBuilder("Flown again on " + title + ": " + Words.count(scores.size(), "day") + ".");
        DayFigures none = against.nothingDone();
        words.append(" Of those, ")
                .append(count(day -> day.circlingMinutes() < none.circlingMinutes()))
                .append(" had less airborne holding than with no program");
        FlownDays today = against.trial().flown().get(PolicyName.TODAY);
        if (today != null) {
            DayFigures mark = today.first().figures();
            words.append(", and ")
                    .append(count(day -> day.circlingMinutes() <= mark.circlingMinutes()
                            && day.passengerHours() <= mark.passengerHours()))
                    .append(" did as well as the revised program on both airborne holding and passenger delay");
        }
        return words + ".";
    }

    private String count(Predicate<DayFigures> test) {
        return String.valueOf(scores.values().stream().filter(test).count());
    }

    private static String listed(String heading, Collection<String> names) {
        int more = names.size() - MOST_NAMED;
        return names.isEmpty()
                ? ""
                : " " + heading + ": " + names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                        + (more > 0 ? " and " + more + " more." : ".");
    }
}
