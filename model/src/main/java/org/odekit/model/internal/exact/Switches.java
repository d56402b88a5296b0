package org.odekit.model.internal.exact;

import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.odekit.model.internal.solution.RelationParts;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Pow;

/** The jumps and corners of equations: what they are on one stretch, and where they change. */
final class Switches {
  private Switches() {}

  /** The formula with each switch that varies held as it stands at a point. */
  static Expr frozen(Expr formula, Predicate<Expr> varies, ToDoubleFunction<Expr> there) {
    if (!formula.any(node -> isSwitch(node, varies))) {
      return formula;
    }
    UnaryOperator<Expr> inner = part -> frozen(part, varies, there);
    if (!isSwitch(formula, varies)) {
      return formula.map(inner);
    }
    List<Expr> args = formula.args();
    Expr first = args.get(0);
    return switch (((Call) formula).fn()) {
      case IF -> inner.apply(args.get(there.applyAsDouble(first) != 0 ? 1 : 2));
      case ABS -> there.applyAsDouble(first) < 0 ? neg(inner.apply(first)) : inner.apply(first);
      case MOD ->
          sub(
              inner.apply(first),
              mul(inner.apply(args.get(1)), inner.apply(call(Fn.FLOOR, div(first, args.get(1))))));
      case MIN -> inner.apply(Collections.min(args, Comparator.comparingDouble(there)));
      case MAX -> inner.apply(Collections.max(args, Comparator.comparingDouble(there)));
      default -> num(Math.round(there.applyAsDouble(formula)));
    };
  }

  /** Formulas of which one vanishes where a switch changes near a point. */
  static List<Expr> gaps(Expr formula, Predicate<Expr> varies, ToDoubleFunction<Expr> there) {
    List<Expr> gaps = new ArrayList<>();
    for (Expr node : formula.find(part -> isSwitch(part, varies))) {
      List<Expr> args = node.args();
      switch (((Call) node).fn()) {
        case IF -> gaps.addAll(RelationParts.gaps(args.get(0)));
        case FLOOR, MOD -> {
          Expr turns = node.is(Fn.MOD) ? div(args.get(0), args.get(1)) : args.get(0);
          gaps.add(sub(turns, num(Math.round(there.applyAsDouble(turns)))));
        }
        case MIN, MAX -> {
          for (int i = 0; i < args.size(); i++) {
            for (int j = 0; j < i; j++) {
              gaps.add(sub(args.get(i), args.get(j)));
            }
          }
        }
        default -> gaps.add(args.get(0));
      }
    }
    return gaps;
  }

  /** What stands under a root, where a solution may arrive at zero and then stay. */
  static List<Expr> radicands(Expr formula, Predicate<Expr> varies) {
    return formula.find(node -> node instanceof Pow && !node.exponent().isInteger()).stream()
        .map(Expr::base)
        .filter(varies)
        .toList();
  }

  static boolean isSwitch(Expr node, Predicate<Expr> varies) {
    return node instanceof Call call && call.fn().isPiecewise() && varies.test(node);
  }
}
