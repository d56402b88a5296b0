package org.odekit.symbolic.internal.limit;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * The tests of an integral up to infinity, with so many terms of each special function's series.
 */
final class ConvergenceTests {
  private final Assumptions assumptions = new Assumptions(List.of());
  private final Gruntz gruntz = new Gruntz(assumptions);
  private final Tractable tractable;

  ConvergenceTests(int terms) {
    this.tractable = new Tractable(gruntz, new Placeholders(terms));
  }

  /**
   * For a function of {@link Gruntz#X}. A verdict that holds only for some parameters is unknown.
   */
  Integrability of(Expr f) {
    try {
      Integrability verdict = ofTractable(tractable.of(f));
      return assumptions.conditions().isEmpty() ? verdict : Integrability.UNKNOWN;
    } catch (Undecided | TooFewTerms unknown) {
      return Integrability.UNKNOWN;
    }
  }

  private Integrability ofTractable(Expr f) {
    if (isAbsolutelyIntegrable(f)) {
      return Integrability.CONVERGES;
    }
    if (isTooLarge(f)) {
      return Integrability.DIVERGES;
    }
    if (!f.any(Placeholders::isPhase)) {
      return Integrability.UNKNOWN;
    }
    // Each periodic function of the phases, with its amplitude.
    Map<Expr, Expr> amplitudes = new LinkedHashMap<>();
    for (Expr term : Trig.reduce(f.transform(ConvergenceTests::opened)).terms()) {
      if (!isAbsolutelyIntegrable(term)) {
        Expr wave = mul(term.factors().stream().filter(v -> v.any(Placeholders::isPhase)).toList());
        amplitudes.merge(wave, div(term, wave), (a, b) -> add(a, b));
      }
    }
    amplitudes
        .entrySet()
        .removeIf(
            part ->
                isAbsolutelyIntegrable(mul(part.getKey(), part.getValue()))
                    || ofWave(part.getKey(), part.getValue()) == Integrability.CONVERGES);
    if (amplitudes.isEmpty()) {
      return Integrability.CONVERGES;
    }
    if (isTooLarge(
        add(
            amplitudes.entrySet().stream()
                .map(part -> mul(part.getKey(), part.getValue()))
                .toList()))) {
      return Integrability.DIVERGES;
    }
    Map.Entry<Expr, Expr> first = amplitudes.entrySet().iterator().next();
    return amplitudes.size() == 1
        ? ofWave(first.getKey(), first.getValue())
        : Integrability.UNKNOWN;
  }

  /** A wave whose phase lags by a function of x, as waves of the phase alone. */
  private static Expr opened(Expr node) {
    return Trig.isWave(node) && node.any(Placeholders::isPhase) && node.has(Gruntz.X)
        ? Trig.expand(node)
        : node;
  }

  private Integrability ofWave(Expr wave, Expr amplitude) {
    Map<Expr, Expr> angles = tractable.angles();
    Set<Expr> phases = wave.find(Placeholders::isPhase);
    if (phases.isEmpty()
        || wave.has(Gruntz.X)
        || wave.any(Placeholders::isRemainder)
        || Placeholders.varies(amplitude)) {
      return Integrability.UNKNOWN;
    }
    boolean plain = (wave.is(Fn.SIN) || wave.is(Fn.COS)) && !wave.args().get(0).any(Trig::isWave);
    Expr phase = phases.iterator().next();
    Expr angle = (plain ? wave.args().get(0) : phase).substitute(angles);
    if (Placeholders.varies(angle)
        || (!plain && phases.size() > 1)
        || !limit(angle).filter(Exprs::isInfinite).isPresent()) {
      return Integrability.UNKNOWN;
    }
    Expr speed = Derivative.of(angle, Gruntz.X);
    if (plain || (PhaseSigns.frequency(wave, phase).isPresent() && hasMeanZero(wave, phase))) {
      // With the angle as the variable, the amplitude is monotonic from some point on.
      Optional<Expr> limit = limit(div(amplitude, speed));
      if (limit.filter(Expr::isZero).isPresent()) {
        return Integrability.CONVERGES;
      }
      return plain && limit.filter(value -> Signs.of(value).isStrict()).isPresent()
          ? Integrability.DIVERGES
          : Integrability.UNKNOWN;
    }
    boolean positiveMean =
        Facts.isNonNegative(wave) && Signs.isPositive(wave.substitute(phase, ONE));
    return positiveMean && speed.freeOf(Gruntz.X) && isTooLarge(amplitude)
        ? Integrability.DIVERGES
        : Integrability.UNKNOWN;
  }

  /** A periodic function that a reflection or half a turn negates. */
  private static boolean hasMeanZero(Expr wave, Expr phase) {
    return Stream.of(neg(phase), add(phase, PI))
        .anyMatch(image -> add(wave, wave.substitute(phase, image)).isZero());
  }

  private boolean isAbsolutelyIntegrable(Expr f) {
    return limit(mul(f, Gruntz.X, pow(ln(Gruntz.X), num(17, 16))))
        .filter(value -> value.freeOf(INF))
        .isPresent();
  }

  /** Whether f keeps one sign, and is no smaller than 1/(x*ln(x)*ln(ln(x))). */
  private boolean isTooLarge(Expr f) {
    return limit(mul(f, Gruntz.X, ln(Gruntz.X), ln(ln(Gruntz.X))))
        .filter(value -> PhaseSigns.of(value).isStrict())
        .isPresent();
  }

  private Optional<Expr> limit(Expr f) {
    try {
      return Optional.of(gruntz.limit(f));
    } catch (Undecided | TooFewTerms unknown) {
      return Optional.empty();
    }
  }
}
