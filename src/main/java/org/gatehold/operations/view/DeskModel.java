package org.gatehold.operations.view;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.gatehold.files.Failure;
import org.gatehold.operations.desk.DecisionCheck;
import org.gatehold.operations.desk.Exercise;
import org.gatehold.operations.desk.Surprise;
import org.gatehold.policies.desk.Decision;
import org.gatehold.scenario.Limits;
import org.gatehold.solver.StopSignal;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.TaskExecutor;
import org.jspecify.annotations.Nullable;

/** The day at the desk: its clock and the decisions so far. All flying is done in the background. */
final class DeskModel {

    final ObjectProperty<Optional<Exercise>> exercise = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<List<Decision>> decisions = new SimpleObjectProperty<>(List.of());
    final ObjectProperty<Optional<DeskFrame>> frame = new SimpleObjectProperty<>(Optional.empty());
    final DeskDraft draft;
    final BooleanProperty playing = new SimpleBooleanProperty();
    final BooleanProperty busy = new SimpleBooleanProperty();

    /** Why the day cannot be shown; blank otherwise. */
    final StringProperty failure = new SimpleStringProperty("");

    private final Runnable onDecided;
    private final LatestTaskRunner flying;
    private final LatestTaskRunner readingAhead;
    private @Nullable DeskSeat seat;

    /** The next step, flown while the user reads this one. It is never on show, and any decision drops it. */
    private @Nullable DeskFrame ahead;

    // Where the desk is bound, which the frame on show may not have reached.
    private Instant time = Instant.EPOCH;
    private String airport = "";

    /** Whether the frame on show was flown with decisions that have since been taken back. */
    private boolean showsDropped;

    /** Takes what to do when the user has given a decision or taken one back. */
    DeskModel(TaskExecutor executor, Runnable onDecided) {
        this.onDecided = onDecided;
        flying = new LatestTaskRunner(executor);
        draft = new DeskDraft(executor);
        readingAhead = new LatestTaskRunner(executor);
        decisions.addListener((property, before, now) -> dropAhead());
    }

    /** Turns to a day, with the clock at the last of these decisions, or at dawn. */
    void open(Exercise day, List<Decision> made) {
        close();
        exercise.set(Optional.of(day));
        decisions.set(List.copyOf(made));
        busy.set(true);
        flying.start(
                job -> {
                    DeskSeat ready = DeskSeat.of(day, job.signal());
                    DecisionCheck.require(
                            "The saved day", made, ready.desk().days().world());
                    job.post(() -> {
                        seat = ready;
                        airport = ready.airports().get(0);
                        show(made.stream()
                                .map(Decision::time)
                                .max(Comparator.naturalOrder())
                                .orElse(ready.start()));
                    });
                },
                this::fail);
    }

    /** Leaves the desk empty. */
    void close() {
        flying.cancel();
        draft.drop();
        dropAhead();
        seat = null;
        showsDropped = false;
        airport = "";
        playing.set(false);
        busy.set(false);
        failure.set("");
        frame.set(Optional.empty());
        exercise.set(Optional.empty());
    }

    List<String> airports() {
        return seat == null ? List.of() : seat.airports();
    }

    int epochMinutes() {
        return exercise.get().map(day -> day.levers().ordering().epochMinutes()).orElse(60);
    }

    /** The surprises that have been told. */
    List<Surprise> news() {
        return exercise.get().stream()
                .flatMap(day -> day.surprises().stream())
                .filter(surprise -> frame.get()
                        .filter(shown -> !surprise.time().isAfter(shown.time()))
                        .isPresent())
                .toList();
    }

    boolean atDawn() {
        return seat == null || !time.isAfter(seat.start());
    }

    void lookAt(String code) {
        airport = code;
        show(time);
    }

    /** Moves the clock on. News stops it, so that none goes by unseen. */
    void advance(int minutes) {
        Instant wanted = time.plus(Duration.ofMinutes(minutes));
        Optional<Instant> news = exercise.get().stream()
                .flatMap(day -> day.surprises().stream())
                .map(Surprise::time)
                .filter(told -> told.isAfter(time) && !told.isAfter(wanted))
                .findFirst();
        if (news.isPresent()) {
            playing.set(false);
        }
        show(news.orElse(wanted));
    }

    /** To the start of the next epoch. */
    void step() {
        advance(epochMinutes() - intoEpoch());
    }

