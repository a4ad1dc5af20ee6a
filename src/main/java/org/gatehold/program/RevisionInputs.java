package org.gatehold.program;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.PopUpRule;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.RationingRule;

/** What a user sets for a program's history, beside {@link ProgramInputs#REVISIONS}. */
public final class RevisionInputs {
    private static final Type<Integer> HOURLY = Type.whole("N", 0, AddedTraffic.MOST_PER_HOUR);

    public static final Input<Instant> REVISE_FROM = Input.of(
            "revise-from",
            "Revise the rates from",
            Type.TIME,
            "Then rations again from this time, keeping the order of the slots.");
    public static final Input<List<Integer>> REVISE_RATE = Input.of(
            "revise-rate",
            "New rates",
            ProgramInputs.RATE.type(),
            "The revision's arrivals in each hour from its start.");
    public static final Input<Instant> STOP_FROM = Input.of(
            "stop-from", "Ground stop from", Type.TIME, "Then stops departures for the airport, inside the program.");
    public static final Input<Instant> STOP_UNTIL =
            Input.of("stop-until", "Ground stop until", Type.TIME, "The end of that ground stop.");
    public static final Input<RationingRule> RULE = Input.of(
                    "ration-by",
                    "Ration by",
                    Type.choice(List.of(RationingRule.values())),
                    "Who chooses a slot first: the earliest flight or the longest.")
            .usually(RationingRule.SCHEDULE);
    public static final Input<Integer> FOREIGN = Input.of(
                    "add-foreign",
                    "Foreign arrivals (an hour)",
                    HOURLY,
                    "Arrivals an hour that the schedule lacks, and that are exempt.")
            .usually(0);
    public static final Input<Integer> DOMESTIC = Input.of(
                    "add-domestic",
                    "Cargo and private arrivals (an hour)",
                    HOURLY,
                    "Cargo and private arrivals an hour that the schedule lacks, and that can be held.")
            .usually(0);
    public static final Input<Integer> POP_UPS = Input.of(
                    "pop-ups",
                    "Pop-up flights (an hour)",
                    HOURLY,
                    "Arrivals an hour that are unknown when the program is issued.")
            .usually(0);
    public static final Input<PopUpRule.Mode> MODE = Input.of(
                    "pop-up-mode",
                    "How pop-ups are delayed",
                    Type.choice(List.of(PopUpRule.Mode.values())),
                    "DAS gives a pop-up its quarter hour's average delay. GAAP gives it the first free slot. UDP gives it the average delay, and then the next slot kept for pop-ups.")
            .otherwise("the advisory's, or DAS");
    public static final Input<Integer> LIMIT = Input.of(
                    "pop-up-limit",
                    "Longest pop-up delay (min)",
                    Type.whole("MINUTES", 0, 1440),
                    "The longest delay that GAAP or UDP gives a pop-up.")
            .usually(PopUpRule.USUAL.limitMinutes())
            .folded();
    public static final Input<Integer> FACTOR = Input.of(
                    "pop-up-factor",
                    "Slots kept for pop-ups (an hour)",
                    HOURLY,
                    "The slots an hour that GAAP or UDP keeps for pop-ups.")
            .otherwise("one for each pop-up")
            .folded();
    public static final Input<Long> SEED = Input.of(
                    "pop-up-seed", "Random seed for pop-ups", Type.SEED, "Draws the pop-ups' times.")
            .usually(AddedTraffic.NONE.seed())
            .folded();

    /** What is added to the day, and outlasts any program. */
    public static final List<Input<?>> TRAFFIC = List.of(FOREIGN, DOMESTIC, POP_UPS, SEED);

    /** The rule and the traffic, which hold for the whole history. */
    public static final List<Input<?>> SETTINGS = List.of(RULE, FOREIGN, DOMESTIC, POP_UPS, MODE, LIMIT, FACTOR, SEED);

    public static final List<Input<?>> ALL = Stream.concat(
                    Stream.<Input<?>>of(REVISE_FROM, REVISE_RATE, STOP_FROM, STOP_UNTIL), SETTINGS.stream())
            .toList();

