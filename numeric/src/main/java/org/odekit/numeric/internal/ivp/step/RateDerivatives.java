package org.odekit.numeric.internal.ivp.step;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.compile.LazyKernel;
import org.odekit.numeric.internal.ivp.system.CompiledSystem;
import org.odekit.numeric.internal.ivp.system.Jacobian;
import org.odekit.symbolic.internal.expr.Expr;

/**
 * The exact first derivatives of a system's rates.
 *
 * @param drifts by the time
 * @param kernel gives the Jacobian's entries, and then the drifts
 */
record RateDerivatives(
    Jacobian jacobian, EliminationPattern pattern, List<Expr> drifts, Kernel kernel) {
  /** Empty if a rate has no derivative that can be written down. */
  static Optional<RateDerivatives> of(CompiledSystem system) {
    List<Expr> drifts;
    try {
      drifts = system.rates.stream().map(system::drift).toList();
    } catch (ArithmeticException noDerivative) {
      return Optional.empty();
    }
    return Jacobian.of(system.rates, system.states)
        .map(
            jacobian -> {
              List<Expr> all = Stream.concat(jacobian.entries().stream(), drifts.stream()).toList();
              return new RateDerivatives(
                  jacobian,
                  new EliminationPattern(jacobian.sparsity()),
                  drifts,
                  new LazyKernel(() -> system.kernel(all)));
            });
  }
}
