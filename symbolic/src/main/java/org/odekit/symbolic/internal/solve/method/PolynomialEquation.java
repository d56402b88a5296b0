package org.odekit.symbolic.internal.solve.method;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.polynomial.RealFactors;
import org.odekit.symbolic.internal.solve.polynomial.SturmSequence;
import org.odekit.symbolic.internal.solve.search.EquationMethod;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.RootSearch;

/** The real roots of a rational function, one irreducible factor of its numerator at a time. */
public final class PolynomialEquation implements EquationMethod {
  @Override
  public Optional<RealRoots> solve(Expr f, Sym x, RootSearch search) {
    if (!Algebra.isRational(f, x)) {
      return Optional.empty();
    }
    Expr factored = Algebra.factor(f);
    if (factored.isZero()) {
      return Optional.empty();
    }
    RealRoots roots = RealRoots.NONE;
    for (Expr factor : factored.factors()) {
      if (factor.has(x) && Facts.isPositive(factor.exponent())) {
        List<Expr> c = Algebra.coefficients(factor.base(), x).orElseThrow();
        roots = roots.plus(Facts.isNonZero(factor) ? RealRoots.NONE : irreducible(c, x, search));
      }
    }
    return Optional.of(roots);
  }

  private static RealRoots irreducible(List<Expr> c, Sym x, RootSearch search) {
    int degree = c.size() - 1;
    int stride = RealFactors.stride(c);
    if (stride > 1) {
      return search
          .solve(RealFactors.polynomial(RealFactors.every(stride, c), x), x)
          .flatMap(power -> InvertibleEquation.ofPower(num(stride), power));
    }
    if (degree > 2) {
      Expr centre = RealFactors.centre(c);
      List<Expr> centred = RealFactors.shifted(c, centre, x);
      if (RealFactors.stride(centred) > 1) {
        return irreducible(centred, x, search).flatMap(root -> RealRoots.of(add(root, centre)));
      }
      if (SturmSequence.of(c).filter(sturm -> sturm.count() == 0).isPresent()) {
        return RealRoots.NONE;
      }
    }
    return RealFactors.of(c, x)
        // A cubic is left with a quadratic factor only if that has no real roots.
        .map(all -> degree == 3 && all.size() == 2 ? all.subList(0, 1) : all)
        .map(
            all ->
                all.stream().map(PolynomialEquation::low).reduce(RealRoots.NONE, RealRoots::plus))
        .orElse(RealRoots.UNKNOWN);
  }

  private static RealRoots low(List<Expr> c) {
    if (c.size() < 3) {
      return c.size() < 2 ? RealRoots.NONE : RealRoots.of(RealFactors.centre(c));
    }
    Expr discriminant = RealFactors.discriminant(c);
    return RealRoots.when(
        call(Fn.GE, discriminant, ZERO),
        () -> {
          Expr root = RealFactors.squareRoot(discriminant);
          Expr twice = mul(2, c.get(2));
          return RealRoots.of(
              div(sub(root, c.get(1)), twice), div(neg(add(root, c.get(1))), twice));
        });
  }
}
