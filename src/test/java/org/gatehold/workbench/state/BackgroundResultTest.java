package org.gatehold.workbench.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BackgroundResultTest {
    @Test
    void waitingDropsTheWorkInHandUntilItIsAskedForAgain() {
        Steps steps = new Steps();
        BackgroundResult<String> result = new BackgroundResult<>(steps.executor);
        BackgroundResult.Request<String> request =
                new BackgroundResult.Request<>(List.of(), (stop, progress, partial) -> "answer");
        result.ask(request);
        result.waitFor("Choose a folder.");
        steps.finish();
        assertThat(result.outcome.get()).isEmpty();
        assertThat(result.waiting.get()).isEqualTo("Choose a folder.");
        assertThat(result.running.get()).isFalse();
        assertThat(result.failure.get()).isEmpty();

        result.ask(request);
        steps.finish();
        assertThat(result.outcome.get()).contains("answer");
        assertThat(result.waiting.get()).isEmpty();
        assertThat(result.stopped.get()).isFalse();
    }
}
