package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.num;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeMethod;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;

/** The methods for equations of the first order, and the ways in which one calls the others. */
public final class FirstOrderMethods {
  private static final long STEPS_OF_A_PART = 1_500_000;

  /** The classes to which a change of variables tries to lead. */
  static final List<FirstOrderMethod> BASIC =
      List.of(
          new FirstOrderLinear(),
          new SeparableEquation(),
          new Bernoulli(),
          new RiccatiByParticular(),
          new Riccati());

  /** In the order in which they are tried: what a textbook would do, and then the searches. */
  public static final List<OdeMethod> METHODS =
      List.of(
          new FirstOrderLinear(),
          new SeparableEquation(),
          new Bernoulli(),
          new ExactEquation(),
          new HomogeneousEquation(),
          new LinearArgument(),
          new LinearCoefficients(),
          new IntegratingFactor(),
          new Isobaric(),
          new RiccatiByParticular(),
          new Chini(),
          new Riccati(),
          new RiccatiReciprocal(),
          new AlmostLinear(),
          new ExchangedVariables(),
          new NewUnknown(),
          new ProductFactor(),
          new PolynomialFactor(),
          new LieSymmetry(),
          new Abel(),
          new Clairaut(),
          new Lagrange(),
          new SolvedForSlope());

  private FirstOrderMethods() {}

  /**
   * A linear or separable equation that is left with an integral would only lead the other methods
   * to the same integral; and those recognise their classes by derivatives, which miss jumps.
   */
  static boolean isWorthTrying(FirstOrderMethod method, SlopeField slope) {
    if (isDirect(method)) {
      return true;
    }
    Expr f = slope.f();
    return slope.isUnbroken()
        && Derivative.of(f, slope.y()).has(slope.y())
        && f.factors().stream().anyMatch(factor -> factor.has(slope.x()) && factor.has(slope.y()));
  }

  /** Whether the method only integrates, so that an integral which it leaves cannot be avoided. */
  private static boolean isDirect(FirstOrderMethod method) {
    return method instanceof FirstOrderLinear || method instanceof SeparableEquation;
  }

  /**
   * A first integral by way of new variables.
   *
   * @param changed the equation in the new variables
   * @param meaning each new variable as a function of the old ones
   */
  static Optional<Expr> through(
      SlopeField slope,
      SlopeField changed,
      Map<Sym, Expr> meaning,
      List<FirstOrderMethod> methods,
      OdeContext work) {
    SideConditions given = startIn(changed, meaning, slope, work);
    for (FirstOrderMethod method : methods) {
      OdeContext trial = work.fork(given);
      Optional<Expr> found =
          Budget.attempt(
              STEPS_OF_A_PART,
              () ->
                  method
                      .firstIntegral(changed, trial)
                      .filter(integral -> isDirect(method) || !integral.has(Fn.INTEGRAL))
                      .map(integral -> withBounds(integral, meaning.keySet()).substitute(meaning)));
      if (found.isPresent()) {
        work.takeSteps(trial);
        work.need(trial.conditions().stream().map(c -> c.substitute(meaning)).toList());
        return found;
      }
    }
    return Optional.empty();
  }

  /** A first integral by way of the new unknown u = meaning(x, y), for which u' = rate(x, u). */
  static Optional<Expr> inUnknown(
      SlopeField slope,
      Sym u,
      Expr meaning,
      Expr rate,
      List<FirstOrderMethod> methods,
      OdeContext work) {
    OdeContext trial = work.fork(work.given());
    trial.equation("Take the new unknown", u, meaning);
    trial.equation("The equation becomes", u.primed(1), rate);
    return kept(
        through(slope, SlopeField.of(rate, u, slope.x()), Map.of(u, meaning), methods, trial),
        trial,
        work);
  }

  /** The result of a trial, whose steps and conditions count only if there is one. */
  static Optional<Expr> kept(Optional<Expr> found, OdeContext trial, OdeContext work) {
    if (found.isPresent()) {
      work.takeSteps(trial);
      work.need(trial.conditions());
    }
    return found;
  }

  /** A first integral by way of a new unknown in which the variables separate. */
  static Optional<Expr> separated(
      SlopeField slope, Sym u, Expr meaning, Expr rate, OdeContext work) {
    return inUnknown(slope, u, meaning, rate, List.of(new SeparableEquation()), work);
  }

  /** An integral over a new variable needs bounds before that variable can be replaced. */
  private static Expr withBounds(Expr value, Set<Sym> variables) {
    return value.transform(
        node -> {
          if (!node.is(Fn.INTEGRAL)
              || node.args().size() > 2
              || !(node.args().get(1) instanceof Sym u && variables.contains(u))) {
            return node;
          }
          Expr f = node.args().get(0);
          Sym dummy = Sym.fresh("s", Sym.Domain.REAL, f);
          int from =
              IntStream.of(0, 1, 2)
                  .filter(at -> Double.isFinite(RealValue.of(f, s -> s.equals(u) ? at : Math.E)))
                  .findFirst()
                  .orElse(3);
          return call(Fn.INTEGRAL, f.substitute(u, dummy), dummy, num(from), u);
        });
  }

  private static SideConditions startIn(
      SlopeField changed, Map<Sym, Expr> meaning, SlopeField slope, OdeContext work) {
    Map<Expr, Expr> start = slope.start(work);
    if (start.isEmpty()) {
      return SideConditions.NONE;
    }
    UnaryOperator<Expr> atStart = variable -> variable.substitute(meaning).substitute(start);
    return Budget.ifDefined(
            () ->
                SideConditions.initial(
                    atStart.apply(changed.x()), Map.of(changed.y(), atStart.apply(changed.y()))))
        .orElse(SideConditions.NONE);
  }
}
