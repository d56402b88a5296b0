package org.odekit.symbolic.internal.expr;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.odekit.symbolic.internal.number.UndefinedException;

/** Differentiation. A jump contributes nothing: the result holds on either side of it. */
public final class Derivative {
  private final Function<Sym, Expr> rates;
  private final Map<Expr, Expr> known = new HashMap<>();

  private Derivative(Function<Sym, Expr> rates) {
    this.rates = rates;
  }

  /** The partial derivative. Throws {@link UndefinedException} for one by a function's order. */
  public static Expr of(Expr value, Sym variable) {
    return value.freeOf(variable)
        ? ZERO
        : along(value, symbol -> symbol.equals(variable) ? ONE : ZERO);
  }

  public static Expr of(Expr value, Sym variable, int times) {
    Expr result = value;
    for (int i = 0; i < times && !result.isZero(); i++) {
      result = of(result, variable);
    }
    return result;
  }

  /** The total derivative, given the rate at which each symbol changes. */
  public static Expr along(Expr value, Function<Sym, Expr> rates) {
    return new Derivative(rates).rate(value);
  }

  private Expr rate(Expr value) {
    if (value.isConstant()) {
      return ZERO;
    }
    if (value instanceof Sym symbol) {
      return rates.apply(symbol);
    }
    Expr result = known.get(value);
    if (result == null) {
      if (value instanceof Call call) {
        result = ofCall(call);
      } else if (value instanceof Pow) {
        result = ofPower(value);
      } else {
        result =
            value instanceof Add
                ? add(value.terms().stream().map(this::rate).toList())
                : ofProduct(value.factors());
      }
      known.put(value, result);
    }
    return result;
  }

  private Expr ofProduct(List<Expr> factors) {
    List<Expr> terms = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      Expr changed = rate(factors.get(i));
      if (!changed.isZero()) {
        List<Expr> term = new ArrayList<>(factors);
        term.set(i, changed);
        terms.add(mul(term));
      }
    }
    return add(terms);
  }

  private Expr ofPower(Expr power) {
    Expr base = power.base();
    Expr exponent = power.exponent();
    Expr baseRate = rate(base);
    Expr exponentRate = rate(exponent);
    if (exponentRate.isZero()) {
      return baseRate.isZero() ? ZERO : mul(exponent, pow(base, sub(exponent, ONE)), baseRate);
    }
    return mul(power, add(mul(exponentRate, ln(base)), div(mul(exponent, baseRate), base)));
  }

  private Expr ofCall(Call call) {
    Expr first = call.arg();
    if (call.fn() == Fn.LN && first instanceof Call inner && inner.fn() == Fn.ABS) {
      return div(rate(inner.arg()), inner.arg());
    }
    return switch (call.fn()) {
      case SIGN, STEP, FLOOR -> ZERO;
      case IF -> ifElse(first, rate(call.arg(1)), rate(call.arg(2)));
      case MIN, MAX -> ofExtreme(call);
      case ROOTSUM -> ofRootSum(call);
      case INTEGRAL -> ofIntegral(call);
      default -> byChainRule(call);
    };
  }

  private Expr byChainRule(Call call) {
    List<Expr> terms = new ArrayList<>();
    for (int i = 0; i < call.args().size(); i++) {
      Expr inner = rate(call.arg(i));
      if (!inner.isZero()) {
        terms.add(mul(Partials.of(call, i), inner));
      }
    }
    return add(terms);
  }

  private Expr ofExtreme(Call call) {
    List<Expr> others = call.args().subList(1, call.args().size());
    Expr rest = others.size() == 1 ? others.get(0) : call(call.fn(), others);
    return ifElse(
        call(call.fn() == Fn.MAX ? Fn.GE : Fn.LE, call.arg(), rest), rate(call.arg()), rate(rest));
  }

  /** A root moves with its polynomial: r' = -p'/(dp/dr). */
  private Expr ofRootSum(Call sum) {
    Sym root = (Sym) sum.arg(2);
    Expr drift = neg(div(holding(root, sum.arg()), of(sum.arg(), root)));
    Expr term = along(sum.arg(1), symbol -> symbol.equals(root) ? drift : rates.apply(symbol));
    return call(Fn.ROOTSUM, sum.arg(), term, root);
  }

  /** Leibniz's rule. */
  private Expr ofIntegral(Call integral) {
    Expr integrand = integral.arg();
    Sym variable = (Sym) integral.arg(1);
    List<Expr> inside = new ArrayList<>(integral.args());
    inside.set(0, holding(variable, integrand));
    Expr result = integral.with(inside);
    if (inside.size() == 2) {
      return add(result, mul(integrand, rates.apply(variable)));
    }
    for (int end = 2; end <= 3; end++) {
      Expr moves = mul(end == 2 ? -1 : 1, rate(integral.arg(end)));
      if (!moves.isZero()) {
        result = add(result, mul(moves, integrand.substitute(variable, integral.arg(end))));
      }
    }
    return result;
  }

  private Expr holding(Sym fixed, Expr value) {
    return along(value, symbol -> symbol.equals(fixed) ? ZERO : rates.apply(symbol));
  }
}
