package org.odekit.symbolic.internal.solve;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.Root;
import org.odekit.symbolic.internal.solve.sign.Domain;
import org.odekit.symbolic.internal.solve.sign.Numbers;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** Removes false roots, adds the conditions that keep the equation real, and sorts the rest. */
final class RootCheck {
  private static final int SIMPLE_DENOMINATOR = 144;

  private static final int TURNS_TRIED = 24;

  private RootCheck() {}

  /**
   * The candidates that are roots, among the others that are already checked.
   *
   * @param parts the residual, and then whatever else must be real
   */
  static RealRoots of(RealRoots candidates, RealRoots checked, List<Expr> parts, Sym x, Expr turn) {
    Expr f = parts.get(0);
    RealRoots real =
        candidates.flatMap(
            value ->
                hasZeroToTheZero(parts, x, value)
                        || (value.isConstant() && Signs.of(value) == Sign.NOT_REAL)
                    ? RealRoots.NONE
                    : RealRoots.of(tidy(value, f, x, turn)));
    for (Expr condition :
        parts.stream().flatMap(part -> Domain.of(part, x).stream()).distinct().toList()) {
      real = real.where(x, condition);
    }
    real = real.plus(checked);
    List<Root> kept = new ArrayList<>();
    boolean complete = real.complete();
    for (Root root : real.roots().stream().flatMap(r -> settled(r, turn).stream()).toList()) {
      Sign residual = residual(f, x, root, turn);
      complete &= residual != Sign.UNKNOWN;
      if (residual == Sign.ZERO && kept.stream().noneMatch(other -> isSame(root, other))) {
        int place = 0;
        while (place < kept.size() && !isBelow(root, kept.get(place), turn)) {
          place++;
        }
        kept.add(place, root);
      }
    }
    return new RealRoots(List.copyOf(kept), complete, real.divisors());
  }

  /** A power whose base and exponent both vary has no value where both vanish. */
  static boolean hasZeroToTheZero(List<Expr> parts, Sym x, Expr point) {
    return parts.stream()
        .anyMatch(
            part ->
                part.any(
                    node ->
                        node instanceof Pow
                            && node.exponent().has(x)
                            && node.args().stream()
                                .allMatch(
                                    arg ->
                                        Domain.at(call(Fn.EQ, arg, ZERO), x, point).equals(TRUE))));
  }

  /** Decides the conditions that are the same for all the members of a family. */
  private static Optional<Root> settled(Root root, Expr turn) {
    Optional<Root> settled = Optional.of(new Root(root.value(), List.of()));
    for (Expr condition : root.conditions()) {
      Expr bare = condition.transform(node -> Trig.isTrig(node) ? Sym.real("wave") : node);
      boolean periodic = !turn.isZero() && condition.has(turn) && bare.freeOf(turn);
      List<Expr> cases =
          IntStream.range(0, periodic ? TURNS_TRIED : 0)
              .mapToObj(
                  n ->
                      Budget.ifDefined(() -> Signs.decide(condition.substitute(turn, num(n))))
                          .orElse(FALSE))
              .distinct()
              .toList();
      settled = settled.flatMap(so -> so.given(cases.size() == 1 ? cases.get(0) : condition));
    }
    return settled.map(found -> centred(found, turn));
  }

  /** A whole family is numbered from the member nearest to zero. */
  private static Root centred(Root root, Expr turn) {
    List<Expr> c =
        turn.isZero() ? List.of() : Algebra.coefficients(root.value(), turn).orElse(List.of());
    if (c.size() != 2
        || root.conditions().stream().anyMatch(condition -> condition.has(turn))
        || !(call(Fn.FLOOR, sub(HALF, Algebra.cancel(div(c.get(0), c.get(1)))))
            instanceof Num shift)) {
      return root;
    }
    return new Root(
        Algebra.expand(root.value().substitute(turn, add(turn, shift))), root.conditions());
  }

  private static boolean isSame(Root a, Root b) {
    return a.conditions().containsAll(b.conditions())
        && Signs.compare(a.value(), b.value()) == Sign.ZERO;
  }

  private static boolean isBelow(Root a, Root b, Expr turn) {
    Expr gap = sub(a.value(), b.value()).substitute(turn, ZERO);
    return Signs.of(Root.withRealRadicals(gap)) == Sign.NEGATIVE;
  }

  /** Zero for a root, not known for a value that may be one only for some parameters. */
  private static Sign residual(Expr f, Sym x, Root root, Expr turn) {
    try {
      Expr residual = f.substitute(x, root.value());
      if (residual.has(turn) && !turn.isZero()) {
        // Members of a family that are outside the domain are left to its conditions.
        return Sign.ZERO;
      }
      Sign sign = Signs.of(residual);
      if (sign != Sign.UNKNOWN) {
        return sign;
      }
      return Numbers.vanishes(residual, root.conditions()) ? Sign.ZERO : Sign.UNKNOWN;
    } catch (UndefinedException pole) {
      return Sign.NOT_REAL;
    }
  }

  /** Nested roots, angles and values of W often hide a simple number, which is tried exactly. */
  private static Expr tidy(Expr value, Expr f, Sym x, Expr turn) {
    if (value.has(turn) && !turn.isZero()) {
      Expr expanded = Algebra.expand(value);
      Expr start = add(expanded.terms().stream().filter(term -> term.freeOf(turn)).toList());
      return Size.shortest(add(tidy(start, f, x, turn), sub(expanded, start)), value);
    }
    if (value.isConstant() && value.size() > 3) {
      for (Expr unit : List.of(ONE, PI)) {
        double ratio = Numbers.approximate(div(value, unit));
        for (int q = 1; q <= SIMPLE_DENOMINATOR && Math.abs(ratio) < 1e9; q++) {
          Expr guess = mul(num(Math.round(ratio * q), q), unit);
          if (Math.abs(ratio * q - Math.rint(ratio * q)) < 1e-9
              && Signs.compare(value, guess) == Sign.ZERO) {
            return guess;
          }
        }
      }
    }
    return Simplify.simplify(value);
  }
}
