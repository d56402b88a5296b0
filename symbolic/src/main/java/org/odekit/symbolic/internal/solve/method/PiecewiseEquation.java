package org.odekit.symbolic.internal.solve.method;

import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.search.EquationMethod;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.RootSearch;

/** Solves each case of an absolute value or a switch, and keeps the roots that lie in that case. */
public final class PiecewiseEquation implements EquationMethod {
  @Override
  public Optional<RealRoots> solve(Expr f, Sym x, RootSearch search) {
    for (Expr node : f.find(part -> part instanceof Call && part.has(x))) {
      Map<Expr, Expr> cases = cases((Call) node);
      if (!cases.isEmpty()) {
        RealRoots roots = RealRoots.NONE;
        for (var piece : cases.entrySet()) {
          Expr condition = piece.getKey();
          RealRoots found =
              condition.is(Fn.EQ)
                  ? search
                      .solve(sub(condition.args().get(0), condition.args().get(1)), x)
                      .where(x, call(Fn.EQ, f, ZERO))
                  : search.solve(f.substitute(node, piece.getValue()), x).where(x, condition);
          roots = roots.plus(found);
        }
        return Optional.of(roots);
      }
    }
    return Optional.empty();
  }

  /** The value under each of some conditions that exclude each other. */
  private static Map<Expr, Expr> cases(Call call) {
    Expr u = call.arg();
    return switch (call.fn()) {
      case ABS -> either(call(Fn.GE, u, ZERO), u, neg(u));
      case STEP -> either(call(Fn.GE, u, ZERO), ONE, ZERO);
      case IF -> either(u, call.arg(1), call.arg(2));
      case MIN, MAX -> {
        List<Expr> others = call.args().subList(1, call.args().size());
        Expr rest = others.size() == 1 ? others.get(0) : call(call.fn(), others);
        yield either(call(call.fn() == Fn.MIN ? Fn.LE : Fn.GE, u, rest), u, rest);
      }
      case SIGN -> {
        Map<Expr, Expr> cases = new LinkedHashMap<>();
        cases.put(call(Fn.GT, u, ZERO), ONE);
        cases.put(call(Fn.LT, u, ZERO), MINUS_ONE);
        cases.put(call(Fn.EQ, u, ZERO), ZERO);
        yield cases;
      }
      default -> Map.of();
    };
  }

  private static Map<Expr, Expr> either(Expr condition, Expr then, Expr otherwise) {
    Map<Expr, Expr> cases = new LinkedHashMap<>();
    cases.put(condition, then);
    cases.put(call(Fn.NOT, condition), otherwise);
    return cases;
  }
}
