package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Equations that switch at known values of x, through step, if, abs, sign, min or max. Each
 * interval is solved on its own, from the state in which its neighbour ends.
 */
final class Piecewise {
  private static final int MOST_SWITCHES = 24;

  private final OdeSystem system;
  private final Sym x;
  private final List<Expr> points;
  private final Derivation work;

  private Piecewise(OdeSystem system, List<Expr> points, Derivation work) {
    this.system = system;
    this.x = system.x();
    this.points = points;
    this.work = work;
  }

  static boolean applies(OdeSystem system) {
    return system.equations().stream()
        .anyMatch(e -> e.any(node -> isSwitch(node) && node.has(system.x())));
  }

  /** When such a switch happens depends on the solution, which no method here follows. */
  static boolean switchesOnUnknown(OdeSystem system) {
    return system.equations().stream()
        .flatMap(equation -> equation.find(node -> isSwitch(node) && !node.is(Fn.ABS)).stream())
        .flatMap(node -> (node.is(Fn.IF) ? node.args().subList(0, 1) : node.args()).stream())
        .anyMatch(part -> !system.unknownsIn(part).isEmpty());
  }

  private static boolean isSwitch(Expr node) {
    return node instanceof Call call && call.fn().isPiecewise();
  }

  /** Empty if there is no switch, or if the pieces cannot be found or joined. */
  static Optional<List<Branch>> solve(OdeSystem system, Derivation work) {
    if (!applies(system)) {
      return Optional.empty();
    }
    Derivation attempt = work.fork(work.given());
    Optional<List<Branch>> found =
        Budget.attempt(
            Long.MAX_VALUE,
            () ->
                Switches.points(system, attempt)
                    .filter(all -> all.size() <= MOST_SWITCHES)
                    .flatMap(all -> new Piecewise(system, all, attempt).joined()));
    found.ifPresent(branches -> work.adopt(attempt, "piecewise " + attempt.method()));
    return found;
  }

  private Optional<List<Branch>> joined() {
    work.step("The equation switches at", points.toArray(Expr[]::new));
    Conditions given = work.given();
    boolean initial =
        given.isAtOnePoint()
            && given.readings().stream().allMatch(r -> system.state().contains(r.of()));
    int home = initial ? interval(given.start().orElseThrow()) : 0;
    Map<Integer, Branch> pieces = new TreeMap<>();
    if (!piece(home, initial ? given : Conditions.NONE, pieces)) {
      return Optional.empty();
    }
    for (int way : new int[] {1, -1}) {
      for (int i = home + way; i >= 0 && i <= points.size(); i += way) {
        Expr joint = points.get(way > 0 ? i - 1 : i);
        if (!piece(i, stateOf(Objects.requireNonNull(pieces.get(i - way)), joint), pieces)) {
          return Optional.empty();
        }
      }
    }
    List<Branch> all = List.copyOf(pieces.values());
    if (!initial && !given.residuals().isEmpty()) {
      return Optional.of(Fitting.all(List.of(assembled(all)), system, work));
    }
    return Optional.of(List.of(assembled(all)));
  }

  private int interval(Expr at) {
    return (int) points.stream().filter(point -> !Switches.isBefore(at, point, work)).count();
  }

  /** Whether the interval has exactly one explicit solution, which holds throughout it. */
  private boolean piece(int index, Conditions own, Map<Integer, Branch> pieces) {
    Expr inside =
        points.isEmpty()
            ? ZERO
            : index == 0
                ? sub(points.get(0), ONE)
                : index == points.size()
                    ? add(points.get(index - 1), ONE)
                    : div(add(points.get(index - 1), points.get(index)), 2);
    List<Expr> equations =
        system.equations().stream().map(e -> Switches.resolved(e, x, inside, work)).toList();
    List<Branch> found = Smooth.solve(new OdeSystem(x, system.unknowns(), equations), work, own);
    if (found.size() != 1
        || !found.get(0).isExplicit()
        || found.get(0).conditions().stream().anyMatch(c -> c.has(x))) {
      return false;
    }
    pieces.put(index, found.get(0));
    return true;
  }

  private Conditions stateOf(Branch piece, Expr at) {
    Map<Sym, Expr> values = new HashMap<>();
    system
        .state()
        .forEach(s -> values.put(s, SolutionCheck.along(s, piece.formulas(), x).substitute(x, at)));
    return Conditions.initial(at, values);
  }

  /** A linear problem adds a response at each switch; any other chooses among its pieces. */
  private Branch assembled(List<Branch> pieces) {
    Map<Sym, Expr> formulas = new HashMap<>();
    for (Sym y : system.unknowns()) {
      List<Expr> values = pieces.stream().map(piece -> y.substitute(piece.formulas())).toList();
      Expr chosen = values.get(points.size());
      Expr summed = values.get(0);
      for (int i = points.size() - 1; i >= 0; i--) {
        chosen = ifElse(call(Fn.LT, x, points.get(i)), values.get(i), chosen);
        Expr response = Presentation.of(sub(values.get(i + 1), values.get(i)), x);
        summed = add(summed, mul(call(Fn.STEP, sub(x, points.get(i))), response));
      }
      formulas.put(y, system.isLinear() && Size.of(summed) <= Size.of(chosen) ? summed : chosen);
    }
    return Branch.explicit(system.unknowns(), formulas)
        .given(pieces.stream().flatMap(piece -> piece.conditions().stream()).toList())
        .given(work.conditions());
  }
}
