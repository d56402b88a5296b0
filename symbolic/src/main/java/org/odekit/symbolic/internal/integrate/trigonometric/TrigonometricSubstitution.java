package org.odekit.symbolic.internal.integrate.trigonometric;

import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.LinearForm;
import org.odekit.symbolic.internal.integrate.general.PartsRule;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.number.Rational;

/**
 * Functions of the sine and cosine of one angle, circular or hyperbolic. Bioche's rules choose
 * among u = sin, cos and tan by parity; the half angle's tangent comes last.
 */
public final class TrigonometricSubstitution implements IntegrationRule {
  private static final int LARGEST_MULTIPLE = 24;

  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    List<Call> calls =
        f
            .find(node -> Trig.isTrig(node) && LinearForm.of(node.args().get(0), x).isPresent())
            .stream()
            .map(Call.class::cast)
            .toList();
    if (calls.isEmpty()
        || calls.stream().map(call -> call.fn().isHyperbolic()).distinct().count() > 1) {
      return Optional.empty();
    }
    boolean hyperbolic = calls.get(0).fn().isHyperbolic();
    Expr first =
        calls.stream().map(Call::arg).min(Comparator.comparingInt(Expr::size)).orElseThrow();
    Map<Call, Rational> ratios = new LinkedHashMap<>();
    for (Call call : calls) {
      if (!(Algebra.cancel(div(Derivative.of(call.arg(), x), Derivative.of(first, x)))
          instanceof Num ratio)) {
        return Optional.empty();
      }
      ratios.put(call, ratio.value());
    }
    Rational unit = ratios.values().stream().reduce(Rational.ZERO, Rational::gcd);
    Trig.Angle symbols =
        new Trig.Angle(
            hyperbolic,
            Sym.fresh("s", Sym.Domain.REAL, f),
            Sym.fresh("c", hyperbolic ? Sym.Domain.POSITIVE : Sym.Domain.REAL, f));
    Map<Expr, Expr> images = new HashMap<>();
    for (Map.Entry<Call, Rational> entry : ratios.entrySet()) {
      Call call = entry.getKey();
      int multiple = entry.getValue().divide(unit).intValueExact();
      if (Math.abs(multiple) > LARGEST_MULTIPLE) {
        return Optional.empty();
      }
      Trig.Angle angle =
          symbols
              .times(multiple)
              .plus(
                  Trig.Angle.of(
                      hyperbolic, Algebra.cancel(sub(call.arg(), mul(entry.getValue(), first)))));
      images.put(call, Trig.ratio(call.fn(), angle.sine(), angle.cosine()));
    }
    Expr angle = mul(unit, first);
    Expr g = f.substitute(images);
    if (g.has(x)) {
      return Optional.empty();
    }
    SingleAngleIntegral integral =
        new SingleAngleIntegral(div(g, Derivative.of(angle, x)), symbols, angle, search);
    // A tangent inside a logarithm leads far astray, where parts would not.
    return f.factors().stream().anyMatch(PartsRule::isDifferentiated)
        ? integral.bySineOrCosine().findFirst()
        : integral.integrate();
  }
}
