package org.odekit.symbolic.internal.ode;

import java.util.List;

/** The whole solver, as a method sees it when it has reduced its equation to a simpler one. */
public interface SubproblemSolver {
  /** The families that solve one equation. The conditions only guide the search. */
  List<Branch> families(Ode ode, OdeContext work, SideConditions given);

  /** The solutions that meet the context's conditions, each with all the relations it needs. */
  List<Branch> solutions(OdeSystem system, OdeContext work);
}
