package org.odekit.symbolic.internal.ode.conditions;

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
import java.util.Optional;
import java.util.TreeMap;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Jump;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.ode.SolutionCheck;
import org.odekit.symbolic.internal.ode.form.TextbookForm;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Equations that switch at known values of x, through step, if, abs, sign, min or max, or that are
 * struck by impulses. Each interval is solved on its own, from the state in which its neighbour
 * ends.
 */
public final class PiecewiseSolver {
  private static final int MOST_SWITCHES = 24;

  private final OdeSystem system;
  private final Sym x;
  private final List<Expr> points;
  private final OdeContext work;

  private PiecewiseSolver(OdeSystem system, List<Expr> points, OdeContext work) {
    this.system = system;
    this.x = system.x();
    this.points = points;
    this.work = work;
  }

  public static boolean applies(OdeSystem system) {
    return system.equations().stream()
        .anyMatch(e -> e.any(node -> isSwitch(node) && node.has(system.x())));
  }

  /** When such a switch happens depends on the solution, which no method here follows. */
  public static boolean switchesOnUnknown(OdeSystem system) {
    return system.equations().stream()
        .flatMap(equation -> equation.find(node -> isSwitch(node) && !node.is(Fn.ABS)).stream())
        .flatMap(node -> (node.is(Fn.IF) ? node.args().subList(0, 1) : node.args()).stream())
        .anyMatch(part -> !system.unknownsIn(part).isEmpty());
  }

  private static boolean isSwitch(Expr node) {
    return node instanceof Call call && call.fn().isPiecewise();
  }

  /** Empty if there is no switch, or if the pieces cannot be found or joined. */
  public static Optional<List<Branch>> solve(OdeSystem system, OdeContext work) {
    if (!applies(system) && work.given().jumps().isEmpty()) {
      return Optional.empty();
    }
    OdeContext attempt = work.fork(work.given());
    Optional<List<Branch>> found =
        Budget.flatIfDefined(
            () ->
                SwitchingPoints.points(system, attempt)
                    .filter(all -> all.size() <= MOST_SWITCHES)
                    .flatMap(all -> new PiecewiseSolver(system, all, attempt).joined()));
    found.ifPresent(branches -> work.adopt(attempt, "piecewise " + attempt.method()));
    return found;
  }

  private Optional<List<Branch>> joined() {
    work.step("The equation switches at", points.toArray(Expr[]::new));
    SideConditions given = work.given();
    boolean initial =
        given.isAtOnePoint()
            && given.readings().stream().allMatch(r -> system.state().contains(r.of()));
    int home = initial ? interval(given.start().orElseThrow()) : 0;
    Map<Integer, Branch> pieces = new TreeMap<>();
    Optional<Branch> first = piece(home, initial ? given : SideConditions.NONE);
    for (int way : new int[] {1, -1}) {
      Optional<Branch> next = first;
      for (int i = home; next.isPresent() && i >= 0 && i <= points.size(); i += way) {
        pieces.put(i, next.get());
        int joint = way > 0 ? i : i - 1;
        next =
            joint < 0 || joint == points.size()
                ? Optional.empty()
                : continued(next.get(), points.get(joint), i + way, way);
      }
    }
    if (pieces.size() <= points.size()) {
      return Optional.empty();
    }
    List<Branch> all = List.copyOf(pieces.values());
    if (!initial && !given.residuals().isEmpty()) {
      return Optional.of(ConstantFitting.all(List.of(assembled(all)), system, work));
    }
    return Optional.of(List.of(assembled(all)));
  }

  private int interval(Expr at) {
    int struck = jumpsAt(at).isEmpty() ? 0 : 1;
    return (int) points.stream().filter(point -> !SwitchingPoints.isBefore(at, point, work)).count()
        - struck;
  }

  private List<Jump> jumpsAt(Expr point) {
    return work.given().jumps().stream()
        .filter(jump -> Signs.compare(jump.at(), point) == Sign.ZERO)
        .toList();
  }

  /** The solution on an interval, if there is just one, and it is explicit and holds throughout. */
  private Optional<Branch> piece(int index, SideConditions own) {
    Expr inside =
        points.isEmpty()
            ? ZERO
            : index == 0
                ? sub(points.get(0), ONE)
                : index == points.size()
                    ? add(points.get(index - 1), ONE)
                    : div(add(points.get(index - 1), points.get(index)), 2);
    List<Expr> equations =
        system.equations().stream().map(e -> SwitchingPoints.resolved(e, x, inside, work)).toList();
    List<Branch> found = work.solutionsOfPart(new OdeSystem(x, system.unknowns(), equations), own);
    return found.stream()
        .findFirst()
        .filter(
            only ->
                found.size() == 1
                    && only.isExplicit()
                    && only.conditions().stream().noneMatch(c -> c.has(x)));
  }

  /** The next piece. Names stand in for sums over roots, which would swamp the fitting. */
  private Optional<Branch> continued(Branch neighbour, Expr joint, int index, int way) {
    Map<Sym, Expr> state = new HashMap<>();
    Map<Sym, Expr> meanings = new HashMap<>();
    for (Sym symbol : system.state()) {
      Expr beyond = symbol;
      for (Jump jump : jumpsAt(joint)) {
        if (jump.of().equals(symbol)) {
          beyond = add(beyond, mul(way, jump.size()));
          work.equation("The impulse changes " + symbol.name() + " by its weight at", x, joint);
        }
      }
      Expr value = SolutionCheck.along(beyond, neighbour.formulas(), x).substitute(x, joint);
      Sym name = Sym.real("(state " + state.size() + ")");
      meanings.put(name, value);
      state.put(symbol, value.has(Fn.ROOTSUM) ? name : value);
    }
    return piece(index, SideConditions.initial(joint, state))
        .map(found -> found.substitute(meanings));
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
        Expr response = TextbookForm.of(sub(values.get(i + 1), values.get(i)), x);
        summed = add(summed, mul(call(Fn.STEP, sub(x, points.get(i))), response));
      }
      boolean asSum = !work.given().jumps().isEmpty() || Size.of(summed) <= Size.of(chosen);
      formulas.put(y, system.isLinear() && asSum ? summed : chosen);
    }
    return Branch.explicit(system.unknowns(), formulas)
        .given(pieces.stream().flatMap(piece -> piece.conditions().stream()).toList())
        .given(work.conditions());
  }
}
