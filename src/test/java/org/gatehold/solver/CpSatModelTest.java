package org.gatehold.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class CpSatModelTest {
    private final StopSignal stop = new StopSignal();

    @BeforeAll
    static void load() {
        OrTools.load();
    }

    @Test
    void threeCornersCoverAPentagonWhereTheRelaxationNeedsTwoAndAHalf() {
        CpSatModel cover = new CpSatModel(5, stop);
        BoolVar[] corners = new BoolVar[5];
        for (int i = 0; i < 5; i++) {
            corners[i] = cover.choice(true);
            cover.cost.add(corners[i]);
        }
        for (int i = 0; i < 5; i++) {
            cover.any(corners[i], cover.no, corners[(i + 1) % 5]);
        }
        cover.model.minimize(cover.cost);
        CpSolver solver = CpSatModel.diver(-1);
        assertThat(cover.solve(solver, null)).isEqualTo(CpSolverStatus.OPTIMAL);
        assertThat(solver.objectiveValue()).isEqualTo(3);
    }

    @Test
    void aTrueClauseIsFreeAndAFalseOneLeavesNoAnswer() {
        CpSatModel model = new CpSatModel(1, stop);
        model.any(model.no, model.yes);
        assertThat(model.model.model().getConstraintsCount()).isZero();
        model.any(model.no);
        assertThat(model.solve(CpSatModel.diver(1), null)).isEqualTo(CpSolverStatus.INFEASIBLE);
    }

    @Test
    void buildingEndsPastTheSizeOrOnAStop() {
        assertThatThrownBy(new CpSatModel(0, stop)::spend).isInstanceOf(CancellationException.class);
        stop.stop();
        CpSatModel large = new CpSatModel(1_000_000, stop);
        assertThatThrownBy(() -> {
                    for (int i = 0; i < 1024; i++) {
                        large.spend();
                    }
                })
                .isInstanceOf(CancellationException.class);
    }
}
