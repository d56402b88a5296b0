package org.odekit.symbolic.internal.algebra;

import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.TrigonometricValues;

/** Rewrites trigonometric and hyperbolic functions, at every depth. */
public final class Trig {
  private static final int LARGEST_MULTIPLE = 32;

  private Trig() {}

  /** Whether this is a call of a trigonometric or hyperbolic function. */
  public static boolean isTrig(Expr value) {
    return value instanceof Call call && (call.fn().isTrigonometric() || call.fn().isHyperbolic());
  }

  public static Expr sine(boolean hyperbolic, Expr angle) {
    return call(hyperbolic ? Fn.SINH : Fn.SIN, angle);
  }

  public static Expr cosine(boolean hyperbolic, Expr angle) {
    return call(hyperbolic ? Fn.COSH : Fn.COS, angle);
  }

  /** The function's value, given the sine and the cosine of its argument. */
  public static Expr ratio(Fn fn, Expr sine, Expr cosine) {
    return TrigonometricValues.ratio(fn, sine, cosine);
  }

  private static Expr rewrite(Expr value, Function<Call, Expr> rule) {
    return value.any(Trig::isTrig)
        ? value.transform(node -> isTrig(node) ? rule.apply((Call) node) : node)
        : value;
  }

  /** With only sin, cos, sinh and cosh. */
  public static Expr toSinCos(Expr value) {
    return rewrite(
        value,
        call -> {
          boolean hyperbolic = call.fn().isHyperbolic();
          return ratio(call.fn(), sine(hyperbolic, call.arg()), cosine(hyperbolic, call.arg()));
        });
  }

  /** With exponentials, which are complex for the trigonometric functions. */
  public static Expr toExponentials(Expr value) {
    return rewrite(value, Trig::byExponentials);
  }

  /** With real exponentials for the hyperbolic functions alone. */
  public static Expr hyperbolicToExponentials(Expr value) {
    return rewrite(value, call -> call.fn().isHyperbolic() ? byExponentials(call) : call);
  }

  /** One call with exponentials; its argument is left as it is. */
  public static Expr byExponentials(Call call) {
    Expr unit = call.fn().isHyperbolic() ? ONE : I;
    Expr exponent = Algebra.expand(mul(unit, call.arg()));
    Expr rising = exp(exponent);
    Expr falling = exp(neg(exponent));
    return ratio(call.fn(), div(sub(rising, falling), mul(2, unit)), div(add(rising, falling), 2));
  }

  /** Euler's formula for every exponential with an imaginary term in its argument. */
  public static Expr fromExponentials(Expr value) {
    return value.transform(
        node -> {
          if (!node.is(Fn.EXP) || node.freeOf(I)) {
            return node;
          }
          List<Expr> real = new ArrayList<>();
          List<Expr> imaginary = new ArrayList<>();
          for (Expr term : Algebra.expand(node.args().get(0)).terms()) {
            (term.factors().contains(I) ? imaginary : real).add(term);
          }
          Expr angle = Algebra.expand(div(add(imaginary), I));
          return mul(exp(add(real)), add(cos(angle), mul(I, sin(angle))));
        });
  }

  /** In sines and cosines of single angles: sums and whole multiples of angles are opened. */
  public static Expr expand(Expr value) {
    return rewrite(
        value,
        call -> {
          Angle angle = open(call.fn().isHyperbolic(), Algebra.expand(call.arg()));
          return ratio(call.fn(), angle.sine, angle.cosine);
        });
  }

  /** An angle by its sine and cosine. */
  public record Angle(boolean hyperbolic, Expr sine, Expr cosine) {
    public static Angle of(boolean hyperbolic, Expr angle) {
      return new Angle(hyperbolic, Trig.sine(hyperbolic, angle), Trig.cosine(hyperbolic, angle));
    }

    public Angle plus(Angle other) {
      return new Angle(
          hyperbolic,
          Algebra.expand(add(mul(sine, other.cosine), mul(cosine, other.sine))),
          Algebra.expand(
              add(mul(cosine, other.cosine), mul(num(hyperbolic ? 1 : -1), sine, other.sine))));
    }

    public Angle times(int multiple) {
      Angle product = this;
      for (int i = 1; i < Math.abs(multiple); i++) {
        product = product.plus(this);
      }
      return multiple < 0 ? new Angle(hyperbolic, neg(product.sine), product.cosine) : product;
    }
  }

  private static Angle open(boolean hyperbolic, Expr angle) {
    Angle sum = new Angle(hyperbolic, ZERO, ONE);
    for (Expr term : angle.terms()) {
      BigInteger multiple = term.coefficient().numerator();
      boolean opens =
          !term.withoutCoefficient().isOne()
              && !term.withoutCoefficient().equals(PI)
              && multiple.abs().compareTo(BigInteger.valueOf(LARGEST_MULTIPLE)) <= 0;
      int times = opens ? multiple.intValue() : 1;
      sum = sum.plus(Angle.of(hyperbolic, div(term, times)).times(times));
    }
    return sum;
  }

  /** Multiplies out, and turns products and powers of sines and cosines into sums of them. */
  public static Expr reduce(Expr value) {
    List<Expr> terms = new ArrayList<>();
    for (Expr term : Algebra.expand(value).terms()) {
      Expr circular = ONE;
      Expr hyperbolic = ONE;
      List<Expr> others = new ArrayList<>();
      for (Expr factor : term.factors()) {
        if (isWave(factor.base())
            && factor.exponent().isInteger()
            && factor.exponent().coefficient().signum() > 0) {
          Call wave = (Call) factor.base();
          for (int i = factor.exponent().coefficient().intValueExact(); i > 0; i--) {
            circular = wave.fn().isHyperbolic() ? circular : timesWave(circular, wave);
            hyperbolic = wave.fn().isHyperbolic() ? timesWave(hyperbolic, wave) : hyperbolic;
          }
        } else {
          others.add(factor);
        }
      }
      terms.add(Algebra.expand(mul(mul(others), circular, hyperbolic)));
    }
    return add(terms);
  }

  /** Whether this is a sine or a cosine, circular or hyperbolic. */
  public static boolean isWave(Expr value) {
    return value.is(Fn.SIN) || value.is(Fn.COS) || value.is(Fn.SINH) || value.is(Fn.COSH);
  }

  /** Each term of the sum holds at most one wave, of the same kind as the new one. */
  private static Expr timesWave(Expr sum, Call wave) {
    List<Expr> terms = new ArrayList<>();
    for (Expr term : sum.terms()) {
      Optional<Expr> own = term.factors().stream().filter(Trig::isWave).findFirst();
      terms.add(
          own.isEmpty()
              ? mul(term, wave)
              : Algebra.expand(mul(div(term, own.get()), productToSum((Call) own.get(), wave))));
    }
    return add(terms);
  }

  private static Expr productToSum(Call a, Call b) {
    boolean hyperbolic = a.fn().isHyperbolic();
    Expr sum = Algebra.expand(add(a.arg(), b.arg()));
    Expr gap = Algebra.expand(sub(a.arg(), b.arg()));
    if (a.fn() != b.fn()) {
      return div(
          add(sine(hyperbolic, sum), mul(a.fn().isOdd() ? 1 : -1, sine(hyperbolic, gap))), 2);
    }
    return a.fn().isEven()
        ? div(add(cosine(hyperbolic, sum), cosine(hyperbolic, gap)), 2)
        : div(sub(cosine(hyperbolic, sum), cosine(hyperbolic, gap)), hyperbolic ? 2 : -2);
  }
}
