package org.odekit.model.internal.answer;

import org.odekit.model.internal.check.Drafts;
import org.odekit.model.internal.problem.Problem;

/** Problems for tests, from the lines that {@link Drafts} reads. */
public final class Problems {
  private Problems() {}

  public static Problem of(Problem.Method method, String... lines) {
    return with(method, Drafts.check(lines).problem());
  }

  public static Problem with(Problem.Method method, Problem p) {
    return new Problem(
        p.variable(),
        p.from(),
        p.to(),
        p.unknowns(),
        p.equations(),
        p.conditions(),
        p.guesses(),
        p.parameters(),
        p.inputs(),
        p.delays(),
        p.definitions(),
        p.bounds(),
        p.events(),
        p.questions(),
        new Problem.Settings(method, p.settings().rtol(), p.settings().atol()),
        p.units(),
        p.algebra());
  }
}
