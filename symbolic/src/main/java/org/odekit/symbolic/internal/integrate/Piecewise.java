package org.odekit.symbolic.internal.integrate;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.sign;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Constant;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Step;

/**
 * Integrates on both sides of a switch: abs, sign, step, min, max or if. The two are joined
 * continuously where the switch is at the root of a linear function.
 */
final class Piecewise implements Method {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, Search search) {
    Set<Expr> smooth = new HashSet<>();
    f.find(node -> node.is(Fn.LN)).forEach(log -> smooth.add(log.args().get(0)));
    Expr gap =
        f
            .find(
                node ->
                    node.has(x)
                        && !(node.is(Fn.ABS)
                            && smooth.contains(node)
                            && isOnlyInLogarithms(f, node)))
            .stream()
            .map(Piecewise::switchOf)
            .flatMap(Optional::stream)
            .filter(value -> value.has(x))
            .findFirst()
            .orElse(null);
    if (gap == null) {
      return Optional.empty();
    }
    boolean signed = f.has(abs(gap)) || f.has(sign(gap));
    Optional<Antiderivative> above = search.integrate(onSide(f, gap, 1), x);
    Optional<Antiderivative> below =
        above.flatMap(found -> search.integrate(onSide(f, gap, -1), x));
    return below.map(
        left -> {
          Antiderivative right = above.orElseThrow();
          Expr difference = sub(right.value(), left.value());
          Expr jump =
              Line.of(gap, x)
                  .flatMap(
                      line ->
                          Budget.attempt(
                              Long.MAX_VALUE,
                              () -> Optional.of(difference.substitute(x, line.inverse(ZERO)))))
                  .orElse(ZERO);
          Expr change = Simplify.simplify(sub(difference, jump));
          Expr value =
              signed
                  ? add(div(add(left.value(), right.value()), 2), div(mul(sign(gap), change), 2))
                  : add(left.value(), mul(call(Fn.STEP, gap), change));
          return right
              .plus(left)
              .map(sum -> value)
              .after("piecewise", Step.of("Integrate on each side of the zeros of", gap));
        });
  }

  private static boolean isOnlyInLogarithms(Expr f, Expr abs) {
    return f.substitute(ln(abs), PI).freeOf(abs);
  }

  /** The function at whose change of sign the node switches. */
  private static Optional<Expr> switchOf(Expr node) {
    if (!(node instanceof Call call)) {
      return Optional.empty();
    }
    return switch (call.fn()) {
      case ABS, SIGN, STEP -> Optional.of(call.arg());
      case MIN, MAX, LT, LE, GT, GE -> Optional.of(sub(call.arg(), call.arg(1)));
      default -> Optional.empty();
    };
  }

  private static Expr onSide(Expr f, Expr gap, int side) {
    if (f.is(Fn.LN) && f.args().get(0).is(Fn.ABS)) {
      return ln(abs(onSide(f.args().get(0).args().get(0), gap, side)));
    }
    Expr own = switchOf(f).orElse(ZERO);
    if (!(div(own, gap) instanceof Num ratio) || ratio.isZero()) {
      if (f.is(Fn.IF) && onSide(f.args().get(0), gap, side) instanceof Constant decided) {
        return onSide(f.args().get(decided == TRUE ? 1 : 2), gap, side);
      }
      return f.map(arg -> onSide(arg, gap, side));
    }
    Call call = (Call) f;
    boolean positive = side * ratio.value().signum() > 0;
    return switch (call.fn()) {
      case ABS -> mul(positive ? 1 : -1, own);
      case SIGN -> num(positive ? 1 : -1);
      case STEP -> positive ? ONE : ZERO;
      case GT, GE -> positive ? TRUE : FALSE;
      case LT, LE -> positive ? FALSE : TRUE;
      default -> {
        List<Expr> kept = new ArrayList<>(call.args());
        kept.remove(positive == call.is(Fn.MAX) ? 1 : 0);
        yield onSide(kept.size() == 1 ? kept.get(0) : call.with(kept), gap, side);
      }
    };
  }
}
