package org.odekit.symbolic.internal.integrate;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Constant;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Integrates on both sides of a switch: abs, sign, step, min, max or if. The two are joined
 * continuously where the switch is at the root of a linear function.
 */
final class Piecewise implements Method {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, Search search) {
    // Neither ln(abs(u)) nor abs(u)^(2/3) has a switch of its own.
    Map<Expr, Expr> hidden = new HashMap<>();
    f.find(
            node ->
                Radicals.isRootOfSquare(node) || (node.is(Fn.LN) && node.args().get(0).is(Fn.ABS)))
        .forEach(node -> hidden.put(node, Sym.real("hidden " + hidden.size())));
    Expr gap =
        f.substitute(hidden).find(node -> node.has(x)).stream()
            .map(Piecewise::switchOf)
            .flatMap(Optional::stream)
            .filter(value -> value.has(x) && hidden.values().stream().noneMatch(value::has))
            .findFirst()
            .orElse(null);
    if (gap == null) {
      return Optional.empty();
    }
    Expr product =
        Algebra.isRational(gap, x) && Line.of(gap, x).isEmpty() ? Algebra.factor(gap) : gap;
    if (Factored.of(product, x).varying() instanceof Mul) {
      // One switch for each factor lets the jumps at the linear ones be found.
      Expr sign = product.map(Exprs::sign);
      Expr split =
          f.transform(
              node ->
                  !switchOf(node).equals(Optional.of(gap))
                      ? node
                      : node.is(Fn.ABS)
                          ? mul(sign, product)
                          : node.is(Fn.SIGN)
                              ? sign
                              : node.is(Fn.STEP) ? div(add(ONE, sign), 2) : node);
      Optional<Antiderivative> found = search.rewritten("Factor the switch", f, split, x);
      if (found.isPresent()) {
        return found;
      }
    }
    Optional<Antiderivative> joined =
        f.has(abs(gap)) || f.has(sign(gap))
            ? Budget.attempt(search.stepsHere() / 2, () -> withSign(f, gap, x, search))
            : Optional.empty();
    return joined
        .or(() -> onBothSides(f, gap, x, search))
        .map(
            found ->
                found.after("piecewise", Note.of("Integrate on each side of the zeros of", gap)));
  }

  private static Optional<Antiderivative> onBothSides(Expr f, Expr gap, Sym x, Search search) {
    Optional<Antiderivative> above = search.integrate(onSide(f, gap, 1), x);
    Optional<Antiderivative> below =
        above.flatMap(found -> search.integrate(onSide(f, gap, -1), x));
    return below.map(
        left -> {
          Antiderivative right = above.orElseThrow();
          Expr difference = sub(right.value(), left.value());
          Expr change = Simplify.simplify(sub(difference, jump(difference, gap, x)));
          Expr value = add(left.value(), mul(call(Fn.STEP, gap), change));
          return right.plus(left).map(sum -> value);
        });
  }

  /** With the sign as a constant, one formula is real on both sides. */
  private static Optional<Antiderivative> withSign(Expr f, Expr gap, Sym x, Search search) {
    Sym k = Sym.fresh("k", Sym.Domain.REAL, f);
    return search
        .integrate(f.substitute(Map.of(abs(gap), mul(k, gap), sign(gap), k)), x)
        .filter(found -> found.signs().stream().noneMatch(condition -> condition.has(k)))
        .map(
            found ->
                found.map(
                    value -> {
                      Expr jump =
                          jump(
                              sub(value.substitute(k, ONE), value.substitute(k, MINUS_ONE)),
                              gap,
                              x);
                      return sub(value, mul(HALF, k, jump))
                          .substitute(mul(k, gap), abs(gap))
                          .substitute(k, sign(gap));
                    }));
  }

  /**
   * The difference between the sides where they meet, if that is at the root of a linear function.
   */
  private static Expr jump(Expr difference, Expr gap, Sym x) {
    return Line.of(gap, x)
        .flatMap(
            line ->
                Budget.attempt(
                    Long.MAX_VALUE,
                    () -> Optional.of(difference.substitute(x, line.inverse(ZERO)))))
        // Otherwise the integrand has a pole or a gap there, and the sides need not meet.
        .filter(
            size ->
                size.find(Expr::isConstant).stream()
                        .allMatch(number -> Double.isFinite(RealValue.of(number)))
                    || difference.has(I))
        .orElse(ZERO);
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
