package org.odekit.symbolic.internal.limit;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;

/**
 * The first terms of a Taylor, Laurent or Puiseux series, whose coefficients may hold logarithms.
 *
 * @param variable the small quantity: x - point, or 1/x at infinity
 * @param terms each exponent of the variable, rising, with its coefficient
 */
public record Series(Expr variable, Map<Expr, Expr> terms) {
  private static final long STEPS = 20_000_000;
  private static final int MOST_SPARE_TERMS = 32;
  private static final Sym W = Sym.positive("#small");

  /** The terms with an exponent below the order. */
  public static Outcome<Series> of(Expr f, Sym x, Expr point, int order) {
    boolean fromLeft = !isInfinite(point) && !Limits.isRealNear(f, x, point, Side.RIGHT);
    Outcome<Series> outcome = oneSided(f, x, point, fromLeft ? Side.LEFT : Side.RIGHT, order);
    if (!(outcome instanceof Outcome.Solved<Series> found)
        || fromLeft
        || isInfinite(point)
        || f.find(node -> mayBend(node) && node.has(x)).isEmpty()
        || !Limits.isRealNear(f, x, point, Side.LEFT)) {
      return outcome;
    }
    Expr below = sub(point, W);
    boolean same =
        oneSided(f, x, point, Side.LEFT, order)
            .result()
            .filter(
                left -> Algebra.isZero(sub(left.sum(), found.value().sum()).substitute(x, below)))
            .isPresent();
    List<Expr> conditions = new ArrayList<>(found.conditions());
    conditions.add(call(Fn.GT, x, point));
    return same
        ? found
        : new Outcome.Solved<>(found.value(), conditions, found.method(), List.of());
  }

  /** Whether the series of this function may differ between the two sides of a point. */
  private static boolean mayBend(Expr node) {
    return node instanceof Call call
        ? !(call.fn() == Fn.EXP || call.fn().isTrigonometric())
        : !node.exponent().isInteger();
  }

  /** The series from one side alone. */
  public static Outcome<Series> oneSided(Expr f, Sym x, Expr point, Side side, int order) {
    Expr approach = Limits.approach(point, side);
    Expr variable =
        isInfinite(point)
            ? div(num(point.coefficient()), x)
            : side == Side.LEFT ? sub(point, x) : sub(x, point);
    try {
      return Budget.within(STEPS, () -> expand(f.substitute(x, approach), variable, order))
          .orElse(new Outcome.Unsolved<>("the series is too long"));
    } catch (ArithmeticException undefined) {
      return new Outcome.Unsolved<>("the formula has no series there");
    } catch (Undecided undecided) {
      return new Outcome.Unsolved<>(undecided.reason());
    }
  }

  private static Outcome<Series> expand(Expr f, Expr variable, int order) {
    for (int spare = 0; spare <= Math.max(MOST_SPARE_TERMS, 4 * order); spare = 2 * spare + 2) {
      int length = Math.max(1, order) + spare;
      Assumptions assumptions = new Assumptions(List.of());
      try {
        Expr tractable = new Tractable(new Gruntz(assumptions), new Placeholders(length)).of(f);
        SeriesExpansion series =
            new Expander(
                    W, Placeholders.LOGARITHM, new SeriesExpansion.Precision(length, assumptions))
                .of(tractable.substitute(Gruntz.X, pow(W, -1)));
        Map<Expr, Expr> terms = new LinkedHashMap<>();
        for (SeriesExpansion.Term term : series.terms()) {
          if (assumptions.compare(term.exponent(), num(order)) < 0) {
            terms.put(term.exponent(), term.coefficient());
          }
        }
        if (assumptions.compare(series.order(), num(order)) >= 0
            && terms.values().stream().noneMatch(c -> c.any(Placeholders::isRemainder))) {
          terms.replaceAll(
              (e, c) ->
                  Simplify.simplify(c).substitute(Placeholders.LOGARITHM, logarithm(variable)));
          terms.values().removeIf(Expr::isZero);
          return terms.values().stream()
                  .anyMatch(c -> c.symbols().stream().anyMatch(Placeholders::isOwn))
              ? new Outcome.Unsolved<>("its terms oscillate, or hold Euler's constant")
              : new Outcome.Solved<>(
                  new Series(variable, terms), assumptions.conditions(), "series", List.of());
        }
      } catch (TooFewTerms cancelled) {
        continue;
      }
    }
    return new Outcome.Unsolved<>("not enough terms of its series are known");
  }

  private static Expr logarithm(Expr variable) {
    return variable instanceof Add || variable instanceof Sym || neg(variable) instanceof Sym
        ? ln(variable)
        : neg(ln(div(ONE, variable)));
  }

  public Expr sum() {
    return add(
        terms.entrySet().stream().map(t -> mul(t.getValue(), pow(variable, t.getKey()))).toList());
  }
}
