package org.odekit.model.internal.batch;

import static org.odekit.symbolic.internal.expr.Exprs.TRUE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.Prepared;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** The probes that have no formula; each such case is solved on its own for now. */
final class Integrated {
  static Optional<Integrated> of(
      Prepared prepared, List<Probe> probes, Values values, List<Sym> varying, boolean exact) {
    return Optional.empty();
  }

  Map<Sym, Expr> results() {
    return Map.of();
  }

  Expr guard() {
    return TRUE;
  }

  List<Sym> columns() {
    return List.of();
  }

  @SuppressWarnings("ClassCanBeStatic")
  final class Worker {
    void read(double[][] columns, int count, boolean[] wanted) {}
  }
}
