package org.odekit.symbolic.internal.algebra;

import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sign;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.number.Rational;

/** Rewritings that may lead to a shorter form; {@link Simplify} keeps those that do. */
final class Identities {
  private static final int LARGEST_GAMMA_SHIFT = 12;

  private Identities() {}

  /** Another form of a call or a fractional power, or the same. */
  static Expr ofKernel(Expr kernel) {
    if (kernel instanceof Pow) {
      return ofRoot(kernel);
    }
    if (!(kernel instanceof Call call)) {
      return kernel;
    }
    Expr argument = call.arg();
    return switch (call.fn()) {
      case EXP -> argument.has(Fn.LN) || argument.has(I) ? ofExponential(argument) : kernel;
      case LN -> Logarithms.open(kernel);
      case ABS, SIGN ->
          argument instanceof Add ? call(call.fn(), Algebra.factor(argument)) : kernel;
      case ASINH, ATANH, ACOSH -> ofInverse(call);
      default ->
          Trig.isTrig(call) && argument.terms().stream().anyMatch(Identities::isMultipleOfInverse)
              ? Trig.expand(kernel)
              : kernel;
    };
  }

  private static boolean isMultipleOfInverse(Expr term) {
    return term.coefficient().isInteger()
        && term.withoutCoefficient() instanceof Call call
        && call.fn().isInverse();
  }

  private static Expr ofRoot(Expr root) {
    Expr base = root.base();
    if (!(root.exponent() instanceof Num exponent) || !base.any(Add.class::isInstance)) {
      return root;
    }
    Rational halves = exponent.value().multiply(Rational.TWO);
    Expr denested = halves.isInteger() ? pow(Roots.denestedSqrt(base), halves) : root;
    if (base.isConstant()) {
      return denested;
    }
    // Factoring is worth while only if something then leaves the root.
    Expr factored = Algebra.factor(base);
    Expr split = pow(factored, exponent);
    return Size.shortest(root, denested, split.base().equals(factored) ? root : split);
  }

  /** exp(c*ln(u)) is u^c, and Euler's formula serves imaginary multiples of pi. */
  private static Expr ofExponential(Expr argument) {
    List<Expr> factors = new ArrayList<>();
    for (Expr term : Algebra.expand(argument).terms()) {
      List<Expr> logs = term.factors().stream().filter(factor -> factor.is(Fn.LN)).toList();
      if (logs.size() == 1) {
        factors.add(pow(logs.get(0).args().get(0), div(term, logs.get(0))));
      } else {
        factors.add(
            div(term, mul(I, PI)) instanceof Num ? Trig.fromExponentials(exp(term)) : exp(term));
      }
    }
    return mul(factors);
  }

  private static Expr ofInverse(Call call) {
    if (call.arg() instanceof Call inner
        && inner.fn() == call.fn().inverse()
        && Facts.isReal(inner.arg())) {
      return call.fn() == Fn.ACOSH ? abs(inner.arg()) : inner.arg();
    }
    return call;
  }

  /** Forms of a sum or product in which kernels that are related are written in the same terms. */
  static List<Expr> rewritings(Expr value, List<Expr> kernels) {
    Set<Expr> forms = new LinkedHashSet<>();
    boolean exponential = kernels.stream().anyMatch(kernel -> kernel.is(Fn.EXP));
    if (kernels.size() > 1 || exponential) {
      forms.add(Kernels.mapKernels(value, kernel -> inTermsOfOthers(kernel, kernels, exponential)));
    }
    if (kernels.stream().anyMatch(kernel -> kernel.is(Fn.EXP) && kernel.has(I))) {
      forms.add(Trig.fromExponentials(value));
    }
    forms.remove(value);
    return List.copyOf(forms);
  }

  private static Expr inTermsOfOthers(Expr kernel, List<Expr> others, boolean exponential) {
    if (!(kernel instanceof Call call)) {
      return kernel;
    }
    Expr argument = call.arg();
    return switch (call.fn()) {
      case ABS ->
          Facts.isReal(argument) && others.contains(sign(argument))
              ? mul(argument, sign(argument))
              : kernel;
      case ERFC ->
          others.contains(call(Fn.ERF, argument)) ? sub(ONE, call(Fn.ERF, argument)) : kernel;
      case ACOS ->
          others.contains(call(Fn.ASIN, argument))
              ? sub(div(PI, 2), call(Fn.ASIN, argument))
              : kernel;
      case GAMMA -> call.args().size() == 1 ? fromLowerGamma(call, others) : kernel;
      case EXP ->
          argument.withoutCoefficient() instanceof Call w
                  && w.is(Fn.LAMBERTW)
                  && argument.coefficient().isInteger()
              ? pow(div(w.arg(), w), argument.coefficient())
              : kernel;
      default ->
          call.fn().isHyperbolic() && exponential ? Trig.hyperbolicToExponentials(kernel) : kernel;
    };
  }

  /** By gamma(z + 1) = z*gamma(z), from the lowest of the others that is a whole step away. */
  private static Expr fromLowerGamma(Call gamma, List<Expr> others) {
    int steps = 0;
    for (Expr other : others) {
      if (other.is(Fn.GAMMA)
          && other.args().size() == 1
          && sub(gamma.arg(), other.args().get(0)) instanceof Num gap
          && gap.value().isInt()) {
        steps =
            gap.value().intValueExact() <= LARGEST_GAMMA_SHIFT
                ? Math.max(steps, gap.value().intValueExact())
                : steps;
      }
    }
    Expr product = call(Fn.GAMMA, sub(gamma.arg(), num(steps)));
    for (int i = 1; i <= steps; i++) {
      product = mul(product, sub(gamma.arg(), num(i)));
    }
    return product;
  }
}
