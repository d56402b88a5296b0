package org.odekit.symbolic.internal.rational;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.algebra.Roots;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Ranges;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Interval;
import org.odekit.symbolic.internal.poly.Factors;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.Poly;
import org.odekit.symbolic.internal.poly.Power;

/**
 * Signs and real roots of the constants in one integral. A sign that the domains leave open is
 * assumed, and becomes a condition of the answer.
 */
public final class RealConstants {
  private static final int SAMPLES = 24;

  private final Kernels kernels;

  /** The expressions assumed positive. */
  private final Set<Expr> assumed = new LinkedHashSet<>();

  public RealConstants(Kernels kernels) {
    this.kernels = kernels;
  }

  public Kernels kernels() {
    return kernels;
  }

  public List<Expr> conditions() {
    return assumed.stream().map(value -> call(Fn.GT, value, ZERO)).toList();
  }

  /** Runs an attempt, and forgets what it assumed if it fails. */
  public <T> Optional<T> tentatively(long steps, Supplier<Optional<T>> attempt) {
    List<Expr> before = List.copyOf(assumed);
    Optional<T> result = Budget.attempt(steps, attempt);
    if (result.isEmpty()) {
      assumed.retainAll(before);
    }
    return result;
  }

  /** 1 or -1 if the domains prove it wherever the value is not zero, else 0. */
  public int provenSign(Fraction value) {
    int sign = provenSign(kernels.expr(value));
    return sign != 0 ? sign : provenSign(kernels.factored(value));
  }

  /** A root that is real is positive, whether or not the domains show that it is real. */
  private static int provenSign(Expr value) {
    Expr known =
        value.isConstant()
            ? value
            : Kernels.mapKernels(
                value,
                kernel ->
                    kernel.exponent() instanceof Num
                            && kernel instanceof Pow
                            && !kernel.isConstant()
                            && !Facts.isReal(kernel)
                            && !Facts.isNegative(kernel.base())
                        ? pow(abs(kernel.base()), kernel.exponent())
                        : kernel);
    return Facts.isNonNegative(known) ? 1 : Facts.isNonPositive(known) ? -1 : 0;
  }

  boolean isComplex(Fraction value) {
    return isComplex(kernels.expr(value));
  }

  /** Whether a root of a negative number, or a complex symbol, occurs. */
  public static boolean isComplex(Expr value) {
    return value.any(
        node ->
            (node instanceof Pow && Facts.isNegative(node.base()) && !node.exponent().isInteger())
                || (node instanceof Sym symbol && symbol.domain() == Sym.Domain.COMPLEX));
  }

  /** The sign of a non-zero value. An open one is taken as preferred, if that seems possible. */
  public int sign(Fraction value, int preferred) {
    int sign = provenSign(value);
    if (sign != 0 || isComplex(value)) {
      return sign != 0 ? sign : preferred;
    }
    sign = 1;
    List<Expr> open = new ArrayList<>();
    for (Expr factor :
        kernels
            .factored(value.multiply(value.numerator().content().abs().reciprocal()))
            .factors()) {
      int known = factor.exponent().coefficient().isEven() ? 1 : provenSign(factor);
      sign *= known == 0 ? 1 : known;
      if (known == 0) {
        open.add(factor.exponent().isInteger() ? factor.base() : factor);
      }
    }
    if (open.isEmpty()) {
      return sign;
    }
    Expr wanted = mul((long) sign * preferred, mul(open));
    boolean possible = canBePositive(wanted);
    assumed.add(possible ? wanted : neg(wanted));
    return possible ? preferred : -preferred;
  }

  private boolean canBePositive(Expr value) {
    for (int sample = 0; sample < SAMPLES; sample++) {
      int seed = sample;
      if (assumed.stream().allMatch(known -> sample(known, seed) > 0) && sample(value, seed) > 0) {
        return true;
      }
    }
    return false;
  }

  /** The value at an arbitrary point, where symbols are positive unless they cannot be. */
  static double sample(Expr value, int seed) {
    Interval range =
        Ranges.of(
            value,
            symbol -> {
              double size =
                  Math.exp(
                      3 * new SplittableRandom(31L * symbol.name().hashCode() + seed).nextDouble()
                          - 1.5);
              double point = symbol.domain() == Sym.Domain.NEGATIVE ? -size : size;
              return new Interval(point, point);
            });
    return (range.low() + range.high()) / 2;
  }

  /** The same value by any identities among its functions, which may reveal a square. */
  Fraction simplified(Fraction value) {
    Expr written = kernels.expr(value);
    return written.any(Call.class::isInstance)
        ? kernels.fraction(Simplify.simplify(written))
        : value;
  }

  /** One of the two square roots of a positive value, with no square left under the sign. */
  public Expr squareRoot(Fraction value) {
    Factors factors = Factors.squareFree(value.numerator().multiply(value.denominator()));
    Poly outside = Poly.ONE;
    List<Expr> inside = new ArrayList<>();
    Poly open = Poly.of(factors.unit().signum());
    for (Power<Poly> power : factors.powers()) {
      outside = outside.multiply(power.base().pow(power.exponent() / 2));
      if (power.exponent() % 2 == 1
          && power.base().isMonomial()
          && provenSign(Fraction.of(power.base())) > 0
          && !kernels.expr(power.base()).isConstant()) {
        inside.add(sqrt(kernels.expr(power.base())));
      } else if (power.exponent() % 2 == 1) {
        open = open.multiply(power.base());
      }
    }
    return mul(
        kernels.factored(Fraction.of(outside, value.denominator())),
        mul(inside),
        Roots.denestedSqrt(kernels.expr(open.multiply(factors.unit().abs()))));
  }

  /** The square root as an element of the field, which grows by it. */
  Fraction adjoinSquareRoot(Fraction value) {
    Fraction root = kernels.fraction(squareRoot(value));
    return kernels.field().normal(root);
  }
}
