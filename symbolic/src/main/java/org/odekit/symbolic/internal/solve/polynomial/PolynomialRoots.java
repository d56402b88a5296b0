package org.odekit.symbolic.internal.solve.polynomial;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** All the complex roots of a polynomial with real coefficients, in real form. */
public final class PolynomialRoots {
  private PolynomialRoots() {}

  /**
   * A real root, or the pair real ± i*imaginary if the imaginary part is not zero.
   *
   * @param conditions what makes the parts real and the pair distinct. Where the sign of a
   *     quadratic's discriminant is not known, its roots are given as two real ones.
   */
  public record ComplexRoot(Expr real, Expr imaginary, int multiplicity, List<Expr> conditions) {}

  /** Empty if this is no polynomial in x, or if some factor's roots have no formula. */
  public static Optional<List<ComplexRoot>> of(Expr polynomial, Sym x) {
    return of(polynomial, x, List.of());
  }

  /** As {@link #of(Expr, Sym)}, given that some expressions are positive. */
  public static Optional<List<ComplexRoot>> of(Expr polynomial, Sym x, List<Expr> positive) {
    if (polynomial.isZero() || Algebra.coefficients(polynomial, x).isEmpty()) {
      return Optional.empty();
    }
    List<ComplexRoot> roots = new ArrayList<>();
    for (Expr power : Algebra.factor(polynomial).factors()) {
      if (power.has(x)) {
        var factors = RealFactors.of(Algebra.coefficients(power.base(), x).orElseThrow(), x);
        if (factors.isEmpty()) {
          return Optional.empty();
        }
        int multiplicity = power.exponent().coefficient().intValueExact();
        factors.get().forEach(factor -> roots.addAll(ofFactor(factor, multiplicity, positive)));
      }
    }
    return Optional.of(merged(roots));
  }

  private static List<ComplexRoot> ofFactor(List<Expr> c, int multiplicity, List<Expr> positive) {
    Expr centre = Simplify.simplify(RealFactors.centre(c));
    Expr discriminant = c.size() == 2 ? ZERO : RealFactors.discriminant(c);
    Sign sign = Signs.given(discriminant, positive);
    if (sign == Sign.ZERO) {
      return List.of(new ComplexRoot(centre, ZERO, multiplicity * (c.size() - 1), List.of()));
    }
    boolean pair = sign == Sign.NEGATIVE || Facts.isNonPositive(Algebra.factor(discriminant));
    Expr size = pair ? neg(discriminant) : discriminant;
    Expr offset = Simplify.simplify(div(RealFactors.squareRoot(size), mul(2, c.get(2))));
    List<Expr> conditions =
        sign.isStrict() ? List.of() : List.of(Signs.decide(call(Fn.GT, size, ZERO)));
    if (pair) {
      Expr imaginary = looksNegative(offset) ? neg(offset) : offset;
      return List.of(new ComplexRoot(centre, imaginary, multiplicity, conditions));
    }
    return Stream.of(add(centre, offset), sub(centre, offset))
        .map(root -> new ComplexRoot(Simplify.simplify(root), ZERO, multiplicity, conditions))
        .toList();
  }

  /** Factors that are coprime over Q may share a root once a coefficient holds a radical. */
  private static List<ComplexRoot> merged(List<ComplexRoot> roots) {
    Map<List<Expr>, ComplexRoot> distinct = new LinkedHashMap<>();
    for (ComplexRoot root : roots) {
      distinct.merge(
          List.of(root.real, root.imaginary),
          root,
          (a, b) ->
              new ComplexRoot(a.real, a.imaginary, a.multiplicity + b.multiplicity, a.conditions));
    }
    return List.copyOf(distinct.values());
  }
}
