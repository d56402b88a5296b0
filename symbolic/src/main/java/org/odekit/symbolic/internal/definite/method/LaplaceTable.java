package org.odekit.symbolic.internal.definite.method;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.atan;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.definite.interval.DefiniteIntegral;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/** The integrals of exp(-p*t) times one function, over the positive numbers. */
public final class LaplaceTable implements DefiniteMethod {
  public LaplaceTable() {}

  /** A transform, with what it needs besides a positive p. */
  public record Pair(Expr transform, Expr condition) {}

  @Override
  public String name() {
    return "a Laplace transform";
  }

  @Override
  public Optional<Candidate> integrate(DefiniteIntegral integral) {
    Sym t = Sym.fresh("t", Sym.Domain.POSITIVE, integral.f());
    Sym p = Sym.fresh("p", Sym.Domain.POSITIVE, integral.f());
    Expr f = integral.f().substitute(integral.x(), t);
    List<Expr> parts = f.factors().stream().filter(v -> v instanceof Call && v.has(t)).toList();
    if (!integral.lower().isZero()
        || !integral.upper().equals(INF)
        || parts.size() != 2
        || !parts.get(0).is(Fn.EXP)) {
      return Optional.empty();
    }
    Expr rate = Algebra.cancel(div(parts.get(0).args().get(0), neg(t)));
    return Algebra.coefficients(div(f, mul(parts)), t)
        .filter(c -> rate.freeOf(t))
        .flatMap(
            c ->
                of(parts.get(1), t, p)
                    .map(
                        pair -> {
                          Expr sum = ZERO;
                          for (int k = 0; k < c.size(); k++) {
                            sum =
                                add(
                                    sum,
                                    mul(
                                        c.get(k),
                                        pow(MINUS_ONE, k),
                                        Derivative.of(pair.transform(), p, k)));
                          }
                          return Candidate.of(
                              sum.substitute(p, rate),
                              pair.condition().substitute(p, rate),
                              call(Fn.GT, rate, ZERO));
                        }));
  }

  /** The transform of a single call, for a positive symbol t. */
  public static Optional<Pair> of(Expr f, Sym t, Expr p) {
    if (!(f instanceof Call call)) {
      return Optional.empty();
    }
    Expr argument = call.arg(call.args().size() - 1);
    List<Expr> c = Algebra.coefficients(argument, t).orElse(List.of());
    if (c.size() != 2) {
      return ofRoot(call.fn(), argument, t, p).map(transform -> new Pair(transform, TRUE));
    }
    Expr a = c.get(1);
    Expr phase = c.get(0);
    Expr norm = add(pow(p, 2), pow(a, 2));
    if (call.fn() == Fn.SIN || call.fn() == Fn.COS) {
      Expr slope = call.fn() == Fn.SIN ? cos(phase) : neg(sin(phase));
      return always(div(add(mul(p, call(call.fn(), phase)), mul(a, slope)), norm));
    }
    Expr order = call.arg();
    if (!phase.isZero() || !Facts.isPositive(a) || (call.args().size() > 1 && order.has(t))) {
      return Optional.empty();
    }
    Expr half = div(p, mul(2, a));
    return switch (call.fn()) {
      case SI -> always(div(atan(div(a, p)), p));
      case CI -> always(div(ln(div(norm, pow(a, 2))), mul(-2, p)));
      case ERF -> always(div(mul(exp(pow(half, 2)), call(Fn.ERFC, half)), p));
      case BESSELJ, BESSELI -> {
        boolean modified = call.fn() == Fn.BESSELI;
        Expr radius = sqrt(modified ? sub(pow(p, 2), pow(a, 2)) : norm);
        Expr condition =
            call(Fn.AND, call(Fn.GT, order, MINUS_ONE), modified ? call(Fn.GT, p, a) : TRUE);
        yield Optional.of(new Pair(div(pow(div(a, add(p, radius)), order), radius), condition));
      }
      default -> Optional.empty();
    };
  }

  private static Optional<Pair> always(Expr transform) {
    return Optional.of(new Pair(transform, TRUE));
  }

  /** Functions of a*sqrt(t) and of a/sqrt(t). */
  private static Optional<Expr> ofRoot(Fn fn, Expr argument, Sym t, Expr p) {
    Expr a = fn == Fn.ERFC ? mul(argument, sqrt(t)) : div(argument, sqrt(t));
    if (a.has(t) || !Facts.isPositive(a)) {
      return Optional.empty();
    }
    return switch (fn) {
      case ERF -> Optional.of(div(a, mul(p, sqrt(add(p, pow(a, 2))))));
      case ERFC -> Optional.of(div(exp(mul(num(-2), a, sqrt(p))), p));
      case SIN ->
          Optional.of(mul(HALF, a, sqrt(PI), pow(p, num(-3, 2)), exp(div(pow(a, 2), mul(-4, p)))));
      default -> Optional.empty();
    };
  }
}
