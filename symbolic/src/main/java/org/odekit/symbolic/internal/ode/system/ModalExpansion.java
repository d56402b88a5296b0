package org.odekit.symbolic.internal.ode.system;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.form.QuadraticRemainder;
import org.odekit.symbolic.internal.ode.form.RootSums;
import org.odekit.symbolic.internal.ode.superposition.CharacteristicModes;
import org.odekit.symbolic.internal.solve.polynomial.PolynomialRoots;
import org.odekit.symbolic.internal.solve.sign.Numbers;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Inverts Laplace transforms whose denominators are known as products. Each factor, a mode, is a
 * symbol in the transform, and its residue is taken without multiplying anything out. So a decay
 * chain gets Bateman's products, and two compartments get the textbook's differences of rates.
 */
final class ModalExpansion {
  /** Simplifying a longer amplitude is slow, and seldom finds a shorter one. */
  private static final int LARGEST_SIMPLIFIED = 250;

  private static final long STEPS_TO_SIMPLIFY = 15_000;

  /** Beyond this degree, the condition that the roots are distinct has hundreds of terms. */
  private static final int MOST_SYMBOLIC_ROOTS = 4;

  /**
   * A monic factor of the denominators, with its real root or its complex pair if there is a
   * formula for that.
   */
  private record Mode(Sym name, Expr polynomial, Optional<PolynomialRoots.ComplexRoot> root) {}

  /** The quotient of a numerator by a power of one mode. */
  private record PoleQuotient(Expr numerator, int order) {}

  private final Sym s;
  private final Sym x;
  private final OdeContext work;
  private final List<Mode> modes = new ArrayList<>();

  ModalExpansion(Sym s, Sym x, OdeContext work) {
    this.s = s;
    this.x = x;
    this.work = work;
  }

  /** The symbol for s - real, or for the quadratic with the roots real ± i*imaginary. */
  Sym mode(Expr real, Expr imaginary) {
    return mode(
        imaginary.isZero() ? sub(s, real) : add(pow(sub(s, real), 2), pow(imaginary, 2)),
        Optional.of(new PolynomialRoots.ComplexRoot(real, imaginary, 1, List.of())));
  }

  private Sym mode(Expr polynomial, Optional<PolynomialRoots.ComplexRoot> root) {
    for (Mode known : modes) {
      if (Numbers.vanishes(sub(known.polynomial(), polynomial))) {
        return known.name();
      }
    }
    Sym name = Sym.real("(mode " + modes.size() + ")");
    modes.add(new Mode(name, polynomial, root));
    return name;
  }

  /** A monic polynomial as a product of modes; empty if its roots are beyond use. */
  Optional<Expr> factored(Expr polynomial) {
    List<Expr> product = new ArrayList<>();
    for (Expr power : Algebra.factor(polynomial).factors()) {
      List<Expr> c = Algebra.coefficients(power.base(), s).orElseThrow();
      int degree = c.size() - 1;
      if (CharacteristicModes.hasShortRoots(c)) {
        Optional<List<PolynomialRoots.ComplexRoot>> roots =
            PolynomialRoots.of(power, s, work.positive());
        if (roots.isEmpty() && degree > 0) {
          return Optional.empty();
        }
        for (PolynomialRoots.ComplexRoot root : roots.orElse(List.of())) {
          work.need(root.conditions());
          product.add(pow(mode(root.real(), root.imaginary()), root.multiplicity()));
        }
      } else if (degree > MOST_SYMBOLIC_ROOTS && power.symbols().size() > 1) {
        return Optional.empty();
      } else {
        Expr monic =
            add(
                IntStream.rangeClosed(0, degree)
                    .mapToObj(k -> mul(shortest(div(c.get(k), c.get(degree))), pow(s, k)))
                    .toList());
        work.need(List.of(RootSums.simpleRoots(monic, s)));
        product.add(pow(mode(monic, Optional.empty()), power.exponent()));
      }
    }
    return Optional.of(mul(product));
  }

  /** The shortest of the usual forms of a rational function of the parameters. */
  static Expr shortest(Expr value) {
    if (value.args().isEmpty()) {
      return value;
    }
    Expr cancelled = Algebra.cancel(value);
    return Size.shortest(value, Algebra.expand(cancelled), Algebra.factorTerms(cancelled));
  }

  /** With each mode written as its polynomial. */
  Expr writtenOut(Expr transform) {
    Map<Sym, Expr> polynomials = new HashMap<>();
    modes.forEach(mode -> polynomials.put(mode.name(), mode.polynomial()));
    return transform.substitute(polynomials);
  }

