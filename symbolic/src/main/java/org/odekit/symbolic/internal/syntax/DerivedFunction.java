package org.odekit.symbolic.internal.syntax;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.atan;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sign;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;

/**
 * Everyday functions that are written out in terms of others as they are read. A model's own name
 * wins over any of these.
 */
enum DerivedFunction {
  CLAMP(3, 3, args -> call(Fn.MIN, call(Fn.MAX, args.get(0), args.get(1)), args.get(2))),
  HYPOT(2, Integer.MAX_VALUE, args -> sqrt(add(args.stream().map(side -> pow(side, 2)).toList()))),
  ATAN2(2, 2, args -> angle(args.get(0), args.get(1))),
  CEIL(1, 1, args -> neg(call(Fn.FLOOR, neg(args.get(0))))),
  /** Halves go away from zero, as in a spreadsheet; a second argument counts decimals. */
  ROUND(1, 2, args -> rounded(args.get(0), args.size() == 1 ? ONE : pow(num(10), args.get(1)))),
  TRUNC(1, 1, args -> mul(sign(args.get(0)), call(Fn.FLOOR, abs(args.get(0))))),
  CBRT(1, 1, args -> mul(sign(args.get(0)), pow(abs(args.get(0)), num(1, 3)))),
  LOG2(1, 1, args -> div(ln(args.get(0)), ln(TWO)));

  final int fewestArguments;
  private final int mostArguments;
  private final Function<List<Expr>, Expr> formula;

  DerivedFunction(int fewestArguments, int mostArguments, Function<List<Expr>, Expr> formula) {
    this.fewestArguments = fewestArguments;
    this.mostArguments = mostArguments;
    this.formula = formula;
  }

  static Optional<DerivedFunction> named(String name) {
    return Stream.of(values()).filter(each -> each.text().equals(name)).findFirst();
  }

  String text() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean accepts(int arguments) {
    return arguments >= fewestArguments && arguments <= mostArguments;
  }

  Expr of(List<Expr> args) {
    return formula.apply(args);
  }

  private static Expr rounded(Expr value, Expr steps) {
    return div(mul(sign(value), call(Fn.FLOOR, add(mul(abs(value), steps), HALF))), steps);
  }

  /**
   * In (-pi, pi]. The plane is cut along the diagonals, so that each branch stays smooth a little
   * past its edge, where an integrator looks before it switches.
   */
  private static Expr angle(Expr y, Expr x) {
    Expr quarter = mul(sign(y), HALF, PI);
    if (x.isZero()) {
      return quarter;
    }
    Expr right = atan(div(y, x));
    if (call(Fn.GT, x, ZERO) == TRUE) {
      return right;
    }
    Expr left = add(right, ifElse(call(Fn.GE, y, ZERO), PI, neg(PI)));
    Expr steep =
        y.isZero() ? ZERO : ifElse(call(Fn.GT, abs(y), ZERO), sub(quarter, atan(div(x, y))), ZERO);
    return ifElse(call(Fn.GT, x, abs(y)), right, ifElse(call(Fn.GT, neg(x), abs(y)), left, steep));
  }
}
