package org.odekit.symbolic.internal.ode.system;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Brings a linear system to triangular form, by Euclid's algorithm on its differential operators: a
 * derivative of one equation takes the highest derivative of an unknown out of another. Each such
 * step can be undone, so no solution is gained or lost.
 */
final class Elimination {
  private Elimination() {}

  static OdeSystem triangular(OdeSystem system, OdeContext work) {
    List<Expr> open = new ArrayList<>(system.equations());
    List<Expr> done = new ArrayList<>();
    List<Sym> unknowns = new ArrayList<>(system.unknowns());
    Collections.reverse(unknowns);
    // An unknown that some equation gives outright goes first.
    unknowns.sort(Comparator.comparingInt(y -> order(lowest(open, y, system.x()), y, system.x())));
    for (Sym y : unknowns) {
      while (open.stream().filter(e -> order(e, y, system.x()) >= 0).count() > 1) {
        Expr pivot = lowest(open, y, system.x());
        int kept = open.indexOf(pivot);
        for (int i = 0; i < open.size(); i++) {
          open.set(i, i == kept ? pivot : reduced(open.get(i), pivot, y, system, work));
        }
      }
      Expr last = lowest(open, y, system.x());
      open.remove(last);
      done.add(last);
      work.equation("Elimination leaves for " + y.name(), last, ZERO);
    }
    return new OdeSystem(system.x(), system.unknowns(), done);
  }

  /** The highest derivative of y in the equation; -1 if y is absent. */
  private static int order(Expr equation, Sym y, Sym x) {
    Ode ode = new Ode(equation, y, x);
    return ode.system().unknownsIn(equation).isEmpty() ? -1 : ode.order();
  }

  private static Expr lowest(List<Expr> equations, Sym y, Sym x) {
    return equations.stream()
        .filter(e -> order(e, y, x) >= 0)
        .min(Comparator.comparingInt(e -> order(e, y, x)))
        .orElseThrow(() -> new UndefinedException("the equations leave an unknown free"));
  }

  /** The equation with its order in y below that of the pivot. */
  private static Expr reduced(Expr equation, Expr pivot, Sym y, OdeSystem system, OdeContext work) {
    Sym x = system.x();
    int least = order(pivot, y, x);
    Expr lead = Derivative.of(pivot, y.primed(least));
    Expr rest = equation;
    for (int k = order(rest, y, x); k >= least; k = order(rest, y, x)) {
      Expr derived = pivot;
      for (int times = least; times < k; times++) {
        derived = system.total(derived);
      }
      Expr factor = Algebra.cancel(div(Derivative.of(rest, y.primed(k)), lead));
      work.need(Signs.nonZeroDivisors(factor).stream().filter(c -> c.freeOf(x)).toList());
      rest = Algebra.cancel(sub(rest, mul(factor, derived))).substitute(y.primed(k), ZERO);
    }
    return rest;
  }
}
