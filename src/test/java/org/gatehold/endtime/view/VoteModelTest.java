package org.gatehold.endtime.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.gatehold.endtime.method.Frontier;
import org.gatehold.endtime.method.FrontierVote;
import org.gatehold.endtime.voting.Ballot;
import org.gatehold.scenario.BadInputException;
import org.gatehold.solver.StopSignal;
import org.gatehold.workbench.state.Steps;
import org.gatehold.workbench.state.Workspace;
import org.junit.jupiter.api.Test;

class VoteModelTest {
    @Test
    void operationsWithAThousandsCommaAreRefused() {
        VoteModel model = new VoteModel(new Workspace(new Steps().executor));
        Ballot before = model.ballot.get();
        assertThat(model.type(0, 1, "1,200")).isFalse();
        assertThat(model.sentence.get()).contains("could be thousands");
        assertThat(model.ballot.get()).isEqualTo(before);
    }

    @Test
    void aDesignThatCouldBeThousandsIsNotReadAsHours() {
        Ballot ballot = new Ballot(List.of("1,200", "3"), List.of(new Ballot.Voter("A", 1, List.of(100.0, 50.0))), 1);
        assertThatThrownBy(() -> FrontierVote.of(ballot, Frontier.SFO, new StopSignal()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("\"1,200\" could be thousands");
    }

    @Test
    void noTwoAirlinesComeToHaveOneName() {
        VoteModel model = new VoteModel(new Workspace(new Steps().executor));
        assertThat(model.type(0, 0, " Regional ")).isFalse();
        assertThat(model.type(3, 0, "Regional")).isTrue();
        model.addVoter();
        model.removeVoter(0);
        model.addVoter();
        assertThat(model.ballot.get().voters())
                .hasSize(6)
                .extracting(Ballot.Voter::name)
                .doesNotHaveDuplicates();
    }
}
