package org.gatehold.teaching.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.app.Invocation;
import org.gatehold.flying.DayFigures;
import org.gatehold.solver.StopSignal;
import org.gatehold.teaching.ChallengeFindings;
import org.junit.jupiter.api.Test;

class ChallengeTest {
    @Test
    void noHoldsThatKeepTheRulesBeatThePlanner() throws Exception {
        Challenge game = ChallengeFindings.round(1);
        Challenge.Score best = game.best(new StopSignal());
        double least = Double.MAX_VALUE;
        for (int code = 0; code < 3125 * 9; code++) {
            List<Integer> holds = new ArrayList<>();
            for (int f = 0, rest = code; f < 7; rest /= f++ < 5 ? 5 : 3) {
                holds.add(rest % (f < 5 ? 5 : 3));
            }
            Challenge.Score score = game.score(holds);
            least = score.keepsTheRules() ? Math.min(least, score.points()) : least;
        }
        assertThat(best.keepsTheRules()).isTrue();
        assertThat(best.points()).isCloseTo(least, within(1e-6));
    }

    @Test
    void withTheEndHiddenNoSingleChangeBeatsThePlanner() throws Exception {
        Challenge game = ChallengeFindings.round(2);
        Challenge.Score best = game.best(new StopSignal());
        assertThat(game.score(game.noHolds()).mean(DayFigures::circlingHours))
                .isGreaterThan(best.mean(DayFigures::circlingHours));
        for (int f = 0; f < 7; f++) {
            for (int change : new int[] {-1, 1}) {
                List<Integer> holds = new ArrayList<>(best.holds());
                holds.set(f, Math.max(0, holds.get(f) + change));
                Challenge.Score score = game.score(holds);
                assertThat(!score.keepsTheRules() || score.points() >= best.points() - 1e-6)
                        .as("%s", holds)
                        .isTrue();
            }
        }
    }

    /** Five arrivals are due over three periods, and one lands in each: they circle 0, 15, 15, 30 and 30 minutes. */
    @Test
    void withNoHoldsTheArrivalsCircleInTheOrderTheyCome() {
        Challenge game = ChallengeFindings.round(1);
        Challenge.Score score = game.score(game.noHolds());
        assertThat(score.mean(DayFigures::circlingHours)).isEqualTo(1.5);
        assertThat(IntStream.range(0, 5).map(score.flown().get(0)::circlingMinutes))
                .containsExactly(0, 15, 15, 30, 30);
    }

    @Test
    void twoDeparturesAtOnceAreScoredAsABrokenRule() throws Exception {
        Challenge.Score score = ChallengeFindings.round(2).score(List.of(0, 1, 1, 2, 2, 1, 0));
        assertThat(score.overflows()).anyMatch(overflow -> overflow.traffic().departures() == 2);
    }

    @Test
    void movingAFlightUpExchangesItsTimeWithTheOneBefore() {
        assertThat(ChallengeFindings.round(1).movedUp(List.of(0, 1, 1, 2, 2, 0, 0), 3))
                .containsExactly(0, 1, 2, 1, 2, 0, 0);
    }

    @Test
    void theCommandNamesBrokenRulesAndExplainsTheBest() {
        assertThat(Invocation.of("beat").out())
                .contains("cannot take 2 arrivals", "14:00Z")
                .doesNotContain("planner's");
        assertThat(Invocation.of("beat", "--holds", "za2=15,ZA3=15,ZA4=30,ZA5=30", "--reveal")
                        .out())
                .contains("Your plan costs", "Yours costs", "make their connection");
        assertThat(Invocation.of("beat", "--holds", "ZA1=20").err()).contains("--holds", "multiple of 15");
    }
}
