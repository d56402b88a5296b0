package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.PolynomialRoots;
import org.odekit.symbolic.internal.solve.Signs;

/** The solutions that the roots of a characteristic polynomial give. */
final class Modes {
  /** Beyond this size, a formula for the roots cannot be fitted to conditions or read. */
  private static final int LONGEST_ROOT = 24;

  private Modes() {}

  /** A real basis of t^k*exp(r*t), for the roots r of the polynomial. */
  static Optional<List<Expr>> of(Expr polynomial, Sym r, Expr t, Derivation work) {
    List<Expr> unsolved = withoutFormula(polynomial, r, work);
    List<Expr> basis = new ArrayList<>();
    Expr rest = unsolved.isEmpty() ? polynomial : Algebra.cancel(div(polynomial, mul(unsolved)));
    Optional<List<PolynomialRoots.ComplexRoot>> roots =
        PolynomialRoots.of(rest, r, work.positive());
    if (roots.isEmpty()) {
      return Optional.empty();
    }
    for (PolynomialRoots.ComplexRoot root : roots.get()) {
      work.need(root.conditions());
      Expr angle = mul(root.imaginary(), t);
      for (int k = 0; k < root.multiplicity(); k++) {
        for (Expr wave : angle.isZero() ? List.<Expr>of(ONE) : List.of(cos(angle), sin(angle))) {
          basis.add(mul(pow(t, k), growth(root.real(), t), wave));
        }
      }
    }
    work.need(distinct(roots.get()));
    for (Expr power : unsolved) {
      Expr factor = power.base();
      work.need(List.of(RootSums.simpleRoots(factor, r)));
      int degree = Algebra.coefficients(factor, r).orElseThrow().size() - 1;
      for (int k = 0; k < power.exponent().coefficient().intValueExact(); k++) {
        for (int j = 0; j < degree; j++) {
          basis.add(mul(pow(t, k), RootSums.of(factor, mul(pow(r, j), growth(r, t)), r)));
        }
      }
    }
    return Optional.of(basis);
  }

  /** The powers of irreducible factors whose roots have no formula of a useful length. */
  static List<Expr> withoutFormula(Expr polynomial, Sym r, Derivation work) {
    return Algebra.factor(polynomial).factors().stream()
        .filter(
            power -> Algebra.coefficients(power.base(), r).filter(c -> c.size() > 3).isPresent())
        .filter(
            power ->
                PolynomialRoots.of(power.base(), r, work.positive())
                    .filter(
                        roots -> roots.stream().allMatch(root -> isShort(root, power.base(), r)))
                    .isEmpty())
        .toList();
  }

  private static boolean isShort(PolynomialRoots.ComplexRoot root, Expr factor, Sym r) {
    boolean even = factor.substitute(r, neg(r)).equals(factor);
    return even || Size.of(root.real()) + Size.of(root.imaginary()) <= LONGEST_ROOT;
  }

  /** The conditions under which roots of different factors stay apart. */
  private static List<Expr> distinct(List<PolynomialRoots.ComplexRoot> roots) {
    List<Expr> conditions = new ArrayList<>();
    for (int i = 0; i < roots.size(); i++) {
      for (PolynomialRoots.ComplexRoot other : roots.subList(0, i)) {
        PolynomialRoots.ComplexRoot root = roots.get(i);
        Expr across = sub(root.real(), other.real());
        Expr along = sub(root.imaginary(), other.imaginary());
        Expr gap = across.isZero() ? along : across;
        boolean conjugate =
            !root.conditions().isEmpty() && root.conditions().equals(other.conditions());
        if (!conjugate
            && root.imaginary().isZero() == other.imaginary().isZero()
            && !gap.isConstant()) {
          conditions.addAll(
              Signs.nonZeroDivisors(
                  pow(
                      across.isZero() || along.isZero() ? gap : add(pow(across, 2), pow(along, 2)),
                      -1)));
        }
      }
    }
    return conditions;
  }

  private static Expr growth(Expr rate, Expr t) {
    return t.is(Fn.LN) ? pow(t.args().get(0), rate) : exp(mul(rate, t));
  }
}
