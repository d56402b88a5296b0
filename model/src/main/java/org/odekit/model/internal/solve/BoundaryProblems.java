package org.odekit.model.internal.solve;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.odekit.model.internal.exact.Attempt;
import org.odekit.model.internal.exact.Bracket;
import org.odekit.model.internal.exact.ClosedForms;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.numerical.Integration;
import org.odekit.model.internal.numerical.NumericalSolution;
import org.odekit.model.internal.problem.PointValue;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Memo;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.numeric.internal.bvp.BoundaryCondition;
import org.odekit.numeric.internal.bvp.BoundaryResult;
import org.odekit.numeric.internal.bvp.BoundarySolver;
import org.odekit.numeric.internal.ivp.system.Event;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/** Solves a problem whose conditions stand at several points, and finds its eigenvalues. */
public final class BoundaryProblems {
  /** How closely the characteristic function must confirm a numerical eigenvalue. */
  private static final double SAME = 1e-6;

  /** How far off an eigenvalue the problem is forced, to bring out the eigenfunction. */
  private static final double DETUNING = 1e-5;

  private final Integration integration;
  private final FirstOrderSystem system;
  private final Problem problem;
  private final Optional<ClosedForms> closedForms;
  private final Memo<List<Object>, BoundarySolver> solvers = new Memo<>();

  /** The closed forms are absent if none may be used. */
  BoundaryProblems(Integration integration, Optional<ClosedForms> closedForms) {
    this.integration = integration;
    this.system = integration.system();
    this.problem = system.problem();
    this.closedForms = closedForms;
  }

  /**
   * The n-th smallest value, from 1, that allows a solution other than zero. Numerical methods
   * count the eigenvalues, and the characteristic function, if there is one, gives the digits.
   */
  public Reading eigenvalue(Values values, Sym parameter, int n) {
    double[] parameters = values.get(integration.parameters());
    UnaryOperator<Expr> written = formula -> values.inTermsOf(List.of(parameter), formula);
    OptionalDouble counted =
        solver(written, ZERO).eigenvalue(from(values), to(values), parameters, parameter, n);
    if (counted.isEmpty()) {
      return length(values, parameter, n)
          .orElse(
              Reading.none(
                  "no such value of "
                      + parameter.name()
                      + " was found; the equations and conditions must be linear and homogeneous"));
    }
    double value = counted.getAsDouble();
    double reach = SAME * Math.abs(value);
    Values there = values.with(parameter, value);
    if (!(there.signed(parameter) instanceof Sym unknown) || closedForms.isEmpty()) {
      return Reading.of(value);
    }
    return characteristic(there, parameter)
        .flatMap(
            function ->
                closedForms
                    .get()
                    .formulas()
                    .rootNear(function, unknown, value, reach, values)
                    .or(
                        () ->
                            Bracket.near(
                                    x -> values.with(parameter, x).evaluate(function), value, reach)
                                .stream()
                                .mapToObj(Reading::of)
                                .findAny()))
        .orElse(Reading.of(value));
  }

  /**
   * The solution that belongs to an eigenvalue, scaled to a peak of 1, to about five digits. Forced
   * just off the eigenvalue, the problem answers with little else. A condition at infinity cannot
   * be forced.
   */
  public Optional<Solution> eigenfunction(Values values, Sym parameter, double eigenvalue) {
    if (points().anyMatch(Exprs::isInfinite)) {
      return Optional.empty();
    }
    Values detuned =
        values.with(parameter, eigenvalue == 0 ? DETUNING : eigenvalue * (1 + DETUNING));
    return forced(detuned, 1)
        .map(solution -> solution.curve(system.states().get(0), detuned))
        .map(
            curve ->
                Math.abs(curve.maximum().value()) >= 0.999 * Math.abs(curve.minimum().value())
                    ? curve.maximum()
                    : curve.minimum())
        .filter(peak -> Double.isFinite(1 / peak.value()))
        .flatMap(peak -> forced(detuned, 1 / peak.value()));
  }

  /** The attempt at a closed form, and the numerical solution if there is one. */
  record Attempts(Attempt exact, Optional<NumericalSolution> numerical, String failure) {}

  /** Only a jump of the unknowns at a given place means the same without a start. */
  private void requirePlainJumps() {
    for (Problem.Event event : problem.events()) {
      if (event.trigger() != Problem.Trigger.AT
          || event.stops()
          || event.timing().rows() > 0
          || !event.assignments().keySet().stream().allMatch(system::isUnknown)) {
        throw new UnsolvableException(
            "events need all the conditions at one point, giving one value to each unknown, unless they only set unknowns 'at' a few given points");
      }
    }
  }