    /** To the start of this epoch, or of the one before. Later decisions are dropped. */
    void stepBack() {
        Instant earlier = time.minus(Duration.ofMinutes(intoEpoch() == 0 ? epochMinutes() : intoEpoch()));
        goBack(
                earlier,
                decisions.get().stream()
                        .filter(made -> !made.time().isAfter(earlier))
                        .toList());
    }

    private int intoEpoch() {
        return seat == null
                ? 0
                : Math.floorMod(Duration.between(seat.start(), time).toMinutes(), epochMinutes());
    }

    /** To just before a decision, which is dropped with all that follow. */
    void undoFrom(int place) {
        goBack(decisions.get().get(place).time(), decisions.get().subList(0, place));
    }

    private void goBack(Instant earlier, List<Decision> kept) {
        if (seat != null) {
            Instant start = seat.start();
            playing.set(false);

            showsDropped |= !kept.equals(decisions.get());
            decide(List.copyOf(kept));
            show(earlier.isBefore(start) ? start : earlier);
        }
    }

    /** Flies on to the last landing with no more decisions. */
    void finish() {
        DeskSeat ready = seat;
        if (ready != null) {
            List<Decision> made = decisions.get();
            String code = airport;
            Instant from = time;
            playing.set(false);
            fly(stop -> {
                DeskFrame late = ready.at(from.plus(Duration.ofDays(Limits.HORIZON_DAYS)), code, made, stop);
                return DeskFrame.of(late.moment(), late.end().isAfter(from) ? late.end() : from, code, ready.periods());
            });
        }
    }

    private void show(Instant wanted) {
        DeskSeat ready = seat;
        if (ready != null) {
            List<Decision> made = decisions.get();
            String code = airport;
            time = wanted;
            DeskFrame flown = ahead;
            fly(stop -> flown != null
                            && flown.time().equals(wanted)
                            && flown.airport().equals(code)
                    ? flown
                    : ready.at(wanted, code, made, stop));
        }
    }

    private void fly(Function<StopSignal, DeskFrame> work) {
        draft.drop();
        dropAhead();
        busy.set(true);
        flying.start(
                job -> {
                    DeskFrame reached = work.apply(job.signal());
                    job.post(() -> arrive(reached));
                },
                this::fail);
    }

    private void arrive(DeskFrame reached) {
        showsDropped = false;
        time = reached.time();
        playing.set(playing.get() && !reached.over());
        failure.set("");
        frame.set(Optional.of(reached));
        busy.set(false);
        DeskSeat ready = seat;
        if (ready != null && !playing.get() && !reached.over()) {
            Instant next = time.plus(Duration.ofMinutes(epochMinutes() - intoEpoch()));
            List<Decision> made = decisions.get();
            readingAhead.start(
                    job -> {
                        DeskFrame flown = ready.at(next, reached.airport(), made, job.signal());
                        job.post(() -> ahead = flown);
                    },
                    reason -> dropAhead());
        }
    }

    private void dropAhead() {
        readingAhead.cancel();
        ahead = null;
    }

    private void fail(Failure reason) {
        if (showsDropped) {
            frame.set(Optional.empty());
        }
        frame.get().ifPresent(shown -> time = shown.time());
        playing.set(false);
        busy.set(false);
        failure.set(reason.words());
    }

    /** Stops the clock at the minute on show. */
    void holdClock() {
        playing.set(false);
        frame.get().filter(shown -> !showsDropped).ifPresent(shown -> {
            flying.cancel();
            time = shown.time();
            busy.set(false);
        });
    }

    /** Stops the clock, and any flying in hand but that which replaces the figures of dropped decisions. */
    void stop() {
        playing.set(false);
        if (!showsDropped) {
            flying.stop();
        }
        draft.stop();
        dropAhead();
    }

    /** Works out what a decision would do. */
    void weigh(Decision decision) {
        if (seat != null) {
            draft.weigh(seat, airport, with(decision));
        }
    }

    private List<Decision> with(Decision decision) {
        return Stream.concat(decisions.get().stream(), Stream.of(decision)).toList();
    }

    /** Gives the decision that has been weighed. */
    void give() {
        draft.weighed.get().ifPresent(given -> {
            draft.drop();
            decide(with(given.decision()));
            arrive(given.frame());
        });
    }

    private void decide(List<Decision> made) {
        if (!made.equals(decisions.get())) {
            decisions.set(made);
            onDecided.run();
        }
    }

    /** The day as the decision in hand would leave it, or else as it stands. */
    Optional<DeskFrame> prospect() {
        return draft.weighed.get().map(DeskDraft.Weighed::frame).or(frame::get);
    }
}
