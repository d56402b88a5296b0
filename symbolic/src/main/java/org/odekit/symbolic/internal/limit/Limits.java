package org.odekit.symbolic.internal.limit;

import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.solve.sign.Domain;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** Limits of real functions. One that depends on an unknown sign is not given. */
public final class Limits {
  private static final long STEPS = 3_000_000;
  private static final int MOST_TERMS = 16;
  private static final int MOST_ASSUMPTIONS = 2;
  private static final String METHOD = "Gruntz";

  private Limits() {}

  /**
   * The limit, which may be {@code inf} or {@code -inf}; {@link Outcome.Diverges} if it is proved
   * that there is none. The side does not matter at an infinite point.
   */
  public static Outcome<Expr> of(Expr f, Sym x, Expr point, Side side) {
    if (side != Side.BOTH || isInfinite(point)) {
      return oneSided(f, x, point, side, List.of(), 0);
    }
    boolean left = isRealNear(f, x, point, Side.LEFT);
    if (!left || !isRealNear(f, x, point, Side.RIGHT)) {
      return of(f, x, point, left ? Side.LEFT : Side.RIGHT);
    }
    Outcome<Expr> fromLeft = of(f, x, point, Side.LEFT);
    Outcome<Expr> fromRight = of(f, x, point, Side.RIGHT);
    if (!(fromLeft instanceof Outcome.Solved<Expr> below)) {
      return fromRight instanceof Outcome.Diverges ? fromRight : fromLeft;
    }
    if (!(fromRight instanceof Outcome.Solved<Expr> above)) {
      return fromRight;
    }
    Sign jump = Signs.compare(below.value(), above.value());
    List<Expr> conditions =
        Stream.concat(below.conditions().stream(), above.conditions().stream()).distinct().toList();
    if (jump == Sign.ZERO) {
      return new Outcome.Solved<>(above.value(), conditions, METHOD, List.of());
    }
    String reason =
        "the limit is "
            + Print.plain(below.value())
            + " from the left and "
            + Print.plain(above.value())
            + " from the right";
    return jump.isStrict() && conditions.isEmpty()
        ? new Outcome.Diverges<>(reason)
        : new Outcome.Unsolved<>(reason);
  }

  /**
   * A one-sided limit in which the given expressions are positive. Where an unknown sign decides
   * whether it is finite, the sign that makes it so becomes a condition.
   */
  public static Outcome<Expr> finite(Expr f, Sym x, Expr point, Side side, List<Expr> positive) {
    return oneSided(f, x, point, side, positive, MOST_ASSUMPTIONS);
  }

  /** The point as {@link Gruntz#X} tends to infinity. */
  static Expr approach(Expr point, Side side) {
    return isInfinite(point)
        ? mul(point.coefficient(), Gruntz.X)
        : add(point, div(side == Side.LEFT ? MINUS_ONE : ONE, Gruntz.X));
  }

  /** Whether f is real next to the point; true unless it is proved not to be. */
  public static boolean isRealNear(Expr f, Sym x, Expr point, Side side) {
    Expr real = Domain.of(f, x).stream().reduce(TRUE, (a, b) -> call(Fn.AND, a, b));
    return real.equals(TRUE)
        || !of(ifElse(real, ONE, ZERO), x, point, side).result().orElse(ONE).isZero();
  }

