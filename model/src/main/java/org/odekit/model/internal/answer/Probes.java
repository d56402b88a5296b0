package org.odekit.model.internal.answer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.Probe;
import org.odekit.symbolic.internal.expr.Expr;

/** What probes have in common. */
final class Probes {
  private Probes() {}

  /** The formulas that a probe reads for this case; {@code find} reads its residual for others. */
  static List<Expr> formulas(Probe probe) {
    if (probe instanceof Probe.ValueAt value) {
      return List.of(value.of(), value.at());
    }
    if (probe instanceof Probe.When when) {
      return List.of(when.condition());
    }
    if (probe instanceof Probe.Limit limit) {
      return List.of(limit.of());
    }
    if (probe instanceof Probe.Extreme extreme) {
      return List.of(extreme.of());
    }
    if (probe instanceof Probe.Integral integral) {
      return Stream.concat(Stream.of(integral.of()), ends(integral.range()).stream()).toList();
    }
    return probe instanceof Probe.Find find ? ends(find.range()) : List.of();
  }

  private static List<Expr> ends(Optional<Probe.Range> range) {
    return range.map(r -> List.of(r.low(), r.high())).orElse(List.of());
  }
}
