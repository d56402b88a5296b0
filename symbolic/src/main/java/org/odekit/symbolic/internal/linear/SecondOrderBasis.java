package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.ZeroTest;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.outcome.Step;

/**
 * Solves y'' + p*y' + q*y = 0. Elementary solutions come first, then special functions, then those
 * with an integral left in them. The two solutions are checked to be independent; the caller
 * substitutes them back.
 */
public final class SecondOrderBasis {
  private static final long STEPS_OF_A_METHOD = 400_000;
  private static final int DEEPEST_CHANGE = 2;

  private final Expr p;
  private final Expr q;
  private final IndependentVariable variable;
  private @Nullable FundamentalSystem reserve;

  /** A rational equation, and the way from a method for it to solutions of the normal form. */
  private record Route(Singularities points, UnaryOperator<List<FundamentalSystem>> back) {}

  private SecondOrderBasis(Expr p, Expr q, IndependentVariable variable) {
    this.p = p;
    this.q = q;
    this.variable = variable;
  }

  /**
   * Two independent solutions, real just beyond the start where they can be. The conditions say for
   * which parameters they are independent, and where their powers and logarithms are real.
   */
  public static Outcome<List<Expr>> basis(Expr p, Expr q, Sym x, Optional<Expr> start) {
    return SolutionRegion.solve(
        List.of(q, p), x, start, (c, variable) -> solve(c.get(1), c.get(0), variable));
  }

  static Optional<FundamentalSystem> solve(Expr p, Expr q, IndependentVariable variable) {
    SecondOrderBasis search = new SecondOrderBasis(p, q, variable);
    return search.closedForm().or(() -> Optional.ofNullable(search.reserve));
  }

  private Optional<FundamentalSystem> closedForm() {
    Sym x = variable.symbol();
    if (q.isZero()) {
      return attempt(() -> EvidentSolution.solve(p, q, variable));
    }
    Expr r = Algebra.cancel(sub(add(div(pow(p, 2), 4), div(Derivative.of(p, x), 2)), q));
    NormalForm normal = new NormalForm(r, variable);
    if (!normal.isRational()) {
      normal = new NormalForm(Algebra.cancel(Simplify.simplify(r)), variable);
    }
    NormalForm equation = normal;
    Optional<FundamentalSystem> hidden =
        normal.isRational()
            ? Optional.empty()
            : attempt(() -> HiddenConstants.solve(p, q, variable));
    if (hidden.isPresent()) {
      return hidden;
    }
    List<Route> routes = routes(equation, DEEPEST_CHANGE);
    return along(routes, equation, Kovacic::solve)
        .or(() -> along(routes, equation, ProductOfSolutions::solve))
        .or(() -> along(routes, equation, SpecialEquations::solve))
        .or(() -> along(routes, equation, Polyhedral::solve))
        .or(() -> attempt(() -> EvidentSolution.solve(p, q, variable)))
        .or(() -> along(routes, equation, RationalPullbacks::solve));
  }

  private static List<Route> routes(NormalForm equation, int depth) {
    if (equation.isRational()) {
      return List.of(new Route(new Singularities(equation), bases -> bases));
    }
    List<Route> routes = new ArrayList<>();
    for (Supplier<NormalForm.Change> candidate :
        depth == 0
            ? List.<Supplier<NormalForm.Change>>of()
            : RationalisingChanges.changes(equation)) {
      Budget.attempt(STEPS_OF_A_METHOD, () -> Optional.of(through(candidate.get(), depth)))
          .ifPresent(routes::addAll);
    }
    return routes;
  }

  private static List<Route> through(NormalForm.Change change, int depth) {
    NormalForm to = change.to();
    // A root that a change of variable brought in would only lead back.
    boolean progress =
        to.isRational() || to.r().any(node -> node instanceof Call && node.has(to.x()));
    if (to.r().has(change.from().x()) || !progress) {
      return List.of();
    }
    return routes(to, depth - 1).stream()
        .map(route -> new Route(route.points(), bases -> change.back(route.back().apply(bases))))
        .toList();
  }

  private Optional<FundamentalSystem> along(
      List<Route> routes,
      NormalForm normal,
      Function<Singularities, List<FundamentalSystem>> method) {
    return routes.stream()
        .map(route -> attempt(() -> inY(route.back().apply(method.apply(route.points())), normal)))
        .flatMap(Optional::stream)
        .min(Comparator.comparingInt(this::cost));
  }

  private List<FundamentalSystem> inY(List<FundamentalSystem> bases, NormalForm normal) {
    if (bases.isEmpty() || p.isZero()) {
      return bases;
    }
    Quadratures quadratures = new Quadratures(variable);
    Expr factor = quadratures.exponential(div(p, -2));
    Sym u = Sym.fresh("u", Sym.Domain.REAL, p, q);
    Step equation = Step.equation("Its cofactor satisfies", u.primed(2), mul(normal.r(), u));
    Step removal = Step.of("The first derivative is removed by the factor", factor);
    return bases.stream()
        .map(
            b ->
                b.map(w -> mul(factor, w))
                    .given(quadratures.conditions())
                    .after(equation)
                    .after(removal))
        .toList();
  }

  /**
   * The best independent pair that a method offers; one with an integral is only kept in reserve.
   */
  private Optional<FundamentalSystem> attempt(Supplier<List<FundamentalSystem>> method) {
    Optional<FundamentalSystem> best =
        Budget.attempt(
            STEPS_OF_A_METHOD,
            () ->
                method.get().stream()
                    .map(basis -> basis.map(y -> FactoredSolution.of(y, variable)))
                    .sorted(Comparator.comparingInt(this::cost))
                    .filter(this::isIndependent)
                    .findFirst());
    if (best.isPresent() && best.get().isLastResort()) {
      reserve =
          reserve == null || (reserve.holdsAnIntegral() && !best.get().holdsAnIntegral())
              ? best.get()
              : reserve;
      return Optional.empty();
    }
    return best;
  }

  /** Real solutions come before short ones. */
  private int cost(FundamentalSystem basis) {
    boolean real = basis.solutions().stream().noneMatch(y -> Double.isNaN(variable.valueOf(y)));
    return basis.size() * (real ? 1 : 3);
  }

  private boolean isIndependent(FundamentalSystem basis) {
    Sym x = variable.symbol();
    Expr first = basis.solutions().get(0);
    Expr second = basis.solutions().get(1);
    return ZeroTest.EVERYWHERE.compare(
            mul(first, Derivative.of(second, x)), mul(second, Derivative.of(first, x)))
        == ZeroTest.Verdict.NON_ZERO;
  }
}
