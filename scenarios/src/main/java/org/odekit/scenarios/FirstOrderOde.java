package org.odekit.scenarios;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.numerical.Integration;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Values;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.scenarios.internal.study.StudyContext;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * A model as y' = f(t, y), all in SI units, for Hipparchus's integrators. Immutable. It holds the
 * equations alone: it does not stop where a predefined model would, as when a tank runs dry.
 */
public final class FirstOrderOde implements OrdinaryDifferentialEquation {
  private final List<String> names;
  private final ODEState start;
  private final double end;
  private final double[] parameters;

  /** Of the variable, the states and the parameters. */
  private final Kernel slopes;

  FirstOrderOde(StudyContext context) {
    Problem problem = context.problem();
    FirstOrderSystem system = context.prepared().system();
    require(problem.events().isEmpty(), "events or impulses");
    require(problem.delays().isEmpty(), "delays");
    require(
        problem.algebra().implicit().isEmpty() && problem.algebra().constraints().isEmpty(),
        "algebraic equations that have no formula, or constraints");
    require(system.start().isPresent(), "conditions that do not give every state at one point");
    Values values = context.values();
    Integration integration = context.prepared().integration();
    names = system.states().stream().map(Sym::name).toList();
    start =
        new ODEState(
            values.evaluate(system.start().orElseThrow().at()),
            integration.consistentStart().state(values));
    end = values.evaluate(problem.to());
    parameters = values.get(integration.parameters());
    Map<Sym, Expr> tables = new HashMap<>();
    problem
        .inputs()
        .forEach(each -> tables.put(each.symbol(), each.table().at(problem.variable())));
    slopes =
        Kernel.of(
            system.slopes().stream().map(slope -> slope.substitute(tables)).toList(),
            Stream.of(List.of(problem.variable()), system.states(), integration.parameters())
                .flatMap(List::stream)
                .toList());
  }

  private static void require(boolean fits, String what) {
    if (!fits) {
      throw new IllegalArgumentException(
          "this model has "
              + what
              + ", which an OrdinaryDifferentialEquation cannot hold. Use run or compile.");
    }
  }

  /** What y holds: the unknowns and their lower derivatives, such as {@code x} and {@code x'}. */
  public List<String> stateNames() {
    return names;
  }

  /** The point at which the conditions stand, and the states there. */
  public ODEState start() {
    return start;
  }

  /** The end of the model's span. */
  public double end() {
    return end;
  }

  @Override
  public int getDimension() {
    return names.size();
  }

  @Override
  public double[] computeDerivatives(double t, double[] y) {
    if (y.length != names.size()) {
      throw new IllegalArgumentException("y must hold " + names + ", not " + y.length + " values");
    }
    double[] inputs = new double[1 + y.length + parameters.length];
    inputs[0] = t;
    System.arraycopy(y, 0, inputs, 1, y.length);
    System.arraycopy(parameters, 0, inputs, 1 + y.length, parameters.length);
    double[] rates = new double[y.length];
    slopes.evaluate(inputs, rates);
    return rates;
  }
}