    private static final List<Input<Instant>> TIMES = List.of(
            REVISE_FROM,
            STOP_FROM,
            STOP_UNTIL,
            ProgramInputs.EXTEND_UNTIL,
            ProgramInputs.REVISED_AT,
            ProgramInputs.CANCEL_AT);

    private RevisionInputs() {}

    /** What is not given stays as it was. */
    static AddedTraffic traffic(Values values, AddedTraffic before) {
        return new AddedTraffic(
                given(values, FOREIGN, before.foreign()),
                given(values, DOMESTIC, before.domestic()),
                given(values, POP_UPS, before.popUps()),
                given(values, SEED, before.seed()),
                before.arrivalsByHour(),
                before.departuresByHour());
    }

    static PopUpRule popUps(Values values, PopUpRule before) {
        return new PopUpRule(
                values.get(MODE, before.mode()),
                given(values, LIMIT, before.limitMinutes()),
                values.has(FACTOR) ? values.find(FACTOR) : before.factor());
    }

    static <T> T given(Values values, Input<T> input, T otherwise) {
        return values.has(input) ? values.get(input) : otherwise;
    }

    /** The values that give a history's rules and its airport's traffic. */
    public static Values settings(ProgramHistory history, AddedTraffic traffic) {
        PopUpRule popUps = history.popUps();
        return new Values(Map.of(), true)
                .with(RULE, history.rule())
                .with(FOREIGN, traffic.foreign())
                .with(DOMESTIC, traffic.domestic())
                .with(POP_UPS, traffic.popUps())
                .with(MODE, popUps.mode() == PopUpRule.USUAL.mode() ? null : popUps.mode())
                .with(LIMIT, popUps.limitMinutes() == PopUpRule.USUAL.limitMinutes() ? null : popUps.limitMinutes())
                .with(FACTOR, popUps.factor())
                .with(SEED, traffic.seed());
    }

    static Values withoutSteps(Values values) {
        Values rest = values.typed(REVISE_RATE, "").typed(ProgramInputs.CANCEL, "");
        for (Input<Instant> time : TIMES) {
            rest = rest.typed(time, "");
        }
        return rest;
    }

    /** The steps that are set by hand, in order of time, for the program as last revised. */
    static List<ProgramAction> steps(Values values, Program latest) {
        List<ProgramAction> steps = new ArrayList<>();
        if (values.has(REVISE_FROM) || values.has(REVISE_RATE)) {
            Instant from = values.get(REVISE_FROM);
            if (latest.groundStop() || !from.isBefore(latest.until())) {
                throw values.refuse(
                        REVISE_FROM,
                        "no ground delay program is in force then",
                        "Give a time before the program's end");
            }
            steps.add(new ProgramAction.Issue(latest.between(from, latest.until())
                    .withRates(values.get(REVISE_RATE), latest.rateAfter())
                    .withClockHours(false)
                    .withIssued(values.find(ProgramInputs.REVISED_AT))));
        }
        Instant revisedAt = values.find(ProgramInputs.REVISED_AT);
        if (values.has(ProgramInputs.EXTEND_UNTIL)) {
            steps.add(new ProgramAction.Extension(values.get(ProgramInputs.EXTEND_UNTIL), revisedAt));
        }
        if (values.has(ProgramInputs.CANCEL)) {
            steps.add(new ProgramAction.Compress(Set.copyOf(values.get(ProgramInputs.CANCEL)), revisedAt));
        }
        if (values.has(ProgramInputs.CANCEL_AT)) {
            steps.add(new ProgramAction.End(values.get(ProgramInputs.CANCEL_AT)));
        }
        if (values.has(STOP_FROM) || values.has(STOP_UNTIL)) {
            Instant from = values.get(STOP_FROM);
            if (!values.get(STOP_UNTIL).isAfter(from)) {
                throw values.refuse(STOP_UNTIL, "the stop must end after it starts", "Give a later time");
            }
            steps.add(new ProgramAction.Stop(
                    latest.between(from, values.get(STOP_UNTIL))
                            .withGroundStop(true)
                            .withIssued(null),
                    from));
        }
        steps.sort(Comparator.comparing((ProgramAction step) -> step instanceof ProgramAction.End)
                .thenComparing(AdvisedProgram::timeOrEarliest));
        return steps;
    }
}
