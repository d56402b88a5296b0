package org.odekit.symbolic.internal.definite.interval;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Ranges;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.limit.Integrability;
import org.odekit.symbolic.internal.limit.Side;
import org.odekit.symbolic.internal.number.Interval;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.solve.IsolatedRoot;

/** Proofs that an integral has no finite value. */
public final class Divergence {

  private Divergence() {}

  /** Why the integral diverges, if that is proved. */
  public static Optional<String> of(DefiniteIntegral whole, IntervalPartition partition) {
    Stream<Optional<String>> atEnds =
        partition.pieces().stream()
            .map(
                piece ->
                    at(piece, piece.lower(), Side.RIGHT)
                        .or(() -> at(piece, piece.upper(), Side.LEFT)));
    Stream<Optional<String>> inside =
        partition.inexactZeros().entrySet().stream()
            .flatMap(
                zeros ->
                    zeros.getValue().stream().map(zero -> atZero(whole, zeros.getKey(), zero)));
    return Stream.concat(atEnds, inside).flatMap(Optional::stream).findFirst();
  }

  private static Optional<String> at(DefiniteIntegral piece, Expr end, Side side) {
    Sym x = piece.x();
    if (CriticalPoints.isRegular(piece.f(), x, end)) {
      return Optional.empty();
    }
    return Integrability.at(piece.f(), x, end, side) == Integrability.DIVERGES
        ? Optional.of(reason(x, end))
        : Optional.empty();
  }

  public static String reason(Sym x, Expr end) {
    return "the integral has no finite value as " + x.name() + " tends to " + Print.plain(end);
  }

  /** At a zero of g that is known only as a decimal, f may have a pole. */
  private static Optional<String> atZero(DefiniteIntegral integral, Expr g, IsolatedRoot zero) {
    // Tangents become quotients, unless g is written with them.
    Expr f =
        Algebra.together(g.equals(Trig.toSinCos(g)) ? Trig.toSinCos(integral.f()) : integral.f());
    Interval near = zero.enclosure();
    // The powers of g in f, and the other factors.
    Rational order = Rational.ZERO;
    Expr rest = ONE;
    for (Expr factor : Algebra.factorTerms(f).factors()) {
      Expr base = factor.base().is(Fn.ABS) ? factor.base().args().get(0) : factor.base();
      if (factor.exponent() instanceof Num power && Algebra.cancel(div(base, g)).isConstant()) {
        order = order.subtract(power.value());
      } else {
        rest = mul(rest, factor);
      }
    }
    Interval others =
        Ranges.of(rest, symbol -> symbol.equals(integral.x()) ? near : Ranges.ofDomain(symbol));
    boolean pole =
        order.compareTo(Rational.ONE) >= 0
            && !others.contains(0)
            && Double.isFinite(Ranges.of(Derivative.of(g, integral.x()), symbol -> near).width());
    return pole
        ? Optional.of(
            "the integrand has a pole at "
                + integral.x().name()
                + " = "
                + zero.decimal().toPlainString())
        : Optional.empty();
  }
}
