package org.odekit.numeric.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** Curves of explicit formulas. */
public final class FormulaCurve {
  private FormulaCurve() {}

  /** The formula as a function of the variable, with the given values for its other symbols. */
  public static Curve of(
      Expr formula, Sym variable, ToDoubleFunction<Sym> constants, double from, double to) {
    List<Sym> slots = new ArrayList<>(formula.symbols());
    slots.remove(variable);
    slots.add(0, variable);
    double[] fixed = new double[slots.size()];
    for (int i = 1; i < fixed.length; i++) {
      fixed[i] = constants.applyAsDouble(slots.get(i));
    }
    DoubleFunction<double[]> path =
        at -> {
          double[] values = fixed.clone();
          values[0] = at;
          return values;
        };
    return new CurveTracer(formula, slots, Set.of(variable))
        .along(path, new double[] {from, to}, Curve.FORMULA_ACCURACY);
  }
}
