package org.odekit.numeric.internal.ivp.system;

import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sign;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.odekit.numeric.internal.curve.InterpolatedTable;
import org.odekit.numeric.internal.curve.SwitchingSurface;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;

/**
 * Takes the jumps and corners out of formulas. Each {@link SwitchingSurface} gets a mode: a symbol
 * for the region that the solution is in, which stays fixed while the integrator steps.
 */
public final class ModeRewriter {
  /** How far below zero the base of a root may stray, beside its terms, and still count as zero. */
  private static final Rational STRAY = Rational.of(1, 1_000_000_000);

  private final Set<Sym> moving;
  private final List<SwitchingSurface> surfaces = new ArrayList<>();
  private final List<Sym> modes = new ArrayList<>();
  private final Map<SwitchingSurface, Sym> modeOfSurface = new HashMap<>();
  private final Map<Expr, Expr> known = new HashMap<>();

  /** A jump that holds none of the moving symbols can only happen at an event, and is left. */
  public ModeRewriter(Set<Sym> moving) {
    this.moving = new HashSet<>(moving);
  }

  /** Those found so far, each after those whose modes its gap holds. */
  public List<SwitchingSurface> surfaces() {
    return surfaces;
  }

  public List<Sym> modes() {
    return modes;
  }

  /** The formula in terms of modes. */
  public Expr smooth(Expr formula) {
    if (formula.args().isEmpty() || formula.is(Fn.INTEGRAL) || formula.is(Fn.ROOTSUM)) {
      return formula;
    }
    Expr result = known.get(formula);
    if (result == null) {
      result = formula.map(this::smooth);
      if (result instanceof Call call && moves(call)) {
        result = withMode(call);
      } else if (result instanceof Pow && result.base() instanceof Add base && moves(base)) {
        result = result.exponent().isInteger() ? result : lenientPower(base, result.exponent());
      }
      known.put(formula, result);
    }
    return result;
  }

  private boolean moves(Expr formula) {
    return formula.any(moving::contains);
  }

  private Expr withMode(Call call) {
    Expr first = call.arg();
    return switch (call.fn()) {
      case SIGN -> side(first);
      case STEP -> call(Fn.STEP, side(first));
      case ABS -> mul(ifElse(call(Fn.LT, side(first), ZERO), MINUS_ONE, ONE), first);
      case FLOOR -> mode(SwitchingSurface.wholeValuesOf(first));
      case MOD ->
          sub(
              first,
              mul(call.arg(1), mode(SwitchingSurface.wholeValuesOf(div(first, call.arg(1))))));
      case LOOKUP ->
          call.data() instanceof InterpolatedTable table
              ? table.onPiece(mode(SwitchingSurface.knotsOf(table, first)), first)
              : call;
      case EQ, NE, LT, LE, GT, GE -> call(call.fn(), side(sub(first, call.arg(1))), ZERO);
      case MIN, MAX -> {
        Expr best = first;
        for (Expr other : call.args().subList(1, call.args().size())) {
          Fn beats = call.is(Fn.MAX) ? Fn.GE : Fn.LE;
          best = ifElse(call(beats, side(sub(best, other)), ZERO), best, other);
        }
        yield best;
      }
      default -> call;
    };
  }

  private Expr side(Expr formula) {
    return moves(formula)
        ? mul(SwitchingSurface.orientation(formula), mode(SwitchingSurface.zeroOf(formula)))
        : sign(formula);
  }

  private Sym mode(SwitchingSurface surface) {
    return modeOfSurface.computeIfAbsent(
        surface,
        key -> {
          surfaces.add(surface);
          modes.add(Sym.real("#mode" + modes.size()));
          return modes.get(modes.size() - 1);
        });
  }

  /** A level that settles on the edge of a root's domain oversteps it by its own small error. */
  private static Expr lenientPower(Add base, Expr exponent) {
    Expr stray = mul(STRAY, add(base.terms().stream().map(Exprs::abs).toList()));
    Expr strayed = call(Fn.AND, call(Fn.LT, base, ZERO), call(Fn.GT, add(base, stray), ZERO));
    return pow(ifElse(strayed, ZERO, base), exponent);
  }

  /**
   * The rates, with each event such as "when y > c, set y to c" written into them. Taken literally
   * it would fire without end; its limit holds y at c for as long as the rate points outwards.
   */
  static List<Expr> clampedRates(Dynamics dynamics, Set<Sym> moving) {
    List<Expr> rates = new ArrayList<>(dynamics.rates());
    for (Event event : dynamics.events()) {
      if (event.assignments().size() != 1
          || event.stops()
          || !(event.formula() instanceof Call relation && relation.fn().isRelation())
          || relation.is(Fn.EQ)
          || relation.is(Fn.NE)) {
        continue;
      }
      Sym state = event.assignments().keySet().iterator().next();
      Expr level = event.assignments().getOrDefault(state, state);
      boolean above = relation.is(Fn.GT) || relation.is(Fn.GE);
      Expr excess = sub(relation.arg(above ? 0 : 1), relation.arg(above ? 1 : 0));
      boolean ceiling = excess.equals(sub(state, level));
      int index = dynamics.states().indexOf(state);
      if (index >= 0
          && !level.any(moving::contains)
          && (ceiling || excess.equals(sub(level, state)))) {
        Expr inwards = call(ceiling ? Fn.MIN : Fn.MAX, rates.get(index), ZERO);
        rates.set(index, ifElse(call(Fn.GE, excess, ZERO), inwards, rates.get(index)));
      }
    }
    return rates;
  }
}
