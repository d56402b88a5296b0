package org.odekit.symbolic.internal.algebra;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.number.Rational;

/** Shortens by the identities among the trigonometric, and among the hyperbolic, functions. */
final class TrigForms {
  private static final int LARGEST_MULTIPLE = 6;

  /** The pair of functions in which all six are written; the second's square is replaced. */
  private enum Basis {
    SINE_COSINE,
    COSINE_SINE,
    TANGENT_SECANT
  }

  private TrigForms() {}

  /** A combination of plain sines and cosines is already as short as identities can make it. */
  static boolean isNonlinear(Expr value) {
    return degree(value) > 1;
  }

  private static int degree(Expr value) {
    if (!Kernels.isArithmetic(value)) {
      return Trig.isWave(value) ? 1 : Trig.isTrig(value) ? 2 : 0;
    }
    int degree = 0;
    for (Expr arg : value.args()) {
      degree = value instanceof Add ? Math.max(degree, degree(arg)) : degree + degree(arg);
    }
    return Math.min(2, value instanceof Pow ? 2 * degree : degree);
  }

  private static List<Call> calls(Expr value) {
    List<Call> calls = new ArrayList<>();
    for (Expr kernel : Kernels.outermost(value)) {
      if (Trig.isTrig(kernel)) {
        calls.add((Call) kernel);
      }
    }
    return calls;
  }

  /** Whether one angle is a small multiple of another, or of a part of it. */
  static boolean areAnglesRelated(Expr value) {
    List<Call> calls = calls(value);
    return calls.stream().anyMatch(call -> !unit(call, calls).equals(call.arg()));
  }

  /**
   * The largest angle of which this one and its rational multiples among the others are whole
   * multiples.
   */
  private static Expr unit(Call call, List<Call> calls) {
    Rational unit = Rational.ONE;
    Rational largest = Rational.ONE;
    for (Call other : calls) {
      if (other.fn().isHyperbolic() == call.fn().isHyperbolic()
          && div(other.arg(), call.arg()) instanceof Num ratio) {
        unit = unit.gcd(ratio.value());
        largest = largest.compareTo(ratio.value().abs()) < 0 ? ratio.value().abs() : largest;
      }
    }
    return largest.divide(unit).compareTo(Rational.of(LARGEST_MULTIPLE)) > 0
        ? call.arg()
        : mul(unit, call.arg());
  }

  /** Treats apart the terms that differ in their other functions. */
  static Expr byGroups(Expr value) {
    List<Expr> terms = new ArrayList<>();
    boolean changed = false;
    for (Expr group : Grouping.split(value, kernel -> !Trig.isTrig(kernel))) {
      Expr shorter = isNonlinear(group) && NormalForms.hasSum(group) ? shortest(group) : group;
      changed |= shorter != group;
      terms.add(Size.shortest(shorter, Grouping.sharedFactors(shorter)));
    }
    return changed ? Grouping.sharedFactors(add(terms)) : value;
  }

  static Expr shortest(Expr value) {
    Expr best = inEachBasis(value);
    if (areAnglesRelated(value)) {
      List<Call> calls = calls(value);
      best =
          Size.shortest(
              best,
              inEachBasis(
                  Kernels.mapKernels(
                      value,
                      kernel -> Trig.isTrig(kernel) ? inUnits((Call) kernel, calls) : kernel)));
    }
    return Size.shortest(best, withMultipleAngles(best), byHalfTangent(best));
  }

  /** Such as sin(x)/(1 + cos(x)): a sum in a denominator may vanish in the half angle's tangent. */
  private static Expr byHalfTangent(Expr value) {
    List<Call> calls = calls(value);
    boolean oneAngle = calls.stream().allMatch(call -> call.arg().equals(calls.get(0).arg()));
    if (calls.size() < 2
        || !oneAngle
        || !Algebra.denominator(value).any(node -> node instanceof Add && degree(node) > 0)) {
      return value;
    }
    return NormalForms.shortest(
        Kernels.mapKernels(
            value,
            kernel -> {
              if (!Trig.isTrig(kernel)) {
                return kernel;
              }
              Fn fn = ((Call) kernel).fn();
              Expr t = call(fn.isHyperbolic() ? Fn.TANH : Fn.TAN, div(calls.get(0).arg(), 2));
              Expr square = mul(fn.isHyperbolic() ? -1 : 1, pow(t, 2));
              return Trig.ratio(
                  fn, div(mul(2, t), add(ONE, square)), div(sub(ONE, square), add(ONE, square)));
            }));
  }

  private static Expr inUnits(Call call, List<Call> calls) {
    Expr unit = unit(call, calls);
    int multiple = div(call.arg(), unit).coefficient().intValueExact();
    Trig.Angle angle = Trig.Angle.of(call.fn().isHyperbolic(), unit).times(multiple);
    return multiple == 1 ? call : Trig.ratio(call.fn(), angle.sine(), angle.cosine());
  }

  /** Products become sums of multiple angles, in the whole or in each of its factors. */
  private static Expr withMultipleAngles(Expr value) {
    if (value instanceof Add) {
      Expr reduced = isNonlinear(value) ? Trig.reduce(value) : value;
      return reduced.equals(value) || reduced.terms().size() > 2 * value.size()
          ? value
          : Grouping.byKernels(reduced);
    }
    return Kernels.isArithmetic(value)
        ? Monomials.tidy(value.map(part -> Size.shortest(part, withMultipleAngles(part))))
        : value;
  }

  private static Expr inEachBasis(Expr value) {
    List<Call> calls = calls(value);
    boolean quotients =
        !calls.stream().allMatch(Trig::isWave) || Algebra.denominator(value).any(Trig::isTrig);
    Expr best = value;
    for (Basis basis : Basis.values()) {
      // Tangents have poles, which a function without quotients must not gain.
      if (basis != Basis.TANGENT_SECANT || quotients) {
        best = Size.shortest(best, inBasis(value, calls, basis));
      }
    }
    return best;
  }

  private static Expr inBasis(Expr value, List<Call> calls, Basis basis) {
    Map<Expr, Expr> images = new HashMap<>();
    Map<Expr, Expr> squares = new LinkedHashMap<>();
    for (Call call : calls) {
      boolean hyperbolic = call.fn().isHyperbolic();
      long sign = hyperbolic ? 1 : -1;
      Expr sine = Trig.sine(hyperbolic, call.arg());
      Expr cosine = Trig.cosine(hyperbolic, call.arg());
      if (basis == Basis.TANGENT_SECANT) {
        Expr tangent = call(hyperbolic ? Fn.TANH : Fn.TAN, call.arg());
        Expr secant = call(hyperbolic ? Fn.SECH : Fn.SEC, call.arg());
        squares.put(secant, sub(ONE, mul(sign, pow(tangent, 2))));
        images.put(call, Trig.ratio(call.fn(), div(tangent, secant), pow(secant, -1)));
      } else {
        boolean sineFirst = basis == Basis.SINE_COSINE;
        squares.put(
            sineFirst ? cosine : sine,
            sineFirst ? add(ONE, mul(sign, pow(sine, 2))) : mul(sign, sub(pow(cosine, 2), ONE)));
        images.put(call, Trig.ratio(call.fn(), sine, cosine));
      }
    }
    Expr rewritten = Kernels.mapKernels(value, kernel -> images.getOrDefault(kernel, kernel));
    Kernels kernels = Kernels.of(rewritten);
    squares.forEach(kernels::declareSquare);
    return NormalForms.shortest(rewritten, kernels);
  }
}