  /**
   * The function of x that has this transform, as the sum of the residues of transform*exp(s*x).
   */
  Expr inverse(Expr transform) {
    List<Expr> terms = new ArrayList<>();
    for (Mode mode : modes) {
      List<Expr> weights = residue(transform, mode);
      for (int k = 0; k < weights.size(); k++) {
        terms.add(mul(pow(x, k), overRoots(weights.get(k), mode)));
      }
    }
    return add(terms);
  }

  /**
   * The residue at a root s of q, as the weights of x^k*exp(s*x). For H/q^m it is the derivative of
   * order m - 1 of H/q' by q itself, over (m - 1)!.
   */
  private List<Expr> residue(Expr transform, Mode mode) {
    PoleQuotient quotient = quotient(transform, mode.name());
    if (quotient.order() < 1) {
      return List.of();
    }
    Expr numerator =
        quotient.order() == 1
            ? quotient.numerator().substitute(mode.name(), ZERO)
            : quotient.numerator();
    Expr slope = Derivative.of(mode.polynomial(), s);
    List<Expr> weights = new ArrayList<>(List.of(div(writtenOut(numerator), slope)));
    for (int m = 1; m < quotient.order(); m++) {
      weights.add(ZERO);
      for (int k = m; k >= 0; k--) {
        Expr rate = add(Derivative.of(weights.get(k), s), k == 0 ? ZERO : weights.get(k - 1));
        weights.set(k, div(rate, mul(m, slope)));
      }
    }
    return weights;
  }

  private static PoleQuotient quotient(Expr value, Sym mode) {
    if (value.freeOf(mode)) {
      return new PoleQuotient(value, 0);
    }
    if (value.base().equals(mode)) {
      return new PoleQuotient(ONE, -value.exponent().coefficient().intValueExact());
    }
    List<PoleQuotient> parts = value.args().stream().map(part -> quotient(part, mode)).toList();
    if (value instanceof Mul) {
      return new PoleQuotient(
          mul(parts.stream().map(PoleQuotient::numerator).toList()),
          parts.stream().mapToInt(PoleQuotient::order).sum());
    }
    int order = parts.stream().mapToInt(PoleQuotient::order).max().orElseThrow();
    return new PoleQuotient(
        add(parts.stream().map(p -> mul(p.numerator(), pow(mode, order - p.order()))).toList()),
        order);
  }

  /** The sum of weight*exp(s*x) over the mode's roots, in real form. */
  private Expr overRoots(Expr weight, Mode mode) {
    if (mode.root().isEmpty()) {
      return RootSums.sum(mode.polynomial(), mul(weight, exp(mul(s, x))), s);
    }
    Expr real = mode.root().get().real();
    Expr imaginary = mode.root().get().imaginary();
    Expr growth = exp(mul(real, x));
    if (imaginary.isZero()) {
      return mul(amplitude(weight.substitute(s, real)), growth);
    }
    QuadraticRemainder value = new QuadraticRemainder(real, ONE, pow(imaginary, 2)).into(weight, s);
    return add(
        mul(amplitude(mul(2, value.even())), growth, cos(mul(imaginary, x))),
        mul(amplitude(mul(num(-2), imaginary, value.odd())), growth, sin(mul(imaginary, x))));
  }

  private Expr amplitude(Expr value) {
    if (value.isConstant()) {
      return Size.shortest(Simplify.simplify(value), value);
    }
    if (value.factors().stream()
        .allMatch(
            f ->
                f.base().terms().size() <= 2
                    && f.base().terms().stream()
                        .allMatch(t -> t.withoutCoefficient().args().isEmpty()))) {
      return value; // Rates and their differences are as short as they get.
    }
    if (Numbers.vanishes(value)) {
      return ZERO;
    }

    // Differences of rates read best, unless the rates drop out, as they do from a steady state.
    boolean inRates =
        hasSymbolicRoot(value) || modes.stream().anyMatch(mode -> mode.root().isEmpty());
    return Optional.of(value)
        .filter(v -> v.size() <= LARGEST_SIMPLIFIED)
        .flatMap(v -> Budget.within(STEPS_TO_SIMPLIFY, () -> Simplify.simplify(v)))
        .filter(simple -> Size.of(simple) < Size.of(value))
        .filter(
            simple ->
                !inRates || (!hasSymbolicRoot(simple) && Signs.nonZeroDivisors(simple).isEmpty()))
        .orElse(value);
  }

  private static boolean hasSymbolicRoot(Expr value) {
    return value.any(n -> n.base() instanceof Add && !n.exponent().isInteger() && !n.isConstant());
  }
}
