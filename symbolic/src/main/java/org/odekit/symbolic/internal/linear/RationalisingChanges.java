package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;

/** The changes of variable that the functions in r suggest for making it rational. */
final class RationalisingChanges {
  private final NormalForm equation;
  private final Sym x;
  private final List<Supplier<NormalForm.Change>> changes = new ArrayList<>();

  private RationalisingChanges(NormalForm equation) {
    this.equation = equation;
    this.x = equation.x();
  }

  /** Each is worked out only when it is asked for, and may fail to give a rational equation. */
  static List<Supplier<NormalForm.Change>> changes(NormalForm equation) {
    RationalisingChanges found = new RationalisingChanges(equation);
    found.waves(false);
    found.waves(true);
    found.exponentials();
    found.powers();
    found.inverses();
    return found.changes;
  }

  private List<Expr> arguments(Expr value, Predicate<Expr> test) {
    return value.find(node -> node.has(x) && test.test(node)).stream()
        .map(node -> node.args().get(0))
        .distinct()
        .toList();
  }

  /** The largest value of which all are whole multiples. */
  private static Optional<Expr> measure(List<Expr> values) {
    Rational common = Rational.ZERO;
    for (Expr value : values) {
      if (!(Algebra.cancel(div(value, values.get(0))) instanceof Num ratio)) {
        return Optional.empty();
      }
      common = common.gcd(ratio.value());
    }
    return values.isEmpty() ? Optional.empty() : Optional.of(mul(common, values.get(0)));
  }

  /** The x at which the function has this value; x itself if that is not evident. */
  private Expr solved(Expr function, Expr value) {
    Expr rest = add(function.terms().stream().filter(term -> term.freeOf(x)).toList());
    Map<Expr, Expr> shapes = Algebra.byFactorsIn(sub(function, rest), x);
    shapes.remove(ONE);
    Expr shape = shapes.size() == 1 ? shapes.keySet().iterator().next() : ONE;
    if (!shape.base().equals(x)) {
      return x;
    }
    Expr weight = Objects.requireNonNull(shapes.get(shape));
    Expr constant = Algebra.expand(sub(function, mul(weight, shape)));
    return pow(div(sub(value, constant), weight), div(ONE, shape.exponent()));
  }

  private void waves(boolean hyperbolic) {
    Predicate<Expr> kind = n -> Trig.isTrig(n) && ((Call) n).fn().isHyperbolic() == hyperbolic;
    Expr angle = measure(arguments(equation.r(), kind)).orElse(null);
    if (angle == null) {
      return;
    }
    int sign = hyperbolic ? 1 : -1;
    Expr sine = Trig.sine(hyperbolic, angle);
    Expr cosine = Trig.cosine(hyperbolic, angle);
    Fn tangent = hyperbolic ? Fn.TANH : Fn.TAN;
    UnaryOperator<Expr> secantSquared = t -> sub(ONE, mul(sign, pow(t, 2)));
    wave(cosine, angle, hyperbolic, t -> sqrt(neg(mul(sign, sub(ONE, pow(t, 2))))), t -> t);
    wave(sine, angle, hyperbolic, t -> t, t -> sqrt(add(ONE, mul(sign, pow(t, 2)))));
    wave(
        call(tangent, angle),
        angle,
        hyperbolic,
        t -> div(t, sqrt(secantSquared.apply(t))),
        t -> div(ONE, sqrt(secantSquared.apply(t))));
    wave(
        call(tangent, div(angle, 2)),
        angle,
        hyperbolic,
        t -> div(mul(2, t), secantSquared.apply(t)),
        t -> div(sub(TWO, secantSquared.apply(t)), secantSquared.apply(t)));
  }

