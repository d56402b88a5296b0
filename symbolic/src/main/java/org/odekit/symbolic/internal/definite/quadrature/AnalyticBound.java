package org.odekit.symbolic.internal.definite.quadrature;

import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.definite.interval.CriticalPoints;
import org.odekit.symbolic.internal.eval.ComplexValue;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Ranges;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Interval;
import org.odekit.symbolic.internal.special.Complex;

/**
 * Encloses the analytic continuation of a real formula from a panel to a box round it. The
 * enclosure is infinite if there may be none.
 *
 * @param panel the real points, at which the switches must keep to one case
 */
record AnalyticBound(Sym x, Interval panel, ComplexBox box) {
  /** How often the mean value form may be nested. */
  private static final int DEEPEST = 3;

  /** The relative width of a range that rounding alone explains. */
  private static final double FLAT = 4e-15;

  /** With fewer kinds of function, for {@link #of}. */
  static Expr prepared(Expr f) {
    return f.transform(
        node -> {
          if (node instanceof Call call && call.fn().isTrigonometric()) {
            return Trig.ratio(call.fn(), sin(call.arg()), cos(call.arg()));
          }
          if (node.is(Fn.MIN) || node.is(Fn.MAX)) {
            return node.args().stream()
                .reduce((a, b) -> div(add(a, b, mul(node.is(Fn.MAX) ? 1 : -1, abs(sub(a, b)))), 2))
                .orElseThrow();
          }
          return node instanceof Call call && call.is(Fn.MOD)
              ? sub(call.arg(), mul(call.arg(1), call(Fn.FLOOR, div(call.arg(), call.arg(1)))))
              : node;
        });
  }

  ComplexBox of(Expr f) {
    return of(f, DEEPEST);
  }

  private ComplexBox of(Expr f, int depth) {
    Budget.spend(1);
    if (f.freeOf(x)) {
      Interval range = Ranges.of(f);
      return ComplexBox.real(
          Double.isFinite(range.width())
              ? range
              : Interval.rounded(RealValue.of(f), RealValue.of(f)));
    }
    if (f.equals(x)) {
      return box;
    }
    boolean hyperbolic = f instanceof Call call && call.fn().isHyperbolic();
    Interval values = hyperbolic || f instanceof Add ? Ranges.of(f, symbol -> panel) : Interval.ALL;
    // Where it is constant to within rounding, as tanh is far from its step, its poles do no harm.
    if (values.width() <= FLAT * values.abs().low()) {
      return ComplexBox.real(values);
    }
    if (hyperbolic) {
      return of(Trig.byExponentials((Call) f), depth);
    }
    if (f instanceof Call call && call.fn().isPiecewise()) {
      return ofSwitch(call, depth);
    }
    List<ComplexBox> args = f.args().stream().map(arg -> argument(f, arg, depth)).toList();
    if (!args.stream().allMatch(ComplexBox::isFinite)) {
      return ComplexBox.ALL;
    }
    if (f instanceof Call call) {
      return ofCall(call, args, depth);
    }
    if (f instanceof Pow) {
      Interval n = args.get(1).re();
      boolean whole = n.width() == 0 && args.get(1).im().width() == 0 && n.low() == (int) n.low();
      ComplexBox logarithm = whole ? ComplexBox.ALL : args.get(0).ln();
      return whole
          ? args.get(0).pow((int) n.low())
          : logarithm.isFinite() ? logarithm.times(args.get(1)).exp() : logarithm;
    }
    return args.stream()
        .reduce(f instanceof Add ? ComplexBox::plus : ComplexBox::times)
        .orElseThrow();
  }

  /** The mean value form keeps a divisor or a radicand whose terms cancel away from zero. */
  private ComplexBox argument(Expr parent, Expr arg, int depth) {
    ComplexBox plain = of(arg, depth);
    boolean restricted =
        parent.is(Fn.LN)
            || (parent instanceof Pow
                && !(parent.exponent().isInteger() && Facts.isPositive(parent.exponent())));
    if (!restricted
        || !(arg instanceof Add)
        || !plain.re().contains(0)
        || !plain.isFinite()
        || depth == 0) {
      return plain;
    }
    double middle = box.middle();
    ComplexBox centre = ComplexBox.real(Ranges.of(arg, symbol -> new Interval(middle, middle)));
    return Budget.ifDefined(() -> Algebra.factorTerms(prepared(Derivative.of(arg, x))))
        .map(
            slope ->
                plain.meet(
                    centre.plus(of(slope, depth - 1).times(box.plus(ComplexBox.real(-middle))))))
        .orElse(plain);
  }

  private ComplexBox ofSwitch(Call call, int depth) {
    if (call.is(Fn.ABS)) {
      Interval inner = Ranges.of(call.arg(), symbol -> panel);
      return inner.low() >= 0
          ? of(call.arg(), depth)
          : inner.high() <= 0 ? of(call.arg(), depth).negate() : ComplexBox.ALL;
    }
    Interval level = Ranges.of(call, symbol -> panel);
    return level.width() == 0 ? ComplexBox.real(level) : ComplexBox.ALL;
  }

  private ComplexBox ofCall(Call call, List<ComplexBox> args, int depth) {
    return switch (call.fn()) {
      case EXP -> args.get(0).exp();
      case LN -> args.get(0).ln();
      case SIN -> args.get(0).sin();
      case COS -> args.get(0).cos();
      default -> {
        List<Expr> moving = call.args().stream().filter(arg -> arg.has(x)).toList();
        yield moving.size() > 1 || !(call.fn().isSpecial() || call.fn().isInverse())
            ? ComplexBox.ALL
            : new AnalyticBound(
                    x,
                    Ranges.of(moving.get(0), symbol -> panel),
                    args.get(call.args().indexOf(moving.get(0))))
                .ofFunction((Call) call.map(arg -> arg.has(x) ? x : arg), depth);
      }
    };
  }

  /** Of x alone: by its derivative if that is elementary, or else by its values round the edge. */
  private ComplexBox ofFunction(Call call, int depth) {
    if (CriticalPoints.ofNode(call).stream().anyMatch(gap -> of(gap, depth).containsZero())) {
      return ComplexBox.ALL;
    }
    double middle = box.middle();
    ComplexBox centre = ComplexBox.real(RealValue.of(call, symbol -> middle));
    ComplexBox offset = box.plus(ComplexBox.real(-middle));
    Optional<Expr> slope =
        Budget.ifDefined(() -> prepared(Derivative.of(call, x)))
            .filter(d -> !d.any(node -> node instanceof Call c && c.fn().isSpecial()));
    if (slope.isPresent()) {
      return centre.plus(of(slope.get(), depth).times(offset));
    }
    // By the maximum principle. The upper half will do, and twice the most covers the gaps.
    double most = 0;
    for (double[] corner : new double[][] {{-1, 0}, {-1, 1}, {0, 1}, {1, 1}, {1, 0}}) {
      Complex z =
          new Complex(
              middle + corner[0] * offset.re().high(), corner[1] * offset.im().abs().high());
      most = Math.max(most, ComplexValue.of(call, symbol -> z).plus(-centre.middle()).abs());
    }
    Interval reach = new Interval(-2 * most, 2 * most);
    return centre.plus(new ComplexBox(reach, reach));
  }
}
