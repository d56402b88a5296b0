package org.odekit.symbolic.internal.definite.interval;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.sign.Sign;

/** Replaces each switch in an integrand by the case that holds throughout the interval. */
public final class SignCases {
  private SignCases() {}

  public static boolean hasSwitch(Expr f, Sym x) {
    return f.any(node -> node instanceof Call call && call.fn().isPiecewise() && node.has(x));
  }

  /** For an interval with no critical point inside. A switch that cannot be decided stays. */
  static Expr resolved(DefiniteIntegral piece) {
    return resolved(piece.f(), piece);
  }

  private static Expr resolved(Expr f, DefiniteIntegral piece) {
    if (f.freeOf(piece.x())) {
      return f;
    }
    Expr node = f.map(part -> resolved(part, piece));
    if (!(node instanceof Call call)
        || !(call.fn().isPiecewise() || call.fn().isRelation())
        || call.fn() == Fn.IF) {
      return node;
    }
    Expr u = call.arg();
    Expr last = call.arg(call.args().size() - 1);
    if (call.fn() == Fn.FLOOR || call.fn() == Fn.MOD) {
      Expr whole = call(Fn.FLOOR, inside(call.fn() == Fn.MOD ? div(u, last) : u, piece));
      return call.fn() == Fn.MOD ? sub(u, mul(last, whole)) : whole;
    }
    Sign sign = piece.sign(inside(call.args().size() == 1 ? u : sub(u, last), piece));
    if (!sign.isStrict()) {
      return node;
    }
    Expr unit = num(sign.signum());
    return switch (call.fn()) {
      case ABS -> mul(unit, u);
      case SIGN, STEP -> call(call.fn(), unit);
      case MIN, MAX -> {
        List<Expr> rest = new ArrayList<>(call.args());
        rest.remove((call.fn() == Fn.MAX) == (sign == Sign.POSITIVE) ? last : u);
        yield rest.size() == 1 ? rest.get(0) : resolved(call(call.fn(), rest), piece);
      }
      default -> call(call.fn(), unit, ZERO);
    };
  }

  private static Expr inside(Expr value, DefiniteIntegral piece) {
    return value.substitute(piece.x(), piece.inside());
  }
}
