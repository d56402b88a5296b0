package org.odekit.numeric.internal.ivp.loop;

import org.odekit.numeric.internal.ivp.events.CompiledEvents;
import org.odekit.numeric.internal.ivp.step.StepCatalog;
import org.odekit.numeric.internal.ivp.system.CompiledSystem;
import org.odekit.numeric.internal.ivp.system.Dynamics;
import org.odekit.numeric.internal.ivp.system.Observables;
import org.odekit.symbolic.internal.budget.Budget;

/**
 * All that the runs of one system share. Safe for many threads.
 *
 * @param forSweep whether its steps are generated code from the start, rather than Hipparchus's
 */
public record CompiledIntegrator(
    CompiledSystem system,
    CompiledEvents events,
    StepCatalog steps,
    ErrorBounds bounds,
    boolean forSweep) {

  public static CompiledIntegrator of(
      Dynamics dynamics, Observables observables, ErrorBounds bounds, boolean forSweep) {
    return Budget.free(
        () -> {
          CompiledSystem system = new CompiledSystem(dynamics, observables);
          StepCatalog steps = new StepCatalog(system, bounds.absolute() == 0);
          return new CompiledIntegrator(
              system, new CompiledEvents(system), steps, bounds, forSweep);
        });
  }

  /** The same code, with tolerances that are looser by a factor. */
  public CompiledIntegrator loosened(double factor) {
    return new CompiledIntegrator(system, events, steps, bounds.times(factor), forSweep);
  }
}
