package org.odekit.numeric.internal.ivp.step;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.ivp.system.CompiledSystem;
import org.odekit.numeric.internal.ivp.system.Regime;
import org.odekit.symbolic.internal.budget.Budget;

/** The code that steps one system, written as it is first needed. Safe for many threads. */
public final class StepCatalog {
  private static final int MOST_REGIMES = 256;

  public final CompiledSystem system;
  final boolean allowsForRounding;
  private final RegimeSteps free;
  private final Map<Regime, RegimeSteps> sliding = new ConcurrentHashMap<>();
  private volatile @Nullable Optional<RateDerivatives> derivatives;

  /** The tolerances must allow for the rates' rounding errors where no absolute one does that. */
  public StepCatalog(CompiledSystem system, boolean allowsForRounding) {
    this.system = system;
    this.allowsForRounding = allowsForRounding;
    free = new RegimeSteps(this, system.freeRegime());
  }

  public RegimeSteps of(Regime regime) {
    if (!regime.slides()) {
      return free;
    }
    if (sliding.size() > MOST_REGIMES) {
      sliding.clear();
    }
    return sliding.computeIfAbsent(regime, key -> new RegimeSteps(this, key));
  }

  /** Most runs never are stiff, and never need them. Threads that race find equal ones. */
  Optional<RateDerivatives> derivatives() {
    Optional<RateDerivatives> known = derivatives;
    if (known == null) {
      known = Budget.free(() -> RateDerivatives.of(system));
      derivatives = known;
    }
    return known;
  }
}
