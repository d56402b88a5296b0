package org.odekit.model.internal.exact;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.odekit.model.internal.solution.Memo;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.Integrator;
import org.odekit.symbolic.internal.limit.Limits;
import org.odekit.symbolic.internal.limit.Side;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.solve.Solver;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.Root;

/**
 * The symbolic work behind answers: roots, limits and antiderivatives. Each piece of it has a
 * budget and is done once. Safe for many threads.
 */
public final class Formulas {
  private static final long STEPS = 150_000;
  private static final int LARGEST_WORKED_ON = 400;
  private static final int LARGEST_SIMPLIFIED = 120;
  private static final Sym TURN = Sym.real("#turn");
  private static final RealRoots UNKNOWN = new RealRoots(List.of(), false);

  private final Memo<List<Expr>, RealRoots> roots = new Memo<>();
  private final Memo<List<Expr>, Outcome<Expr>> limits = new Memo<>();
  private final Memo<List<Expr>, Optional<Expr>> antiderivatives = new Memo<>();
  private final Memo<Expr, Expr> tidied = new Memo<>();

  /** All the roots, if they are proved to be all and are finitely many. */
  public Optional<List<Root>> allRoots(Expr residual, Sym x) {
    RealRoots found = roots(residual, x);
    return found.complete() && found.values().stream().noneMatch(root -> root.has(TURN))
        ? Optional.of(found.roots())
        : Optional.empty();
  }

  /** The formula for the root that is known to lie within reach of a number. */
  public Optional<Reading> rootNear(
      Expr residual, Sym x, double near, double reach, Values values) {
    Reading best = null;
    for (Expr family : roots(residual, x).values()) {
      Reading root = Reading.of(member(family, near, values), values);
      if (Math.abs(root.value() - near) <= (best == null ? reach : Math.abs(best.value() - near))) {
        best = root;
      }
    }
    return Optional.ofNullable(best).map(root -> tidy(root, values));
  }

  /** The n-th smallest positive root, from 1, if all the roots are known. */
  public Optional<Reading> positiveRoot(Expr residual, Sym x, int n, Values values) {
    RealRoots found = roots(residual, x);
    NavigableMap<Double, Reading> rising = new TreeMap<>();
    for (Expr family : found.complete() ? found.values() : List.<Expr>of()) {
      for (int turn = -n - 1; turn <= n + 1; turn++) {
        at(family, TURN, num(turn))
            .map(root -> Reading.of(root, values))
            .filter(root -> root.value() > 0)
            .ifPresent(root -> rising.put((double) (float) root.value(), root));
      }
    }
    return rising.values().stream().skip(n - 1L).findFirst().map(root -> tidy(root, values));
  }

  /** The limit as x goes to infinity, with the conditions under which it is finite. */
  public Outcome<Expr> limit(Expr f, Sym x) {
    return limits.get(
        List.of(f, x),
        () ->
            attempt(f, () -> Optional.of(Limits.finite(f, x, INF, Side.LEFT, List.of())))
                .orElse(new Outcome.Unsolved<>("the limit is too hard")));
  }

  /** One that may have jumps, or fail for special values of the constants. */
  public Optional<Expr> antiderivative(Expr f, Sym x) {
    return antiderivatives.get(
        List.of(f, x), () -> attempt(f, () -> Integrator.probe(f, x).result()));
  }

  /** The formula at a point; empty if it has no value there. */
  public static Optional<Expr> at(Expr f, Sym x, Expr point) {
    return Budget.attempt(STEPS, () -> Optional.of(f.substitute(x, point)));
  }

  /** The shortest equal form that is quickly found. */
  public Expr tidy(Expr formula) {
    if (formula.size() <= 3 || formula.size() > LARGEST_SIMPLIFIED) {
      return formula;
    }
    return tidied.get(
        formula,
        () ->
            attempt(formula, () -> Optional.of(upright(Simplify.simplify(formula))))
                .orElse(formula));
  }

  /** With its formula tidied, unless that would change its value. */
  public Reading tidy(Reading reading, Values values) {
    return reading
        .formula()
        .map(this::tidy)
        .filter(
            f ->
                Math.abs(values.evaluate(f) - reading.value()) <= 1e-10 * Math.abs(reading.value()))
        .map(f -> new Reading(reading.value(), Optional.of(f), reading.note()))
        .orElse(reading);
  }

  private RealRoots roots(Expr residual, Sym x) {
    return roots.get(
        List.of(residual, x),
        () ->
            attempt(residual, () -> Optional.of(Solver.general(residual, x, TURN)))
                .orElse(UNKNOWN));
  }

  /** Writes -ln(a/b) as ln(b/a), as a textbook would. */
  private static Expr upright(Expr formula) {
    for (Expr factor : formula.coefficient().signum() < 0 ? formula.factors() : List.<Expr>of()) {
      if (factor.is(Fn.LN)) {
        Expr flipped = neg(formula).substitute(factor, ln(div(ONE, factor.args().get(0))));
        return Size.of(flipped) <= Size.of(formula) ? flipped : formula;
      }
    }
    return formula;
  }

  /** The member of a periodic family that comes nearest to a number. */
  private static Expr member(Expr family, double near, Values values) {
    if (family.freeOf(TURN)) {
      return family;
    }
    DoubleUnaryOperator miss =
        turn -> RealValue.of(family, s -> s.equals(TURN) ? turn : values.get(s)) - near;
    for (double end = 1; end < 1e9; end *= 2) {
      for (double way : new double[] {1, -1}) {
        double inner = end == 1 ? 0 : way * end / 2;
        if (miss.applyAsDouble(inner) * miss.applyAsDouble(way * end) <= 0) {
          Expr turn = num(Math.round(Bracket.root(miss, inner, way * end)));
          return Budget.attempt(STEPS, () -> Optional.of(family.substitute(TURN, turn)))
              .orElse(family);
        }
      }
    }
    return Budget.attempt(STEPS, () -> Optional.of(family.substitute(TURN, ZERO))).orElse(family);
  }

  private static <T> Optional<T> attempt(Expr subject, Supplier<Optional<T>> work) {
    return subject.size() > LARGEST_WORKED_ON ? Optional.empty() : Budget.attempt(STEPS, work);
  }
}