  Attempts solve(Values values, double from, double to) {
    requirePlainJumps();
    BoundaryResult result = numerically(ZERO, values, from, to);
    Optional<NumericalSolution> numerical =
        NumericalSolution.collocated(integration, result, values);
    boolean asksForEigenvalues =
        problem.questions().stream()
            .flatMap(q -> q.query().probes().stream())
            .anyMatch(probe -> probe.kind() == ProbeKind.EIGENVALUE);
    if (result.kind() == BoundaryResult.Kind.MANY_SOLUTIONS && !asksForEigenvalues) {
      numerical = Optional.empty();
    }
    Optional<NumericalSolution> reference = numerical;
    Attempt exact =
        closedForms
            .map(forms -> forms.between(reference, values, from, to))
            .orElse(Attempt.failed(""));
    return new Attempts(exact, numerical, failure(result.kind()));
  }

  private static String failure(BoundaryResult.Kind kind) {
    if (kind == BoundaryResult.Kind.NO_SOLUTION) {
      return "there is no solution: the equations and the conditions contradict each other";
    }
    if (kind == BoundaryResult.Kind.MANY_SOLUTIONS) {
      return "there are infinitely many solutions: the conditions do not single one out";
    }
    return "no solution that meets the conditions was found; there may be none, or a guess may lead to one";
  }

  private Optional<Solution> forced(Values values, double force) {
    BoundaryResult result = numerically(Values.decimal(force), values, from(values), to(values));
    return NumericalSolution.collocated(integration, result, values)
        .map(solution -> solution.because("it is an eigenfunction"));
  }

  private BoundaryResult numerically(Expr force, Values values, double from, double to) {
    try {
      return solver(UnaryOperator.identity(), force)
          .solve(from, to, values.get(integration.parameters()));
    } catch (UndefinedException notDifferentiable) {
      return BoundaryResult.without(BoundaryResult.Kind.NOT_FOUND);
    }
  }

  /** A parameter that places the conditions is a length, and its eigenvalues need a formula. */
  private Optional<Reading> length(Values values, Sym parameter, int n) {
    Values own = values.with(parameter, values.get(parameter));
    boolean places = points().anyMatch(at -> own.inTermsOf(List.of(parameter), at).has(parameter));
    return places && closedForms.isPresent() && own.signed(parameter) instanceof Sym unknown
        ? characteristic(own, parameter)
            .flatMap(f -> closedForms.get().formulas().positiveRoot(f, unknown, n, values))
        : Optional.empty();
  }

  private Optional<Expr> characteristic(Values values, Sym parameter) {
    return closedForms
        .flatMap(forms -> forms.characteristic(values))
        .map(function -> values.signed(values.inTermsOf(List.of(parameter), function)));
  }

  /** The force is taken from the last condition's residual. */
  private BoundarySolver solver(UnaryOperator<Expr> written, Expr force) {
    List<Expr> slopes = system.slopes().stream().map(written).toList();
    List<BoundaryCondition> conditions = new ArrayList<>();
    for (Problem.Condition condition : problem.conditions()) {
      boolean last = conditions.size() == problem.conditions().size() - 1;
      conditions.add(
          new BoundaryCondition(
              sub(written.apply(condition.residual()), last ? force : ZERO),
              condition.values().stream()
                  .map(
                      v ->
                          new BoundaryCondition.Reading(
                              v.result(),
                              written.apply(system.reduce(v.of())),
                              written.apply(v.at())))
                  .toList()));
    }
    List<Event> jumps = new ArrayList<>();
    for (Problem.Event event : problem.events()) {
      Map<Sym, Expr> changes = new TreeMap<>(event.assignments());
      changes.replaceAll((state, value) -> written.apply(system.reduce(value)));
      jumps.add(new Event(Event.Trigger.AT, written.apply(event.formula()), changes, false));
    }
    return solvers.get(
        List.of(slopes, conditions, jumps),
        () ->
            new BoundarySolver(
                system.dynamics(slopes, jumps),
                conditions,
                problem.guesses(),
                integration.tolerance()));
  }

  private Stream<Expr> points() {
    return problem.conditions().stream().flatMap(c -> c.values().stream()).map(PointValue::at);
  }

  private double from(Values values) {
    return values.evaluate(problem.from());
  }

  private double to(Values values) {
    return values.evaluate(problem.to());
  }
}
