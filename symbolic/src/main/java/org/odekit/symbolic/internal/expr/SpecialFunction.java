package org.odekit.symbolic.internal.expr;

import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.number.Interval;

/**
 * What the algebra knows about one special function. The class that implements this is named by the
 * function's line in {@link Fn}, and also implements what the packages that evaluate and expand
 * functions ask for.
 */
public interface SpecialFunction {
  /** A property that methods ask for. It is one of the function of its last argument. */
  enum Trait {
    ODD,
    /** Analytic everywhere, and real for a real argument. */
    ENTIRE,
    /** Positive for a real argument. */
    POSITIVE,
    /** With the sign of a real argument, and so with no other real zero than 0. */
    KEEPS_SIGN,
    /** With zeros away from 0, near which only its absolute error is small. */
    HAS_ZEROS,
    /** The integral of an elementary function. */
    PRIMITIVE,
    /** With a finite value at its singular points. */
    FINITE
  }

  /** Of the function with this name, as one class may serve a family. */
  Set<Trait> traits(Fn fn);

  /** By the argument at this index; empty if it has no closed form. */
  Optional<Expr> derivative(Call call, int index);

  /** A simpler form of the call, such as its value at 0. */
  default Optional<Expr> simplified(Fn fn, List<Expr> args) {
    return fn.isOdd() && args.get(0).isZero() ? Optional.of(ZERO) : Optional.empty();
  }

  /** Whether the call, whose arguments are real, is proved to be real. */
  default boolean isReal(Call call) {
    return call.fn().is(Trait.ENTIRE);
  }

  /** Whether the call, whose arguments are real, is proved to be positive. */
  default boolean isPositive(Call call) {
    return call.fn().is(Trait.POSITIVE);
  }

  /** Whether the call, whose arguments are real, is proved to have the sign of the first. */
  default boolean keepsSign(Call call) {
    return call.fn().is(Trait.KEEPS_SIGN);
  }

  /** The condition on real arguments that a real value needs. */
  default Expr domain(Call call) {
    return TRUE;
  }

  /** The expressions that vanish at its poles and branch points. */
  default List<Expr> singularities(Call call) {
    return call.fn().is(Trait.ENTIRE) ? List.of() : List.of(call.lastArg());
  }

  /** Encloses its real values over these ranges of the arguments. */
  default Interval range(Fn fn, List<Interval> args) {
    return Interval.ALL;
  }

  /** Whether it is the integral of a simpler function, as a logarithm is. */
  default boolean isPrimitive(Call call) {
    return call.fn().is(Trait.PRIMITIVE);
  }
}
