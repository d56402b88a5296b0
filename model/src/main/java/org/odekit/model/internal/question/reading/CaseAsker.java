package org.odekit.model.internal.question.reading;

import java.util.Optional;
import java.util.function.Supplier;
import org.odekit.model.internal.problem.Query;
import org.odekit.model.internal.question.formula.AnswerFormulas;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;

/** Asks a query of the same problem with other values. */
public interface CaseAsker {
  /**
   * What a query gave.
   *
   * @param constants the values, with all that was read
   * @param isExact whether nothing came from a numerical solution
   */
  record Reply(double value, Values constants, long steps, boolean isExact) {}

  Reply ask(Values values, Supplier<Solution> solver, Query query);

  /** The same of this very case. */
  Reading ask(Query query);

  /** The value alone, from a problem with the same parameters. NaN if there is none. */
  double value(PreparedProblem problem, Values values, Query query);

  /** The query as formulas alone, for the regime that the values lie in. */
  Optional<AnswerFormulas> formulas(Values values, Query query);
}
