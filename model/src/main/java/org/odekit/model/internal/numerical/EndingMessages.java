package org.odekit.model.internal.numerical;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.RelationParts;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solution.Wording;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.numeric.internal.ivp.Trajectory;
import org.odekit.numeric.internal.ivp.system.Ending;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** Says why a solution ends, in the model's words. */
final class EndingMessages {
  /** A bound counts as reached when this fraction of the first distance to it is left. */
  private static final double AT_THE_BOUND = 1e-6;

  private final Integration integration;
  private final Problem problem;

  EndingMessages(Integration integration) {
    this.integration = integration;
    this.problem = integration.system().problem();
  }

  String describe(Ending ending, Trajectory run, Values values) {
    String time = Wording.time(problem, ending.at());
    return switch (ending.kind()) {
      case COMPLETE -> "the span ends at " + time;
      case STOPPED -> stop(ending.index()) + " at " + time;
      case PILE_UP -> event(ending.index()) + " fires ever faster, without end, near " + time;
      case CHATTER ->
          (ending.index() < 0 ? "a rule in the equations" : event(ending.index()))
              + " switches back and forth without end at "
              + time;
      case TOO_MANY_STEPS -> "the solution changes too quickly to be followed past " + time;
      case FUTURE -> ahead(run, values) + " reads the future at " + time;
      case FOLD -> Wording.fold(Sym.real(state(ending))) + " at " + time;
      case BROKEN_CONSTRAINT ->
          "an event or a jump takes the unknowns off an algebraic equation at " + time;
      case OVERFLOW -> state(ending) + " grows too large to represent near " + time;
      default ->
          reachedBound(ending, run, values)
              .map(message -> message + " at " + time)
              .orElseGet(() -> singularity(ending) + " " + time);
    };
  }

  /** The past value whose time is latest. */
  private String ahead(Trajectory run, Values values) {
    return problem.delays().stream()
        .max(
            Comparator.comparingDouble(
                d -> run.curve(integration.system().reduce(d.at()), values::get).value(run.to())))
        .map(delay -> delay.symbol().name())
        .orElse("a delay");
  }

  private String singularity(Ending ending) {
    return switch (ending.kind()) {
      case UNBOUNDED -> state(ending) + " grows without bound near";
      case INFINITE_SLOPE -> "the slope of " + state(ending) + " becomes infinite near";
      default -> "the equation for " + state(ending) + " has no real value past";
    };
  }

  /**
   * The equations are often singular at a bound, and the integrator then stops just short of it.
   */
  private Optional<String> reachedBound(Ending ending, Trajectory run, Values values) {
    if (ending.at() > run.to()) {
      return Optional.empty();
    }
    for (Problem.Bound bound : integration.movingBounds()) {
      for (Expr gap : RelationParts.gaps(integration.system().reduce(bound.relation()))) {
        Curve curve = run.curve(gap, values::get);
        if (Math.abs(curve.value(run.to())) < AT_THE_BOUND * Math.abs(curve.value(run.from()))) {
          return Optional.of(bound.message());
        }
      }
    }
    return Optional.empty();
  }

  private String stop(int index) {
    int own = problem.events().size();
    return index < own
        ? event(index) + " stops the run"
        : integration.movingBounds().get(index - own).message();
  }

  private String event(int index) {
    Problem.Event event = problem.events().get(index);
    String trigger = event.trigger().name().toLowerCase(Locale.ROOT);
    return "the event \"" + trigger + ": " + Wording.name(problem, event.formula()) + "\"";
  }

  private String state(Ending ending) {
    return ending.index() < 0
        ? "the solution"
        : integration.system().states().get(ending.index()).name();
  }
}
