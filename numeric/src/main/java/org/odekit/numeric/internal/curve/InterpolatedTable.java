package org.odekit.numeric.internal.curve;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.expr.DataFunction;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.number.Interval;

/**
 * A table as a function: a polynomial on each piece between its knots. Outside them it is level,
 * unless it repeats. At a jump it has the value after it. Safe for many threads.
 */
public final class InterpolatedTable extends DataFunction {
  private final TableKnots knots;

  /** By power of the distance from the piece's origin, and then by piece. */
  private final double[][] coefficients;

  /** The origin, and then each coefficient, as a function of the piece's number. */
  private final List<DataFunction> pieceData = new ArrayList<>();

  private final boolean continuous;

  private volatile @Nullable InterpolatedTable derivative;

  private InterpolatedTable(
      String name, TableKnots knots, double[][] coefficients, boolean continuous) {
    super(name, fingerprint(knots, coefficients, continuous));
    this.continuous = continuous;
    this.knots = knots;
    this.coefficients = coefficients;
    pieceData.add(new PieceDatum(name + "#origin", fingerprint(), knots::origin));
    for (double[] ofPower : coefficients) {
      pieceData.add(
          new PieceDatum(
              name + "#" + pieceData.size(), fingerprint(), p -> ofPower[knots.inFirstCycle(p)]));
    }
  }

  private static long fingerprint(TableKnots knots, double[][] coefficients, boolean continuous) {
    long hash = knots.fingerprint() + (continuous ? 1 : 0);
    for (double[] ofPower : coefficients) {
      hash = TableKnots.mixed(hash, ofPower);
    }
    return hash;
  }

  /**
   * From rows whose places never fall. Two rows at one place are a jump. A table that repeats has
   * the period from its first place to its last, which must differ.
   */
  public static InterpolatedTable of(
      String name, double[] x, double[] y, Interpolation interpolation, boolean repeats) {
    int[] ends = IntStream.range(1, x.length).filter(row -> x[row] > x[row - 1]).toArray();
    double[] places = new double[ends.length + 1];
    double[] widths = new double[ends.length];
    double[] chords = new double[ends.length];
    boolean[] joined = new boolean[ends.length];
    double[][] terms = new double[degree(interpolation) + 1][ends.length + 2];
    places[0] = x[0];
    terms[0][0] = y[0];
    terms[0][ends.length + 1] = y[y.length - 1];
    for (int i = 0; i < ends.length; i++) {
      int end = ends[i];
      places[i + 1] = x[end];
      widths[i] = x[end] - x[end - 1];
      chords[i] = (y[end] - y[end - 1]) / widths[i];
      joined[i] = (i > 0 || repeats) && y[end - 1] == y[ends[Math.floorMod(i - 1, ends.length)]];
      terms[0][i + 1] = y[end - 1];
    }
    MonotoneCubic cubic = new MonotoneCubic(widths, chords, joined);
    for (int i = 0; i < ends.length && terms.length > 1; i++) {
      terms[1][i + 1] = chords[i];
      if (interpolation == Interpolation.SMOOTH) {
        double first = cubic.slope(i, -1);
        double last = cubic.slope(i, 1);
        terms[1][i + 1] = first;
        terms[2][i + 1] = (3 * chords[i] - 2 * first - last) / widths[i];
        terms[3][i + 1] = (first + last - 2 * chords[i]) / widths[i] / widths[i];
      }
    }
    boolean continuous =
        interpolation != Interpolation.STEP
            && places.length == x.length
            && (!repeats || y[0] == y[y.length - 1]);
    return new InterpolatedTable(name, new TableKnots(places, repeats), terms, continuous);
  }

  private static int degree(Interpolation interpolation) {
    return switch (interpolation) {
      case STEP -> 0;
      case LINEAR -> 1;
      case SMOOTH -> 3;
    };
  }

  public int degree() {
    return coefficients.length - 1;
  }

  /** Whether it is known to have no jumps. */
  public boolean isContinuous() {
    return continuous;
  }

  public TableKnots knots() {
    return knots;
  }

  /** Whether it has values of its own over a range, but for a slack. A last step lasts. */
  public boolean covers(double from, double to, double slack) {
    return knots.repeats()
        || (knots.first() <= from + slack && (knots.last() >= to - slack || degree() == 0));
  }

  @Override
  public double value(double x) {
    return Double.isNaN(x) || (Double.isInfinite(x) && knots.repeats())
        ? Double.NaN
        : value(knots.piece(x), Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, x)));
  }

  /** The value of one piece's polynomial, which may be read past the piece. */
  public double value(long piece, double x) {
    int place = knots.inFirstCycle(piece);
    double distance = x - knots.origin(piece);
    double sum = coefficients[degree()][place];
    for (int power = degree() - 1; power >= 0; power--) {
      sum = sum * distance + coefficients[power][place];
    }
    return sum;
  }

  /** Of a power of the distance from a piece's origin, for a piece of the first cycle. */
  public double coefficient(int power, int piece) {
    return coefficients[power][piece];
  }

  @Override
  public Interval range(Interval x) {
    boolean wholeCycle = knots.repeats() && !(x.width() < knots.last() - knots.first());
    double from = wholeCycle ? knots.first() : x.low();
    double to = wholeCycle ? knots.last() : x.high();
    return LongStream.rangeClosed(knots.piece(from), knots.piece(to))
        .mapToObj(piece -> range(piece, from, to))
        .reduce(Interval::hull)
        .orElse(Interval.ALL);
  }

  private Interval range(long piece, double from, double to) {
    Interval distance =
        new Interval(Math.max(from, knots.knot(piece - 1)), Math.min(to, knots.knot(piece)))
            .add(new Interval(-knots.origin(piece), -knots.origin(piece)));
    Interval sum = new Interval(0, 0);
    for (int power = degree(); power >= 0; power--) {
      double coefficient = coefficients[power][knots.inFirstCycle(piece)];
      sum = sum.multiply(distance).add(new Interval(coefficient, coefficient));
    }
    return sum;
  }

  @Override
  public boolean mayJump(Interval x) {
    return !continuous
        && !(x.width() < Double.MAX_VALUE && knots.piece(x.low()) == knots.piece(x.high()));
  }

  /** That polynomial as a formula, given one for the piece's number. */
  public Expr onPiece(Expr piece, Expr x) {
    Expr distance = sub(x, pieceData.get(0).at(piece));
    Expr sum = ZERO;
    for (int power = degree(); power >= 0; power--) {
      sum = add(mul(sum, distance), pieceData.get(power + 1).at(piece));
    }
    return sum;
  }

  @Override
  public InterpolatedTable derivative() {
    InterpolatedTable known = derivative;
    return known != null ? known : differentiate();
  }

  private synchronized InterpolatedTable differentiate() {
    InterpolatedTable known = derivative;
    if (known == null) {
      double[][] lowered = new double[Math.max(1, degree())][coefficients[0].length];
      for (int power = 1; power <= degree(); power++) {
        for (int piece = 0; piece < lowered[0].length; piece++) {
          lowered[power - 1][piece] = power * coefficients[power][piece];
        }
      }
      known = new InterpolatedTable(name() + "'", knots, lowered, false);
      derivative = known;
    }
    return known;
  }
}
