package org.odekit.symbolic.internal.risch;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;
import static org.odekit.symbolic.internal.expr.Exprs.tan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.poly.Fraction;

/**
 * Rewrites an integrand so that its kernels are closed under differentiation: each family of angles
 * by one tangent, hyperbolic functions by exponentials, and Bessel functions by two adjacent
 * orders.
 */
final class Generators {
  private static final int MOST_KERNELS = 10;
  private static final int LARGEST_MULTIPLE = 24;

  private final Sym x;

  /** The integrand and the derivatives of the kernels, before their angles are rewritten. */
  private final List<Expr> closure = new ArrayList<>();

  /** For each angle without its number, the multiple whose tangent is the generator. */
  private final Map<Expr, Rational> steps = new LinkedHashMap<>();

  private final boolean splitsAngles;
  private final Kernels kernels;
  private final FieldDerivation derivation;

  Generators(Expr f, Sym x) {
    this.x = x;
    Set<Expr> seen = new LinkedHashSet<>();
    close(f, seen);
    List<Expr> angles = seen.stream().filter(Trig::isTrig).map(call -> call.args().get(0)).toList();
    splitsAngles = angles.stream().anyMatch(angle -> !(div(angle, angles.get(0)) instanceof Num));
    angles.forEach(
        angle ->
            parts(angle)
                .forEach(part -> steps.merge(shape(part), multiple(part).abs(), Rational::gcd)));
    // An odd power of a sine or cosine leaves a root, which the half angle removes.
    List<Expr> trial =
        closure.stream().flatMap(value -> Kernels.outermost(withTangents(value)).stream()).toList();
    steps.replaceAll(
        (shape, step) -> {
          Expr secantSquared = add(ONE, pow(tan(mul(step, shape)), 2));
          return trial.stream().anyMatch(kernel -> kernel.base().equals(secantSquared))
              ? step.multiply(Rational.HALF)
              : step;
        });
    kernels = Kernels.of(closure.stream().map(this::withTangents).toList());
    derivation = new FieldDerivation(kernels);
  }

  Kernels kernels() {
    return kernels;
  }

  FieldDerivation derivation() {
    return derivation;
  }

  private void close(Expr value, Set<Expr> seen) {
    Expr plain = withFewerKinds(value);
    closure.add(plain);
    for (Expr kernel : Kernels.outermost(plain)) {
      if (kernel.has(x) && seen.add(kernel)) {
        if (seen.size() > 3 * MOST_KERNELS
            || (kernel instanceof Call call && (call.fn().isPiecewise() || call.is(Fn.INTEGRAL)))) {
          throw new OutsideTheory("the derivatives do not close");
        }
        close(Trig.isTrig(kernel) ? Derivative.of(kernel.args().get(0), x) : growth(kernel), seen);
      }
    }
  }

  /** The derivative, relative to the kernel itself for a power. */
  private Expr growth(Expr kernel) {
    if (kernel instanceof Pow) {
      return Derivative.of(mul(kernel.exponent(), ln(kernel.base())), x);
    }
    return Derivative.of(kernel.is(Fn.EXP) ? kernel.args().get(0) : kernel, x);
  }

  private Expr withFewerKinds(Expr value) {
    return Kernels.mapKernels(
        value,
        kernel -> {
          if (!(kernel instanceof Call call) || kernel.freeOf(x)) {
            return Exponentials.normal(kernel, x);
          }
          return switch (call.fn()) {
            case BESSELJ, BESSELY, BESSELI, BESSELK -> bessel(call.fn(), call.arg(), call.arg(1));
            default -> Exponentials.normal(kernel, x);
          };
        });
  }

  /**
   * By the recurrence F(n + 1) = s*(2*n/z)*F(n) + e*F(n - 1), in the orders with a number in [0,
   * 2).
   */
  private static Expr bessel(Fn fn, Expr order, Expr z) {
    int shift =
        order.terms().get(0) instanceof Num n ? Rational.of(n.value().floor()).intValueExact() : 0;
    if (Math.abs(shift) > MOST_KERNELS) {
      throw new OutsideTheory("the order is too high");
    }
    if (shift == 0 || shift == 1) {
      return call(fn, order, z);
    }
    long s = fn == Fn.BESSELI ? -2 : 2;
    long e = fn == Fn.BESSELJ || fn == Fn.BESSELY ? -1 : 1;
    Expr near = add(order, num(shift > 0 ? -1 : 1));
    Expr middle = mul(div(mul(s, near), z), bessel(fn, near, z));
    Expr far = bessel(fn, add(order, num(shift > 0 ? -2 : 2)), z);
    return shift > 0 ? add(middle, mul(e, far)) : mul(e, sub(far, middle));
  }

