package org.odekit.symbolic.internal.ode.form;

import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** Leaves out the conditions that follow from the others. */
public final class EssentialConditions {
  /** Multiplying out shows that two forms are one condition, but is slow for a long one. */
  private static final int LARGEST_EXPANDED = 80;

  private EssentialConditions() {}

  public static List<Expr> of(Collection<Expr> conditions) {
    List<Expr> kept = new ArrayList<>(Signs.strongest(conditions));
    // The longest go first, so that of two equal conditions the shorter stays.
    List<Expr> unequal =
        kept.stream()
            .filter(c -> c.is(Fn.NE))
            .sorted(Comparator.comparingInt(c -> -c.size()))
            .toList();
    Map<Expr, Set<Expr>> nonZero = new HashMap<>();
    kept.stream()
        .filter(c -> c.is(Fn.NE) || c.is(Fn.GT) || c.is(Fn.LT))
        .forEach(c -> nonZero.put(c, factors(c)));
    for (Expr condition : unequal) {
      Set<Expr> own = Objects.requireNonNull(nonZero.remove(condition));
      if (own.stream().allMatch(f -> nonZero.values().stream().anyMatch(all -> all.contains(f)))) {
        kept.remove(condition);
      } else {
        nonZero.put(condition, own);
      }
    }
    return List.copyOf(kept);
  }

  /** The factors that could make the two sides equal, each with a fixed sign. */
  private static Set<Expr> factors(Expr relation) {
    Expr gap = sub(relation.args().get(0), relation.args().get(1));
    return gap.factors().stream()
        .map(Expr::base)
        .filter(base -> !Facts.isNonZero(base))
        .map(base -> base.size() <= LARGEST_EXPANDED ? Algebra.expand(base) : base)
        .map(base -> base instanceof Add sum ? sum.primitive() : base)
        .collect(Collectors.toSet());
  }
}
