package org.odekit.numeric.internal.curve;

import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;

/**
 * Where a formula has a jump or a corner: the zeros of a gap or, for a staircase, its whole values
 * or a table's knots. Relations that differ only by a number, such as {@code 2*x > 2} and {@code 1
 * <= x}, share one.
 */
public record SwitchingSurface(Expr gap, boolean staircase, @Nullable TableKnots knots) {
  private static final int MOST_COMPARED = 6;

  /** The surface on which a formula is a whole number. */
  public static SwitchingSurface wholeValuesOf(Expr formula) {
    return new SwitchingSurface(formula, true, null);
  }

  /** The surface on which the argument of a table is at a knot. */
  public static SwitchingSurface knotsOf(InterpolatedTable table, Expr argument) {
    return new SwitchingSurface(argument, true, table.knots());
  }

  /** The surface on which a formula is zero. */
  public static SwitchingSurface zeroOf(Expr formula) {
    return new SwitchingSurface(
        formula instanceof Add sum ? sum.primitive() : formula.withoutCoefficient(), false, null);
  }

  /** 1 if the formula has the sign of its surface's gap, else -1; 0 for zero itself. */
  public static int orientation(Expr formula) {
    return (formula instanceof Add sum ? sum.content() : formula.coefficient()).signum();
  }

  /** The surfaces of every part of a formula, inner ones first. */
  public static List<SwitchingSurface> in(Expr formula) {
    List<SwitchingSurface> surfaces = new ArrayList<>();
    for (Expr part : formula.find(Call.class::isInstance)) {
      Call call = (Call) part;
      switch (call.fn()) {
        case ABS, SIGN, STEP -> surfaces.add(zeroOf(call.arg()));
        case FLOOR -> surfaces.add(wholeValuesOf(call.arg()));
        case MOD -> surfaces.add(wholeValuesOf(div(call.arg(), call.arg(1))));
        case LOOKUP -> {
          if (call.data() instanceof InterpolatedTable table) {
            surfaces.add(knotsOf(table, call.arg()));
          }
        }
        case MIN, MAX, EQ, NE, LT, LE, GT, GE -> {
          // Every pair of many terms would be too many; their corners are found by refining.
          for (int i = 0; call.args().size() <= MOST_COMPARED && i < call.args().size(); i++) {
            for (int j = 0; j < i; j++) {
              surfaces.add(zeroOf(sub(call.arg(i), call.arg(j))));
            }
          }
        }
        default -> {}
      }
    }
    return surfaces;
  }

  /** Every point at which the curve of the gap passes into another region. */
  public double[] crossings(Curve curve) {
    DoubleStream.Builder crossings = DoubleStream.builder();
    for (double from = curve.from(); from < curve.to(); ) {
      from += 1e-12 * (curve.to() - curve.from()) + 4 * Math.ulp(from);
      double region = region(curve.value(from));
      from = curve.exit(from, low(region), high(region)).orElse(curve.to());
      crossings.add(from);
    }
    return crossings.build().filter(at -> at < curve.to()).toArray();
  }

  /** Names the region in which the gap has this value: its sign, floor or piece. */
  public double region(double value) {
    if (knots != null) {
      return Double.isNaN(value) ? value : (double) knots.piece(value);
    }
    return staircase ? Math.floor(value) : Math.signum(value);
  }

  /** Names the region that holds the jump nearest to this value of the gap. */
  public double regionOfJump(double value) {
    return knots != null ? (double) (knots.nearest(value) + 1) : value - offset(value) + 0.0;
  }

  /** From the name of the region below a jump to that of the one above it. */
  public int stride() {
    return staircase ? 1 : 2;
  }

  /** How far a gap is from the nearest value at which its formula jumps. */
  public double offset(double value) {
    if (knots != null) {
      return value - knots.knot(knots.nearest(value));
    }
    return staircase ? value - Math.rint(value) : value;
  }

  /** The value of a staircase's gap at which a region begins, as a formula of the region's name. */
  public Expr riser(Expr region) {
    TableKnots table = knots;
    return table == null
        ? region
        : new PieceDatum("#riser", table.fingerprint(), piece -> table.knot(piece - 1)).at(region);
  }

  /** The lowest value of the gap in a region. */
  public double low(double region) {
    if (knots != null) {
      return knots.knot((long) region - 1);
    }
    return staircase ? region : region < 0 ? Double.NEGATIVE_INFINITY : 0;
  }

  /** The highest value of the gap in a region. */
  public double high(double region) {
    if (knots != null) {
      return knots.knot((long) region);
    }
    return staircase ? region + 1 : region > 0 ? Double.POSITIVE_INFINITY : 0;
  }
}
