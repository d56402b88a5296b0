package org.odekit.symbolic.internal.integrate.piecewise;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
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
import static org.odekit.symbolic.internal.expr.Exprs.neg;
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
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Constant;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.algebraic.RadicalRule;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.integrate.form.LinearForm;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.integrate.search.PendingStep;
import org.odekit.symbolic.internal.solve.Solver;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Integrates on both sides of a switch: abs, sign, step, min, max or if. The two are joined
 * continuously wherever the zeros at which it switches can be listed.
 */
public final class PiecewiseRule implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    Expr gap = firstSwitch(f, x).orElse(null);
    if (gap == null) {
      return Optional.empty();
    }
    Expr product =
        Algebra.isRational(gap, x) && LinearForm.of(gap, x).isEmpty() ? Algebra.factor(gap) : gap;
    if (FactorSplit.of(product, x).varying() instanceof Mul) {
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
                found.after(
                    "piecewise", PendingStep.of("Integrate on each side of the zeros of", gap)));
  }

  /** The function at whose change of sign the innermost switch turns. */
  static Optional<Expr> firstSwitch(Expr f, Sym x) {
    // Neither ln(abs(u)) nor abs(u)^(2/3) has a switch of its own.
    Map<Expr, Expr> hidden = new HashMap<>();
    f.find(
            node ->
                RadicalRule.isRootOfSquare(node)
                    || (node.is(Fn.LN) && node.args().get(0).is(Fn.ABS)))
        .forEach(node -> hidden.put(node, Sym.real("hidden " + hidden.size())));
    return f.substitute(hidden).find(node -> node.has(x)).stream()
        .map(PiecewiseRule::switchOf)
        .flatMap(Optional::stream)
        .filter(value -> value.has(x) && hidden.values().stream().noneMatch(value::has))
        .findFirst();
  }

  private static Optional<Antiderivative> onBothSides(
      Expr f, Expr gap, Sym x, IntegralSearch search) {
    Optional<Antiderivative> above = search.integrate(onSide(f, gap, 1), x);
    Optional<Antiderivative> below =
        above.flatMap(found -> search.integrate(onSide(f, gap, -1), x));
    return below.map(
        left -> {
          Antiderivative right = above.orElseThrow();
          Expr difference = sub(right.value(), left.value());
          Expr step = call(Fn.STEP, gap);
          Expr jumps = jumps(difference, gap, x, Fn.STEP);
          Expr value =
              add(
                  left.value(),
                  jumps.has(step) || jumps.isZero()
                      ? mul(step, Simplify.simplify(sub(difference, jumps.substitute(step, ONE))))
                      : sub(mul(step, Simplify.simplify(difference)), jumps));
          return right.plus(left).map(sum -> value);
        });
  }

  /** With the sign as a constant, one formula is real on both sides. */
  private static Optional<Antiderivative> withSign(Expr f, Expr gap, Sym x, IntegralSearch search) {
    Sym k = Sym.fresh("k", Sym.Domain.REAL, f);
    return search
        .integrate(f.substitute(Map.of(abs(gap), mul(k, gap), sign(gap), k)), x)
        .filter(found -> found.signs().stream().noneMatch(condition -> condition.has(k)))
        .map(
            found ->
                found.map(
                    value -> {
                      Expr difference =
                          sub(value.substitute(k, ONE), value.substitute(k, MINUS_ONE));
                      return sub(value, div(jumps(difference, gap, x, Fn.SIGN), 2))
                          .substitute(mul(k, gap), abs(gap))
                          .substitute(k, sign(gap));
                    }));
  }

  /** What takes out the jumps at the simple zeros of the gap, if all are found; in sign or step. */
  private static Expr jumps(Expr difference, Expr gap, Sym x, Fn turn) {
    List<Expr> zeros =
        LinearForm.of(gap, x)
            .map(line -> List.of(line.inverse(ZERO)))
            .orElseGet(() -> zeros(gap, x));
    Expr sum = ZERO;
    for (Expr zero : zeros) {
      Expr slope = valueAt(Derivative.of(gap, x), x, zero);
      Expr side =
          LinearForm.of(gap, x).isPresent()
                  || (zeros.size() == 1
                      && !slope.isZero()
                      && Algebra.denominator(gap).freeOf(x)
                      && !gap.any(Trig::isTrig))
              ? gap
              : mul(
                  Signs.isPositive(slope) ? 1 : Signs.isPositive(neg(slope)) ? -1 : 0,
                  sub(x, zero));
      sum = add(sum, mul(valueAt(difference, x, zero), call(turn, side)));
    }
    return sum;
  }

  private static List<Expr> zeros(Expr gap, Sym x) {
    RealRoots found = Solver.solve(gap, x);
    return found.complete() && found.roots().stream().allMatch(root -> root.conditions().isEmpty())
        ? found.values()
        : List.of();
  }

  /** Zero if there is none: the integrand then has a pole or a gap, and the sides need not meet. */
  private static Expr valueAt(Expr value, Sym x, Expr point) {
    return Budget.ifDefined(() -> value.substitute(x, point))
        .filter(
            size ->
                value.has(I)
                    || size.find(Expr::isConstant).stream()
                        .allMatch(number -> Double.isFinite(RealValue.of(number))))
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

  /** The value where the gap has the given sign. */
  static Expr onSide(Expr f, Expr gap, int side) {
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
