package org.odekit.symbolic.internal.realform;

import java.util.Optional;
import org.odekit.symbolic.internal.expr.Call;

/** A {@link SpecialFunction} whose real and imaginary parts are known at some arguments. */
public interface SeparableFunction {
  /** The parts of a call whose last argument is z and whose others are real; empty if unknown. */
  Optional<ComplexPair> parts(Call call, ComplexPair z, RealForm form);
}
