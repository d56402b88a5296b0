package org.odekit.model.internal.question;

import java.util.Optional;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.question.reading.SolvedCase;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Solution;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * {@code eigenvalue}: the n-th smallest value that gives a boundary problem a non-zero solution.
 */
record EigenvalueQuestion(Probe probe) implements QuestionType {
  @Override
  public Reading read(SolvedCase solved) {
    int n = (int) solved.values().evaluate(probe.points().get(0));
    return solved.prepared().boundaries().eigenvalue(solved.values(), (Sym) probe.subject(), n);
  }

  @Override
  public Optional<Solution> ownSolution(SolvedCase solved, double result) {
    return solved
        .prepared()
        .boundaries()
        .eigenfunction(solved.values(), (Sym) probe.subject(), result);
  }
}
