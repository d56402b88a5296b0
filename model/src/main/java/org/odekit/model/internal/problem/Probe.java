package org.odekit.model.internal.problem;

import static org.odekit.symbolic.internal.expr.Exprs.INF;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * One reading taken from a solution. Its formulas may use earlier answers and earlier probes'
 * results.
 *
 * @param result the symbol that stands for the reading
 * @param subject a formula or a condition along the solution, which may hold any derivative of an
 *     unknown; or else a parameter
 * @param points constants: a value's point, the two ends of a range if one is given, a response's
 *     input and frequency, or an eigenvalue's number
 * @param residual what {@code find} makes zero, or {@code sensitivity} differentiates. Earlier
 *     answers that it uses are asked again for each value tried
 */
public record Probe(
    ProbeKind kind, Sym result, Expr subject, List<Expr> points, Optional<Query> residual) {

  public Probe(ProbeKind kind, Sym result, Expr subject, List<Expr> points) {
    this(kind, result, subject, points, Optional.empty());
  }

  /** The subject, and then the points. */
  public List<Expr> formulas() {
    return Stream.concat(Stream.of(subject), points.stream()).toList();
  }

  /** Whether it reads the solution as the variable goes to infinity. */
  public boolean isEndless() {
    return kind == ProbeKind.LIMIT
        || kind.subject == ProbeKind.Subject.OUTPUT
        || (residual.isEmpty() && points.contains(INF));
  }
}
