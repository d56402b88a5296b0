package org.odekit.symbolic.internal.solve;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.sign.Domain;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * The roots at which a power b^e with a varying exponent has a negative base. It is real there only
 * if e is whole, and is then (-b)^e or its negative. So they are among the roots of those
 * equations.
 */
public final class NegativeBases {
  private static final int MOST_POWERS = 3;

  /** A decimal exponent further than this from a whole number is certainly none. */
  private static final double NEARLY_WHOLE = 1e-8;

  private NegativeBases() {}

  /** The powers of f that this concerns. With parameters, such roots are not sought. */
  static List<Expr> powers(Expr f, Sym x) {
    return List.copyOf(
        f.find(
            n ->
                n instanceof Pow
                    && n.exponent().has(x)
                    && !Facts.isNonNegative(n.base())
                    && f.symbols().equals(Set.of(x))));
  }

  /** Whether f has no other real roots than these. */
  public static boolean areCertain(Expr f, Sym x) {
    return powers(f, x).stream().anyMatch(power -> Facts.isNegative(power.base()));
  }

  /** Exact, and checked against f and the other parts that must be real. */
  public static RealRoots roots(Expr f, Sym x, List<Expr> parts) {
    List<Expr> powers = powers(f, x);
    if (powers.size() > MOST_POWERS) {
      return RealRoots.UNKNOWN;
    }
    List<Expr> cases = List.of(f);
    // Outer powers go first, while the inner ones in them are as they were.
    for (int i = powers.size() - 1; i >= 0; i--) {
      Expr power = powers.get(i);
      Expr size = pow(neg(power.base()), power.exponent());
      cases =
          cases.stream()
              .flatMap(
                  g -> Stream.of(size, neg(size), power).map(value -> g.substitute(power, value)))
              .distinct()
              .toList();
    }
    RealRoots roots = RealRoots.NONE;
    for (Expr g : cases) {
      if (roots.complete() && !g.equals(f) && !areCertain(g, x)) {
        Optional<List<IsolatedRoot>> candidates = candidates(g, x);
        roots =
            candidates.isEmpty()
                ? roots.plus(RealRoots.UNKNOWN)
                : candidates.get().stream()
                    .map(root -> checked(root, f, x, parts))
                    .reduce(roots, RealRoots::plus);
      }
    }
    return roots;
  }

  private static Optional<List<IsolatedRoot>> candidates(Expr g, Sym x) {
    RealRoots exact = Solver.atPositiveBases(g, x);
    return exact.complete()
        ? Optional.of(exact.values().stream().map(IsolatedRoot::exactly).toList())
        : NumericalRoots.of(g, x, List.of());
  }

  private static RealRoots checked(IsolatedRoot root, Expr f, Sym x, List<Expr> parts) {
    List<Expr> all = Stream.concat(Stream.of(f), parts.stream()).toList();
    Map<Expr, Expr> whole = new HashMap<>();
    for (Expr power : all.stream().flatMap(part -> powers(part, x).stream()).toList()) {
      if (RealValue.of(power.base(), symbol -> root.decimal().doubleValue()) < 0) {
        double exponent = RealValue.of(power.exponent(), symbol -> root.decimal().doubleValue());
        if (!(Math.abs(exponent - Math.rint(exponent))
            <= NEARLY_WHOLE * (1 + Math.abs(exponent)))) {
          return RealRoots.NONE;
        }
        Expr nearest = num(Math.round(exponent));
        if (root.exact().isEmpty()
            || Signs.compare(power.exponent().substitute(x, root.value()), nearest) != Sign.ZERO) {
          return RealRoots.UNKNOWN;
        }
        whole.put(power, pow(power.base(), nearest));
      }
    }
    if (whole.isEmpty()) {
      return RealRoots.NONE;
    }
    RealRoots found = RealRoots.of(root.value());
    for (Expr part : all) {
      for (Expr condition : Domain.of(part.substitute(whole), x)) {
        found = found.where(x, condition.substitute(whole));
      }
    }
    return found.where(x, call(Fn.EQ, f.substitute(whole), ZERO));
  }
}
