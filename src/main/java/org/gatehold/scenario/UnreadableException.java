package org.gatehold.scenario;

/** A value that cannot be read. Whoever knows where the value stands turns this into a finding. */
public final class UnreadableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String problem;
    private final String remedy;

    public UnreadableException(String problem, String remedy) {
        super(problem + ". " + remedy + ".", null, false, false);
        this.problem = problem;
        this.remedy = remedy;
    }

    public String problem() {
        return problem;
    }

    public String remedy() {
        return remedy;
    }
}
