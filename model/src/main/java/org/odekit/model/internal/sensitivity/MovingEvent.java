package org.odekit.model.internal.sensitivity;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.RelationParts;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * An event whose time T depends on a parameter p. If it sets y to h, the sensitivity of y gains
 * (dh/dt - y' after) dT/dp beside the derivative of h, as y follows the old law for longer and the
 * new one for less.
 */
final class MovingEvent {
  private final Problem problem;
  private final Problem.Event event;
  private final UnaryOperator<Expr> byParameter;
  private final FirstOrderSystem system;

  MovingEvent(Problem problem, Problem.Event event, UnaryOperator<Expr> byParameter) {
    this.problem = problem;
    this.event = event;
    this.byParameter = byParameter;
    this.system = new FirstOrderSystem(problem);
  }

  /** What the moving time adds to the sensitivity of each state, and of these parameters. */
  Map<Sym, Expr> extraJumps(Set<Sym> parameters) {
    Expr shift = shift();
    Map<Sym, Expr> after = new HashMap<>();
    event.assignments().forEach((target, value) -> after.put(target, system.reduce(value)));
    Values following = Values.of(problem);
    Map<Sym, Expr> jumps = new LinkedHashMap<>();
    for (Sym target : Stream.concat(system.states().stream(), parameters.stream()).toList()) {
      Expr slope =
          parameters.contains(target)
              ? ZERO
              : following.inTermsOf(after.keySet(), system.reduce(target.primed(1)));
      Expr value = after.get(target);
      Expr change = sub(value == null ? slope : system.rate(value), slope.substitute(after));
      if (!change.isZero()) {
        jumps.put(target, mul(change, shift));
      }
    }
    return jumps;
  }

  /** dT/dp, as a formula of the moment before the event. */
  private Expr shift() {
    Expr formula = event.formula();
    return switch (event.trigger()) {
      case AT -> byParameter.apply(formula);
      case EVERY -> {
        Expr first = event.timing().from.orElse(problem.from());
        Expr periods = div(sub(problem.variable(), first), formula);
        yield add(byParameter.apply(first), mul(periods, byParameter.apply(formula)));
      }
      case WHEN -> ofCrossing(system.reduce(formula));
    };
  }

  /**
   * The gap g stays zero at T, so dT/dp = -(dg/dp)/(dg/dt). Only one gap of a condition may move.
   */
  private Expr ofCrossing(Expr condition) {
    List<Expr> moving =
        RelationParts.gaps(condition).stream().filter(gap -> !system.rate(gap).isZero()).toList();
    if (moving.size() != 1) {
      throw new UndefinedException("the event has no one surface");
    }
    return neg(div(byParameter.apply(moving.get(0)), system.rate(moving.get(0))));
  }
}
