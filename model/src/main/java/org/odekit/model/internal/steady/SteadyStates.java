package org.odekit.model.internal.steady;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Values;
import org.odekit.numeric.internal.equilibrium.BranchDiagram;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * A model's steady states in a box. All values are those of the names, in SI units.
 *
 * @param names those of the box, then the other unknowns, and then the definitions
 * @param points the isolated ones, ascending in the names' order
 * @param isProved whether interval arithmetic has shown that the box holds no others
 * @param continuum one of a line or surface of steady states, if there is such
 * @param jump a point at which a switch turns the rates round without their being zero
 * @param totals the sums that were held at the values that the conditions give them
 * @param running the states that were left out, as they only add up others
 * @param branches present if they were followed along a parameter
 */
public record SteadyStates(
    List<Sym> names,
    List<SteadyState> points,
    boolean isProved,
    Optional<double[]> continuum,
    Optional<double[]> jump,
    List<Expr> totals,
    List<Sym> running,
    Optional<Branches> branches) {

  /** Following branches takes hundreds of eigenvalue problems. */
  public static final int MOST_STATES_FOLLOWED = 100;

  /**
   * The branches along a parameter.
   *
   * @param reader gives the names' values at a point of the diagram
   */
  public record Branches(BranchDiagram diagram, UnaryOperator<double[]> reader) {}

  /** The names that may have ranges: the states, and the definitions that depend on one. */
  public static List<Sym> boundable(FirstOrderSystem model) {
    Stream<Sym> moving =
        model.problem().definitions().stream()
            .filter(each -> each.formula().symbols().stream().anyMatch(model::isUnknown))
            .filter(each -> each.formula().freeOf(model.problem().variable()))
            .map(Problem.Definition::symbol);
    return Stream.concat(model.states().stream(), moving).toList();
  }

  /** Why a model has no steady states to look for, if its equations never stop changing. */
  public static Optional<String> obstacle(FirstOrderSystem model, Values values, List<Sym> varied) {
    AutonomousSystem system = RestEquations.inNumbers(model, values, varied);
    return system.forced().map(state -> neverRests(system));
  }

  static String neverRests(AutonomousSystem system) {
    return "the equation for "
        + system.forced().orElseThrow().stem()
        + " never stops changing with "
        + system.problem().variable()
        + ", so there is no steady state";
  }
}
