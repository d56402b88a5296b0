package org.odekit.model.internal.batch;

import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.odekit.model.internal.solution.RelationParts;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.eval.Estimate;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Writes formulas that say whether doubles can be trusted: first-order bounds on rounding errors,
 * and for a condition a margin, which is positive only if it holds beyond doubt. Margins are plain
 * arithmetic, so that the check costs no branches. NaN anywhere means doubt.
 */
final class MarginWriter {
  /** The error allowed in an answer, in units of the last place: about eleven digits. */
  private static final long MOST_ULPS = 100_000;

  private static final long ULPS_OF_SPECIAL_FUNCTIONS = 1_000;

  /** A gap has a sure sign if it exceeds its error, in units of the last place, times this. */
  private final Expr safety = Values.decimal(1e-13);

  private final Expr tiny = Values.decimal(1e-290);
  private final Expr huge = Values.decimal(1e290);
  private final Map<Expr, Expr> errors = new HashMap<>();

  /**
   * Positive if the condition surely holds. An alternative is read only if those before it fail.
   */
  Expr holds(Expr condition) {
    if (!(condition instanceof Call call)) {
      return condition.equals(TRUE) ? ONE : MINUS_ONE;
    }
    if (call.fn().isRelation()) {
      return relation(call);
    }
    boolean negated = call.is(Fn.NOT);
    Expr junction = negated ? call.arg() : call;
    List<Expr> parts =
        junction.args().stream().map(part -> holds(negated ? call(Fn.NOT, part) : part)).toList();
    return junction.is(Fn.AND) != negated ? all(parts) : any(parts);
  }

  /** Positive if the value is finite and has its digits. */
  Expr accurate(Expr value) {
    Expr size = abs(decided(value));
    // One exponential that underflows gives a true zero, but another may have lifted it back.
    boolean mayUnderflow =
        value.find(n -> n instanceof Call c && (c.is(Fn.EXP) || c.fn().isSpecial())).size() > 1;
    Expr room =
        error(value) instanceof Num
            ? sub(num(MOST_ULPS), error(value))
            : add(sub(mul(MOST_ULPS, size), absoluteError(value)), tiny);
    return all(List.of(room, sub(huge, size), mayUnderflow ? sub(size, tiny) : ONE));
  }

  /** The value with each choice made by margins, so that a branch not taken may be undefined. */
  Expr decided(Expr value) {
    if (!value.is(Fn.IF)) {
      return value.has(Fn.IF) ? value.map(this::decided) : value;
    }
    List<Expr> args = value.args();
    return choice(holds(call(Fn.NOT, args.get(0))), decided(args.get(2)), decided(args.get(1)));
  }

  static Expr all(List<Expr> margins) {
    List<Expr> open =
        margins.stream()
            .filter(m -> !(m instanceof Num && Facts.isPositive(m)))
            .distinct()
            .toList();
    return open.size() > 1 ? call(Fn.MIN, open) : open.isEmpty() ? ONE : open.get(0);
  }

  static Expr any(List<Expr> margins) {
    Expr last = margins.get(margins.size() - 1);
    for (int i = margins.size() - 2; i >= 0; i--) {
      last = choice(margins.get(i), ONE, last);
    }
    return last;
  }

  static Expr choice(Expr margin, Expr then, Expr otherwise) {
    return ifElse(call(Fn.GT, margin, ZERO), then, otherwise);
  }

  private Expr relation(Call relation) {
    Expr gap = RelationParts.gap(relation);
    Expr value = decided(gap);
    Expr slack = error(gap) instanceof Num ? ZERO : mul(safety, absoluteError(gap));
    return switch (relation.fn()) {
      case GT -> sub(value, slack);
      case LT -> sub(neg(value), slack);
      case GE -> add(value, slack.isZero() ? tiny : neg(slack));
      case LE -> add(neg(value), slack.isZero() ? tiny : neg(slack));
      case NE -> sub(abs(value), slack);
      default -> sub(tiny, add(abs(value), slack));
    };
  }

  /** The relative error in units of the last place; a number unless something may cancel. */
  private Expr error(Expr value) {
    Expr known = errors.get(value);
    if (known == null) {
      known = propagate(value);
      errors.put(value, known);
    }
    return known;
  }