  private void wave(
      Expr function,
      Expr angle,
      boolean hyperbolic,
      UnaryOperator<Expr> sine,
      UnaryOperator<Expr> cosine) {
    Sym name = Sym.fresh("angle", Sym.Domain.REAL, equation.r());
    Expr halfSine = Trig.sine(hyperbolic, div(name, 2));
    Expr halfCosine = Trig.cosine(hyperbolic, div(name, 2));
    BinaryOperator<Expr> rewrite =
        (value, t) -> {
          Expr named =
              Trig.toSinCos(value)
                  .transform(
                      node ->
                          Trig.isWave(node) && node.has(x)
                              ? node.map(arg -> mul(Algebra.cancel(div(arg, angle)), name))
                              : node);
          // Half angles come only from the derivatives of the half angle's tangent.
          Expr half = div(ONE, sqrt(add(ONE, mul(hyperbolic ? -1 : 1, pow(t, 2)))));
          return Trig.expand(named.substitute(Map.of(halfSine, mul(t, half), halfCosine, half)))
              .substitute(
                  Map.of(
                      Trig.sine(hyperbolic, name), sine.apply(t),
                      Trig.cosine(hyperbolic, name), cosine.apply(t)))
              .substitute(name, angle);
        };
    changes.add(() -> equation.changed(function, rewrite));
  }

  private void exponentials() {
    Expr plain = Trig.hyperbolicToExponentials(equation.r());
    List<Expr> exponents =
        arguments(plain.transform(this::withBaseE), node -> node.is(Fn.EXP)).stream()
            .map(e -> add(Algebra.expand(e).terms().stream().filter(term -> term.has(x)).toList()))
            .filter(e -> !e.isZero())
            .toList();
    measure(exponents)
        .ifPresent(
            exponent ->
                changes.add(
                    () ->
                        equation.changed(
                            exp(exponent),
                            (value, t) ->
                                Trig.hyperbolicToExponentials(value)
                                    .transform(this::withBaseE)
                                    .substitute(x, solved(exponent, ln(t)))
                                    .transform(n -> n.is(Fn.EXP) ? n.map(Algebra::expand) : n))));
  }

  private Expr withBaseE(Expr node) {
    return node instanceof Pow && node.base().freeOf(x) && node.has(x)
        ? exp(mul(node.exponent(), ln(node.base())))
        : node;
  }

  /** For a base b that is linear in x, b^2*r should be rational in one power of b. */
  private void powers() {
    for (Expr base : arguments(equation.r(), n -> n instanceof Pow && !n.exponent().isInteger())) {
      Sym b = Sym.fresh("base", Sym.Domain.POSITIVE, equation.r());
      Expr inverse = solved(base, b);
      if (inverse.has(x)) {
        continue;
      }
      UnaryOperator<Expr> inBase =
          value ->
              value
                  .substitute(base, b)
                  .substitute(x, inverse)
                  .transform(RationalisingChanges::withOpenExponent);
      Expr scaled = Algebra.cancel(mul(inBase.apply(equation.r()), pow(b, 2)));
      Set<Expr> exponents = new LinkedHashSet<>();
      for (Expr part : List.of(Algebra.numerator(scaled), Algebra.denominator(scaled))) {
        Algebra.byFactorsIn(part, b)
            .keySet()
            .forEach(p -> exponents.add(p.isOne() ? ZERO : p.exponent()));
      }
      Expr first = exponents.contains(ZERO) ? ZERO : exponents.iterator().next();
      measure(exponents.stream().filter(e -> !e.equals(first)).map(e -> sub(e, first)).toList())
          .map(k -> looksNegative(k) ? neg(k) : k)
          .ifPresent(
              k ->
                  changes.add(
                      () ->
                          equation.changed(
                              pow(base, k),
                              (value, t) ->
                                  Algebra.cancel(inBase.apply(value))
                                      .substitute(b, pow(t, div(ONE, k)))
                                      .transform(RationalisingChanges::withOpenExponent))));
    }
  }

  private static Expr withOpenExponent(Expr node) {
    return node instanceof Pow && !(node.exponent() instanceof Num)
        ? pow(node.base(), Algebra.expand(Algebra.cancel(node.exponent())))
        : node;
  }

  private void inverses() {
    for (Expr node : equation.r().find(n -> n.has(x) && n instanceof Call)) {
      Call call = (Call) node;
      if (call.is(Fn.LN) || call.fn().isInverse()) {
        Fn inverse = call.is(Fn.LN) ? Fn.EXP : call.fn().inverse();
        changes.add(
            () ->
                equation.changed(
                    call,
                    (value, t) ->
                        value
                            .substitute(call, t)
                            .substitute(x, solved(call.arg(), call(inverse, t)))));
      }
    }
  }
}
