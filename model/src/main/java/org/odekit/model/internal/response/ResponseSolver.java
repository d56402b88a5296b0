package org.odekit.model.internal.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.numerical.Integration;
import org.odekit.model.internal.numerical.NumericalSolution;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Memo;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Values;
import org.odekit.numeric.internal.ivp.Trajectory;
import org.odekit.numeric.internal.ivp.limit.Tendency;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * Finds the steady state that one case settles to, and the response about it. It remembers its
 * work, but a result depends on the values alone. Safe for many threads.
 */
public final class ResponseSolver {
  private final Integration integration;
  private final FirstOrderSystem system;
  private final Problem problem;
  private final Memo<List<Expr>, ResponseModel> models = new Memo<>();
  private final Memo<List<Object>, double[]> ends = new Memo<>();

  public ResponseSolver(Integration integration) {
    this.integration = integration;
    this.system = integration.system();
    this.problem = system.problem();
  }

  /** Throws {@link UndefinedException}, with the reason, if there is no response. */
  public OperatingPoint operatingPoint(Values values, Expr output, Sym input) {
    FirstOrderSystem.Start start =
        system
            .start()
            .orElseThrow(() -> new UndefinedException("it needs all the conditions at one point"));
    List<Expr> key = new ArrayList<>(List.of(output, input));
    integration
        .parameters()
        .forEach(parameter -> key.add(values.inTermsOf(List.of(input), parameter)));
    ResponseModel usual = models.get(key, () -> new ResponseModel(system, values, output, input));
    double[] first =
        point(
            integration.consistentStart().state(values),
            values.get(integration.parameters()),
            values.evaluate(start.at()));
    ResponseModel model =
        usual.holdsAt(first) ? usual : new ResponseModel(system, values, output, input);
    double[] last =
        model
            .awaited()
            .map(
                sum ->
                    ends.get(
                        List.of(sum, Arrays.stream(first).boxed().toList()),
                        () -> settled(sum, start, values)))
            .orElse(first);
    return model.about(first, last);
  }

  private static double[] point(double[] state, double[] parameters, double time) {
    return Stream.of(state, parameters, new double[] {time})
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** The point at which the search for a formula's limit ends. */
  private double[] settled(Expr awaited, FirstOrderSystem.Start start, Values values) {
    double from = values.evaluate(problem.from());
    Trajectory span = integration.run(start, values, from, values.evaluate(problem.to()));
    Tendency tendency = span.limit(awaited, values::get);
    if (tendency.kind() != Tendency.Kind.SETTLES) {
      throw new UndefinedException(
          "there is no steady state to linearise about: "
              + new NumericalSolution(integration, span, values)
                  .worded(tendency, "the solution")
                  .flatMap(Reading::note)
                  .orElse("the solution does not settle"));
    }
    Trajectory run = integration.run(start, values, from, tendency.ending().at());
    double[] parameters =
        integration.parameters().stream()
            .mapToDouble(
                p ->
                    problem.events().isEmpty()
                        ? values.get(p)
                        : run.curve(p, values::get).value(run.to()))
            .toArray();
    return point(Arrays.copyOf(run.state(run.to()), system.states().size()), parameters, run.to());
  }
}
