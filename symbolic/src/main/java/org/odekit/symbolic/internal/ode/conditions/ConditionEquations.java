package org.odekit.symbolic.internal.ode.conditions;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.limit.Limits;
import org.odekit.symbolic.internal.limit.Side;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.ode.SolutionCheck;
import org.odekit.symbolic.internal.ode.form.RootSums;
import org.odekit.symbolic.internal.solve.LinearSystem;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** Turns conditions on a family of solutions into equations for its constants. */
final class ConditionEquations {
  private final Sym x;
  private final List<Sym> constants;
  private final List<Expr> residuals = new ArrayList<>();

  private ConditionEquations(Sym x, List<Sym> constants) {
    this.x = x;
    this.constants = constants;
  }

  /** At infinity or a singular point a reading is a limit, and keeping it finite adds equations. */
  static Optional<List<Expr>> explicit(
      Branch family, SideConditions given, List<Sym> constants, Sym x) {
    ConditionEquations readings = new ConditionEquations(x, constants);
    Map<Sym, Expr> values = new HashMap<>();
    for (SideConditions.Reading reading : given.readings()) {
      Expr formula =
          Signs.resolved(
              SolutionCheck.along(reading.of(), family.formulas(), x), family.conditions());
      Expr at = reading.at();
      boolean last =
          given.readings().stream().anyMatch(r -> Signs.compare(r.at(), at) == Sign.NEGATIVE);
      Optional<Expr> value =
          readings
              .plain(formula, at)
              .or(() -> readings.limit(formula, at, last ? Side.LEFT : Side.RIGHT));
      if (value.isEmpty()) {
        return Optional.empty();
      }
      values.put(reading.symbol(), value.get());
    }
    given.residuals().forEach(residual -> readings.residuals.add(residual.substitute(values)));
    return Optional.of(readings.residuals);
  }

  /** For a relation, which needs the value of the unknown at each point. */
  static Optional<List<Expr>> implicit(Branch family, SideConditions given, OdeSystem system) {
    Sym y = system.unknowns().get(0);
    Expr relation = family.equations().get(0).residual();
    List<Expr> residuals = new ArrayList<>();
    for (SideConditions.Reading reading : given.readings()) {
      Optional<Expr> value = given.value(reading.of(), reading.at());
      Optional<Expr> height = given.value(y, reading.at());
      if (value.isEmpty() || height.isEmpty() || system.unknowns().size() > 1) {
        return Optional.empty();
      }
      int order = reading.of().order();
      Expr residual =
          order == 0
              ? relation
              : sub(SolutionCheck.implicitDerivative(relation, y, system.x(), order), value.get());
      residuals.add(residual.substitute(Map.of(y, height.get(), system.x(), reading.at())));
    }
    return Optional.of(residuals);
  }

  private Optional<Expr> plain(Expr formula, Expr at) {
    // The value of a sign at its jump says nothing of the solution beside it.
    boolean atJump =
        !isInfinite(at)
            && formula.any(
                n ->
                    n.is(Fn.SIGN)
                        && n.has(x)
                        && Budget.ifDefined(() -> n.substitute(x, at).isZero()).orElse(true));
    return isInfinite(at) || atJump
        ? Optional.empty()
        : Budget.ifDefined(() -> RootSums.evaluated(formula.substitute(x, at)))
            .filter(value -> !value.any(ConditionEquations::isUnbounded));
  }

  private static boolean isUnbounded(Expr node) {
    return isInfinite(node)
        || (node instanceof Call call
            && call.fn().isSpecial()
            && call.isConstant()
            && call.arg(call.args().size() - 1).isZero()
            && !Double.isFinite(RealValue.of(call)));
  }

  private Optional<Expr> limit(Expr formula, Expr at, Side side) {
    if (formula.has(Fn.INTEGRAL)) {
      return Optional.empty();
    }
    if (!LinearSystem.isLinear(List.of(formula), constants)) {
      return finite(formula, at, side);
    }
    Map<Expr, Expr> parts = new LinkedHashMap<>();
    Map<Sym, Expr> zeros = new HashMap<>();
    for (Sym constant : constants) {
      parts.put(constant, Simplify.simplify(Derivative.of(formula, constant)));
      zeros.put(constant, ZERO);
    }
    parts.put(ONE, Simplify.simplify(formula.substitute(zeros)));
    Optional<Expr> value = weighted(parts, ONE, at, side);
    if (value.isPresent()) {
      return value;
    }
    // The terms that grow fastest must cancel. A term that only oscillates must be absent.
    List<Sym> wild =
        constants.stream().filter(c -> finite(c.substitute(parts), at, side).isEmpty()).toList();
    Optional<Expr> balance =
        wild.stream()
            .flatMap(c -> weighted(parts, c.substitute(parts), at, side).stream())
            .findFirst()
            .or(() -> wild.stream().<Expr>map(c -> c).findFirst());
    balance.ifPresent(residuals::add);
    return balance
        .flatMap(b -> LinearSystem.solve(List.of(b), constants))
        .flatMap(found -> limit(formula.substitute(found), at, side));
  }

  /** The limit of the sum of the weighted parts over the scale, if that of each part is finite. */
  private Optional<Expr> weighted(Map<Expr, Expr> parts, Expr scale, Expr at, Side side) {
    Optional<Expr> sum = Optional.of(ZERO);
    for (var part : parts.entrySet()) {
      sum =
          sum.flatMap(
              known ->
                  finite(div(part.getValue(), scale), at, side)
                      .map(v -> add(known, mul(part.getKey(), v))));
    }
    return sum;
  }

  private Optional<Expr> finite(Expr f, Expr at, Side side) {
    return plain(f, at)
        .or(() -> Limits.of(f, x, at, side).result().filter(value -> value.freeOf(INF)));
  }
}
