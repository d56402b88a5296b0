package org.odekit.symbolic.internal.expr;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Random;
import org.odekit.symbolic.internal.number.UndefinedException;

/** Seeded elementary expressions for property tests. */
public final class RandomExpressions {
  private static final List<Fn> FUNCTIONS =
      List.of(Fn.EXP, Fn.LN, Fn.SIN, Fn.COS, Fn.TAN, Fn.ATAN, Fn.SINH, Fn.ABS);

  private final Random random;
  private final List<Sym> symbols;

  public RandomExpressions(long seed, Sym... symbols) {
    this.random = new Random(seed);
    this.symbols = List.of(symbols);
  }

  public Expr next(int depth) {
    if (depth == 0) {
      return random.nextInt(3) == 0
          ? num(random.nextInt(9) - 4, 1 + random.nextInt(2))
          : symbols.get(random.nextInt(symbols.size()));
    }
    Expr a = next(depth - 1);
    Expr b = next(random.nextInt(depth));
    try {
      return switch (random.nextInt(7)) {
        case 0 -> add(a, b);
        case 1 -> sub(a, b);
        case 2 -> mul(a, b);
        case 3 -> div(a, b);
        case 4 -> pow(a, num(random.nextInt(7) - 3, 1 + random.nextInt(2)));
        default -> call(FUNCTIONS.get(random.nextInt(FUNCTIONS.size())), a);
      };
    } catch (UndefinedException undefined) {
      return a;
    }
  }
}
