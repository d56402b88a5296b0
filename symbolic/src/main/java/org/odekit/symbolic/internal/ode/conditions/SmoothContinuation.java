package org.odekit.symbolic.internal.ode.conditions;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sign;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.Estimate;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.ode.SolutionCheck;
import org.odekit.symbolic.internal.ode.form.PerfectPowers;
import org.odekit.symbolic.internal.solve.Solver;
import org.odekit.symbolic.internal.solve.sign.Numbers;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Solving for y folds a solution back where it touches the end of a function's range: y^2 = x^2
 * gives abs(x), and sin(y) = sin(x) gives asin(sin(x)). The solution through a given point goes
 * straight on.
 */
final class SmoothContinuation {
  private static final long STEPS = 100_000;
  private static final int HIGHEST_ORDER_OF_A_ZERO = 4;
  private static final int NEAREST_TURNS = 2;

  private final Sym x;
  private final Expr start;

  /** Whether the other conditions lie before the start. */
  private final boolean backwards;

  SmoothContinuation(Sym x, SideConditions given) {
    this.x = x;
    this.start = given.start().orElse(ZERO);
    this.backwards =
        given.readings().stream().anyMatch(r -> Signs.compare(r.at(), start) == Sign.NEGATIVE);
  }

  /**
   * The branch that agrees with this one just beyond the start, without the folds that are seen.
   */
  Branch unfolded(Branch branch) {
    // A sign or a floor is there to cancel the jump of an arctangent, which must then stay.
    if (branch.formulas().values().stream()
        .anyMatch(f -> f.any(n -> (n.is(Fn.SIGN) || n.is(Fn.FLOOR)) && n.has(x)))) {
      return branch;
    }
    return Budget.attempt(
            STEPS, () -> Optional.of(branch.map(side -> side.transform(this::unfolded))))
        .orElse(branch);
  }

  private Expr unfolded(Expr node) {
    if (node.freeOf(x) || node.args().isEmpty()) {
      return node;
    }
    Expr inner = node.args().get(0);
    if (node.is(Fn.ABS)) {
      return side(inner).map(sign -> mul(sign, inner)).orElse(node);
    }
    if (node.exponent() instanceof Num exponent && !exponent.isInteger()) {
      int n = exponent.value().denominator().intValueExact();
      PerfectPowers parts = PerfectPowers.of(inner, n, x);
      return side(parts.outside())
          .filter(sign -> !Facts.isNonZero(parts.outside()))
          .map(
              sign ->
                  mul(
                      pow(mul(sign, parts.outside()), mul(n, exponent)),
                      pow(mul(n % 2 == 0 ? ONE : sign, parts.inside()), exponent)))
          .orElse(node);
    }
    return node instanceof Call call && call.fn().isInverse() && inner.is(call.fn().inverse())
        ? unwound(node, inner.args().get(0))
        : node;
  }

  /** An inverse function of the function of an angle is ±angle plus a multiple of pi. */
  private Expr unwound(Expr node, Expr angle) {
    double at = RealValue.of(start);
    double near = at + (backwards ? -1e-3 : 1e-3) * Math.max(1, Math.abs(at));
    for (int sign : new int[] {1, -1}) {
      Expr gap = sub(node, mul(sign, angle));
      double turns = RealValue.of(gap, s -> s.equals(x) ? near : Double.NaN) / Math.PI;
      if (Math.abs(turns - Math.rint(turns)) < 1e-9) {
        return add(mul(sign, angle), mul(Math.round(turns), PI));
      }
    }
    return node;
  }

  /**
   * The sign just beyond the start, which at a zero is that of the first derivative that is none.
   */
  private Optional<Expr> side(Expr value) {
    Expr derivative = value;
    for (int k = 0; k <= HIGHEST_ORDER_OF_A_ZERO; k++) {
      Expr current = derivative;
      Optional<Expr> there = Budget.ifDefined(() -> current.substitute(x, start));
      if (there.isEmpty() || !Numbers.vanishes(there.get())) {
        return there.map(v -> Signs.of(v).isStrict() ? num(Signs.of(v).signum()) : sign(v));
      }
      derivative = mul(backwards ? -1 : 1, Derivative.of(derivative, x));
    }
    return Optional.empty();
  }

  /** The range of x about the start within which no fold is left in the branch. */
  List<Expr> beforeFolds(Branch branch) {
    List<Expr> range = new ArrayList<>();
    for (Expr formula : branch.formulas().values()) {
      for (Expr gap : BreakPoints.edges(formula, x)) {
        Budget.attempt(STEPS, () -> Optional.of(touches(gap)))
            .ifPresent(points -> points.forEach(point -> range.add(sideOf(point))));
      }
    }
    return range;
  }

  /** The places where the gap and its slope vanish together. */
  private List<Expr> touches(Expr gap) {
    Sym turn = Sym.real("(turn)");
    Expr slope = Derivative.of(gap, x);
    return Stream.concat(
            Stream.of(start),
            slope.factors().stream()
                .filter(factor -> factor.has(x) && !looksNegative(factor.exponent()))
                .flatMap(
                    factor ->
                        Budget.within(STEPS / 4, () -> Solver.general(factor, x, turn).values())
                            .orElse(List.of())
                            .stream())
                .flatMap(
                    root ->
                        IntStream.rangeClosed(-NEAREST_TURNS, NEAREST_TURNS)
                            .mapToObj(k -> root.substitute(turn, num(k)))))
        .distinct()
        .filter(
            point ->
                Budget.ifDefined(
                        () ->
                            Numbers.vanishes(gap.substitute(x, point))
                                && Numbers.vanishes(slope.substitute(x, point)))
                    .orElse(false))
        .toList();
  }

  /** That x is on the start's side of the point. */
  private Expr sideOf(Expr point) {
    Sign sign = Signs.compare(start, point);
    Expr way = sign == Sign.ZERO ? num(backwards ? -1 : 1) : sub(start, point);
    return Signs.decide(call(sign == Sign.ZERO ? Fn.GE : Fn.GT, mul(way, sub(x, point)), ZERO));
  }

  /**
   * Whether the branch and its equations are real on some side of the start, and not at that point
   * alone. True where parameters leave that open.
   */
  boolean leavesTheStart(Branch branch, OdeSystem system) {
    double at = RealValue.of(start);
    boolean numerical =
        Stream.concat(branch.formulas().values().stream(), system.equations().stream())
            .flatMap(e -> e.symbols().stream())
            .allMatch(s -> s.equals(x) || system.isUnknown(s));
    return !numerical
        || Double.isNaN(at)
        || DoubleStream.of(1e-2, -1e-2, 1e-5, -1e-5, 1e-10, -1e-10)
            .anyMatch(step -> isRealAt(at + step * Math.max(1, Math.abs(at)), branch, system));
  }

  private boolean isRealAt(double point, Branch branch, OdeSystem system) {
    Map<Sym, Double> values = new HashMap<>(Map.of(x, point));
    for (Sym symbol : system.jet()) {
      Estimate value = Estimate.of(SolutionCheck.along(symbol, branch.formulas(), x), s -> point);
      if (!Double.isFinite(value.error())) {
        // A special function may be out of reach, and still be real.
        return branch.formulas().values().stream()
            .anyMatch(f -> f.any(n -> n instanceof Call c && c.fn().isSpecial()));
      }
      values.put(symbol, value.real());
    }
    return values.values().stream().noneMatch(v -> v.isNaN())
        && system.equations().stream()
            .noneMatch(e -> Double.isNaN(RealValue.of(e, s -> values.getOrDefault(s, Double.NaN))));
  }
}