  private static Outcome<Expr> oneSided(
      Expr f, Sym x, Expr point, Side side, List<Expr> positive, int guesses) {
    try {
      return Budget.within(
              STEPS, () -> atInfinity(f.substitute(x, approach(point, side)), positive))
          .orElse(new Outcome.Unsolved<>("the limit is too hard"));
    } catch (ArithmeticException undefined) {
      return new Outcome.Unsolved<>("the formula has no value near the point");
    } catch (Undecided undecided) {
      Optional<Expr> open = undecided.unknownSign().filter(sign -> !Placeholders.varies(sign));
      List<Outcome<Expr>> finite = new ArrayList<>();
      for (int way = 1; way >= -1 && guesses > 0 && open.isPresent(); way -= 2) {
        Expr assumed = mul(way, open.get());
        List<Expr> more = Stream.concat(positive.stream(), Stream.of(assumed)).toList();
        if (oneSided(f, x, point, side, more, guesses - 1) instanceof Outcome.Solved<Expr> found
            && !isInfinite(found.value())) {
          List<Expr> conditions = new ArrayList<>(found.conditions());
          conditions.add(0, Signs.decide(call(Fn.GT, assumed, ZERO)));
          finite.add(new Outcome.Solved<>(found.value(), conditions, METHOD, List.of()));
        }
      }
      return finite.size() == 1 ? finite.get(0) : new Outcome.Unsolved<>(undecided.reason());
    }
  }

  private static Outcome<Expr> atInfinity(Expr f, List<Expr> positive) {
    Outcome<Expr> outcome;
    try {
      outcome = along(f, positive, Optional.empty());
    } catch (Undecided undecided) {
      return bySubsequences(f, positive).orElseThrow(() -> undecided);
    }
    return outcome instanceof Outcome.Solved
        ? outcome
        : bySubsequences(f, positive).orElse(outcome);
  }

  /** The limit along all the points, or along those at which the first phase has a given value. */
  private static Outcome<Expr> along(Expr f, List<Expr> positive, Optional<Expr> phase) {
    for (int terms = 1; terms <= MOST_TERMS; terms *= 2) {
      Assumptions assumptions = new Assumptions(positive);
      Gruntz gruntz = new Gruntz(assumptions);
      try {
        Expr limit = gruntz.limit(new Tractable(gruntz, new Placeholders(terms, phase)).of(f));
        limit = Placeholders.varies(limit) ? Trig.reduce(limit) : limit;
        if (limit.any(Placeholders::isPhase)) {
          return new Outcome.Unsolved<>("it seems to oscillate");
        }
        if (!limit.any(Placeholders::isRemainder)) {
          limit = isInfinite(limit) ? limit : Simplify.simplify(limit);
          return limit.has(Asymptotics.EULER)
              ? new Outcome.Unsolved<>("the limit holds Euler's constant, which has no name here")
              : new Outcome.Solved<>(limit, assumptions.conditions(), METHOD, List.of());
        }
      } catch (TooFewTerms cancelled) {
        continue;
      }
    }
    return new Outcome.Unsolved<>("the known terms of its series do not decide it");
  }

  /**
   * An unbounded continuous angle passes each phase again and again. Different limits along the
   * points with two such phases prove that there is none.
   */
  private static Optional<Outcome<Expr>> bySubsequences(Expr f, List<Expr> positive) {
    List<Expr> limits = new ArrayList<>();
    // The last phase is in the second turn, for waves of half the angle.
    for (Expr phase : List.of(ZERO, div(PI, 2), mul(num(3, 2), PI), PI, ONE, num(7))) {
      Optional<Expr> limit = Budget.attempt(STEPS / 10, () -> certainlyAlong(f, positive, phase));
      for (Expr other : limits) {
        if (limit.isPresent() && Signs.compare(other, limit.get()).isStrict()) {
          return Optional.of(
              new Outcome.Diverges<>(
                  "it oscillates, tending to "
                      + Print.plain(other)
                      + " along some points and to "
                      + Print.plain(limit.get())
                      + " along others"));
        }
      }
      limit.ifPresent(limits::add);
    }
    return Optional.empty();
  }

  private static Optional<Expr> certainlyAlong(Expr f, List<Expr> positive, Expr phase) {
    try {
      return along(f, positive, Optional.of(phase)) instanceof Outcome.Solved<Expr> found
              && found.conditions().isEmpty()
          ? Optional.of(found.value())
          : Optional.empty();
    } catch (Undecided undecided) {
      return Optional.empty();
    }
  }
}
