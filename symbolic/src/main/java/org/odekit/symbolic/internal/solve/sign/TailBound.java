package org.odekit.symbolic.internal.solve.sign;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.ArrayList;
import java.util.List;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Logarithms;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Ranges;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Interval;

/**
 * Encloses a function of a large u: from some point on, it is a number in the factor's range times
 * a positive scale. Plain interval arithmetic fails there, as it meets infinity less infinity.
 *
 * @param settled whether the function has reached its asymptotic behaviour: the leading terms of
 *     each sum outweigh the others, and the argument of each function is already small or large
 */
public record TailBound(Interval factor, Expr scale, boolean settled) {
  /** The least start, above which ln(ln(u)) is positive. */
  public static final double LEAST_START = 4;

  private static final Interval UNIT = new Interval(1, 1);
  private static final int DEEPEST = 4;

  /** An argument counts as large above this, and as small below its reciprocal. */
  private static final double LARGE = 2;

  /** An angle counts as large after about five turns. */
  private static final double LARGE_ANGLE = 30;

  /** For a formula whose only symbol is the positive u, wherever it is real beyond the start. */
  public static TailBound of(Expr f, Sym u, double start) {
    return new Tail(u, start, DEEPEST).bound(Trig.hyperbolicToExponentials(f));
  }

  /** A bound on the integral of the absolute value beyond the start; infinite if none is found. */
  public double integralBeyond(Sym u, double start) {
    Tail tail = new Tail(u, start, DEEPEST);
    // The scale falls at least as fast as this power of 1/u.
    double decay = -tail.range(tail.bound(Algebra.expand(mul(u, tail.growth(scale))))).high();
    return decay > 1
        ? factor.abs().high() * tail.atStart(scale).high() * start / (decay - 1)
        : Double.POSITIVE_INFINITY;
  }

  /** The half line, with how often the slope of a scale may still be taken. */
  private record Tail(Sym u, double start, int depth) {
    TailBound bound(Expr f) {
      Budget.spend(1);
      if (f.freeOf(u) || f.equals(u)) {
        return f.equals(u) ? new TailBound(UNIT, u, true) : new TailBound(Ranges.of(f), ONE, true);
      }
      if (f instanceof Add) {
        return sum(f.terms().stream().map(this::bound).toList());
      }
      if (f instanceof Mul) {
        return f.factors().stream()
            .map(this::bound)
            .reduce(
                (a, b) ->
                    new TailBound(
                        a.factor.multiply(b.factor), mul(a.scale, b.scale), a.settled && b.settled))
            .orElseThrow();
      }
      if (f instanceof Call call) {
        return call.is(Fn.EXP)
            ? exponential(call.arg())
            : call.is(Fn.LN) ? logarithm(call.arg()) : function(call);
      }
      if (f.exponent().has(u)) {
        return exponential(mul(f.exponent(), ln(f.base())));
      }
      TailBound base = bound(f.base());
      return new TailBound(
          applied(f, List.of(base.factor, Ranges.of(f.exponent()))),
          pow(base.scale, f.exponent()),
          base.settled);
    }

    private TailBound sum(List<TailBound> terms) {
      Expr leading = terms.get(0).scale;
      for (TailBound term : terms) {
        leading =
            Double.isFinite(rangeOfScale(div(term.scale, leading)).high()) ? leading : term.scale;
      }
      Interval total = new Interval(0, 0);
      double main = 0;
      double minor = 0;
      for (TailBound term : terms) {
        Expr ratio = div(term.scale, leading);
        Interval part = term.factor.multiply(rangeOfScale(ratio));
        total = total.add(part);
        main = ratio.has(u) ? main : Math.max(main, part.abs().high());
        minor += ratio.has(u) ? part.abs().high() : 0;
      }
      return new TailBound(
          total,
          leading,
          LARGE * minor <= main
              && Double.isFinite(minor)
              && terms.stream().allMatch(TailBound::settled));
    }

    private TailBound exponential(Expr exponent) {
      TailBound whole = bound(exponent);
      Interval factor = UNIT;
      Expr scale = ONE;
      for (Expr term : (exponent instanceof Add ? exponent : Logarithms.expand(exponent)).terms()) {
        Interval range = range(bound(term));
        // A constant stays in the scale, where its exponential cannot overflow.
        if (term.has(u) && Double.isFinite(range.width())) {
          factor = factor.multiply(range.exp());
        } else {
          scale = mul(scale, exp(term));
        }
      }
      return new TailBound(factor, scale, isSettled(whole, LARGE));
    }