  private Expr propagate(Expr value) {
    if (value instanceof Sym || value.isInteger()) {
      return ZERO;
    }
    if (value.isConstant()) {
      return constantError(value);
    }
    if (value instanceof Add) {
      return ofSum(value);
    }
    if (value instanceof Mul) {
      return add(
          add(value.args().stream().map(this::error).toList()), num(value.args().size() - 1L));
    }
    if (value instanceof Call call) {
      return ofCall(call);
    }
    Expr fromBase = mul(abs(decided(value.exponent())), error(value.base()));
    return value.exponent() instanceof Num
        ? add(fromBase, ONE)
        : add(fromBase, mul(abs(ln(decided(value.base()))), absoluteError(value.exponent())), ONE);
  }

  private static Expr constantError(Expr value) {
    Estimate estimate = Estimate.of(value, symbol -> Double.NaN);
    double ulps = estimate.error() / Math.ulp(estimate.value().abs());
    return num(Double.isFinite(ulps) ? (long) Math.ceil(Math.min(ulps, 1e18)) : (long) 1e18);
  }

  private Expr ofSum(Expr sum) {
    List<Expr> terms = sum.terms();
    List<Expr> own = terms.stream().map(this::error).toList();
    boolean oneSign =
        terms.stream().allMatch(Facts::isNonNegative)
            || terms.stream().allMatch(Facts::isNonPositive);
    boolean exact =
        terms.size() == 2
            && terms.stream()
                .allMatch(
                    t ->
                        t.isInteger()
                            || (t.withoutCoefficient() instanceof Sym
                                && t.coefficient().abs().isOne()));
    if (exact) {
      return ONE;
    }
    return oneSign && own.stream().allMatch(Num.class::isInstance)
        ? add(Collections.max(own), num(terms.size()))
        : div(absoluteError(sum), abs(decided(sum)));
  }

  /**
   * The error in units of the last place of 1. It avoids dividing by what it then multiplies by.
   */
  private Expr absoluteError(Expr value) {
    if (value instanceof Add) {
      return add(
          value.terms().stream()
              .map(term -> add(absoluteError(term), abs(decided(term))))
              .toList());
    }
    if (value.is(Fn.LN)) {
      return add(error(value.args().get(0)), abs(decided(value)));
    }
    for (Expr factor : value instanceof Mul ? value.factors() : List.<Expr>of()) {
      if ((factor instanceof Add || factor.is(Fn.LN)) && !(error(factor) instanceof Num)) {
        Expr rest = div(value, factor);
        return mul(
            abs(decided(rest)),
            add(absoluteError(factor), mul(abs(decided(factor)), add(error(rest), ONE))));
      }
    }
    return mul(abs(decided(value)), error(value));
  }

  private Expr ofCall(Call call) {
    Expr x = call.arg();
    return switch (call.fn()) {
      case IF ->
          choice(
              holds(call(Fn.NOT, x)),
              error(call.arg(2)),
              choice(holds(x), error(call.arg(1)), huge));
      case ABS, MIN, MAX -> add(call.args().stream().map(this::error).toList());
      case SIGN, STEP -> choice(holds(call(Fn.NE, x, ZERO)), ZERO, huge);
      case EXP -> add(absoluteError(x), ONE);
      case LN -> add(div(error(x), abs(decided(call))), ONE);
      case FLOOR, MOD, ROOTSUM, INTEGRAL -> huge;
      default -> byDerivatives(call);
    };
  }

  private Expr byDerivatives(Call call) {
    Sym slot = Sym.real("#argument");
    List<Expr> parts = new ArrayList<>();
    for (int i = 0; i < call.args().size(); i++) {
      if (!call.arg(i).isConstant()) {
        List<Expr> args = new ArrayList<>(call.args());
        args.set(i, slot);
        Expr slope = Derivative.of(call.with(args), slot).substitute(slot, call.arg(i));
        parts.add(mul(abs(decided(slope)), absoluteError(call.arg(i))));
      }
    }
    return add(
        div(add(parts), abs(decided(call))),
        num(call.fn().isSpecial() ? ULPS_OF_SPECIAL_FUNCTIONS : 4));
  }
}
