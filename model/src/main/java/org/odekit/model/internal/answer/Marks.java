package org.odekit.model.internal.answer;

import java.util.Optional;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.Values;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;

/** The point of a curve that a probe has read. */
final class Marks {
  private Marks() {}

  static Optional<Answer.Mark> of(Probe probe, Inquiry inquiry) {
    Values constants = inquiry.constants();
    double result = constants.get(probe.result());
    if (Double.isNaN(result)) {
      return Optional.empty();
    }
    if (probe instanceof Probe.ValueAt value) {
      return mark(value.of(), constants.evaluate(value.at()), inquiry);
    }
    if (probe instanceof Probe.Extreme extreme) {
      Curve curve = inquiry.solution().curve(extreme.of(), constants);
      double time =
          extreme.location()
              ? result
              : (extreme.maximum() ? curve.maximum() : curve.minimum()).at();
      return mark(extreme.of(), time, inquiry);
    }
    return probe instanceof Probe.When when
            && when.condition() instanceof Call call
            && call.fn().isRelation()
        ? call.args().stream().flatMap(side -> mark(side, result, inquiry).stream()).findFirst()
        : Optional.empty();
  }

  private static Optional<Answer.Mark> mark(Expr of, double time, Inquiry inquiry) {
    Solution solution = inquiry.solution();
    FirstOrderSystem system = inquiry.prepared().system();
    boolean drawable =
        system.varies(of)
            && of.symbols().stream().allMatch(s -> system.varies(s) || solution.values().has(s));
    double value = drawable ? solution.at(of, new double[] {time})[0] : Double.NaN;
    return Double.isFinite(value)
        ? Optional.of(new Answer.Mark(of, time, value))
        : Optional.empty();
  }
}
