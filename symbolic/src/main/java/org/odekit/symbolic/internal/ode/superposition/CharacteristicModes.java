package org.odekit.symbolic.internal.ode.superposition;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.form.RootSums;
import org.odekit.symbolic.internal.solve.polynomial.PolynomialRoots;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** The solutions that the roots of a characteristic polynomial give. */
public final class CharacteristicModes {
  private static final int LONGEST_ROOT = 30;

  private CharacteristicModes() {}

  /** A real basis of t^k*exp(r*t), for the roots r of the polynomial. */
  public static Optional<List<Expr>> of(Expr polynomial, Sym r, Expr t, OdeContext work) {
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

  /** The powers of irreducible factors whose roots have no formula that is of any use. */
  private static List<Expr> withoutFormula(Expr polynomial, Sym r, OdeContext work) {
    return Algebra.factor(polynomial).factors().stream()
        .filter(power -> !hasFormula(power.base(), r, work))
        .toList();
  }

  /**
   * Most formulas for cubics and beyond hide relations that fitting to conditions would need. A
   * general solution can use those with a known angle, as the fifth roots of 1 have.
   */
  private static boolean hasFormula(Expr factor, Sym r, OdeContext work) {
    List<Expr> c = Algebra.coefficients(factor, r).orElse(List.of());
    if (c.size() <= 3) {
      return true;
    }
    return (hasShortRoots(c) || work.given().residuals().isEmpty())
        && PolynomialRoots.of(factor, r, work.positive())
            .filter(
                roots -> hasShortRoots(c) || roots.stream().allMatch(CharacteristicModes::isPlain))
            .isPresent();
  }

  /** Whether these rising coefficients make a quadratic at most, a pure cube or a biquadratic. */
  public static boolean hasShortRoots(List<Expr> c) {
    return c.size() <= 3
        || (c.size() == 4 && c.get(1).isZero() && c.get(2).isZero())
        || (c.size() == 5 && c.get(1).isZero() && c.get(3).isZero());
  }

  private static boolean isPlain(PolynomialRoots.ComplexRoot root) {
    Expr parts = add(root.real(), root.imaginary());
    return parts.size() <= LONGEST_ROOT
        && !parts.any(node -> node instanceof Call call && call.fn().isInverse());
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
