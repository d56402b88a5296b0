package org.odekit.numeric.internal.ivp.system;

import org.odekit.numeric.internal.curve.InterpolatedTable;
import org.odekit.numeric.internal.curve.TableKnots;
import org.odekit.symbolic.internal.expr.Sym;

/** A table over the system's variable, read piece by piece as the time rises. */
public final class MeasuredInput {
  /** The most knots that a table which repeats may put into a span. */
  public static final int MOST_REPEATED_KNOTS = 1_000_000;

  /** How many numbers describe a piece. */
  static final int NUMBERS = 5;

  private final Sym symbol;
  private final InterpolatedTable table;
  private final TableKnots knots;

  /** -1 for the function of the negated time, whose pieces have the negated numbers; else 1. */
  private final int direction;

  public MeasuredInput(Sym symbol, InterpolatedTable table) {
    this(symbol, table, 1);
  }

  private MeasuredInput(Sym symbol, InterpolatedTable table, int direction) {
    this.symbol = symbol;
    this.table = table;
    this.knots = table.knots();
    this.direction = direction;
  }

  public Sym symbol() {
    return symbol;
  }

  /** At a jump, the value after it. */
  public double value(double time) {
    return table.value(direction * pieceAt(time), direction * time);
  }

  /** The slope just after a time. */
  public double slope(double time) {
    return direction * table.derivative().value(direction * pieceAt(time), direction * time);
  }

  /** The first knot after a time; infinity if there is none. */
  public double nextKnot(double time) {
    return end(pieceAt(time));
  }

  /** Whether it has corners but no jumps. */
  public boolean isContinuous() {
    return table.isContinuous();
  }

  /** The most knots that a span can hold. */
  public int mostKnots() {
    return knots.repeats() ? MOST_REPEATED_KNOTS : knots.count();
  }

  /** Whether its pieces are cubics, rather than straight. */
  boolean bends() {
    return table.degree() > 1;
  }

  /**
   * Writes a piece's origin, and its polynomial's coefficients in the time since then, lowest
   * first.
   */
  void describe(long piece, double[] into, int at) {
    into[at] = direction * knots.origin(direction * piece);
    int place = knots.inFirstCycle(direction * piece);
    for (int power = 0; power <= table.degree(); power++) {
      into[at + 1 + power] = (power % 2 == 0 ? 1 : direction) * table.coefficient(power, place);
    }
  }

  double end(long piece) {
    return direction > 0 ? knots.knot(piece) : -knots.knot(-piece - 1);
  }

  /** The piece that begins at or runs through a time. */
  long pieceAt(double time) {
    return direction > 0 ? knots.piece(time) : -knots.piece(Math.nextDown(-time));
  }

  /** The function of the negated time. */
  MeasuredInput mirrored() {
    return new MeasuredInput(symbol, table, -direction);
  }
}
