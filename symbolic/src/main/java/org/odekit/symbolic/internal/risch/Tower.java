package org.odekit.symbolic.internal.risch;

import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.poly.Field;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.Poly;

/**
 * A differential field C(x, t1, …, tn) that holds an integrand. Each t is an exponential or a
 * primitive, such as a logarithm or an arctangent, and is proved transcendental with no new
 * constants: an exponential if its rate is no logarithmic derivative of a radical below it, a
 * primitive if its rate has no integral below it. These are the tests behind Risch's structure
 * theorems. A kernel that fails its test is written in terms of the others.
 */
final class Tower {
  private final Sym x;
  private final Kernels kernels;
  private final FieldDerivation derivation;
  private final List<Monomial> monomials = new ArrayList<>();
  private final Map<Integer, Fraction> dependent = new HashMap<>();

  /** Names for what is constant only piecewise, such as ln(x^2) - 2*ln(x). */
  private final Map<Expr, Expr> localConstants = new LinkedHashMap<>();

  private final Expr integrand;

  Tower(Expr f, Sym x) {
    this.x = x;
    this.integrand = f;
    List<Expr> planned = new ArrayList<>();
    for (Expr node : f.find(node -> node instanceof Call || node instanceof Pow)) {
      planned.add(withExponentials(node));
    }
    kernels = Kernels.of(planned);
    derivation = new FieldDerivation(kernels);
    add(new Monomial(kernels.variable(x), false, Fraction.ONE));
  }

  Kernels kernels() {
    return kernels;
  }

  Field field() {
    return kernels.field();
  }

  FieldDerivation derivation() {
    return derivation;
  }

  /** Level 0 is x. */
  Monomial monomial(int level) {
    return monomials.get(level);
  }

  int top() {
    return monomials.size() - 1;
  }

  private void add(Monomial t) {
    monomials.add(t);
    derivation.define(
        t.variable(),
        t.exponential() ? t.rate().multiply(Fraction.variable(t.variable())) : t.rate());
  }

  /** Writes the outermost trigonometric functions, and powers of numbers, with exponentials. */
  private Expr withExponentials(Expr value) {
    return Kernels.mapKernels(
        value,
        kernel ->
            Trig.isTrig(kernel) && kernel.has(x)
                ? Trig.byExponentials((Call) kernel)
                : Exponentials.normal(kernel, x));
  }

  /** The value as an element of the tower, which grows as needed. */
  Fraction element(Expr value) {
    Fraction fraction = kernels.fraction(withExponentials(value));
    for (Poly part : List.of(fraction.numerator(), fraction.denominator())) {
      for (int variable : part.variables()) {
        if (kernels.kernel(variable).has(x)
            && derivation.isConstant(variable)
            && !dependent.containsKey(variable)) {
          adjoin(variable);
        }
        fraction =
            dependent.containsKey(variable)
                ? fraction.substitute(variable, dependent.get(variable))
                : fraction;
      }
    }
    return field().normal(fraction);
  }

  private void adjoin(int variable) {
    Expr kernel = kernels.kernel(variable);
    if (kernel.is(Fn.EXP)) {
      adjoinExponential(variable, kernel.args().get(0));
    } else if (kernel instanceof Pow && !(kernel.exponent() instanceof Num)) {
      adjoinExponential(variable, mul(kernel.exponent(), ln(kernel.base())));
    } else if (kernel instanceof Call call && isPrimitive(call)) {
      adjoinPrimitive(variable);
    } else {
      throw new OutsideTheory("the integrand is not built from exponentials and logarithms alone");
    }
  }

  private static boolean isPrimitive(Call call) {
    return switch (call.fn()) {
      case LN, ATAN, ACOT, ATANH, ACOTH -> true;
      // The derivative of an incomplete gamma function has a power that is no monomial of the
      // tower.
      case GAMMA -> false;
      default -> call.fn().isSpecial() && call.fn().definition().isPrimitive(call);
    };
  }

  private void adjoinExponential(int variable, Expr exponent) {
    Fraction rate = element(Derivative.of(exponent, x));
    Optional<Fraction> below = new LogDerivatives(this, top()).exponentialOfIntegral(rate);
    if (below.isEmpty()) {
      add(new Monomial(variable, true, rate));
    } else {
      dependent.put(
          variable,
          constant(div(kernels.kernel(variable), kernels.expr(below.get()))).multiply(below.get()));
    }
  }

  private void adjoinPrimitive(int variable) {
    Fraction rate = element(Derivative.of(kernels.kernel(variable), x));
    Optional<Fraction> below =
        new DifferentialEquation(this)
            .particular(top(), Fraction.ZERO, List.of(rate))
            .map(DifferentialEquation.Solution::y);
    if (below.isEmpty()) {
      add(new Monomial(variable, false, rate));
    } else {
      dependent.put(
          variable,
          constant(sub(kernels.kernel(variable), kernels.expr(below.get()))).add(below.get()));
    }
  }

  /** A value whose derivative is zero. */
  private Fraction constant(Expr value) {
    Expr simple = Simplify.simplify(value);
    if (simple.freeOf(x)) {
      return element(simple);
    }
    Sym name =
        Sym.fresh(
            "c",
            Sym.Domain.REAL,
            Stream.concat(Stream.of(integrand), localConstants.keySet().stream())
                .toArray(Expr[]::new));
    localConstants.put(name, restored(simple));
    return kernels.fraction(name);
  }

  /** With the piecewise constants written out. */
  Expr restored(Expr value) {
    return value.substitute(localConstants);
  }

  /**
   * Whether a failure in this tower proves anything. The monomials must be elementary, and the
   * constants free of hidden relations: symbols, roots of primes and of -1, and at most one number
   * known to be transcendental.
   */
  boolean supportsProofs() {
    int transcendental = 0;
    for (int variable = 0; variable < kernels.count(); variable++) {
      Expr kernel = kernels.kernel(variable);
      Expr inner = kernel instanceof Call call ? call.arg() : kernel.base();
      if (kernel.has(x)) {
        if (kernel.any(node -> node instanceof Call call && call.fn().isSpecial())) {
          return false;
        }
      } else if (kernel.base() == PI
          || ((kernel.is(Fn.EXP) || kernel.is(Fn.LN)) && inner instanceof Num)) {
        transcendental++;
      } else if (!isPlainConstant(kernel, inner)) {
        return false;
      }
    }
    return transcendental <= 1 && localConstants.isEmpty();
  }

  private static boolean isPlainConstant(Expr kernel, Expr inner) {
    if (inner instanceof Num n) {
      return kernel.equals(I)
          || (kernel instanceof Pow
              && kernel.exponent() instanceof Num
              && n.value().signum() > 0
              && n.value().numerator().isProbablePrime(30));
    }
    return inner instanceof Sym
        && (kernel.is(Fn.EXP)
            || kernel.is(Fn.LN)
            || (!(kernel instanceof Call) && kernel.exponent() instanceof Num));
  }
}
