package org.odekit.model.internal.answer;

import java.util.List;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Answers as formulas of the parameters, for every case that meets a guard.
 *
 * @param regime in real symbols: the signs and other relations for which the formulas were derived
 * @param guard in signed symbols: what else must hold, such as that no pole comes first
 * @param open the probes that have no formula and must be read from an integration. The entries
 *     hold their results, and the {@link #found} symbol of each
 */
public record Shortcut(List<Expr> regime, Expr guard, List<Entry> entries, List<Probe> open) {
  /** A value, and the condition under which there is one. */
  public record Entry(Expr value, Expr exists) {}

  /** Stands for 1 if an open probe has a result, else 0. */
  public static Sym found(Probe probe) {
    return Sym.real(probe.result().name() + " found");
  }

  /** For one with no open probes. */
  public boolean applies(Values values) {
    return regime.stream().allMatch(values::satisfy) && values.satisfy(guard);
  }
}
