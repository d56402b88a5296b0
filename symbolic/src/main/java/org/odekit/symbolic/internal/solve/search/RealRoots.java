package org.odekit.symbolic.internal.solve.search;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * The real solutions that were found.
 *
 * @param complete whether it is proved that there are no others, for generic values of the symbols
 * @param divisors what "generic" means: none of these may degenerate
 */
public record RealRoots(List<Root> roots, boolean complete, List<Divisor> divisors) {
  public static final RealRoots NONE = new RealRoots(List.of(), true);
  public static final RealRoots UNKNOWN = new RealRoots(List.of(), false);

  public RealRoots(List<Root> roots, boolean complete) {
    this(roots, complete, List.of());
  }

  public static RealRoots of(Expr... values) {
    return new RealRoots(Stream.of(values).map(value -> new Root(value, List.of())).toList(), true);
  }

  /** The roots under a condition; they are not even built if it cannot hold. */
  public static RealRoots when(Expr condition, Supplier<RealRoots> roots) {
    Expr decided = Signs.decide(condition);
    return decided.equals(FALSE) ? NONE : roots.get().given(decided);
  }

  /** The values, whatever their conditions. */
  public List<Expr> values() {
    return roots.stream().map(Root::value).toList();
  }

  public RealRoots plus(RealRoots other) {
    return new RealRoots(
        Stream.concat(roots.stream(), other.roots.stream()).distinct().toList(),
        complete && other.complete,
        Stream.concat(divisors.stream(), other.divisors.stream()).toList());
  }

  /** Notes that the list relies on a function of x, or a constant, not degenerating. */
  public RealRoots dividedBy(Expr value, Sym x) {
    return value.isConstant()
        ? this
        : plus(new RealRoots(List.of(), true, List.of(new Divisor(value, x))));
  }

  /** The conditions on the other symbols under which no root is missing. */
  public List<Expr> genericWhere() {
    return divisors.stream()
        .distinct()
        .flatMap(divisor -> divisor.conditions().stream())
        .distinct()
        .toList();
  }

  public RealRoots given(Expr condition) {
    return new RealRoots(
        roots.stream().flatMap(root -> root.given(condition).stream()).toList(),
        complete,
        divisors);
  }

  /** Keeps the roots at which a condition on the unknown is defined and may hold. */
  public RealRoots where(Sym x, Expr condition) {
    return flatMap(
        value -> {
          try {
            return of(value).given(condition.substitute(x, value));
          } catch (UndefinedException outsideTheDomain) {
            return NONE;
          }
        });
  }

  /** Replaces each root by those that follow from it, which inherit its conditions. */
  public RealRoots flatMap(Function<Expr, RealRoots> next) {
    RealRoots all = new RealRoots(List.of(), complete, divisors);
    for (Root root : roots) {
      RealRoots following = next.apply(root.value());
      for (Expr condition : root.conditions()) {
        following = following.given(condition);
      }
      all = all.plus(following);
    }
    return all;
  }
}
