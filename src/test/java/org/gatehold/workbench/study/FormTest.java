package org.gatehold.workbench.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class FormTest {
    @Test
    void aCommaIsADecimalUnlessItCouldMarkThousands() {
        assertThat(Form.parse("A swap", " 12,5", 0, 5000)).isEqualTo(12.5);
        assertThatThrownBy(() -> Form.parse("A swap", "1,000", 0, 5000)).hasMessageContaining("could be thousands");
    }
}
