package org.odekit.symbolic.internal.ode.first.implicit;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.eval.ZeroTest;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;
import org.odekit.symbolic.internal.solve.sign.Numbers;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Checks a first integral wherever the slope is real. The methods treat roots as if their variables
 * were positive, so one may hold only on one side of an axis; that side becomes a condition.
 */
public final class FirstIntegralCheck {
  private FirstIntegralCheck() {}

  /** The integral in a form that holds. The work gets the trial's steps and what is needed. */
  public static Optional<Expr> confirmed(
      Expr found, SlopeField slope, OdeContext trial, OdeContext work) {
    Sym x = slope.x();
    Sym y = slope.y();
    Expr integral = FirstIntegralForm.tidy(found, slope);
    if (Numbers.vanishes(Derivative.of(integral, y), List.of())) {
      return Optional.empty();
    }
    List<Expr> fixed =
        trial.conditions().stream().filter(c -> c.freeOf(y) && !(c.is(Fn.NE) && c.has(x))).toList();
    List<Expr> onY = trial.conditions().stream().filter(c -> c.has(y) && !c.is(Fn.NE)).toList();
    Expr xSide = side(x, slope, work);
    Expr ySide = side(y, slope, work);
    Map<Expr, Expr> start = slope.start(work);
    for (List<Expr> more :
        List.of(List.<Expr>of(), onY, List.of(xSide), List.of(ySide), List.of(xSide, ySide))) {
      List<Expr> all = Stream.concat(fixed.stream(), more.stream()).toList();
      if (holds(integral, slope, all) && more.stream().noneMatch(c -> excludes(c, start))) {
        work.takeSteps(trial);
        // An equation that is symmetric about the y axis has the mirrored solutions too.
        if (more.equals(List.of(xSide)) && work.given().start().isEmpty()) {
          Expr mirrored = integral.substitute(x, abs(x));
          if (holds(mirrored, slope, fixed)) {
            work.need(fixed);
            return Optional.of(mirrored);
          }
        }
        work.need(all);
        return Optional.of(integral);
      }
    }
    return Optional.empty();
  }

  private static Expr side(Sym variable, SlopeField slope, OdeContext work) {
    return call(slope.startsNegative(variable, work) ? Fn.LT : Fn.GT, variable, ZERO);
  }

  private static boolean excludes(Expr condition, Map<Expr, Expr> start) {
    Expr boundary = sub(condition.args().get(0), condition.args().get(1));
    return !start.isEmpty()
        && !boundary.substitute(start).isZero()
        && Signs.decide(condition.substitute(start)).equals(FALSE);
  }

  private static boolean holds(Expr integral, SlopeField slope, List<Expr> conditions) {
    Expr rate = slope.along(integral);
    ZeroTest.Verdict verdict = new ZeroTest(List.of(slope.f()), conditions).test(rate);
    return verdict == ZeroTest.Verdict.UNKNOWN
        ? Numbers.vanishes(rate, conditions)
        : verdict == ZeroTest.Verdict.ZERO;
  }
}
