package org.gatehold.teaching;

import java.util.List;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.RunChoice;
import org.gatehold.policies.PolicyName;
import org.gatehold.policies.PolicyTrial;
import org.gatehold.teaching.method.SolvedStep;

/** A lesson's step as the planner opens it, so that both give the same figures. */
public final class StepProject {
    private StepProject() {}

    /** With the plan on show as the step speaks of it: on paper, or flown through as many days. */
    public static Project of(SolvedStep solved) {
        Project plain = new Project(solved.step().scenario(), solved.step().levers(), List.of());
        PolicyTrial trial = solved.trial();
        return trial == null
                ? RunChoice.PAPER.chosenAs(RunChoice.POLICY, plain)
                : RunChoice.of(PolicyName.PLAN).chosenAs(RunChoice.POLICY, DayChoice.sampling(trial.days(), plain));
    }
}