    private TailBound logarithm(Expr argument) {
      TailBound inner = bound(argument);
      Expr opened = Logarithms.expand(ln(inner.scale));
      TailBound growth =
          opened.equals(ln(inner.scale)) && rangeOfScale(inner.scale).low() > 1
              ? new TailBound(UNIT, opened, true)
              : opened.equals(ln(inner.scale))
                  ? new TailBound(rangeOfScale(inner.scale).ln(), ONE, false)
                  : bound(opened);
      TailBound constant = new TailBound(inner.factor.ln(), ONE, true);
      TailBound total = inner.scale.isOne() ? constant : sum(List.of(growth, constant));
      return new TailBound(total.factor, total.scale, inner.settled);
    }

    private TailBound function(Call call) {
      List<TailBound> args = call.args().stream().map(this::bound).toList();
      double large = call.fn().isTrigonometric() ? LARGE_ANGLE : LARGE;
      boolean settled = args.stream().allMatch(arg -> isSettled(arg, large));
      TailBound first = args.get(0);
      if (call.is(Fn.ABS)) {
        return new TailBound(first.factor.abs(), first.scale, first.settled);
      }
      List<Interval> ranges = args.stream().map(this::range).toList();
      if (call.fn().isOdd()
          && !call.is(Fn.SIGN)
          && first.scale.has(u)
          && ranges.get(0).abs().high() < 1
          && isZeroAtZero(call)) {
        // By the mean value theorem, which keeps the scale of a small argument.
        Expr slope = Derivative.of(call(call.fn(), u), u);
        Interval between = ranges.get(0).hull(new Interval(0, 0));
        return new TailBound(
            Ranges.of(slope, symbol -> between).multiply(first.factor), first.scale, settled);
      }
      return new TailBound(applied(call, ranges), ONE, settled);
    }

    private static boolean isZeroAtZero(Call call) {
      return Budget.ifDefined(() -> call(call.fn(), ZERO)).filter(Expr::isZero).isPresent();
    }

    private boolean isSettled(TailBound argument, double large) {
      Interval size = range(argument).abs();
      boolean bounded = Double.isFinite(rangeOfScale(argument.scale).high());
      return argument.settled
          && (argument.scale.freeOf(u)
              || (bounded ? size.high() <= 1 / LARGE : size.low() >= large));
    }

    /** The range of the node's operation over these ranges of its operands. */
    private static Interval applied(Expr node, List<Interval> ranges) {
      if (node.is(Fn.IF) || (node instanceof Call call && call.fn().isLogical())) {
        return node.is(Fn.IF) ? ranges.get(1).hull(ranges.get(2)) : Interval.ALL;
      }
      List<Expr> names = new ArrayList<>();
      for (Expr arg : node.args()) {
        names.add(arg.isConstant() ? arg : Sym.real("operand " + names.size()));
      }
      return Ranges.of(node.with(names), name -> ranges.get(names.indexOf(name)));
    }

    Interval range(TailBound bound) {
      return bound.factor.multiply(rangeOfScale(bound.scale));
    }

    /** A monotonic scale lies between its value at the start and 0 or infinity. */
    private Interval rangeOfScale(Expr scale) {
      Interval plain =
          Ranges.of(scale, symbol -> new Interval(start, Double.POSITIVE_INFINITY))
              .clamp(0, Double.POSITIVE_INFINITY);
      if (Double.isFinite(plain.high()) || plain.low() > Double.MIN_NORMAL || depth == 0) {
        return plain;
      }
      Interval slope = new Tail(u, start, depth - 1).bound(growth(scale)).factor;
      return slope.high() <= 0
          ? new Interval(0, atStart(scale).high())
          : slope.low() >= 0
              ? new Interval(Math.max(0, atStart(scale).low()), Double.POSITIVE_INFINITY)
              : plain;
    }

    /** The logarithmic derivative. */
    Expr growth(Expr scale) {
      return Derivative.of(Logarithms.expand(ln(scale)), u);
    }

    Interval atStart(Expr scale) {
      return Ranges.of(Logarithms.expand(ln(scale)), symbol -> new Interval(start, start)).exp();
    }
  }
}
