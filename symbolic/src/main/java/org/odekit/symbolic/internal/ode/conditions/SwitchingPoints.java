package org.odekit.symbolic.internal.ode.conditions;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.solve.Solver;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.Root;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** Where the piecewise functions of x in an equation switch, and what they are in between. */
final class SwitchingPoints {
  private SwitchingPoints() {}

  /** Rising; empty unless all are known. An order that the symbols leave open is assumed. */
  static Optional<List<Expr>> points(OdeSystem system, OdeContext work) {
    Sym x = system.x();
    List<Expr> points = new ArrayList<>();
    work.given().jumps().forEach(jump -> insert(jump.at(), points, work));
    for (Expr equation : system.equations()) {
      for (Expr node : equation.find(n -> n.has(x))) {
        if (node.is(Fn.FLOOR) || node.is(Fn.MOD)) {
          return Optional.empty();
        }
        for (Expr gap : gaps(node)) {
          RealRoots roots = Solver.solve(gap, x);
          if (!roots.complete()
              || !system.unknownsIn(gap).isEmpty()
              || Algebra.denominator(gap).has(x)) {
            return Optional.empty();
          }
          for (Root root : roots.roots()) {
            work.need(root.conditions());
            insert(root.value(), points, work);
          }
        }
      }
    }
    return Optional.of(points);
  }

  /** What changes its sign where the node switches. */
  private static List<Expr> gaps(Expr node) {
    List<Expr> args = node.args();
    if (node.is(Fn.STEP) || node.is(Fn.ABS) || node.is(Fn.SIGN)) {
      return args;
    }
    List<Expr> gaps = new ArrayList<>();
    if (node instanceof Call call
        && (call.fn().isRelation() || call.is(Fn.MIN) || call.is(Fn.MAX))) {
      for (int i = 0; i < args.size(); i++) {
        for (Expr earlier : args.subList(0, i)) {
          gaps.add(sub(earlier, args.get(i)));
        }
      }
    }
    return gaps;
  }

  private static void insert(Expr point, List<Expr> points, OdeContext work) {
    if (points.stream().noneMatch(known -> Signs.compare(known, point) == Sign.ZERO)) {
      int index = points.size();
      while (index > 0 && isBefore(point, points.get(index - 1), work)) {
        index--;
      }
      points.add(index, point);
    }
  }

  /** If nothing decides it, numbers come before symbols, and symbols in their order. */
  static boolean isBefore(Expr first, Expr second, OdeContext work) {
    Sign sign = Signs.given(sub(second, first), work.positive());
    if (sign.isKnown()) {
      return sign == Sign.POSITIVE;
    }
    boolean before = first.compareTo(second) < 0;
    work.need(List.of(Signs.decide(call(before ? Fn.LT : Fn.GT, first, second))));
    return before;
  }

  /** The value on the interval that holds this point. */
  static Expr resolved(Expr value, Sym x, Expr inside, OdeContext work) {
    return value.transform(
        node -> {
          List<Expr> gaps = node.has(x) ? gaps(node) : List.of();
          if (gaps.isEmpty()) {
            return node;
          }
          List<Expr> args = node.args();
          if (node.is(Fn.MIN) || node.is(Fn.MAX)) {
            Comparator<Expr> order = (a, b) -> signum(sub(a, b), x, inside, work);
            return node.is(Fn.MIN) ? Collections.min(args, order) : Collections.max(args, order);
          }
          Expr sign = num(signum(gaps.get(0), x, inside, work));
          return node.is(Fn.ABS)
              ? mul(sign, args.get(0))
              : node.with(args.size() == 1 ? List.of(sign) : List.of(sign, ZERO));
        });
  }

  private static int signum(Expr gap, Sym x, Expr inside, OdeContext work) {
    Sign sign = Signs.given(gap.substitute(x, inside), work.positive());
    if (!sign.isKnown()) {
      throw new UndefinedException("the side of a switch is not known");
    }
    return sign.signum();
  }
}
