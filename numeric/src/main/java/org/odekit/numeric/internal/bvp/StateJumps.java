package org.odekit.numeric.internal.bvp;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.compile.LazyKernel;
import org.odekit.numeric.internal.ivp.system.Dynamics;
import org.odekit.numeric.internal.ivp.system.Event;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * Takes the jumps out of a boundary value problem, such as a point load's on a beam. Each state is
 * written as a continuous one plus steps. A jump whose size depends on the solution gets one more
 * state for that size, which is constant and has a condition at the jump.
 */
final class StateJumps {
  /** The problem for the continuous states, which come first. */
  final Dynamics dynamics;

  final List<BoundaryCondition> conditions = new ArrayList<>();

  private final Dynamics original;
  private final List<Step> steps = new ArrayList<>();
  private final Kernel restored;
  private final Kernel places;

  /** A jump of one state, caused by the event with this number. */
  private record Step(int event, Expr at, Sym state, Expr size) {}

  /** Each event must set states, at a place that is a formula of the parameters. */
  StateJumps(Dynamics original, List<BoundaryCondition> stated) {
    this.original = original;
    Sym x = original.variable();
    Map<Step, Expr> open = new LinkedHashMap<>();
    for (int e = 0; e < original.events().size(); e++) {
      Event event = original.events().get(e);
      for (Map.Entry<Sym, Expr> change : event.assignments().entrySet()) {
        Expr size = sub(change.getValue(), change.getKey());
        boolean known = original.parameters().containsAll(size.symbols());
        steps.add(
            new Step(
                e,
                event.formula(),
                change.getKey(),
                known ? size : Sym.real("#jump" + steps.size())));
        if (!known) {
          open.put(steps.get(steps.size() - 1), size);
        }
      }
    }
    if (!steps.isEmpty() && original.constraints().algebraic() > 0) {
      throw new UndefinedException("a state cannot jump beside algebraic ones");
    }
    Map<Sym, Expr> whole = withSteps(step -> call(Fn.GE, x, step.at()));
    List<Sym> states = new ArrayList<>(original.states());
    List<Expr> rates = new ArrayList<>(original.rates());
    rates.replaceAll(rate -> rate.substitute(whole));
    stated.forEach(condition -> conditions.add(restated(condition, stated)));
    open.forEach(
        (step, size) -> {
          states.add((Sym) step.size());
          rates.add(ZERO);
          conditions.add(sizing(step, size));
        });
    dynamics =
        new Dynamics(
            x,
            states,
            rates,
            original.parameters(),
            original.inputs(),
            List.of(),
            original.pasts(),
            original.constraints());
    List<Expr> wholeStates = original.states().stream().map(y -> y.substitute(whole)).toList();
    restored = new LazyKernel(() -> Kernel.of(wholeStates, dynamics.symbols()));
    places =
        new LazyKernel(
            () -> Kernel.of(steps.stream().map(Step::at).toList(), original.parameters()));
  }

  /** Each state that jumps, given the condition under which a step has been taken. */
  private Map<Sym, Expr> withSteps(Function<Step, Expr> taken) {
    Map<Sym, Expr> whole = new HashMap<>();
    for (Step step : steps) {
      Expr part = mul(step.size(), ifElse(taken.apply(step), ONE, ZERO));
      whole.put(step.state(), add(whole.getOrDefault(step.state(), step.state()), part));
    }
    return whole;
  }

  /** At a jump, a condition reads the state before it; but at the far end, the one after it. */
  private BoundaryCondition restated(BoundaryCondition condition, List<BoundaryCondition> all) {
    if (steps.isEmpty()) {
      return condition;
    }
    Expr last =
        all.stream()
            .flatMap(each -> each.readings().stream())
            .map(BoundaryCondition.Reading::at)
            .reduce((a, b) -> call(Fn.MAX, a, b))
            .orElseThrow();
    List<BoundaryCondition.Reading> readings = new ArrayList<>();
    for (BoundaryCondition.Reading reading : condition.readings()) {
      Expr at = reading.at();
      Map<Sym, Expr> there =
          withSteps(
              step ->
                  call(
                      Fn.OR,
                      call(Fn.GT, at, step.at()),
                      call(Fn.AND, call(Fn.GE, at, step.at()), call(Fn.GE, at, last))));
      readings.add(
          new BoundaryCondition.Reading(reading.result(), reading.of().substitute(there), at));
    }
    return new BoundaryCondition(condition.residual(), readings);
  }

  /** A size is worked out from the states just before its event. */
  private BoundaryCondition sizing(Step step, Expr size) {
    Map<Sym, Expr> before =
        withSteps(
            other -> call(other.event() < step.event() ? Fn.GE : Fn.GT, step.at(), other.at()));
    Sym miss = Sym.real("#miss");
    Expr reading = sub(step.size(), size.substitute(before));
    return new BoundaryCondition(
        miss, List.of(new BoundaryCondition.Reading(miss, reading, step.at())));
  }

  /** Where the states jump. */
  double[] places(double[] parameters) {
    double[] at = new double[steps.size()];
    places.evaluate(parameters, at);
    return at;
  }

  /** The original states, given the continuous ones. */
  DoubleFunction<double[]> restore(DoubleFunction<double[]> path, double[] parameters) {
    if (steps.isEmpty()) {
      return path;
    }
    return x -> {
      double[] slots =
          Stream.of(new double[] {x}, path.apply(x), parameters)
              .flatMapToDouble(Arrays::stream)
              .toArray();
      double[] state = new double[original.states().size()];
      restored.evaluate(slots, state);
      return state;
    };
  }
}
