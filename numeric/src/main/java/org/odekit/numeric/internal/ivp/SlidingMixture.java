package org.odekit.numeric.internal.ivp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.odekit.numeric.internal.curve.SwitchingSurface;
import org.odekit.numeric.internal.ivp.system.ModeRewriter;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * A formula's value while the solution slides along a surface at which the formula jumps: the mean
 * of its two sides, by their shares of the time. So a thermostat's power is what holds the
 * temperature, and neither all nor nothing.
 */
final class SlidingMixture {
  private final ModeRewriter branches;
  private final Expr smooth;

  SlidingMixture(Expr formula, Set<Sym> moving) {
    branches = new ModeRewriter(moving);
    smooth = branches.smooth(formula);
  }

  boolean jumps() {
    return !branches.surfaces().isEmpty();
  }

  double value(List<SolvedStep.Slide> slides, ToDoubleFunction<Sym> symbols) {
    double lower = value(slides, -1, symbols);
    double value = lower;
    for (int k = 0; k < slides.size(); k++) {
      value += slides.get(k).share() * (value(slides, k, symbols) - lower);
    }
    return value;
  }

  /** On the lower side of every surface slid along but one. */
  private double value(List<SolvedStep.Slide> slides, int raised, ToDoubleFunction<Sym> symbols) {
    Map<Sym, Double> modes = new HashMap<>();
    ToDoubleFunction<Sym> all =
        symbol -> modes.containsKey(symbol) ? modes.get(symbol) : symbols.applyAsDouble(symbol);
    for (int j = 0; j < branches.surfaces().size(); j++) {
      SwitchingSurface surface = branches.surfaces().get(j);
      double mode = surface.region(RealValue.of(surface.gap(), all));
      for (int k = 0; k < slides.size(); k++) {
        if (slides.get(k).surface().equals(surface)) {
          mode = slides.get(k).lowerMode() + (k == raised ? surface.stride() : 0);
        }
      }
      modes.put(branches.modes().get(j), mode);
    }
    return RealValue.of(smooth, all);
  }
}