  private List<Expr> parts(Expr angle) {
    return splitsAngles ? Algebra.expand(angle).terms() : List.of(angle);
  }

  private static Rational multiple(Expr part) {
    return part instanceof Add sum ? sum.content() : part.coefficient();
  }

  private static Expr shape(Expr part) {
    return mul(multiple(part).reciprocal(), part);
  }

  /** (1 + i*tan(u))^k is (cos(k*u) + i*sin(k*u))/cos(u)^k. */
  private Expr withTangents(Expr value) {
    return Kernels.mapKernels(
        value,
        kernel -> {
          if (!(kernel instanceof Call call) || !call.fn().isTrigonometric() || kernel.freeOf(x)) {
            return kernel;
          }
          Expr real = ONE;
          Expr imaginary = ZERO;
          Expr scale = ONE;
          for (Expr part : parts(call.arg())) {
            Rational step = steps.getOrDefault(shape(part), multiple(part));
            int times = multiple(part).divide(step).intValueExact();
            if (Math.abs(times) > LARGEST_MULTIPLE) {
              throw new OutsideTheory("the angles are too far apart");
            }
            Expr tangent = mul(Integer.signum(times), tan(mul(step, shape(part))));
            for (int i = 0; i < Math.abs(times); i++) {
              Expr next = Algebra.expand(sub(real, mul(imaginary, tangent)));
              imaginary = Algebra.expand(add(imaginary, mul(real, tangent)));
              real = next;
            }
            scale = mul(scale, pow(add(ONE, pow(tangent, 2)), Rational.of(-Math.abs(times), 2)));
          }
          return Trig.ratio(call.fn(), mul(imaginary, scale), mul(real, scale));
        });
  }

  /** The value as a rational function, with a derivative defined for each of its kernels. */
  Fraction element(Expr value) {
    Fraction fraction = kernels.fraction(withTangents(withFewerKinds(value)));
    for (int variable = 0; variable < kernels.count(); variable++) {
      Expr kernel = kernels.kernel(variable);
      if (kernel.has(x) && derivation.isConstant(variable)) {
        if (derivation.rates().size() == MOST_KERNELS) {
          throw new OutsideTheory("the derivatives do not close");
        }
        derivation.define(variable, rate(variable, kernel));
      }
    }
    return fraction;
  }

  private Fraction rate(int variable, Expr kernel) {
    Fraction own = Fraction.variable(variable);
    boolean tangent = kernel.is(Fn.TAN) || kernel.is(Fn.COT);
    Expr inner = tangent ? Derivative.of(kernel.args().get(0), x) : growth(kernel);
    Fraction outer =
        tangent
            ? own.pow(2).add(Fraction.ONE).multiply(Rational.of(kernel.is(Fn.TAN) ? 1 : -1))
            : kernel instanceof Pow || kernel.is(Fn.EXP) ? own : Fraction.ONE;
    Fraction rate = kernels.fraction(withTangents(withFewerKinds(inner))).multiply(outer);
    return kernels.field().normal(rate);
  }

  /** The shorter of the value and its form in the sines and cosines of the doubled angles. */
  Expr restored(Expr value) {
    Map<Expr, Expr> byWholeAngles = new HashMap<>();
    steps.forEach(
        (shape, step) -> {
          Expr angle = mul(step.multiply(Rational.TWO), shape);
          byWholeAngles.put(tan(mul(step, shape)), div(sin(angle), add(ONE, cos(angle))));
        });
    Expr whole = Kernels.mapKernels(value, kernel -> byWholeAngles.getOrDefault(kernel, kernel));
    return whole.equals(value)
        ? value
        : Size.shortest(Simplify.simplify(whole), Simplify.simplify(value));
  }
}
