package org.odekit.model.internal.question.formula;

import java.util.List;
import java.util.Map;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Answers as formulas of the parameters, for every case that meets a guard.
 *
 * @param regime in real symbols: the signs and other relations for which the formulas were derived
 * @param guard in signed symbols: what else must hold, such as that no pole comes first
 * @param open the probes that have no formula, each after those that it uses. The entries hold
 *     their results and their {@link OpenProbe#found} symbols
 */
public record AnswerFormulas(
    List<Expr> regime, Expr guard, List<Entry> entries, List<OpenProbe> open) {
  /** A value, and the condition under which there is one. */
  public record Entry(Expr value, Expr exists) {}

  /**
   * A probe that must be read from an integration.
   *
   * @param earlier the formulas of the earlier readings that it uses
   * @param given the condition that those all exist
   */
  public record OpenProbe(Probe probe, Map<Sym, Expr> earlier, Expr given) {
    /** Stands for 1 if the probe has a result, else -1. */
    public Sym found() {
      return Sym.real(probe.result().name() + " found");
    }
  }

  /** For one with no open probes. */
  public boolean applies(Values values) {
    return regime.stream().allMatch(values::satisfy) && values.satisfy(guard);
  }
}
