package org.odekit.symbolic.internal.ode;

import java.util.List;

/** One way to solve a single equation. Its results are substituted back before they are used. */
public interface OdeMethod {
  String name();

  /** The general solution and the singular ones; none if the method does not fit. */
  List<Branch> solve(Ode ode, OdeContext work);
}
