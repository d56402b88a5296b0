package org.odekit.model.internal.numerical;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Account;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.Solution.Firing;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solution.Wording;
import org.odekit.numeric.internal.bvp.BoundaryResult;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.numeric.internal.ivp.Trajectory;
import org.odekit.numeric.internal.ivp.limit.Tendency;
import org.odekit.numeric.internal.ivp.system.Ending;
import org.odekit.symbolic.internal.expr.Expr;

/** A solution that an integrator or a boundary value solver gave. */
public final class NumericalSolution implements Solution {
  private final Integration integration;
  private final Problem problem;
  private final Trajectory run;
  private final Values values;
  private final String method;
  private final String reason;

  /** With a condition at infinity, the solution cannot be integrated on; it is read from this. */
  private final Optional<FarField> farField;

  public NumericalSolution(Integration integration, Trajectory run, Values values) {
    this(integration, run, values, run.effort().method(), "", Optional.empty());
  }

  /** One that the boundary value solver gave. */
  public static Optional<NumericalSolution> collocated(
      Integration integration, BoundaryResult result, Values values) {
    Optional<FarField> farField = result.outwards().map(FarField::new);
    return result
        .trajectory()
        .map(run -> new NumericalSolution(integration, run, values, "collocation", "", farField));
  }

  private NumericalSolution(
      Integration integration,
      Trajectory run,
      Values values,
      String method,
      String reason,
      Optional<FarField> farField) {
    this.farField = farField;
    this.method = method;
    this.integration = integration;
    this.problem = integration.system().problem();
    this.run = run;
    this.values = values;
    this.reason = reason;
  }

  /** With the reason why there is no closed form. */
  public NumericalSolution because(String why) {
    return new NumericalSolution(integration, run, values, method, why, farField);
  }

  public Trajectory run() {
    return run;
  }

  @Override
  public Account account() {

    return Account.numerical(reason, new Account.Work(method, steps()));
  }

  @Override
  public Values values() {
    return values;
  }

  @Override
  public double from() {
    return run.from();
  }

  @Override
  public double to() {
    return run.to();
  }

  @Override
  public Optional<String> ending() {
    return described(run.ending());
  }

  @Override
  public boolean stopsAsAsked() {
    return run.ending().kind() == Ending.Kind.STOPPED
        && run.ending().index() < problem.events().size();
  }

  @Override
  public List<Firing> firings() {
    return run.segments().stream()
        .flatMap(
            segment -> segment.fired().stream().map(event -> new Firing(event, segment.from())))
        .filter(firing -> firing.event() < problem.events().size())
        .toList();
  }

  @Override
  public Optional<String> beginning() {
    return described(run.beginning()).map(why -> "going back from the conditions, " + why);
  }

  @Override
  public long steps() {
    return run.effort().steps();
  }

  @Override
  public Curve curve(Expr formula, Values constants) {
    return run.curve(integration.system().reduceAboveSlopes(formula), constants::get);
  }

  @Override
  public Reading limit(Expr formula, Values constants) {
    return settling(formula, constants)
        .orElseGet(
            () ->
                Reading.none(
                    Wording.name(problem, formula)
                        + " had not settled when the search for its limit was given up"));
  }

  /** The limit or why there is none; empty if running on could not tell. */
  public Optional<Reading> settling(Expr formula, Values constants) {
    Expr reduced = integration.system().reduceAboveSlopes(formula);
    if (farField.isPresent()) {
      return farField.get().limit(reduced, constants);
    }
    Tendency limit = run.limit(reduced, constants::get);
    return worded(limit, Wording.name(problem, formula));
  }

  @Override
  public Reading integralToInfinity(Expr formula, Values constants, double since) {
    Expr reduced = integration.system().reduceAboveSlopes(formula);
    Optional<Reading> integral =
        farField.isPresent()
            ? farField.get().integral(reduced, constants, since)
            : worded(run.integralToInfinity(reduced, constants::get, since), "the integral");
    return integral.orElse(Reading.none("the integral does not settle as its range grows"));
  }

  /** A tendency as a value or a reason; empty if it says neither. */
  public Optional<Reading> worded(Tendency limit, String name) {
    return switch (limit.kind()) {
      case SETTLES -> Optional.of(Reading.of(limit.value()));
      case OSCILLATES -> Optional.of(Reading.none(name + " keeps oscillating"));
      case GROWS -> Optional.of(Reading.none(name + " grows without bound"));
      case FALLS -> Optional.of(Reading.none(name + " falls without bound"));
      case ENDS -> described(limit.ending()).map(Reading::none);
      case UNSETTLED -> Optional.empty();
    };
  }

  @Override
  public Optional<Expr> formula(Expr formula, Values constants, double from, double to) {
    return Optional.empty();
  }

  @Override
  public Optional<DoubleUnaryOperator> precisely(Expr formula, Values constants) {
    return Optional.empty();
  }

  private Optional<String> described(Ending ending) {
    return ending.kind() == Ending.Kind.COMPLETE
        ? Optional.empty()
        : Optional.of(new EndingMessages(integration).describe(ending, run, values));
  }
}
