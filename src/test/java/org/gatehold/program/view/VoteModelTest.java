package org.gatehold.program.view;

import static org.assertj.core.api.Assertions.assertThat;

import org.gatehold.program.voting.Ballot;
import org.junit.jupiter.api.Test;

class VoteModelTest {
    @Test
    void operationsWithAThousandsCommaAreRefused() {
        VoteModel model = new VoteModel(ignored -> {});
        Ballot before = model.ballot.get();
        assertThat(model.type(0, 1, "1,200")).isFalse();
        assertThat(model.sentence.get()).contains("could be thousands");
        assertThat(model.ballot.get()).isEqualTo(before);
    }
}
